import { bisectLeft } from 'd3';
import type { Surface } from '../surface';
import { themeFont, type Theme } from '../theme';
import { drawDot } from './draw';
import type { ChartLayout } from './layout';
import { formatOnAxis } from './scales';
import type { ChartSpec, LineMark } from './spec';
import { fitText, LINE_HEIGHT, TEXT_SIZE } from './text';

/** The last point of a step line at or before `x`, or the nearest of any other. −1 beyond its ends. */
function indexAt(line: LineMark, x: number): number {
  if (!(x >= line.x[0] && x <= line.x[line.x.length - 1])) return -1;
  const after = bisectLeft(line.x, x);
  if (line.x[after] === x) return after;
  return line.step || x - line.x[after - 1] < line.x[after] - x ? after - 1 : after;
}

/** A line across the plot at `x`, on a chart whose lines run from left to right. */
export function drawUpright(surface: Surface, { plot, x: scale }: ChartLayout, colour: string, x: number): void {
  const at = Math.round(scale.toPixel(x));
  surface.fillStyle = colour;
  if (at >= plot.left && at <= plot.right) surface.fillRect(at, plot.top - 2, 1, plot.bottom - plot.top + 3);
}

/** Marks each line where the cursor crosses it, and writes their values beside it, after `lead`. */
export function drawCursor(
  surface: Surface,
  spec: ChartSpec,
  layout: ChartLayout,
  theme: Theme,
  x: number,
  lead?: string,
): void {
  const { plot } = layout;
  surface.save();
  drawUpright(surface, layout, theme.text, x);
  const parts = lead ? [lead] : [];
  for (const mark of spec.marks.toReversed()) {
    if (mark.kind !== 'line' || mark.ink === 'ghost') continue;
    const index = indexAt(mark, x);
    if (index < 0) continue;
    drawDot(surface, layout, theme, mark.ink, mark.x[index], mark.y[index]);
    parts.push(`${mark.name} ${formatOnAxis(spec.y, mark.y[index])}`);
  }
  surface.font = themeFont(theme, TEXT_SIZE, 500);
  const [pad, height] = [5 * theme.scale, (LINE_HEIGHT + 3) * theme.scale];
  const text = fitText(surface, parts.join(' · '), plot.right - 2 * pad);
  const width = surface.measureText(text).width + 2 * pad;
  const at = layout.x.toPixel(x);
  const left = at + pad + width <= plot.right ? at + pad : Math.max(0, at - pad - width);
  if (text) {
    surface.fillStyle = theme.surface;
    surface.beginPath();
    surface.roundRect(left, 0, width, height, 4);
    surface.fill();
    surface.fillStyle = theme.text;
    surface.textAlign = 'left';
    surface.textBaseline = 'middle';
    surface.fillText(text, left + pad, height / 2);
  }
  surface.restore();
}
