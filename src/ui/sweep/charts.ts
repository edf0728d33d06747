import { fieldOf } from '../../engine/recipe/fields';
import { count } from '../../formats/wording';
import { lowerFirst } from '../../lab/settingsWords';
import { paretoFront, summarise } from '../../lab/statistics';
import { combinationOf, levelsOf } from '../../lab/sweep/jobs';
import { onCommonBins } from '../../lab/sweep/lengths';
import type { Dimension } from '../../lab/sweep/plan';
import { bestOf, groupRuns } from '../../lab/sweep/results';
import type { NumberedTrial, SweepResults } from '../../lab/sweep/results';
import { spread } from '../../lab/sweep/values';
import type { Axis, Ink, Mark } from '../../render/charts/spec';
import type { SweepLook } from '../../state/sweep';
import { runChart } from '../experiment/runChart';
import type { RunChart, RunMark } from '../experiment/runChart';
import { dimensionTitle, levelText, runText, settingText } from './wording';

const MOST_OVERLAID = 120;
const MOST_SERIES_COLOURS = 6;
const MOST_LISTED = 8;
const HISTOGRAM_BINS = 48;
const SHAPES = ['dot', 'up', 'ring', 'down'] as const;

interface Style {
  name: string;
  label?: string | false;
  ink: Ink;
}

/** A legend names the setting once. Many levels share a ramp of colour, of which it shows a few. */
function levelStyle(dimension: Dimension, level: number): Style {
  const last = dimension.levels.length - 1;
  const isListed = last < MOST_LISTED || [1, 2, 3, 4].some((quarter) => Math.round((quarter * last) / 4) === level);
  return {
    name: settingText(dimension, level),
    label: level === 0 ? settingText(dimension, 0) : isListed && levelText(dimension, level),
    ink: last < MOST_SERIES_COLOURS ? level : { ramp: level / last },
  };
}

function costAxis({ costTitle }: SweepResults): Axis {
  return { title: costTitle, style: 'cost' };
}

/** The dimensions that the charts hold still, each with its level. */
export function heldLevels(
  { plan, runs }: SweepResults,
  { across, held }: SweepLook,
): [dimension: number, level: number][] {
  const bestLevels = levelsOf(plan, bestOf(runs)?.index ?? 0);
  const shown = [across, (across + 1) % plan.vary.length];
  return plan.vary.flatMap((_, i): [number, number][] => (shown.includes(i) ? [] : [[i, held[i] ?? bestLevels[i]]]));
}

/** The seeds of one combination. */
interface Cell {
  column: number;
  row: number;
  mean: number;
  deviation: number;
  runs: NumberedTrial[];
}

function cellsOf(results: SweepResults, look: SweepLook): Cell[] {
  const { plan } = results;
  const held = heldLevels(results, look);
  return groupRuns(results.runs, (run) => combinationOf(plan, run.index)).flatMap((runs) => {
    const levels = levelsOf(plan, runs[0].index);
    if (held.some(([dimension, level]) => levels[dimension] !== level)) return [];
    const row = levels.length > 1 ? levels[(look.across + 1) % levels.length] : 0;
    return { column: levels[look.across], row, runs, ...summarise(runs.map((run) => run.cost)) };
  });
}

function categoryAxis(dimension: Dimension): Axis {
  return {
    title: dimensionTitle(dimension),
    categories: dimension.levels.map((_, level) => levelText(dimension, level)),
  };
}

/** Numbers stand where they belong, with room at both ends; anything else stands in the order given. */
function parameterAxis(dimension: Dimension): { axis: Axis; positions: number[] } {
  const values = dimension.levels.map(([value]) => value as number);
  if (dimension.keys.length > 1 || values.length < 2 || fieldOf(dimension.keys[0]).type !== 'number') {
    return { axis: categoryAxis(dimension), positions: [...values.keys()] };
  }
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const log = least > 0 && most / least >= 8;
  const [ratio, margin] = [(most / least) ** 0.06, 0.06 * (most - least)];
  const domain: Axis['domain'] = log ? [least / ratio, most * ratio] : [least - margin, most + margin];
  const ticks = values.length <= 10 ? values.toSorted((a, b) => a - b) : undefined;
  return { axis: { title: dimensionTitle(dimension), log, domain, ticks }, positions: values };
}

