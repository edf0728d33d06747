import { proxy, wrap } from 'comlink';
import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { Loader } from '../../workers/load';
import type { Problem } from '../engine/problem';
import type { LoadProgress, OnProgress } from '../formats/input';
import { valueOf } from '../lab/outcome';
import type { Outcome } from '../lab/outcome';
import type { CircuitSource } from '../lab/source';

/** `progress` is null while nothing is being loaded. */
export const useLoading = create<{ progress: LoadProgress | null }>(() => ({ progress: null }));

let stopLoading: (() => void) | undefined;

export function cancelLoading(): void {
  stopLoading?.();
}

/**
 * Does one job in a worker of its own, which is then ended: that frees a parser's memory, and is how Cancel works.
 * Gives null if it was cancelled, or a later job took its place. Bad input throws an `InputError`.
 */
export async function withLoader<Value>(
  stage: string,
  job: (loader: Remote<Loader>, onProgress: OnProgress) => Promise<Outcome<Value>>,
): Promise<Value | null> {
  cancelLoading();
  const worker = new Worker(new URL('../../workers/load.ts', import.meta.url), { type: 'module' });
  let stop = (): void => {};
  const interrupted = new Promise<null>((resolve, reject) => {
    stopLoading = stop = () => resolve(null);
    worker.addEventListener('error', () => reject(new Error('the reader stopped; reload the page and try again')));
  });
  const report: OnProgress = (progress) => {
    if (stopLoading === stop) useLoading.setState({ progress });
  };
  report({ stage });
  try {
    const outcome = await Promise.race([interrupted, job(wrap<Loader>(worker), proxy(report))]);
    return outcome && valueOf(outcome);
  } finally {
    worker.terminate();
    if (stopLoading === stop) {
      stopLoading = undefined;
      useLoading.setState({ progress: null });
    }
  }
}

export function loadProblem(source: CircuitSource): Promise<Problem | null> {
  const stage = source.kind === 'example' ? 'Building the circuit' : 'Reading the files';
  return withLoader(stage, (loader, onProgress) => loader.load(source, onProgress));
}
