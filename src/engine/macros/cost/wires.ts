import type { Change } from '../change';
import { orientedX, orientedY } from '../geometry';
import type { Layout } from '../layout';
import { type Wiring, wiringOf } from '../wiring';
import type { Congestion } from './congestion';
import { biasFor, snap } from './rounding';

const OFF_CANVAS = -1;

/** Follows the nets as nodes move: their total length, and their routes in the congestion grid. */
export class Wires {
  readonly wiring: Wiring;
  /** The x and y of each point, side by side. */
  readonly positions: Float64Array;
  /** Weighted half-perimeters, in microns. */
  length = 0;
  private keptLength = 0;
  private readonly lengths: Float64Array;
  private readonly perLength: number;
  private readonly bias: number;

  private readonly cells: Int32Array;
  private readonly keptCells: Int32Array;
  private readonly isTouched: Uint8Array;
  private readonly touched: Int32Array;
  private readonly stagedLengths: Float64Array;
  private touchedCount = 0;
  private readonly isSeen: Uint8Array;
  private readonly distinct: Int32Array;

  constructor(
    private readonly layout: Layout,
    private readonly congestion: Congestion,
  ) {
    this.wiring = wiringOf(layout.problem);
    const { pointNode, weight, totalWeight } = this.wiring;
    const { width, height, columns, rows } = layout.canvas;
    this.perLength = totalWeight > 0 ? 1 / ((width + height) * totalWeight) : 0;
    // Ports may lie off the canvas, and pins outside their macros.
    const furthest = (lengths: Float64Array): number => lengths.reduce((most, at) => Math.max(most, Math.abs(at)), 0);
    const { given, pinOffsetX, pinOffsetY } = layout.problem;
    const extent = width + height + furthest(given.x) + furthest(given.y) + furthest(pinOffsetX) + furthest(pinOffsetY);
    this.bias = biasFor(2 * extent * totalWeight);
    this.positions = new Float64Array(2 * pointNode.length);
    this.cells = new Int32Array(pointNode.length);
    this.keptCells = new Int32Array(pointNode.length);
    this.lengths = new Float64Array(weight.length);
    this.stagedLengths = new Float64Array(weight.length);
    this.isTouched = new Uint8Array(weight.length);
    this.touched = new Int32Array(weight.length);
    this.isSeen = new Uint8Array(columns << congestion.rowBits);
    this.distinct = new Int32Array(columns * rows);
  }

  get cost(): number {
    return this.length * this.perLength;
  }

  /** Measures and routes every net, into a congestion grid that holds none. */
  rebuild(): void {
    for (let node = 0; node < this.layout.x.length; node++) this.locatePoints(node);
    this.keptCells.set(this.cells);
    this.length = 0;
    for (let bundle = 0; bundle < this.lengths.length; bundle++) {
      this.length += this.lengths[bundle] = this.measure(bundle);
      this.route(bundle, this.cells, 1);
    }
    this.keptLength = this.length;
  }

  /** The layout already has the nodes in their new places. */
  stage(moved: Change): void {
    const { isTouched, touched, stagedLengths, lengths } = this;
    const { start, items } = this.wiring.bundlesOfNode;
    let changesCell = false;
    for (let entry = 0; entry < moved.count; entry++) if (this.locatePoints(moved.node[entry])) changesCell = true;

    let count = 0;
    let length = this.keptLength;
    for (let entry = 0; entry < moved.count; entry++) {
      const node = moved.node[entry];
      for (let i = start[node]; i < start[node + 1]; i++) {
        const bundle = items[i];
        if (isTouched[bundle] === 1) continue;
        isTouched[bundle] = 1;
        stagedLengths[count] = this.measure(bundle);
        length += stagedLengths[count] - lengths[bundle];
        touched[count++] = bundle;
      }
    }
    for (let i = 0; i < count; i++) {
      isTouched[touched[i]] = 0;
      if (changesCell && this.changesCell(touched[i])) {
        this.route(touched[i], this.keptCells, -1);
        this.route(touched[i], this.cells, 1);
      }
    }
    this.touchedCount = count;
    this.length = length;
  }

