import { pow, significant } from '../maths';
import type { Values } from '../recipe/fields';
import type { PresetRules } from '../recipe/presets';
import type { Recipe } from '../recipe/schema';
import { Layout } from './layout';
import { type MacroProblem, NodeKind } from './problem';
import { STARTS } from './starts';

const STEPS = 200;

function windowValues({ canvas }: MacroProblem): Values {
  return {
    'window.start': significant(Math.max(canvas.width, canvas.height), 3),
    'window.least': significant(canvas.width / canvas.columns / 4, 3),
  };
}

/** The first start that finds room for every macro. If none does, the last one will say why. */
function roomyStart(problem: MacroProblem): string {
  const fits = (start: string): boolean => STARTS[start](new Layout(problem, 'square', problem.given)) === undefined;
  return ['spiral', 'packer', 'tight', 'given'].find(fits) ?? 'tight';
}

function auto(problem: MacroProblem, { effort }: Recipe): Values {
  const free = problem.nodeKind.filter((_, node) => problem.isFixed[node] === 0);
  const moves = effort * 2000 * pow(free.length, 1);
  const hardShare = Math.max(0.05, free.filter((kind) => kind === NodeKind.hard).length / Math.max(1, free.length));
  const hard = (share: number): number => significant(share * hardShare, 2);
  const soft = (share: number): number => significant(share * (1 - hardShare), 2);
  return {
    ...windowValues(problem),
    start: roomyStart(problem),
    result: 'best',
    clusters: 'anneal',
    'actions.swap': hard(0.25),
    'actions.shift': hard(0.25),
    'actions.mirror': hard(0.15),
    'actions.move': hard(0.3),
    'actions.shuffle': hard(0.05),
    'actions.nudge': soft(0.6),
    'actions.pull': soft(0.35),
    'actions.trade': soft(0.05),
    'cooling.t0From': 'sampled',
    'cooling.tEndFrom': 'sampled',
    'cooling.steps': STEPS,
    'cooling.quenchSteps': 2,
    'cooling.movesPerStep': Math.ceil(significant(moves / STEPS, 2)),
  };
}

/** The TILOS annealer. It was published with 20,000 steps; these few can be watched. */
function macro(problem: MacroProblem): Values {
  return {
    ...windowValues(problem),
    start: 'spiral',
    clusters: 'force',
    'actions.swap': 0.2,
    'actions.shift': 0.2,
    'actions.mirror': 0.2,
    'actions.move': 0.2,
    'actions.shuffle': 0.2,
    // These three wait until `clusters` is set to `anneal`.
    'actions.nudge': 0.6,
    'actions.pull': 0.35,
    'actions.trade': 0.05,
    'cooling.t0': 5e-5,
    'cooling.tEnd': 1e-8,
    'cooling.steps': 300,
    'cooling.movesPerCell': 2,
  };
}

export const MACRO_PRESETS: PresetRules<MacroProblem> = { auto, macro };
