import { pow, significant } from '../maths';
import type { Values } from '../recipe/fields';
import type { Recipe } from '../recipe/schema';
import type { SiteProblem } from './problem';
import { siteIndexOf } from './siteIndex';

const STEPS = 200;

export function autoValues(problem: SiteProblem, { effort }: Recipe): Values {
  const cells = siteIndexOf(problem).movable.length;
  const moves = effort * 60_000 * pow(cells, 0.75);
  return {
    result: 'best',
    'mix.displace': 0.7,
    'mix.neighbour': 0.15,
    'mix.median': 0.15,
    'cooling.t0From': 'sampled',
    'cooling.tEndFrom': 'sampled',
    'cooling.steps': STEPS,
    'cooling.quenchSteps': 2,
    'cooling.movesPerStep': Math.ceil(significant(moves / STEPS, 2)),
    'window.kind': 'adaptive',
    'window.target': 0.3,
    'window.spacings': 2,
  };
}
