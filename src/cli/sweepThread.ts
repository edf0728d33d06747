import { parentPort, workerData } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { Problem } from '../engine/problem';
import { createRunner } from '../lab/sweep/runner';

expose(createRunner(workerData as Problem, true), nodeEndpoint(parentPort!));
