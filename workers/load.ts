import { expose } from 'comlink';
import type { Problem } from '../src/engine/problem';
import type { OnProgress } from '../src/formats/input';
import { loadCircuit } from '../src/lab/load';
import { outcomeOf } from '../src/lab/outcome';
import type { Outcome } from '../src/lab/outcome';
import type { CircuitSource } from '../src/lab/source';

const REPORT_EVERY_MS = 50;

function throttled(onProgress: OnProgress): OnProgress {
  let last = -Infinity;
  return (progress) => {
    if (progress.fraction !== undefined && performance.now() - last < REPORT_EVERY_MS) return;
    last = performance.now();
    onProgress(progress);
  };
}

const loader = {
  load: (source: CircuitSource, onProgress: OnProgress): Promise<Outcome<Problem>> =>
    outcomeOf(() => loadCircuit(source, throttled(onProgress))),
};

export type Loader = typeof loader;
expose(loader);
