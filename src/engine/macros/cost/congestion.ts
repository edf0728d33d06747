import type { Layout } from '../layout';
import { Peaks } from './peaks';
import { biasFor, snap } from './rounding';
import type { Span } from './span';
import { Tracks } from './tracks';

/** Each cell's use of its horizontal routes, then each cell's use of its vertical ones, as a share of what it has. */
export class Congestion {
  readonly peaks: Peaks;
  /** A cell's code is `column << rowBits | row`, so that codes sort by column and then row. */
  readonly rowBits: number;
  private readonly horizontal: Tracks;
  private readonly vertical: Tracks;
  private readonly columns: number;
  private readonly cells: number;
  private readonly blockedPerHeight: number;
  private readonly blockedPerWidth: number;
  private readonly bias: number;

  constructor({ canvas, cellWidth, cellHeight, problem }: Layout) {
    const { columns, rows, smoothing, routesPerMicron, macroRoutesPerMicron } = canvas;
    const across = cellHeight * routesPerMicron.horizontal;
    const up = cellWidth * routesPerMicron.vertical;
    const cells = columns * rows;
    const wanted = Math.max(1, Math.floor(cells / 10));
    this.columns = columns;
    this.cells = cells;
    this.rowBits = 32 - Math.clz32(rows);
    this.peaks = new Peaks(2 * cells, wanted);
    this.blockedPerHeight = macroRoutesPerMicron.horizontal / across;
    this.blockedPerWidth = macroRoutesPerMicron.vertical / up;

    const { start, weight } = problem.nets;
    const routes = weight.reduce((sum, w, net) => sum + Math.max(w, 1) * (start[net + 1] - start[net]), 0);
    const mostBlocked = Math.max(this.blockedPerHeight * cellHeight, this.blockedPerWidth * cellWidth);
    this.bias = biasFor(2 * wanted * (routes / Math.min(across, up) + problem.nodeNames.length * mostBlocked));
    this.horizontal = new Tracks(
      { lines: rows, length: columns, first: 0, lineStride: columns, stride: 1, capacity: across, smoothing },
      this.peaks,
      this.bias,
    );
    this.vertical = new Tracks(
      { lines: columns, length: rows, first: cells, lineStride: 1, stride: columns, capacity: up, smoothing },
      this.peaks,
      this.bias,
    );
  }

  /** Adds the routes that a hard macro blocks, or frees them if `sign` is −1. */
  block(across: Span, up: Span, sign: number): void {
    const freeRow = up.endsPartly(across) ? up.last : -1;
    const freeColumn = across.endsPartly(up) ? across.last : -1;
    for (let row = up.first; row <= up.last; row++) {
      for (let column = across.first; column <= across.last; column++) {
        const width = across.cover[column];
        const height = up.cover[row];
        if (width === 0 || height === 0) continue;
        const cell = row * this.columns + column;
        if (column !== freeColumn) this.peaks.add(cell, snap(sign * height * this.blockedPerHeight, this.bias));
        if (row !== freeRow) this.peaks.add(this.cells + cell, snap(sign * width * this.blockedPerWidth, this.bias));
      }
    }
  }

  /** Routes a net through `count` distinct cells, the driver's first. Negative `routes` rip it up. */
  route(codes: Int32Array, count: number, routes: number): void {
    if (count === 3) return this.routeThree(codes[0], codes[1], codes[2], routes);
    const { rowBits, horizontal, vertical } = this;
    const rowMask = (1 << rowBits) - 1;
    const column = codes[0] >> rowBits;
    const row = codes[0] & rowMask;
    for (let sink = 1; sink < count; sink++) {
      horizontal.run(row, column, codes[sink] >> rowBits, routes);
      vertical.run(codes[sink] >> rowBits, row, codes[sink] & rowMask, routes);
    }
  }

  settle(): void {
    this.horizontal.flush();
    this.vertical.flush();
    this.peaks.settle();
  }

  private routeThree(a: number, b: number, c: number, routes: number): void {
    const { rowBits, horizontal, vertical } = this;
    const rowMask = (1 << rowBits) - 1;
    const first = Math.min(a, b, c);
    const third = Math.max(a, b, c);
    const second = a + b + c - first - third;
    const x1 = first >> rowBits;
    const x2 = second >> rowBits;
    const x3 = third >> rowBits;
    const y1 = first & rowMask;
    const y2 = second & rowMask;
    const y3 = third & rowMask;
    if ((x1 < x2 && x2 < x3 && (y2 - y1) * (y3 - y2) > 0) || y2 === y3) {
      // A staircase, whose last riser may have no height.
      horizontal.run(y1, x1, x2, routes);
      horizontal.run(y2, x2, x3, routes);
      vertical.run(x2, y1, y2, routes);
      vertical.run(x3, y2, y3, routes);
    } else if (x1 < x2 && x2 === x3 && y1 < y2) {
      horizontal.run(y1, x1, x2, routes);
      vertical.run(x2, y1, y3, routes);
    } else {
      // A trunk along the middle row, with a branch to each cell off it.
      const trunk = y1 + y2 + y3 - Math.min(y1, y2, y3) - Math.max(y1, y2, y3);
      horizontal.run(trunk, x1, x3, routes);
      vertical.run(x1, y1, trunk, routes);
      vertical.run(x2, y2, trunk, routes);
      vertical.run(x3, y3, trunk, routes);
    }
  }
}
