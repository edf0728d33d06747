import { memoise } from '../../../engine/memo';
import type { Shift } from '../../../engine/model';
import type { MoveReport } from '../../../engine/moveReport';
import { listAt, netsByNode } from '../../../engine/nets';
import type { Problem } from '../../../engine/problem';
import type { Scan } from '../../../lab/byHand/localMinimum';
import type { Tone } from '../../../render/chip/labels';
import type { ChipMarks } from '../../../render/chip/marks';
import type { Stage } from '../../../render/chip/stage';
import { chipBounds } from '../../../render/chip/viewport';
import { formatChange } from '../../../render/format';
import { isAtHome } from '../../../state/byHand';
import type { Held } from '../../../state/byHand';
import { shifted } from './animations';

const netsOf = memoise((problem: Problem) => netsByNode(problem.nets, problem.nodeNames.length));

/** The heaviest first, since only the first few get boxes. */
export function netsOfNodes(problem: Problem, nodes: number[]): number[] {
  const nets = new Set(nodes.flatMap((node) => [...listAt(netsOf(problem), node)]));
  return [...nets].sort((a, b) => problem.nets.weight[b] - problem.nets.weight[a]);
}

export function toneOf(delta: number): Tone {
  return delta > 0 ? 'hot' : delta < 0 ? 'cold' : 'ghost';
}

export function changeLabel(delta: number): string {
  return `${delta > 0 ? '▲ ' : delta < 0 ? '▼ ' : ''}Δ ${formatChange(delta)}`;
}

function shiftMarks({ problem, positions }: Stage, shifts: Shift[], tone: Tone, label?: string): ChipMarks {
  const nodes = shifts.map(({ node }) => node);
  return {
    nodes,
    nets: netsOfNodes(problem, nodes),
    change: { before: shifted(positions, shifts, 0), after: shifted(positions, shifts, 1) },
    arrows: shifts.map((shift, index) => ({ ...shift, tone, label: index === 0 ? label : undefined })),
    dimming: 0.5,
  };
}

/** `window` is in units of cost, and is left out where it takes in the whole chip. */
export function moveMarks(stage: Stage, { shifts }: MoveReport, window: number | null): ChipMarks {
  const { problem } = stage;
  if (shifts.length === 0) return {};
  const { width, height } = chipBounds(problem);
  const reach = (window ?? Infinity) * (problem.model === 'sites' ? problem.chip.scale : 1);
  const marks = shiftMarks(stage, shifts, 'text');
  return reach < Math.max(width, height)
    ? { ...marks, window: { x: shifts[0].fromX, y: shifts[0].fromY, reach } }
    : marks;
}

export function heldMarks(stage: Stage, held: Held): ChipMarks {
  const { node, from, to, price } = held;
  if (price) return { ...shiftMarks(stage, price.shifts, 'text', changeLabel(price.delta)), dimming: 0.3 };
  const shift = { node, fromX: from[0], fromY: from[1], toX: to[0], toY: to[1] };
  if (!isAtHome(held)) return { nodes: [node], arrows: [{ ...shift, tone: 'ghost', label: '× Not allowed' }] };
  return { nodes: [node], nets: netsOfNodes(stage.problem, [node]), dimming: 0.3 };
}

export function scanMarks({ best }: Scan): ChipMarks {
  return {
    arrows: best.map(({ shifts, delta }) => ({ ...shifts[0], tone: 'cold', label: `▼ ${formatChange(delta)}` })),
  };
}
