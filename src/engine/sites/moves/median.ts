import type { Random } from '../../random';
import { NONE } from '../board';
import type { SiteMove } from './move';

/** A cell with more edges than this aims by the first of them. */
const MOST_EDGES = 40;
const xs = new Int32Array(MOST_EDGES);
const ys = new Int32Array(MOST_EDGES);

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
    const count = wires.edgesWithout(node, xs, ys);
    if (count === 0) return NONE;
    return board.siteBeside(node, drawMedian(xs, count, random), drawMedian(ys, count, random), random);
  },
};