  keep(moved: Change): void {
    const { start, items } = this.wiring.pointsOfNode;
    for (let entry = 0; entry < moved.count; entry++) {
      const node = moved.node[entry];
      for (let i = start[node]; i < start[node + 1]; i++) this.keptCells[items[i]] = this.cells[items[i]];
    }
    for (let i = 0; i < this.touchedCount; i++) this.lengths[this.touched[i]] = this.stagedLengths[i];
    this.keptLength = this.length;
  }

  /** The layout already has the nodes back in their old places. */
  undo(moved: Change): void {
    for (let entry = 0; entry < moved.count; entry++) this.locatePoints(moved.node[entry]);
    this.length = this.keptLength;
  }

  /** True if any of the node's points is now in another grid cell. */
  private locatePoints(node: number): boolean {
    const { layout, positions, cells, keptCells } = this;
    const { offsetX, offsetY, pointsOfNode } = this.wiring;
    const { width, height } = layout.canvas;
    const orientation = layout.orientation[node];
    let changesCell = false;
    for (let i = pointsOfNode.start[node]; i < pointsOfNode.start[node + 1]; i++) {
      const point = pointsOfNode.items[i];
      const x = layout.x[node] + orientedX(orientation, offsetX[point], offsetY[point]);
      const y = layout.y[node] + orientedY(orientation, offsetX[point], offsetY[point]);
      positions[2 * point] = x;
      positions[2 * point + 1] = y;
      const isOff = x < 0 || y < 0 || x > width || y > height;
      cells[point] = isOff ? OFF_CANVAS : (layout.columnAt(x) << this.congestion.rowBits) | layout.rowAt(y);
      if (cells[point] !== keptCells[point]) changesCell = true;
    }
    return changesCell;
  }

  private measure(bundle: number): number {
    const { positions } = this;
    const { start, items } = this.wiring.pointsOfBundle;
    const first = start[bundle];
    const end = start[bundle + 1];
    let left = positions[2 * items[first]];
    let bottom = positions[2 * items[first] + 1];
    let size: number;
    if (end - first === 2) {
      size = Math.abs(positions[2 * items[first + 1]] - left) + Math.abs(positions[2 * items[first + 1] + 1] - bottom);
    } else {
      let right = left;
      let top = bottom;
      for (let i = first + 1; i < end; i++) {
        const x = positions[2 * items[i]];
        const y = positions[2 * items[i] + 1];
        if (x < left) left = x;
        if (x > right) right = x;
        if (y < bottom) bottom = y;
        if (y > top) top = y;
      }
      size = right - left + (top - bottom);
    }
    return snap(size * this.wiring.weight[bundle], this.bias);
  }

  private changesCell(bundle: number): boolean {
    const { start, items } = this.wiring.pointsOfBundle;
    for (let i = start[bundle]; i < start[bundle + 1]; i++) {
      if (this.cells[items[i]] !== this.keptCells[items[i]]) return true;
    }
    return false;
  }

  /** A net with a pin off the canvas takes no routes, as in Google's evaluator. */
  private route(bundle: number, cells: Int32Array, sign: number): void {
    const { isSeen, distinct } = this;
    const { start, items } = this.wiring.pointsOfBundle;
    let count = 0;
    let isOff = false;
    for (let i = start[bundle]; i < start[bundle + 1]; i++) {
      const cell = cells[items[i]];
      if (cell === OFF_CANVAS) isOff = true;
      else if (isSeen[cell] === 0) {
        isSeen[cell] = 1;
        distinct[count++] = cell;
      }
    }
    for (let i = 0; i < count; i++) isSeen[distinct[i]] = 0;
    if (count > 1 && !isOff) this.congestion.route(distinct, count, sign * this.wiring.routes[bundle]);
  }
}
