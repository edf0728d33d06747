import {
  anneal,
  atLeast,
  atMost,
  buildYardstick,
  geometricMean,
  grid,
  median,
  overSeeds,
  seeds,
  shown,
  sum,
} from './support';
import type { Row, Section } from './support';

const SEEDS = 5;

/** What course programs typically reach, and Auto's target. */
const GRIDS = {
  d0: { typical: [35, 37], auto: 34 },
  d1: { typical: [63, 68], auto: 64 },
  d2: { typical: [970, 1030], auto: 950 },
  d3: { typical: [840, 900], auto: 815 },
  t1: { typical: [1835, 1920], auto: 1760 },
  t2: { typical: [4500, 4500], auto: 3600 },
  t3: { typical: [10_600, 10_600], auto: 9950 },
};
/** The smallest two end in milliseconds, which would time the start of a process and nothing else. */
const UNTIMED = ['d0', 'd1'];

/** Auto's median time at the first budget, of a ladder that rises by √2, whose median cost is good enough. */
function secondsToReach(file: string, cost: number) {
  for (let moves = 25_000; moves < 1e8; moves *= Math.SQRT2) {
    const tried = overSeeds(SEEDS, [file], '--moves', Math.round(moves));
    if (tried.cost <= cost) return tried.seconds;
  }
  return Infinity;
}

function* rows(): Generator<Row> {
  const yardstick = buildYardstick();
  const [speeds, leads, autoSeconds, nativeSeconds]: number[][] = [[], [], [], []];
  for (const [name, { typical, auto: target }] of Object.entries(GRIDS)) {
    // Turn about, so that a machine whose speed drifts treats both alike.
    const turns = seeds(SEEDS).map((seed) => ({
      native: yardstick(grid(name), seed),
      course: anneal([grid(name)], '--preset', 'course', '--seed', seed),
      auto: anneal([grid(name)], '--seed', seed),
    }));
    const middle = (pick: (turn: (typeof turns)[0]) => number) => median(turns.map(pick));
    const [cost, least, most] = [middle((turn) => turn.course.cost), 0.97 * typical[0], 1.03 * typical[1]];
    const seconds = middle((turn) => turn.auto.annealSeconds);
    autoSeconds.push(seconds);
    nativeSeconds.push(middle((turn) => turn.native.seconds));
    yield {
      measure: `${name}: \`course\` cost`,
      result: shown(cost),
      target: `${shown(least)} to ${shown(most)}`,
      met: cost >= least && cost <= most,
    };
    yield atMost(
      `${name}: \`auto\` cost`,
      middle((turn) => turn.auto.cost),
      target,
      ` in ${shown(seconds)} s`,
    );
    if (UNTIMED.includes(name)) continue;
    const rate = middle((turn) => turn.course.moves / turn.course.annealSeconds);
    speeds.push(rate / middle((turn) => turn.native.moves / turn.native.seconds));
    leads.push(
      nativeSeconds.at(-1)! /
        secondsToReach(
          grid(name),
          middle((turn) => turn.native.cost),
        ),
    );
  }
  const each = (values: number[]) => ` (${values.map(shown).join(', ')})`;
  yield atLeast(
    '`course` moves a second ÷ the yardstick’s (d2, d3, t1, t2, t3)',
    geometricMean(speeds),
    0.7,
    each(speeds),
  );
  yield atLeast(
    'Times sooner that `auto` reaches the yardstick’s cost (the same)',
    geometricMean(leads),
    5,
    each(leads),
  );
  yield atMost('Seconds of `auto` on all seven, against the yardstick’s', sum(autoSeconds), sum(nativeSeconds));
}

export const grids: Section = { needsData: true, rows };
