import { distinctNames } from '../../formats/names';
import type { RacePlan } from '../../lab/compare/plan';
import { runsByEntrant } from '../../lab/compare/results';
import type { RaceResults } from '../../lab/compare/results';
import { summarise } from '../../lab/statistics';
import type { Samples } from '../../lab/sweep/trial';
import type { Axis } from '../../render/charts/spec';
import { runChart } from '../experiment/runChart';
import type { RunChart, RunMark } from '../experiment/runChart';
import { costTitle, lowerFirst } from '../experiment/wording';

/** The seeds of an entrant are spread over this much of its column, so that equal costs do not hide each other. */
const SCATTER = 0.4;

export function namesOf({ entrants }: RacePlan): string[] {
  return distinctNames(entrants.map(({ name }, i) => name.trim() || `Recipe ${i + 1}`));
}

function movesAxis(moves: number): Axis {
  return { title: 'Tried moves', style: 'count', domain: [0, Math.max(1, moves)] };
}

/** `seeds` holds each entrant's samples, seed by seed. All have the same number of moves, and so the same x. */
export function curveCharts(results: RaceResults, seeds: Samples[][], moves: number): RunChart[] {
  const names = namesOf(results.plan);
  const count = seeds[0].length;
  const lines = (figure: 'cost' | 'temperature'): RunMark[] =>
    seeds.map((samples, entrant) => {
      const x = samples[0].moves;
      const points = x.map((_, i) => summarise(samples.map((each) => each[figure][i] ?? each[figure].at(-1)!)));
      const band = figure === 'cost' && count > 1 && {
        low: points.map(({ mean, deviation }) => mean - deviation),
        high: points.map(({ mean, deviation }) => mean + deviation),
      };
      const y = points.map(({ mean }) => (figure === 'temperature' && mean === 0 ? NaN : mean));
      return { kind: 'line', name: names[entrant], ink: entrant, x, y, ...band, endDot: figure === 'cost' };
    });
  const title = costTitle(results.model);
  const heated = lines('temperature').filter((line) => line.kind === 'line' && Array.from(line.y).some(Number.isFinite));
  return [
    runChart(
      { title, x: movesAxis(moves), y: { title, style: 'cost', zero: results.model === 'sites' } },
      lines('cost'),
      count > 1 ? `mean of ${count} seeds ± 1 s.d.` : undefined,
    ),
    runChart(
      {
        title: 'Temperature',
        x: movesAxis(moves),
        y: { title: 'Temperature', style: 'temperature', log: true },
        message: heated.length === 0 ? 'All at temperature 0' : undefined,
      },
      heated,
    ),
  ];
}

function finalCostChart(results: RaceResults): RunChart {
  const names = namesOf(results.plan);
  const title = costTitle(results.model);
  const marks = runsByEntrant(results).flatMap((runs, entrant): RunMark[] => {
    const costs = runs.map((run) => run.cost);
    const seeds: RunMark = {
      kind: 'points',
      name: names[entrant],
      label: false,
      ink: entrant,
      x: runs.map((_, i) => entrant + SCATTER * ((i + 0.5) / runs.length - 0.5)),
      y: costs,
      notes: runs.map((run) => `seed ${run.settings.seed}`),
      radius: 3,
      runs,
    };
    const { mean } = summarise(costs);
    const bar: RunMark = { kind: 'line', name: `${names[entrant]}, mean`, label: false, ink: 'text', width: 1, x: [entrant - 0.3, entrant + 0.3], y: [mean, mean] };
    return [bar, seeds];
  });
  const frame = { title: `Final ${lowerFirst(title)}`, x: { title: 'Recipe', categories: names }, y: { title, style: 'cost' as const } };
  return runChart({ ...frame, legend: false }, marks, 'a dot for each seed');
}

/** The cost curves, the temperatures and the final costs of a race that has finished at least one seed. */
export function raceCharts(results: RaceResults): RunChart[] {
  const runs = runsByEntrant(results);
  if (runs[0].length === 0) return [];
  const samples = runs.map((seeds) => seeds.map((run) => run.samples));
  const moves = Math.max(...runs.map(([first]) => first.moves));
  return [...curveCharts(results, samples, moves), finalCostChart(results)];
}
