import { expose } from 'comlink';
import type { Placement, Problem } from '../src/engine/problem';
import type { OnProgress } from '../src/formats/input';
import type { TextFile } from '../src/formats/text';
import type { Arrival, Delivery } from '../src/lab/arrival';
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
  load: (source: CircuitSource, onProgress?: OnProgress): Promise<Outcome<Problem>> =>
    outcomeOf(() => loadCircuit(source, onProgress && throttled(onProgress))),
  receive: (delivery: Delivery, onProgress: OnProgress): Promise<Outcome<Arrival>> =>
    outcomeOf(async () => (await import('../src/lab/arrival')).receive(delivery, throttled(onProgress))),
  start: (problem: Problem, file: TextFile): Promise<Outcome<Placement>> =>
    outcomeOf(async () => (await import('../src/formats/placement/read')).readStart(problem, file)),
};

export type Loader = typeof loader;
expose(loader);
