import type { Surface } from '../surface';
import type { HeatPainter } from './heat';
import { chipKey } from './key';
import type { ChipKey, HeatKey } from './key';
import { copySites, paintPixels, wantsPixels } from './layers';
import { fillNodes, nameNodes, nodesInView, outlineMacros } from './nodes';
import { boardEdge } from './palette';
import { isCanvas } from './shapes';
import { fillSites } from './sites';
import type { Stage } from './stage';
import { isLattice, visibleBoard } from './viewport';
import type { Box } from './viewport';
import { chooseWires, ROOMY, strokeWires } from './wires';
import type { Wires } from './wires';

function traceBoard(surface: Surface, { left, top, width, height }: Box, inset: number): void {
  surface.beginPath();
  surface.roundRect(left + inset, top + inset, width - 2 * inset, height - 2 * inset, Math.min(8, width / 40));
}

/** Runs `draw` with everything outside the board cut off. */
export function withinBoard(surface: Surface, stage: Stage, draw: (area: Box) => void): void {
  const area = visibleBoard(stage.view, stage.width, stage.height);
  if (!(area.width > 0 && area.height > 0)) return;
  surface.save();
  traceBoard(surface, area, 0);
  surface.clip();
  draw(area);
  surface.restore();
}

function paintCircuit(surface: Surface, stage: Stage, area: Box, colours: Uint32Array, wires: Wires): void {
  const { problem } = stage;
  if (problem.model === 'sites' && isCanvas(surface)) {
    if (wantsPixels(stage, problem, area)) return paintPixels(surface, stage, problem, area, colours, wires);
    copySites(surface, stage, problem, area);
  } else {
    surface.fillStyle = stage.theme.background;
    surface.fillRect(area.left, area.top, area.width, area.height);
    if (problem.model === 'sites') fillSites(surface, stage, problem.chip);
  }
  const nodes = nodesInView(stage);
  // Wires run under cells that leave room for them.
  const areWiresOnTop = !isLattice(problem) || (wires.kind !== 'all' && stage.view.scale < ROOMY);
  if (!areWiresOnTop) strokeWires(surface, stage, wires);
  fillNodes(surface, stage, nodes, colours);
  if (areWiresOnTop) strokeWires(surface, stage, wires);
  nameNodes(surface, stage, nodes, colours);
}

/** The board, its sites, cells and wires, and any heat map. The page loads the painter of those only once one is wanted. */
export function paintPicture(surface: Surface, stage: Stage, colours: Uint32Array, paintHeat?: HeatPainter): ChipKey {
  const { problem, look, theme } = stage;
  const wires = chooseWires(stage);
  let heat: HeatKey | undefined;
  withinBoard(surface, stage, (area) => {
    paintCircuit(surface, stage, area, colours, look.overlay === 'none' ? wires : { ...wires, segments: [] });
    if (look.overlay !== 'none' && paintHeat) {
      heat = paintHeat(surface, stage, look.overlay);
      strokeWires(surface, stage, wires, '#FFFFFF');
      if (problem.model === 'macros') outlineMacros(surface, stage, nodesInView(stage), '#FFFFFF');
    }
    traceBoard(surface, area, 0.5);
    surface.strokeStyle = boardEdge(theme);
    surface.lineWidth = 1;
    surface.stroke();
  });
  return chipKey(stage, wires, heat);
}
