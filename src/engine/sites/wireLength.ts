import type { Metric } from '../measure';
import type { SiteProblem } from './problem';
import { WEIGHT_UNIT, WIRINGS } from './wiring';

// A box is a record of whole numbers. For each of its four sides it holds the two outermost pins, so the box without
// any one pin is known at once, and a move is priced in constant time whatever the size of the net. The far sides are
// stored negated, which makes all four the same problem: the least value and the second least.
export const Side = { left: 0, right: 2, low: 4, high: 6 } as const;
const WEIGHT = 8;
export const FIRST_PIN = 9;
export const END_PIN = 10;
/** What moving the first node of a swap changed, and for which swap: a net on both nodes does not change. */
const CHANGE = 11;
const STAMP = 12;
export const BOX_SIZE = 13;

/** Up to this size, measuring a net afresh beats the branches that would avoid it. */
const SMALL_NET = 6;
const FAR = 0x3fffffff;

// A mispredicted branch costs more than the rest of a term, so these have none.
function positivePart(value: number): number {
  return value & ~(value >> 31);
}

function least(a: number, b: number): number {
  return (a - positivePart((a - b) | 0)) | 0;
}

function absolute(value: number): number {
  const sign = value >> 31;
  return ((value ^ sign) - sign) | 0;
}

/** Where a side would be without the pin at `from`. */
export function sideWithout(boxes: Int32Array, side: number, from: number): number {
  return (boxes[side] + positivePart((boxes[side + 1] - from) | 0)) | 0;
}

function sideGrowth(boxes: Int32Array, side: number, from: number, to: number): number {
  return (boxes[side] - least(sideWithout(boxes, side, from), to)) | 0;
}

/** Exact incremental wire length, in chip coordinates times `WEIGHT_UNIT`. It reads the board's positions. */
export class WireLength {
  readonly pairStart: Int32Array;
  readonly pairs: Int32Array;
  readonly boxStart: Int32Array;
  readonly boxesOfNode: Int32Array;
  readonly boxes: Int32Array;
  readonly pinNode: Int32Array;
  /** The result of `price`. A field, as a returned double would be allocated. */
  change = 0.5;
  private readonly rowPitch: number;
  private stamp = 0;

  constructor(
    problem: SiteProblem,
    metric: Metric,
    private readonly position: Int32Array,
  ) {
    const { pairs, boxNets, boxesOfNode } = WIRINGS[metric.cost](problem);
    const { nets } = problem;
    this.pairStart = pairs.start;
    this.pairs = pairs.items;
    this.boxStart = boxesOfNode.start;
    this.boxesOfNode = boxesOfNode.items;
    this.pinNode = nets.node;
    this.rowPitch = metric.rowPitch;
    this.boxes = new Int32Array(BOX_SIZE * boxNets.length);
    boxNets.forEach((net, box) => {
      this.boxes[box * BOX_SIZE + WEIGHT] = nets.weight[net] * WEIGHT_UNIT;
      this.boxes[box * BOX_SIZE + FIRST_PIN] = nets.start[net];
      this.boxes[box * BOX_SIZE + END_PIN] = nets.start[net + 1];
    });
  }

  /** Measures every box afresh, and returns the whole length. */
  measure(): number {
    const { boxes, pairs, pairStart, position, rowPitch } = this;
    let total = 0;
    for (let box = 0; box < boxes.length; box += BOX_SIZE) {
      this.scanAxis(box, 0);
      this.scanAxis(box, 1);
      total -=
        boxes[box + WEIGHT] *
        (boxes[box] + boxes[box + Side.right] + rowPitch * (boxes[box + Side.low] + boxes[box + Side.high]));
    }
    for (let node = 0; node + 1 < pairStart.length; node++) {
      for (let i = pairStart[node]; i < pairStart[node + 1]; i += 2) {
        const dx = position[2 * node] - position[2 * pairs[i]];
        const dy = position[2 * node + 1] - position[2 * pairs[i] + 1];
        if (node < pairs[i]) total += pairs[i + 1] * (Math.abs(dx) + rowPitch * Math.abs(dy));
      }
    }
    return total;
  }

  /** Sets `change` to what moving a node to (x, y) would add, with `other`, unless negative, taking its place. */
  price(node: number, other: number, x: number, y: number): void {
    const { position } = this;
    const fromX = position[2 * node];
    const fromY = position[2 * node + 1];
    if (++this.stamp === FAR) this.clearStamps();
    this.change = 0;
    this.priceShift(node, fromX, fromY, x, y);
    if (other < 0) return;
    position[2 * node] = x;
    position[2 * node + 1] = y;
    this.priceShift(other, x, y, fromX, fromY);
    position[2 * node] = fromX;
    position[2 * node + 1] = fromY;
  }

