import type { Surface } from '../surface';
import { themeFor, type Theme } from '../theme';
import { viridis } from '../viridis';
import { extentOf, VALUE_FORMATS, type Scale } from './scales';
import type { CellsMark } from './spec';
import { LINE_HEIGHT } from './text';

/** The least value is the brightest, since a low cost is what the eye should find. */
export function heatColour(share: number): string {
  return viridis(1 - share);
}

export function drawCells(surface: Surface, mark: CellsMark, scales: { x: Scale; y: Scale }, theme: Theme): void {
  const [least, most] = extentOf([mark.value]) ?? [0, 0];
  const width = Math.abs(scales.x.toPixel(1) - scales.x.toPixel(0)) - 2;
  const height = Math.abs(scales.y.toPixel(1) - scales.y.toPixel(0)) - 2;
  const paper = themeFor('print');
  surface.textAlign = 'center';
  for (let i = 0; i < mark.value.length; i++) {
    const [x, y] = [scales.x.toPixel(mark.x[i]), scales.y.toPixel(mark.y[i])];
    const isKnown = Number.isFinite(mark.value[i]);
    const share = (mark.value[i] - least) / (most - least || 1);
    surface.fillStyle = isKnown ? heatColour(share) : theme.surface;
    surface.fillRect(x - width / 2, y - height / 2, width, height);
    if (!isKnown) continue;
    surface.strokeStyle = surface.fillStyle = share < 0.55 ? paper.text : paper.background;
    const text = VALUE_FORMATS[mark.style ?? 'cost'](mark.value[i]);
    const fits = surface.measureText(text).width < width - 4 && height >= LINE_HEIGHT * theme.scale;
    if (fits) surface.fillText(text, x, y);
    surface.lineWidth = 2;
    if (i === mark.marked) surface.strokeRect(x - width / 2 + 1, y - height / 2 + 1, width - 2, height - 2);
  }
}
