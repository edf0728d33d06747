import * as z from 'zod/mini';
import { create } from 'zustand';
import { COLOURINGS, DEFAULT_LOOK, OVERLAYS, WIRINGS } from '../../render/chip/look';
import type { ChipLook } from '../../render/chip/look';
import { latestFrame } from '../run/frames';
import { useRun } from '../run/store';

/** The part of the chip's view that travels in a link. */
export const chipLookSchema = z.object({
  colour: z.enum(COLOURINGS),
  wires: z.enum(WIRINGS),
  overlay: z.enum(OVERLAYS),
});

interface ChipView {
  look: ChipLook;
  /** Shows the start placement in place of the present one. */
  showsStart: boolean;
  /** Nets picked in a chart or by name, with words for them. */
  highlight: { nets: number[]; label: string } | null;
  selected: number | null;
  /** The move to draw on the chip: the one just tried, or the one to come. It holds while the run stays at `moves`. */
  move: { which: 'last' | 'next'; moves: number } | null;
}

export const useChipView = create<ChipView>(() => ({
  look: DEFAULT_LOOK,
  showsStart: false,
  highlight: null,
  selected: null,
  move: null,
}));

// Node and net numbers mean nothing in another circuit.
useRun.subscribe(({ run, status }, before) => {
  if (run?.problem !== before.run?.problem) useChipView.setState({ highlight: null, selected: null });
  if (run?.info !== before.run?.info) useChipView.setState({ showsStart: false, move: null });
  else if (status === 'running' && before.status !== 'running') useChipView.setState({ showsStart: false });
});

export function setLook(change: Partial<ChipLook>): void {
  useChipView.setState(({ look }) => ({ look: { ...look, ...change } }));
}

export function highlightNets(nets: number[], label = ''): void {
  useChipView.setState({ highlight: nets.length > 0 ? { nets, label } : null, selected: null, move: null });
}

export function selectNode(selected: number | null): void {
  useChipView.setState({ selected, highlight: null, move: null });
}

export function showMove(which: 'last' | 'next'): void {
  useChipView.setState({ move: { which, moves: latestFrame()?.moves ?? 0 }, showsStart: false });
}
