import type { Command } from 'commander';
import { exampleSource } from '../circuits/examples';
import { InputError } from '../engine/errors';
import type { Problem } from '../engine/problem';
import { DEFAULT_TILE } from '../formats/course/tile';
import { ObstacleError } from '../formats/input';
import type { InputFile, ReadOptions } from '../formats/input';
import { folderOf } from '../formats/names';
import { readFiles } from '../formats/read';
import { numberOf } from '../formats/text';
import { quoted } from '../formats/wording';
import { loadCircuit } from '../lab/load';
import type { CircuitSource } from '../lab/source';
import { readPaths } from './files';

export interface Inputs {
  source: CircuitSource;
  problem: Problem;
}

/** Adds `INPUT…` and the options that say how to read it. */
export function takeInputs(command: Command): Command {
  return command
    .argument(
      '<input...>',
      "one design's files, a folder, an archive, example:NAME[:KEY=VALUE,…], a saved run or a link",
    )
    .option('--design <name>', 'which design is meant, where the input holds several')
    .option('--tile <rows>', `the site types of the typed course format (default: ${DEFAULT_TILE})`);
}

function exampleNamed(input: string): CircuitSource {
  const [, id, ...settings] = input.split(/[:,?&]/);
  const parameters = settings.map((setting) => {
    const [key, word] = setting.split('=');
    const value = numberOf(word);
    if (value === undefined) throw new InputError(`expected KEY=NUMBER, but found ${quoted(setting)}`, `example:${id}`);
    return [key, value] as const;
  });
  return exampleSource(id, Object.fromEntries(parameters));
}

/** A source may go into a link, so it keeps no more of the user's paths than the innermost folder that they share. */
function portableSource(files: InputFile[], { design, tile }: ReadOptions): CircuitSource {
  let shared = folderOf(files[0].name);
  while (!files.every(({ name }) => name.startsWith(shared))) shared = folderOf(shared.slice(0, -1));
  const needsFolder = files.some(({ name }) => /netlist\.pb/.test(name));
  const hidden = needsFolder ? folderOf(shared.slice(0, -1)) : shared;
  const shorten = (name: string): string => (name.startsWith(hidden) ? name.slice(hidden.length) : name);
  return {
    kind: 'files',
    files: files.map(({ name, bytes }) => ({ name: shorten(name), bytes })),
    options: { ...(design && { design: shorten(design) }), ...(tile && { tile }) },
  };
}

async function load(inputs: readonly string[], options: ReadOptions): Promise<Inputs> {
  const example = inputs.find((input) => input.startsWith('example:'));
  if (example) {
    if (inputs.length > 1) throw new InputError('an example is a whole design: give no other input with it', example);
    const source = exampleNamed(example);
    return { source, problem: await loadCircuit(source) };
  }
  const { problem, used } = await readFiles(readPaths(inputs), options);
  return { source: portableSource(used, options), problem };
}

/** Loads `INPUT…`, and prints its warnings on standard error. */
export async function loadInputs(inputs: readonly string[], options: ReadOptions): Promise<Inputs> {
  try {
    const loaded = await load(inputs, options);
    for (const warning of loaded.problem.warnings) console.error(`warning: ${warning}`);
    return loaded;
  } catch (error) {
    if (!(error instanceof ObstacleError) || error.obstacle.kind !== 'choice') throw error;
    throw new InputError(`${error.reason}, with --design NAME`, inputs[0]);
  }
}
