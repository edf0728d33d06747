import type { PresetRules } from '../recipe/presets';
import type { MacroProblem } from './problem';

export const MACRO_PRESETS: PresetRules<MacroProblem> = {
  auto: () => ({ start: 'spiral' }),
  macro: () => ({ start: 'spiral' }),
};
