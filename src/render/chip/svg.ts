import type { Placement, Problem } from '../../engine/problem';
import { SvgSurface } from '../svg';
import { paintChipFigure } from './figure';
import type { PaintOptions } from './paint';

/** The chip and its key. */
export function chipSvg(problem: Problem, placement: Placement, options: PaintOptions): string {
  const surface = new SvgSurface(options.width, options.height);
  surface.fillStyle = options.theme.background;
  surface.fillRect(0, 0, options.width, options.height);
  paintChipFigure(surface, problem, placement, options);
  return surface.toSvg(`A placement of ${problem.name}`);
}