function heldText(results: SweepResults, look: SweepLook): string {
  const parts = heldLevels(results, look).map(([i, level]) => settingText(results.plan.vary[i], level));
  return parts.length > 0 ? `, at ${parts.join(', ')}` : '';
}

function parameterChart(results: SweepResults, look: SweepLook): RunChart {
  const { vary, seeds } = results.plan;
  const { axis, positions } = parameterAxis(vary[look.across]);
  const rows = vary.length > 1 ? vary[(look.across + 1) % vary.length] : null;
  const all = cellsOf(results, look).sort((a, b) => positions[a.column] - positions[b.column]);
  const marks = [...new Set(all.map((cell) => cell.row))]
    .sort((a, b) => a - b)
    .flatMap((row): RunMark[] => {
      const cells = all.filter((cell) => cell.row === row);
      const style: Style = rows ? levelStyle(rows, row) : { name: 'Mean', label: false, ink: 'cold' };
      const line = {
        ...style,
        x: cells.map((cell) => positions[cell.column]),
        y: cells.map((cell) => cell.mean),
        runs: cells.map((cell) => bestOf(cell.runs)!),
      };
      const bars = seeds.length > 1 && {
        low: cells.map((cell) => cell.mean - cell.deviation),
        high: cells.map((cell) => cell.mean + cell.deviation),
      };
      const points: RunMark = { ...line, ...bars, kind: 'points', radius: 4 };
      return axis.categories
        ? [points]
        : [
            { ...line, kind: 'line', width: 1.5 },
            { ...points, label: false },
          ];
    });
  const title = `${results.costTitle} against ${lowerFirst(axis.title)}${heldText(results, look)}`;
  return runChart(
    { title, x: axis, y: costAxis(results), legend: rows !== null },
    marks,
    seeds.length > 1 ? 'mean ± 1 s.d.' : undefined,
  );
}

function heatMap(results: SweepResults, look: SweepLook): RunChart {
  const { vary } = results.plan;
  const cells = cellsOf(results, look);
  const value = cells.map((cell) => cell.mean);
  const name = `Mean ${lowerFirst(results.costTitle)}`;
  const [x, y] = [look.across, (look.across + 1) % vary.length].map((i) => categoryAxis(vary[i]));
  return runChart({ title: name + heldText(results, look), x, y }, [
    {
      kind: 'cells',
      name,
      x: cells.map((cell) => cell.column),
      y: cells.map((cell) => cell.row),
      value,
      marked: cells.length > 0 ? value.indexOf(Math.min(...value)) : undefined,
      runs: cells.map((cell) => bestOf(cell.runs)!),
    },
  ]);
}

function pointsOf(
  results: SweepResults,
  runs: NumberedTrial[],
  x: (run: NumberedTrial) => number,
): Pick<Extract<Mark, { kind: 'points' }>, 'kind' | 'x' | 'y' | 'notes'> & { runs: NumberedTrial[] } {
  return {
    kind: 'points',
    x: runs.map(x),
    y: runs.map((run) => run.cost),
    notes: runs.map((run) => runText(results.plan, run)),
    runs,
  };
}

function seedChart(results: SweepResults): RunChart {
  const { plan, runs } = results;
  const title = results.costTitle;
  const best = [bestOf(runs)!];
  const x = { title: 'Seed', categories: plan.seeds.map(String) };
  return runChart({ title: `${title} by seed`, x, y: costAxis(results), legend: false }, [
    { ...pointsOf(results, runs, (run) => run.index), name: title, label: false, ink: 'cold', radius: 4 },
    { ...pointsOf(results, best, (run) => run.index), name: 'best', ink: 'hot', shape: 'ring', radius: 7 },
  ]);
}

/** Runs are told apart by their level along the x axis, or else by being the best. */
function styleOf({ plan }: SweepResults, look: SweepLook, run: NumberedTrial, best: NumberedTrial): Style {
  if (plan.vary.length > 0) return levelStyle(plan.vary[look.across], levelsOf(plan, run.index)[look.across]);
  return run === best
    ? { name: 'best', label: 'best', ink: 'hot' }
    : { name: 'other seeds', label: 'other seeds', ink: 'cold' };
}

