import { fieldOf } from '../../engine/recipe/fields';
import type { RecipeKey, Value } from '../../engine/recipe/fields';
import { PRESETS } from '../../engine/recipe/presets';
import type { Settings } from '../../engine/recipe/settings';
import { levelsOf } from '../../lab/sweep/jobs';
import type { Dimension, SweepPlan } from '../../lab/sweep/plan';
import type { NumberedTrial } from '../../lab/sweep/results';
import { formatNumber } from '../../render/format';

/** For the middle of a sentence. */
export function lowerFirst(text: string): string {
  return /^.[A-Z]/.test(text) ? text : text.charAt(0).toLowerCase() + text.slice(1);
}

export function keyTitle(key: RecipeKey): string {
  const field = fieldOf(key);
  return /^(mix|actions)\./.test(key) ? `Share: ${lowerFirst(field.label)}` : field.label;
}

function valueText(key: RecipeKey, value: Value): string {
  const field = fieldOf(key);
  if (field.type === 'choice') return field.options[value as string].label;
  if (typeof value !== 'number') return typeof value === 'boolean' ? (value ? 'On' : 'Off') : 'drawn';
  // Rounding would make 0.99995 and 0.99999 look alike.
  return value > 0.001 && value < 1 && String(value).length <= 9 ? String(value) : formatNumber(value);
}

export function dimensionTitle({ keys }: Dimension): string {
  return keys.length === 1 ? keyTitle(keys[0]) : keys.map((key) => fieldOf(key).label).join(' / ');
}

export function levelText({ keys, levels }: Dimension, level: number): string {
  return keys.map((key, i) => valueText(key, levels[level][i])).join(' / ');
}

export function settingText(dimension: Dimension, level: number): string {
  return `${lowerFirst(dimensionTitle(dimension))} ${lowerFirst(levelText(dimension, level))}`;
}

/** Such as "cooling rate α 0.9, seed 2". */
export function runText(plan: SweepPlan, run: NumberedTrial): string {
  const settings = levelsOf(plan, run.index).map((level, i) => settingText(plan.vary[i], level));
  return [...settings, `seed ${run.settings.seed}`].join(', ');
}

/** Such as "Auto, greedy descent, effort 2". */
export function settingsText({ preset, overrides }: Settings): string {
  const changes = (Object.entries(overrides) as [RecipeKey, Value][])
    .filter(([key, value]) => !(key.endsWith('From') && value === 'given'))
    .map(([key, value]) => {
      const text = lowerFirst(valueText(key, value));
      return key === 'algorithm' ? text : `${lowerFirst(keyTitle(key))} ${text}`;
    });
  return [PRESETS[preset].label, ...changes].join(', ');
}
