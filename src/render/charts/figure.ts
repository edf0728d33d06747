import type { Surface } from '../surface';
import { SvgSurface } from '../svg';
import { themeFont, themeFor } from '../theme';
import { drawChart } from './draw';
import type { ChartSpec } from './spec';
import { LINE_HEIGHT, wrapText } from './text';

interface FigureOptions {
  /** The circuit and the settings. The tool's name is added. */
  caption: string;
  width?: number;
  height?: number;
}

export const FIGURE_SIZE = { width: 800, height: 500 };
const MARGIN = 20;
const CAPTION_LINES = 4;

/** A chart for a report: on white, with a title, titled axes, a legend and a caption. Scale the surface for more pixels. */
export function drawFigure(surface: Surface, spec: ChartSpec, options: FigureOptions): void {
  const { width, height, caption } = { ...FIGURE_SIZE, ...options };
  const theme = themeFor('print', 1.2);
  const inner = width - 2 * MARGIN;
  surface.save();
  surface.fillStyle = theme.background;
  surface.fillRect(0, 0, width, height);

  surface.font = themeFont(theme, 9);
  surface.fillStyle = theme.muted;
  surface.textAlign = 'left';
  surface.textBaseline = 'top';
  const lines = wrapText(surface, ['Anneal Lab', caption].filter(Boolean).join(' · '), inner, CAPTION_LINES);
  const captionTop = height - MARGIN / 2 - lines.length * LINE_HEIGHT;
  lines.forEach((line, i) => surface.fillText(line, MARGIN, captionTop + i * LINE_HEIGHT));

  surface.translate(MARGIN, MARGIN);
  const size = { width: inner, height: captionTop - 1.5 * MARGIN };
  drawChart(surface, { ...spec, legend: true }, { ...size, theme, heading: true, axisTitles: true });
  surface.restore();
}

export function chartSvg(spec: ChartSpec, options: FigureOptions): string {
  const { width, height } = { ...FIGURE_SIZE, ...options };
  const surface = new SvgSurface(width, height);
  drawFigure(surface, spec, options);
  return surface.toSvg(spec.title);
}
