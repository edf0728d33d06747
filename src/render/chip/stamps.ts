import { traceShape } from './shapes';
import type { Shape } from './shapes';

/** How much of each pixel a shape covers, from 0 to 255, row by row in a square. */
interface Stamp {
  side: number;
  cover: Uint8Array;
}

/** A stamp is cut for each of this many places across a pixel, so that the gaps between cells look even. */
const PHASES = 4;

/** Shapes of one size, drawn once by the browser and then copied. */
export class Stamps {
  private readonly side: number;
  private readonly sheets = new Map<Shape, Stamp[]>();

  /** `size` is in device pixels. */
  constructor(private readonly size: number) {
    this.side = 2 * Math.ceil(0.6 * size + 1);
  }

  /** The first whole pixel, across or down, of a stamp whose middle is at this coordinate. */
  edge(middle: number): number {
    return Math.floor(middle) - this.side / 2;
  }

  at(shape: Shape, x: number, y: number): Stamp {
    let sheet = this.sheets.get(shape);
    if (!sheet) this.sheets.set(shape, (sheet = this.cut(shape)));
    return sheet[Math.floor(PHASES * (y - Math.floor(y))) * PHASES + Math.floor(PHASES * (x - Math.floor(x)))];
  }

  private cut(shape: Shape): Stamp[] {
    const { side, size } = this;
    const context = new OffscreenCanvas(side, side * PHASES ** 2).getContext('2d', { willReadFrequently: true })!;
    const middle = (phase: number): number => side / 2 + (phase + 0.5) / PHASES;
    for (let i = 0; i < PHASES ** 2; i++) {
      traceShape(context, shape, middle(i % PHASES), i * side + middle(Math.floor(i / PHASES)), size, size);
    }
    context.fill();
    const { data } = context.getImageData(0, 0, side, side * PHASES ** 2);
    const covers = new Uint8Array(data.length / 4).map((_, pixel) => data[4 * pixel + 3]);
    return Array.from({ length: PHASES ** 2 }, (_, i) => ({
      side,
      cover: covers.subarray(i * side ** 2, (i + 1) * side ** 2),
    }));
  }
}