/** Beyond a point more lines only hide each other, so they thin to an even spread from the best run to the worst. */
function overlaid({ runs }: SweepResults): { runs: NumberedTrial[]; note?: string } {
  if (runs.length <= MOST_OVERLAID) return { runs };
  const ranked = runs.toSorted((a, b) => a.cost - b.cost);
  const kept = spread(0, runs.length - 1, MOST_OVERLAID, false).map((rank) => ranked[Math.round(rank)]);
  return { runs: kept.sort((a, b) => a.index - b.index), note: `${kept.length} of ${count(runs.length)} runs` };
}

function convergenceChart(results: SweepResults, look: SweepLook): RunChart {
  const { runs, note } = overlaid(results);
  const best = bestOf(runs)!;
  const lengths = runs.map((run) => Math.max(1, run.moves));
  const temperatures = runs.flatMap((run) => run.samples.temperature).filter((temperature) => temperature > 0);
  const isThermal = look.curvesAgainst === 'temperature';
  const log = isThermal || Math.max(...lengths) > 20 * Math.min(...lengths);
  const x: Axis = isThermal
    ? {
        title: 'Temperature',
        style: 'temperature',
        log,
        domain: temperatures.length > 0 ? [Math.max(...temperatures), Math.min(...temperatures)] : [10, 1],
      }
    : { title: 'Tried moves', style: 'count', log };
  const marks = runs.map((run): RunMark => {
    const along = isThermal ? run.samples.temperature : run.samples.moves;
    const shown = [...along.keys()].filter((i) => !log || along[i] > 0);
    return {
      kind: 'line',
      ...styleOf(results, look, run, best),
      name: runText(results.plan, run),
      x: shown.map((i) => along[i]),
      y: shown.map((i) => run.samples.cost[i]),
      width: run === best ? 2.25 : 1,
      runs: [run],
    };
  });
  const message = isThermal && temperatures.length === 0 ? 'These runs have no temperature' : undefined;
  return runChart({ title: 'Convergence', x, y: costAxis(results), legend: true, message }, marks, note);
}

function histogramChart(results: SweepResults, look: SweepLook): RunChart {
  const { runs, note } = overlaid(results);
  const best = bestOf(runs)!;
  const marks = onCommonBins(
    runs.map((run) => run.lengths),
    HISTOGRAM_BINS,
  ).map(({ width, counts }, i): RunMark => ({
    kind: 'bars',
    ...styleOf(results, look, runs[i], best),
    name: runText(results.plan, runs[i]),
    from: counts.map((_, bin) => bin * width),
    to: counts.map((_, bin) => (bin + 1) * width),
    y: counts,
    outline: true,
    runs: [runs[i]],
  }));
  return runChart(
    {
      title: 'Net lengths',
      x: { title: 'Net length' },
      y: { title: 'Nets', style: 'count', zero: true },
      legend: true,
    },
    marks,
    note,
  );
}

function paretoChart(results: SweepResults, look: SweepLook): RunChart {
  const { runs } = results;
  const best = bestOf(runs)!;
  const seconds = (run: NumberedTrial): number => Math.max(1e-4, run.annealSeconds);
  const front = paretoFront(runs, seconds, (run) => run.cost);
  const times = runs.map(seconds);
  const x: Axis = { title: 'Time', style: 'duration', log: Math.max(...times) > 20 * Math.min(...times) };
  const groups = groupRuns(runs, (run) => styleOf(results, look, run, best).name).map((group): RunMark => {
    const { name, label, ink } = styleOf(results, look, group[0], best);
    return {
      ...pointsOf(results, group, seconds),
      name,
      label,
      ink,
      shape: typeof ink === 'number' ? SHAPES[ink % SHAPES.length] : 'dot',
    };
  });
  const line = { x: front.map(seconds), y: front.map((run) => run.cost), runs: front };
  return runChart({ title: `Time against ${lowerFirst(results.costTitle)}`, x, y: costAxis(results), legend: true }, [
    { ...line, kind: 'line', name: 'Pareto front', ink: 'ghost', width: 1.5, step: true },
    ...groups,
  ]);
}

/** The charts of a sweep that has at least one run. */
export function sweepCharts(results: SweepResults, look: SweepLook): (RunChart & { id: string })[] {
  const dimensions = results.plan.vary.length;
  const builders = {
    cost: dimensions > 0 ? parameterChart : seedChart,
    ...(dimensions > 1 && { heatMap }),
    convergence: convergenceChart,
    pareto: paretoChart,
    lengths: histogramChart,
  };
  return results.runs.length === 0
    ? []
    : Object.entries(builders).map(([id, build]) => ({ id, ...build(results, look) }));
}
