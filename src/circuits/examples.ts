import { InputError } from '../engine/errors';
import type { Problem } from '../engine/problem';
import { completeParameters, type Parameter, type ParameterValues } from './parameters';

/** Links carry this. Within a version, the same parameters always give the same circuit. */
export const GENERATORS_VERSION = 1;

export interface Example {
  id: string;
  title: string;
  sentence: string;
  parameters: Record<string, Parameter>;
  load(): Promise<{ generate(parameters: ParameterValues): Problem | Promise<Problem> }>;
}

export interface ExampleSource {
  kind: 'example';
  id: string;
  parameters: ParameterValues;
}

export const EXAMPLES: Example[] = [
  {
    id: 'mesh',
    title: 'Mesh',
    sentence: 'Every cell is wired to its neighbours, so a perfect placement puts the picture together.',
    parameters: {
      columns: { label: 'Columns', help: 'Cells across the mesh.', default: 12, least: 2, most: 700, usualMost: 60 },
      rows: { label: 'Rows', help: 'Cells down the mesh.', default: 12, least: 2, most: 700, usualMost: 60 },
      margin: { label: 'Margin', help: 'Spare sites on each side.', default: 1, least: 0, most: 100, usualMost: 10 },
    },
    load: () => import('./mesh'),
  },
  {
    id: 'ring',
    title: 'Textbook ring',
    sentence: 'Ten blocks in a ring with two chords: small enough to follow every move, or to solve by hand.',
    parameters: {
      blocks: { label: 'Blocks', help: 'Blocks in the ring.', default: 10, least: 9, most: 10_000, usualMost: 100 },
      side: { label: 'Grid side', help: 'Sites across and down.', default: 10, least: 3, most: 2000, usualMost: 30 },
    },
    load: () => import('./ring'),
  },
];

export function findExample(id: string): Example {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (example) return example;
  throw new InputError(`there is no example "${id}"; choose from ${EXAMPLES.map((known) => known.id).join(', ')}`);
}

/** Names every parameter, so that a later change of a default does not change a link. */
export function exampleSource(id: string, parameters: ParameterValues = {}): ExampleSource {
  return {
    kind: 'example',
    id,
    parameters: completeParameters(`example:${id}`, findExample(id).parameters, parameters),
  };
}

export async function buildExample(id: string, parameters: ParameterValues = {}): Promise<Problem> {
  const complete = exampleSource(id, parameters).parameters;
  return (await findExample(id).load()).generate(complete);
}
