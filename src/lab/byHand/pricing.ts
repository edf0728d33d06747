import type { Model, Shift } from '../../engine/model';
import { createModel } from '../../engine/models';
import type { Placement, Problem } from '../../engine/problem';
import type { Recipe } from '../../engine/recipe/schema';
import type { SiteProblem } from '../../engine/sites/problem';
import { stepCost } from './direction';

/** A placement as it stands in a run. */
export interface Situation {
  problem: Problem;
  recipe: Recipe;
  placement: Placement;
  locked: readonly number[];
}

/** Putting a node at a point, as the engine prices it. */
export interface PricedMove {
  node: number;
  x: number;
  y: number;
  shifts: Shift[];
  delta: number;
}

export function startingFrom(problem: Problem, placement: Placement): Problem {
  return { ...problem, given: placement } as Problem;
}

/** A model of its own, on which moves can be tried without touching the run. */
export function modelAt({ problem, recipe, placement, locked }: Situation): Model {
  const model = createModel(startingFrom(problem, placement), { ...recipe, start: 'given' });
  // A start may tidy the placement that it is given.
  model.adopt(placement);
  for (const node of locked) model.setLocked(node, true);
  return model;
}

/** Null if the move is illegal. The model is left as it was. */
export function priceMove(model: Model, node: number, x: number, y: number): PricedMove | null {
  if (!model.stagePlace(node, x, y)) return null;
  const move = { node, x, y, shifts: model.stagedShifts(), delta: model.delta };
  model.undo();
  return move;
}

/** The nearest point at which a node could stand: on sites, the nearest site of its type. */
export function snapToSite(problem: Problem, node: number, x: number, y: number): [number, number] {
  if (problem.model === 'macros') return [x, y];
  return nearestSite(problem, node, (siteX, siteY) => (siteX - x) ** 2 + (siteY - y) ** 2) ?? [x, y];
}

/** The next point in a direction, for the arrow keys: a site of the node's type, or a cell of the macro grid. */
export function stepFrom(problem: Problem, node: number, [x, y]: number[], [dx, dy]: number[]): [number, number] {
  if (problem.model === 'sites') {
    return nearestSite(problem, node, (siteX, siteY) => stepCost(siteX - x, siteY - y, dx, dy)) ?? [x, y];
  }
  const { width, height, columns, rows } = problem.canvas;
  const [toX, toY] = [x + (dx * width) / columns, y + (dy * height) / rows];
  return toX > 0 && toX < width && toY > 0 && toY < height ? [toX, toY] : [x, y];
}

function nearestSite(
  { chip, nodeType }: SiteProblem,
  node: number,
  distance: (x: number, y: number) => number,
): [number, number] | undefined {
  let nearest: [number, number] | undefined;
  let least = Infinity;
  for (let site = 0; site < chip.siteType.length; site++) {
    const away = chip.siteType[site] === nodeType[node] ? distance(chip.siteX[site], chip.siteY[site]) : Infinity;
    if (away < least) [nearest, least] = [[chip.siteX[site], chip.siteY[site]], away];
  }
  return nearest;
}
