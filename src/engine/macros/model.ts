import { InputError } from '../errors';
import type { Model } from '../model';
import type { Band } from '../recipe/calibrate';
import type { Recipe } from '../recipe/schema';
import type { MacroProblem } from './problem';

export function createMacroModel(problem: MacroProblem, recipe: Recipe): Model {
  throw new InputError(`${problem.name} cannot start from ${recipe.start}`);
}

/** The temperatures between which this design orders. */
export function macroBand(problem: MacroProblem, recipe: Recipe): Band {
  const { cost } = createMacroModel(problem, recipe);
  return { hot: cost * 3e-4, cold: cost * 1e-6 };
}
