import { useMemo } from 'react';
import type { ReactNode } from 'react';
import type { Problem } from '../../engine/problem';
import type { Lane } from '../../lab/compare/race';
import type { RaceResults } from '../../lab/compare/results';
import { formatCost, formatCount } from '../../render/format';
import { useChipView } from '../../state/chipView';
import { useCompare } from '../../state/compare';
import { ChipCanvas } from '../chip/ChipCanvas';
import { ChartCard, watchRun } from '../experiment/parts';
import { costTitle, lowerFirst } from '../experiment/wording';
import { Button } from '../kit/Button';
import { curveCharts, namesOf, raceCharts } from './charts';
import { EntrantName } from './EntrantName';
import { RaceTables } from './RaceTables';

const CHART_HEIGHT = 190;

interface ReportProps {
  problem: Problem;
  results: RaceResults;
}

function Lanes({ problem, results, lanes }: ReportProps & { lanes: Lane[] }): ReactNode {
  const look = useChipView((state) => state.look);
  const names = namesOf(results.plan);
  const racing = useCompare((state) => state.recipes);
  const recipes = results.runs.length > 0 ? results.runs.map((run) => run.recipe) : racing;
  return (
    <div className="race-lanes" data-count={lanes.length}>
      {lanes.map(({ cost, uphillAccepted, placement }, i) => (
        <div key={i} className="race-lane" data-testid="lane" data-cost={cost}>
          <div className="race-lane-head">
            <EntrantName entrant={i} name={names[i]} />
            <strong>{formatCost(cost)}</strong>
          </div>
          <div className="race-chip">
            <ChipCanvas problem={problem} placement={placement} look={look} recipe={recipes[i]} label={`${names[i]}: ${lowerFirst(costTitle(problem.model))} ${formatCost(cost)}`} />
          </div>
          <div className="race-lane-foot">
            <span className="help">
              <span className="hot" aria-hidden>
                ▲{' '}
              </span>
              {formatCount(uphillAccepted)} uphill
            </span>
            {results.runs[i] && (
              <Button variant="quiet" small aria-label={`Watch ${names[i]}`} onClick={() => watchRun(results.source, results.runs[i])}>
                Watch
              </Button>
            )}
          </div>
        </div>
      ))}
    </div>
  );
}

export function RaceReport({ problem, results }: ReportProps): ReactNode {
  const frame = useCompare((state) => state.frame);
  const isOver = results.runs.length > 0;
  const settled = useMemo(() => raceCharts(results), [results]);
  const lanes = isOver
    ? results.runs.slice(0, results.plan.entrants.length).map((run) => ({ ...run, placement: run.placement! }))
    : frame?.lanes;
  if (!lanes) return null;
  const [cost, temperature, finalCosts] = isOver ? settled : curveCharts(results, frame!.lanes.map((lane) => [lane.samples]), frame!.plannedMoves);
  return (
    <>
      <Lanes problem={problem} results={results} lanes={lanes} />
      <div className="race-charts">
        <ChartCard chart={cost} height={CHART_HEIGHT} />
        <ChartCard chart={temperature} height={CHART_HEIGHT} />
        {finalCosts && <ChartCard chart={finalCosts} source={results.source} height={CHART_HEIGHT} />}
      </div>
      {isOver && <RaceTables results={results} />}
    </>
  );
}
