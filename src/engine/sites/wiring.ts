import { forEachEdge } from '../measure';
import { memoise } from '../memo';
import { buildLists, netCount } from '../nets';
import type { Lists } from '../nets';
import type { SiteProblem } from './problem';

/** Weights are whole numbers of this part of 1: a net's weight is in 1,024ths, and a three-pin net halves it. */
export const WEIGHT_UNIT = 2048;

/**
 * A cost as terms that a move can price without walking a net. A pair costs its weight times the distance between two
 * nodes; a box costs its net's weight times its half-perimeter.
 */
export interface Wiring {
  /** For each node: the other node and the weight of each of its pairs, side by side. */
  pairs: Lists;
  /** The net of each box. */
  boxNets: Int32Array;
  boxesOfNode: Lists;
}

function wiring(problem: SiteProblem, ends: number[], boxNets: number[]): Wiring {
  const { nets, nodeNames } = problem;
  const pairs = buildLists(nodeNames.length, (add) => {
    for (let i = 0; i < ends.length; i += 3) {
      add(ends[i], ends[i + 1]);
      add(ends[i], ends[i + 2]);
      add(ends[i + 1], ends[i]);
      add(ends[i + 1], ends[i + 2]);
    }
  });
  const boxesOfNode = buildLists(nodeNames.length, (add) => {
    boxNets.forEach((net, box) => {
      for (let pin = nets.start[net]; pin < nets.start[net + 1]; pin++) add(nets.node[pin], box);
    });
  });
  return { pairs, boxNets: Int32Array.from(boxNets), boxesOfNode };
}

/** The half-perimeter of three pins is half the way round their triangle, so only larger nets need a box. */
function hpwlWiring(problem: SiteProblem): Wiring {
  const { start, node, weight } = problem.nets;
  const ends: number[] = [];
  const boxNets: number[] = [];
  for (let net = 0; net < netCount(problem.nets); net++) {
    const first = start[net];
    const pins = start[net + 1] - first;
    const share = (weight[net] * WEIGHT_UNIT) / (pins - 1);
    if (pins > 3) boxNets.push(net);
    else ends.push(node[first], node[first + 1], share);
    if (pins === 3) ends.push(node[first], node[first + 2], share, node[first + 1], node[first + 2], share);
  }
  return wiring(problem, ends, boxNets);
}

function edgeWiring(problem: SiteProblem): Wiring {
  const ends: number[] = [];
  forEachEdge(problem, (driver, sink, weight) => ends.push(driver, sink, weight * WEIGHT_UNIT));
  return wiring(problem, ends, []);
}

export const WIRINGS = { hpwl: memoise(hpwlWiring), edges: memoise(edgeWiring) };
