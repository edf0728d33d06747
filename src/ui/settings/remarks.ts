import { anneals, plannedMoves } from '../../engine/plan';
import type { Recipe } from '../../engine/recipe/schema';
import { formatCount } from '../../render/format';

/** Some minutes' work at a few million moves a second. */
const HUGE_BUDGET = 2e9;

function coolingRemark({ cooling }: Recipe): string | null {
  const { kind, t0, alpha, beta, steps } = cooling;
  if (kind === 'curve') return null;
  if (t0 === 0) return 'At temperature 0 no uphill move is accepted, so this is plain descent.';
  if (kind === 'linear' && beta === 0) return 'With β = 0 the temperature never falls.';
  if (kind !== 'geometric') return null;
  const end = `The run stops after ${formatCount(steps)} steps.`;
  if (alpha === 1) return `With α = 1 the temperature never falls. ${end}`;
  if (alpha > 1) return `With α above 1 the temperature rises, and the placement melts. ${end}`;
  return alpha < 0.1 ? 'With α this small the temperature is gone almost at once: a quench.' : null;
}

/** What a user should know about settings that are allowed but extreme. */
export function remarksOn(recipe: Recipe): string[] {
  if (recipe.algorithm === 'none') return [];
  const moves = plannedMoves(recipe);
  if (moves === 0) return ['These settings try no moves, so the result is the start placement.'];
  const budget = `This is ${formatCount(moves)} moves, which will take long. You can pause or change it at any time.`;
  return [anneals(recipe) && coolingRemark(recipe), moves >= HUGE_BUDGET && budget].filter(
    (remark) => typeof remark === 'string',
  );
}
