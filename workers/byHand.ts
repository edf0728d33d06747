import { expose } from 'comlink';
import { scanMoves } from '../src/lab/byHand/localMinimum';
import type { Scan } from '../src/lab/byHand/localMinimum';
import type { Situation } from '../src/lab/byHand/pricing';
import { rivalScores } from '../src/lab/byHand/rivals';

const REPORT_EVERY_MS = 150;

function scan(situation: Situation, onProgress: (scan: Scan) => void): Scan {
  let reportedAt = performance.now();
  return scanMoves(situation, (sofar) => {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    onProgress(sofar);
  });
}

const api = { scan, rivalScores };
export type ByHandWorker = typeof api;

expose(api);
