import * as z from 'zod/mini';
import { create } from 'zustand';
import { COLOURINGS, DEFAULT_LOOK, OVERLAYS, WIRINGS } from '../render/chip/look';
import type { ChipLook } from '../render/chip/look';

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
}

export const useChipView = create<ChipView>(() => ({
  look: DEFAULT_LOOK,
  showsStart: false,
  highlight: null,
  selected: null,
}));

export function setLook(change: Partial<ChipLook>): void {
  useChipView.setState(({ look }) => ({ look: { ...look, ...change } }));
}

export function highlightNets(nets: number[], label = ''): void {
  useChipView.setState({ highlight: nets.length > 0 ? { nets, label } : null, selected: null });
}

export function selectNode(selected: number | null): void {
  useChipView.setState({ selected, highlight: null });
}
