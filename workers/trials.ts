import { expose } from 'comlink';
import type { Problem } from '../src/engine/problem';
import { resolveRecipe } from '../src/engine/recipe/resolve';
import type { Settings } from '../src/engine/recipe/settings';
import { lineUp } from '../src/lab/compare/lineUp';
import type { RacePlan } from '../src/lab/compare/plan';
import { Race } from '../src/lab/compare/race';
import { outcomeOf } from '../src/lab/outcome';
import { createRunner } from '../src/lab/sweep/runner';
import type { Runner } from '../src/lab/sweep/runner';
import type { Member } from '../src/lab/sweep/winners';

let problem: Problem;
let runner: Runner;
let race: Race;

const forwarded: Runner = {
  members: (...given) => runner.members(...given),
  runTo: (...given) => runner.runTo(...given),
  finish: (...given) => runner.finish(...given),
};

const api = {
  ...forwarded,
  /** Comes before all else. */
  open(opened: Problem): void {
    problem = opened;
    runner = createRunner(opened, false);
  },
  resolve: (settings: Settings) => outcomeOf(() => resolveRecipe(problem, settings)),
  lineUp: (plan: RacePlan) => outcomeOf(() => lineUp(problem, plan)),
  startRace(members: Member[]): void {
    race = new Race(problem, members);
  },
  advanceRace: (share: number, milliseconds: number) => race.advance(share, milliseconds),
};

export type TrialsWorker = typeof api;
expose(api);
