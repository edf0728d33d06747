import type { ChartLayout } from './layout';
import { formatOnAxis, VALUE_FORMATS } from './scales';
import { isDataMark, type ChartSpec, type DataMark } from './spec';

/** A point, bar or cell: `spec.marks[mark]` at `index`. */
export interface Picked {
  mark: number;
  index: number;
}

const REACH = 24;

/** In the chart's own units. */
export function pointOf(mark: DataMark, index: number): [number, number] {
  return [mark.kind === 'bars' ? (mark.from[index] + mark.to[index]) / 2 : mark.x[index], mark.y[index]];
}

function distanceTo(mark: DataMark, index: number, layout: ChartLayout, x: number, y: number): number {
  const [atX, atY] = pointOf(mark, index);
  const across = Math.abs(layout.x.toPixel(atX) - x);
  const down = Math.abs(layout.y.toPixel(atY) - y);
  if (mark.kind === 'cells') {
    const isInside = Math.abs(layout.x.toValue(x) - atX) <= 0.5 && Math.abs(layout.y.toValue(y) - atY) <= 0.5;
    return isInside && Number.isFinite(mark.value[index]) ? 0 : Infinity;
  }
  if (mark.kind === 'bars') {
    // A low bar is a small target, so its whole column counts.
    const value = layout.x.toValue(x);
    if (value < mark.from[index] || value >= mark.to[index]) return Infinity;
    return mark.outline ? down : REACH / 2;
  }
  // A dot on a line wins over the line.
  return Math.hypot(across, down) + (mark.kind === 'line' ? 4 : 0);
}

/** What is under or near a pixel. On a tie, the mark on top. */
export function pickAt(spec: ChartSpec, layout: ChartLayout, x: number, y: number): Picked | null {
  let nearest: Picked | null = null;
  let least = REACH;
  spec.marks.forEach((candidate, mark) => {
    if (!isDataMark(candidate)) return;
    for (let index = 0; index < candidate.y.length; index++) {
      const distance = distanceTo(candidate, index, layout, x, y);
      if (distance <= least) [nearest, least] = [{ mark, index }, distance];
    }
  });
  return nearest;
}

/** What a keyboard steps through: every dot, bar and cell, and the end of each line. */
export function pickables(spec: ChartSpec): Picked[] {
  return spec.marks.flatMap((candidate, mark) => {
    if (!isDataMark(candidate)) return [];
    const all = Array.from(candidate.y, (_, index) => ({ mark, index }));
    return candidate.kind === 'line' ? all.slice(-1) : all;
  });
}

/** A heading, then a line for each value. Empty if the chart no longer has that point. */
export function describePick(spec: ChartSpec, { mark: markIndex, index }: Picked): string[] {
  const mark = spec.marks.at(markIndex);
  if (!mark || !isDataMark(mark) || index >= mark.y.length) return [];
  const [x, y] = pointOf(mark, index);
  const xs = mark.kind === 'bars' && !spec.x.categories ? [mark.from[index], mark.to[index]] : [x];
  let heading = (mark.kind === 'points' && mark.notes?.[index]) || mark.name;
  if (mark.kind === 'cells') heading += ` ${VALUE_FORMATS[mark.style ?? 'cost'](mark.value[index])}`;
  return [
    heading,
    `${spec.x.title}: ${xs.map((value) => formatOnAxis(spec.x, value)).join(' to under ')}`,
    `${spec.y.title}: ${formatOnAxis(spec.y, y)}`,
  ];
}
