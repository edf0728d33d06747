import type { Surface } from '../surface';
import { themeFont, type Theme } from '../theme';
import { drawAxes } from './axes';
import { drawSymbol, inkColour } from './ink';
import { drawLabels } from './labels';
import { HEADING_HEIGHT, layOutChart, type ChartLayout, type ChartOptions } from './layout';
import { drawLegend } from './legend';
import { drawMark } from './marks';
import { isDataMark, labelOf, type ChartSpec, type Ink } from './spec';
import { fitText, TEXT_SIZE } from './text';

const MOST_DIRECT_LABELS = 6;

/** Areas have no stroke for a label to follow, and many labels are a crowd. */
function needsLegend({ marks }: ChartSpec): boolean {
  const labelled = marks.filter(isDataMark).filter(labelOf);
  const hasAreas = labelled.some((mark) => mark.kind === 'cells' || mark.kind === 'bars');
  return hasAreas || new Set(labelled.map(labelOf)).size > MOST_DIRECT_LABELS;
}

/** A dot with a rim of background, if the point is in the plot. */
export function drawDot(surface: Surface, layout: ChartLayout, theme: Theme, ink: Ink, x: number, y: number): void {
  const { left, right, top, bottom } = layout.plot;
  const [atX, atY] = [layout.x.toPixel(x), layout.y.toPixel(y)];
  if (!(atX >= left - 1 && atX <= right + 1 && atY >= top - 1 && atY <= bottom + 1)) return;
  surface.fillStyle = theme.background;
  drawSymbol(surface, 'dot', atX, atY, 5 * theme.scale);
  surface.fillStyle = inkColour(theme, ink);
  drawSymbol(surface, 'dot', atX, atY, 3.5 * theme.scale);
}

/** Draws from the surface's origin, over whatever background is there, and returns where things went. */
export function drawChart(surface: Surface, chart: ChartSpec, options: ChartOptions): ChartLayout {
  const { theme } = options;
  const spec = { ...chart, legend: chart.legend ?? needsLegend(chart) };
  surface.save();
  surface.textBaseline = 'middle';
  if (options.heading) {
    surface.font = themeFont(theme, 13, 600);
    surface.fillStyle = theme.text;
    surface.textAlign = 'left';
    surface.fillText(fitText(surface, spec.title, options.width), 0, 0.42 * HEADING_HEIGHT * theme.scale);
  }
  const layout = layOutChart(surface, spec, options);
  const { left, top, right, bottom } = layout.plot;
  surface.font = themeFont(theme, TEXT_SIZE);
  drawAxes(surface, spec, layout, options);
  drawLegend(surface, layout.legend, theme);

  surface.save();
  surface.beginPath();
  surface.rect(left - 1, top - 2, right - left + 2, bottom - top + 4);
  surface.clip();
  const drawn = spec.marks.map((mark) => {
    surface.save();
    const strokes = drawMark({ surface, layout, theme }, mark);
    surface.restore();
    return { mark, strokes };
  });
  surface.restore();

  drawLabels(surface, drawn, layout, theme);
  for (const mark of spec.marks) {
    if (mark.kind !== 'line' || !mark.endDot) continue;
    drawDot(surface, layout, theme, mark.ink, mark.x[mark.x.length - 1], mark.y[mark.x.length - 1]);
  }
  if (spec.message) {
    surface.fillStyle = theme.muted;
    surface.textAlign = 'center';
    surface.fillText(fitText(surface, spec.message, right - left), (left + right) / 2, top + 0.35 * (bottom - top));
  }
  surface.restore();
  return layout;
}
