import type { Remote } from 'comlink';
import type { Opening, Runner } from '../../workers/run';
import type { Problem } from '../engine/problem';
import type { TraceRow } from '../engine/trace';
import type { Frame, FrameUpdate } from '../lab/frame';
import { inForce } from '../lab/record';
import type { CircuitSource } from '../lab/source';
import { publishFrame } from './frames';
import { notify, notifyError } from './notices';
import { retire, useRun } from './run';
import type { CurrentRun, RunStatus } from './run';
import { bridgeTo, WorkerGone } from './workers';
import type { Bridge } from './workers';

const STORE_EVERY_MS = 100;
/** A hidden tab gets no animation frames, and should still learn that its run is done. */
const HIDDEN_FRAME_MS = 250;

let bridge: Bridge<Runner> | null = null;
let workerProblem: Problem | null = null;
/** Ahead of the store by up to `STORE_EVERY_MS`. */
let current: CurrentRun | null = null;
/** A run that the worker has opened, and whose first frame has not come yet. */
let arriving: Pick<CurrentRun, 'problem' | 'record' | 'info'> | null = null;
let closedRows: TraceRow[] = [];
let storedAt = 0;
let commands = 0;
let openings = 0;
let pulling: Promise<void> | null = null;
let settled: (() => void)[] = [];

export function ask<Result>(use: (runner: Remote<Runner>) => Promise<Result>): Promise<Result> {
  bridge ??= bridgeTo<Runner>(new Worker(new URL('../../workers/run.ts', import.meta.url), { type: 'module' }), recover);
  return bridge.call(use);
}

function report(error: unknown): void {
  if (!(error instanceof WorkerGone)) notifyError(error);
}

/** Sends a command. Resolves once a frame that follows it is on screen. */
export function command(use: (runner: Remote<Runner>) => Promise<void>): Promise<void> {
  if (!current && !arriving) return Promise.resolve();
  ask(use).catch(report);
  return refresh();
}

function refresh(): Promise<void> {
  commands++;
  pulling ??= pull();
  return new Promise((resolve) => settled.push(resolve));
}

export interface RunRequest extends Omit<Opening, 'speed'> {
  source: CircuitSource;
  problem: Problem;
  at?: number;
  play?: boolean;
}

/** Replaces the run. If that fails, it says why, the old run goes on, and the result is false. */
export async function openRun({ source, problem, at = 0, play = false, ...opening }: RunRequest): Promise<boolean> {
  const { settings, interventions } = opening;
  const { speed } = useRun.getState();
  const known = problem === workerProblem && openings === 0;
  openings++;
  useRun.setState({ status: 'loading', settings, branching: false });
  try {
    const info = await ask((runner) => runner.open({ ...opening, speed, problem: known ? undefined : problem }));
    workerProblem = problem;
    arriving = { problem, info, record: { source, settings, recipe: info.recipe, interventions } };
    ask((runner) => runner.seek(at)).catch(report);
    if (play) ask((runner) => runner.play()).catch(report);
    return true;
  } catch (error) {
    report(error);
    if (current) useRun.setState({ settings: inForce(current.record, current.frame.moves).settings });
    return false;
  } finally {
    openings--;
    if (current || arriving) await refresh();
  }
}

/** At most one request for a frame is in flight. */
async function pull(): Promise<void> {
  let waiters: (() => void)[] = [];
  try {
    for (let more = true; more; ) {
      const asked = commands;
      [waiters, settled] = [settled, []];
      const update = await ask((runner) => runner.frame());
      const moving = update.snapshot.playing || update.snapshot.seeking;
      accept(update, asked === commands, waiters.length > 0 || !moving);
      for (const resolve of waiters) resolve();
      if (moving && asked === commands) await nextPaint();
      more = moving || asked !== commands;
    }
  } catch (error) {
    report(error);
    for (const resolve of [...waiters, ...settled.splice(0)]) resolve();
  }
  pulling = null;
}

function nextPaint(): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, HIDDEN_FRAME_MS);
    requestAnimationFrame(() => resolve(clearTimeout(timer)));
  });
}

function statusOf(frame: Frame): RunStatus {
  if (frame.playing || frame.seeking) return 'running';
  return frame.done ? 'done' : frame.moves === 0 ? 'ready' : 'paused';
}

/** `fresh` is false if a command has been sent since the frame was asked for, so its status may be out of date. */
function accept({ snapshot, keptRows, newRows, openRow, interventions }: FrameUpdate, fresh: boolean, urgent: boolean): void {
  closedRows = [...closedRows.slice(0, keptRows), ...newRows];
  const frame: Frame = { ...snapshot, trace: openRow ? [...closedRows, openRow] : closedRows };
  const previous = current;
  const { problem, info, record: before } = arriving ?? previous!;
  const record = interventions && !arriving ? { ...before, interventions } : before;
  const replaced = arriving !== null || record !== before;
  const behind = previous !== null && frame.moves < previous.furthest.moves;
  if (arriving || (replaced && behind)) retire(previous);
  const { recipe, settings } = inForce(record, frame.moves);
  const run: CurrentRun = { problem, info, record, recipe, frame, furthest: !replaced && behind ? previous.furthest : frame };
  [current, arriving] = [run, null];
  publishFrame(frame, () => {
    if (!replaced && !urgent && performance.now() - storedAt < STORE_EVERY_MS) return;
    storedAt = performance.now();
    const calm = fresh && openings === 0;
    useRun.setState({ run, ...(calm && { status: statusOf(frame) }), ...(openings === 0 && recipe !== useRun.getState().run?.recipe && { settings }) });
  });
}

/** A run is a pure function of its record, so a new worker can take it up where the old one left off. */
function recover(): void {
  bridge = workerProblem = null;
  if (!current) return notify('The annealer could not start. Reload the page to try again.', 'error');
  const { problem, record, frame } = current;
  notify('The annealer stopped unexpectedly. The run has been restored, and is paused.', 'error');
  void openRun({ ...record, problem, at: frame.moves });
}
