import { NONE } from '../board';
import { BOX_SIZE, END_PIN, FIRST_PIN } from '../wireLength';
import type { SiteMove } from './move';

export const neighbour: SiteMove = {
  label: 'Towards a neighbour',
  help: 'Go next to a cell on one of the same nets.',
  target(node, board, random, wires) {
    const pairs = (wires.pairStart[node + 1] - wires.pairStart[node]) >> 1;
    const terms = pairs + wires.boxStart[node + 1] - wires.boxStart[node];
    if (terms === 0) return NONE;
    const term = random.below(terms);
    let other: number;
    if (term < pairs) {
      other = wires.pairs[wires.pairStart[node] + 2 * term];
    } else {
      const box = wires.boxesOfNode[wires.boxStart[node] + term - pairs] * BOX_SIZE;
      const first = wires.boxes[box + FIRST_PIN];
      other = wires.pinNode[first + random.below(wires.boxes[box + END_PIN] - first)];
    }
    return board.siteBeside(node, board.position[2 * other], board.position[2 * other + 1], random);
  },
};
