import { significant } from '../maths';
import type { Band } from '../recipe/calibrate';
import type { Recipe } from '../recipe/schema';
import type { MacroProblem } from './problem';

/** The temperatures between which this design orders. */
export function macroBand(problem: MacroProblem, recipe: Recipe): Band {
  const nodes = Math.max(1, problem.isFixed.filter((isFixed) => isFixed === 0).length);
  const scale = (recipe.weights.wirelength + recipe.weights.density + recipe.weights.congestion) / 2 / nodes;
  return { hot: significant(0.3 * scale, 3), cold: significant(0.0015 * scale, 3) };
}
