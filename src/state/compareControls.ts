import { messageOf } from '../engine/errors';
import type { Problem } from '../engine/problem';
import type { Settings } from '../engine/recipe/settings';
import type { RacePlan } from '../lab/compare/plan';
import { raceJobs } from '../lab/compare/results';
import type { RaceResults } from '../lab/compare/results';
import { valueOf } from '../lab/outcome';
import { withRuns } from '../lab/sweep/results';
import type { NumberedTrial } from '../lab/sweep/results';
import { isSameSource } from '../lab/sweep/sameness';
import { useCompare } from './compare';
import { oneAtATime, runBatch, trialsWorker, wasCancelled } from './pool';
import { useRun } from './run';

const RACE_MS = 10_000;
const FRAME_MS = 40;

const races = oneAtATime();

export const cancelRace = races.cancel;

export function skipToEnd(): void {
  if (useCompare.getState().stage === 'racing') useCompare.setState({ stage: 'skipping' });
}

/** Races the first seed in view, no faster than can be followed. */
async function raceInView(problem: Problem, results: RaceResults, signal: AbortSignal): Promise<NumberedTrial[]> {
  const worker = trialsWorker(problem);
  signal.addEventListener('abort', worker.close);
  try {
    const members = valueOf(await worker.call(async (api) => api.lineUp(results.plan)));
    await worker.call((api) => api.startRace(members));
    useCompare.setState({ results, recipes: members.map((member) => member.recipe) });
    const began = performance.now();
    for (;;) {
      const isPaced = useCompare.getState().stage === 'racing';
      const share = isPaced ? (performance.now() - began) / RACE_MS : 1;
      const [frame] = await Promise.all([
        worker.call((api) => api.advanceRace(share, isPaced ? FRAME_MS : 4 * FRAME_MS)),
        new Promise((resolve) => setTimeout(resolve, FRAME_MS)),
      ]);
      if (frame.trials) return frame.trials.map((trial, index) => ({ ...trial, index }));
      useCompare.setState({ frame });
    }
  } finally {
    worker.close();
  }
}

/** The earlier runs that this race would only repeat. */
function reusable(earlier: RaceResults | null, fresh: RaceResults, linedUp: Settings[]): NumberedTrial[] {
  if (!earlier || !isSameSource(earlier.source, fresh.source)) return [];
  const jobs = raceJobs(fresh.plan, linedUp);
  return earlier.runs.filter((run) => JSON.stringify(run.settings) === JSON.stringify(jobs[run.index]?.settings));
}

/** Races on the open circuit, and then repeats over the other seeds. A failure goes into the store. */
export function startRace(plan: RacePlan): Promise<void> {
  const { problem, record } = useRun.getState().run!;
  return races.start(async (signal) => {
    const earlier = useCompare.getState().results;
    let results: RaceResults = { source: record.source, circuit: problem.name, model: problem.model, plan, runs: [] };
    useCompare.setState({ plan, stage: 'racing', error: null });
    try {
      const first = await raceInView(problem, results, signal);
      const linedUp = first.map((run) => run.settings);
      results = withRuns(results, [...reusable(earlier, results, linedUp), ...first]);
      const finished = new Set(results.runs.map((run) => run.index));
      useCompare.setState({ results, stage: 'repeating', frame: null });
      await runBatch(
        {
          problem,
          teams: raceJobs(plan, linedUp).flatMap((job) => (finished.has(job.index) ? [] : [[job]])),
          kindOf: (job) => job.index % plan.entrants.length,
          publish(more, progress) {
            // Only the first seed's chips are shown.
            if (more.length > 0)
              results = withRuns(
                results,
                more.map((run) => ({ ...run, placement: undefined })),
              );
            useCompare.setState({ results, progress });
          },
          refuse: (job, reason) =>
            useCompare.setState({ error: `Seed ${job.settings.seed} could not start: ${reason}.` }),
        },
        signal,
      );
    } catch (error) {
      if (results.runs.length === 0) useCompare.setState({ results: earlier });
      if (!wasCancelled(error)) useCompare.setState({ error: `The race stopped: ${messageOf(error)}.` });
    } finally {
      useCompare.setState({ stage: 'idle', frame: null, progress: null });
    }
  });
}
