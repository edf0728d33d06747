import { readFileSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { InputError, messageOf } from '../engine/errors';
import { fieldOf, parseValue, valuesFrom } from '../engine/recipe/fields';
import type { RecipeKey, Value, Values } from '../engine/recipe/fields';
import { PRESET_NAMES } from '../engine/recipe/presets';
import type { PresetName } from '../engine/recipe/presets';
import { DEFAULT_SETTINGS, withOverride } from '../engine/recipe/settings';
import type { Settings } from '../engine/recipe/settings';

export interface RecipeOptions {
  preset?: PresetName;
  recipe?: string;
  set?: string[];
  seed?: string;
  moves?: string;
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function addSetOption(command: Command): Command {
  return command.option('--set <key=value>', 'change one recipe key; may be repeated', collect);
}

export function addRecipeOptions(command: Command): Command {
  return addSetOption(command)
    .addOption(new Option('--preset <name>', 'the method (default: auto)').choices(PRESET_NAMES))
    .option('--recipe <file>', 'a JSON recipe, or part of one, laid over the preset')
    .option('--seed <n>', 'seeds the run (default: 1)')
    .option('--moves <n>', 'fit the schedule to this many tried moves');
}

/** Splits `KEY=TEXT`, and checks the key. */
export function splitAssignment(assignment: string): [RecipeKey, string] {
  const equals = assignment.indexOf('=');
  if (equals < 0) throw new InputError(`expected KEY=VALUE, not "${assignment}"`);
  return [fieldOf(assignment.slice(0, equals).trim()).key, assignment.slice(equals + 1)];
}

export function parseAssignments(assignments: string[] = []): [RecipeKey, Value][] {
  return assignments.map(splitAssignment).map(([key, text]) => [key, parseValue(key, text)]);
}

/** Takes a recipe, or the whole output of `run --json`. */
function readRecipe(file: string): Values {
  try {
    const parsed: unknown = JSON.parse(new TextDecoder().decode(readFileSync(file)));
    if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed))
      throw new Error('expected a JSON object');
    return valuesFrom('recipe' in parsed ? Object(parsed.recipe) : parsed);
  } catch (error) {
    throw new InputError(messageOf(error), file);
  }
}

export function changesRecipe({ preset, recipe, set, seed, moves }: RecipeOptions): boolean {
  return [preset, recipe, set, seed, moves].some((option) => option !== undefined);
}

/** The options laid over `base`, in the order preset, recipe file, `--set`, `--seed` and `--moves`. */
export function settingsFrom(options: RecipeOptions, base = DEFAULT_SETTINGS): Settings {
  const settings = options.preset ? { preset: options.preset, seed: base.seed, overrides: {} } : base;
  const { seed = settings.seed, ...fromFile } = options.recipe ? readRecipe(options.recipe) : {};
  const flags = (['seed', 'moves'] as const).flatMap((key) =>
    options[key] === undefined ? [] : `${key}=${options[key]}`,
  );
  return parseAssignments([...(options.set ?? []), ...flags]).reduce<Settings>(
    (sum, [key, value]) => withOverride(sum, key, value),
    { ...settings, seed: seed as number, overrides: { ...settings.overrides, ...fromFile } },
  );
}
