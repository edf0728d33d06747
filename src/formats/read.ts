import { InputError } from '../engine/errors';
import type { Problem } from '../engine/problem';
import { choiceError, filesOf, missingError } from './format';
import type { Design, Format } from './format';
import { ObstacleError } from './input';
import type { InputFile, OnProgress, ReadOptions } from './input';
import { baseName, stemOf } from './names';
import { emptyFileError, sortFiles, unknownFileError } from './sort';
import type { SortedFiles } from './sort';
import { FORMATS } from './table';
import { listed } from './wording';

type Candidate = Design & { format: Format };

function designsIn({ parts }: SortedFiles): Candidate[] {
  const designs = FORMATS.flatMap((format) => {
    const own = parts.filter((file) => file.format === format);
    if (own.length === 0) return [];
    const found = format.designs?.(own) ?? own.map((file) => ({ name: file.name, files: { [file.part]: file } }));
    return found.map((design): Candidate => ({ ...design, format }));
  });
  // Notes and settings beside a real design can pass for a list of pairs, or for a netlist by their extension.
  const sure = designs.filter((design) => filesOf(design).some((file) => !file.isGuess));
  return sure.length > 0 ? sure : designs;
}

function choose(designs: Candidate[], wanted?: string): Candidate {
  const complete = designs.filter(({ missing = [] }) => missing.length === 0);
  if (complete.length === 0) throw missingError(designs[0]);
  if (complete.length === 1) return complete[0];
  const tests = [
    (name: string) => name === wanted || wanted?.startsWith(`${name}#`),
    (name: string) =>
      [baseName(name), stemOf(name)].some((short) => short === wanted || wanted?.startsWith(`${short}#`)),
  ];
  const found = tests.map((test) => complete.filter(({ name }) => test(name))).find(({ length }) => length === 1);
  if (!found) throw choiceError(complete.map(({ name }) => name));
  return found[0];
}

function noDesignError({ placements, unknown }: SortedFiles, files: readonly InputFile[]): InputError {
  if (placements.length > 0) {
    const { name } = placements[0];
    const obstacle = { kind: 'missing' as const, have: [baseName(name)], need: ['the netlist'] };
    return new ObstacleError(obstacle, 'this is a placement: its netlist is still missing', name);
  }
  return unknown.length > 0 ? unknownFileError(unknown[0]) : new InputError('there are no files in it', files[0]?.name);
}

/** The problem, and which of the user's files it took, so that the rest need not be kept. */
export async function readFiles(
  files: readonly InputFile[],
  options: ReadOptions,
  onProgress?: OnProgress,
): Promise<{ problem: Problem; used: InputFile[] }> {
  const sorted = await sortFiles(files, onProgress);
  const designs = designsIn(sorted);
  if (designs.length === 0) throw noDesignError(sorted, files);
  const design = choose(designs, options.design);
  const taken: { name: string; origin: InputFile }[] = filesOf(design);
  const empty = filesOf(design).find(({ part, text }) => /^(netlist|nodes|nets)$/.test(part) && !/\S/.test(text));
  if (empty) throw emptyFileError(empty.name);

  onProgress?.({ stage: `Reading ${design.name}` });
  const problem = await design.format.read(design, options);

  const inDesigns = new Set(designs.flatMap(filesOf));
  const unused = [...sorted.unknown, ...sorted.placements, ...sorted.parts.filter((file) => !inDesigns.has(file))]
    .filter((file) => !taken.includes(file))
    .map(({ name }) => baseName(name));
  const warnings = [...(design.warnings ?? []), ...problem.warnings];
  if (unused.length > 0) warnings.push(`did not use ${listed(unused, 5)}`);
  return {
    problem: { ...problem, warnings },
    used: files.filter((file) => taken.some(({ origin }) => origin === file)),
  };
}

/** One design's files, in any order and in any container, as a problem. Bad input throws an `InputError`. */
export async function readDesign(
  files: readonly InputFile[],
  options: ReadOptions = {},
  onProgress?: OnProgress,
): Promise<Problem> {
  return (await readFiles(files, options, onProgress)).problem;
}