  /** Brings a node's boxes up to date once its position has changed. */
  moved(node: number, fromX: number, fromY: number): void {
    const { boxes, boxesOfNode } = this;
    const x = this.position[2 * node];
    const y = this.position[2 * node + 1];
    for (let i = this.boxStart[node], end = this.boxStart[node + 1]; i < end; i++) {
      const box = boxesOfNode[i] * BOX_SIZE;
      if (boxes[box + END_PIN] - boxes[box + FIRST_PIN] <= SMALL_NET) {
        if (x !== fromX) this.scanAxis(box, 0);
        if (y !== fromY) this.scanAxis(box, 1);
      } else {
        this.reviseSide(box, Side.left, fromX, x);
        this.reviseSide(box, Side.right, -fromX | 0, -x | 0);
        this.reviseSide(box, Side.low, fromY, y);
        this.reviseSide(box, Side.high, -fromY | 0, -y | 0);
      }
    }
  }

  private priceShift(node: number, fromX: number, fromY: number, x: number, y: number): void {
    const { position, pairs, boxes, boxesOfNode, rowPitch, stamp } = this;
    let change = this.change;
    for (let i = this.pairStart[node], end = this.pairStart[node + 1]; i < end; i += 2) {
      const otherX = position[2 * pairs[i]];
      const otherY = position[2 * pairs[i] + 1];
      const dx = absolute((x - otherX) | 0) - absolute((fromX - otherX) | 0);
      const dy = absolute((y - otherY) | 0) - absolute((fromY - otherY) | 0);
      change += pairs[i + 1] * (dx + rowPitch * dy);
    }
    for (let i = this.boxStart[node], end = this.boxStart[node + 1]; i < end; i++) {
      const box = boxesOfNode[i] * BOX_SIZE;
      const dx = sideGrowth(boxes, box, fromX, x) + sideGrowth(boxes, box + Side.right, -fromX | 0, -x | 0);
      const dy = sideGrowth(boxes, box + Side.low, fromY, y) + sideGrowth(boxes, box + Side.high, -fromY | 0, -y | 0);
      const growth = boxes[box + STAMP] === stamp ? -boxes[box + CHANGE] | 0 : dx + rowPitch * dy;
      boxes[box + STAMP] = stamp;
      boxes[box + CHANGE] = growth;
      change += boxes[box + WEIGHT] * growth;
    }
    this.change = change;
  }

  private scanAxis(box: number, axis: number): void {
    const { boxes, pinNode, position } = this;
    let near = FAR;
    let nextNear = FAR;
    let far = FAR;
    let nextFar = FAR;
    for (let pin = boxes[box + FIRST_PIN], end = boxes[box + END_PIN]; pin < end; pin++) {
      const value = position[2 * pinNode[pin] + axis];
      const nearer = positivePart((near - value) | 0);
      const farther = positivePart((far + value) | 0);
      nextNear = least(nextNear, (value + nearer) | 0);
      nextFar = least(nextFar, (farther - value) | 0);
      near = (near - nearer) | 0;
      far = (far - farther) | 0;
    }
    const side = box + 4 * axis;
    boxes[side] = near;
    boxes[side + 1] = nextNear;
    boxes[side + 2] = far;
    boxes[side + 3] = nextFar;
  }

  private reviseSide(box: number, side: number, from: number, to: number): void {
    const { boxes } = this;
    const second = boxes[box + side + 1];
    const kept = sideWithout(boxes, box + side, from);
    if (to <= second) {
      boxes[box + side] = Math.min(kept, to);
      boxes[box + side + 1] = Math.max(kept, to);
    } else if (from <= second) {
      boxes[box + side] = kept;
      boxes[box + side + 1] = this.secondOutermost(box, side);
    }
  }

  /** One of the two outermost pins has moved inward, so the second can be no further out than it was. */
  private secondOutermost(box: number, side: number): number {
    const { boxes, pinNode, position } = this;
    const axis = side >> 2;
    const sign = 1 - (side & 2);
    const bound = boxes[box + side + 1];
    let first = FAR;
    let second = FAR;
    for (let pin = boxes[box + FIRST_PIN], end = boxes[box + END_PIN]; pin < end && second > bound; pin++) {
      const value = Math.imul(sign, position[2 * pinNode[pin] + axis]);
      if (value >= second) continue;
      second = Math.max(first, value);
      first = Math.min(first, value);
    }
    return second;
  }

  private clearStamps(): void {
    for (let box = 0; box < this.boxes.length; box += BOX_SIZE) this.boxes[box + STAMP] = 0;
    this.stamp = 1;
  }
}
