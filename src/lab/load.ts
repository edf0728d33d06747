import { buildExample } from '../circuits/examples';
import { unpackPlacement } from '../engine/placement';
import type { Problem } from '../engine/problem';
import type { OnProgress } from '../formats/input';
import type { CircuitSource } from './source';

/** Builds or reads a source's problem. The readers load on demand, so that opening an example stays light. */
export async function loadCircuit(source: CircuitSource, onProgress?: OnProgress): Promise<Problem> {
  const problem =
    source.kind === 'example'
      ? await buildExample(source.id, source.parameters)
      : await (await import('../formats/read')).readDesign(source.files, source.options, onProgress);
  return source.given ? ({ ...problem, given: unpackPlacement(problem, source.given) } as Problem) : problem;
}
