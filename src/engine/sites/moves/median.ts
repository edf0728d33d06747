import type { Random } from '../../random';
import { NONE } from '../board';
import { BOX_SIZE, Side, sideWithout } from '../wireLength';
import { WEIGHT_UNIT } from '../wiring';
import type { SiteMove } from './move';

/** A cell with more edges than this aims by the first of them. */
const MOST_EDGES = 40;
const xs = new Int32Array(MOST_EDGES + 2);
const ys = new Int32Array(MOST_EDGES + 2);

/** A point between the two middle values, all of which are equally good. */
function drawMedian(values: Int32Array, count: number, random: Random): number {
  for (let i = 1; i < count; i++) {
    const value = values[i];
    let j = i;
    for (; j > 0 && values[j - 1] > value; j--) values[j] = values[j - 1];
    values[j] = value;
  }
  const lower = values[(count - 1) >> 1];
  return lower + random.below(values[count >> 1] - lower + 1);
}

/** A cell's wires are shortest at the median of the edges of its nets' boxes, taken without the cell. */
export const median: SiteMove = {
  label: 'Median',
  help: 'Go to where the cell’s own wires would be shortest.',
  target(node, board, random, wires) {
    const { position } = board;
    const { pairs, boxes } = wires;
    const x = position[2 * node];
    const y = position[2 * node + 1];
    let count = 0;
    for (let i = wires.pairStart[node]; i < wires.pairStart[node + 1] && count < MOST_EDGES; i += 2) {
      xs[count] = xs[count + 1] = position[2 * pairs[i]];
      ys[count] = ys[count + 1] = position[2 * pairs[i] + 1];
      // The other end of a two-pin net is both edges of its box; a pin of a three-pin net is one.
      count += pairs[i + 1] < WEIGHT_UNIT ? 1 : 2;
    }
    for (let i = wires.boxStart[node]; i < wires.boxStart[node + 1] && count < MOST_EDGES; i++) {
      const box = wires.boxesOfNode[i] * BOX_SIZE;
      xs[count] = sideWithout(boxes, box + Side.left, x);
      ys[count++] = sideWithout(boxes, box + Side.low, y);
      xs[count] = -sideWithout(boxes, box + Side.right, -x | 0) | 0;
      ys[count++] = -sideWithout(boxes, box + Side.high, -y | 0) | 0;
    }
    if (count === 0) return NONE;
    return board.siteBeside(node, drawMedian(xs, count, random), drawMedian(ys, count, random), random);
  },
};
