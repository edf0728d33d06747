import type { ReactNode } from 'react';
import { CostChart } from './CostChart';
import { TemperatureChart } from './TemperatureChart';
import { sharesMovesAxis, ThirdChart, useThird } from './ThirdChart';
import { useChartZoom } from './useChartZoom';
import './charts.css';

/** Three charts on one axis of moves, which the lowest that uses it shows. */
export function ChartsPane(): ReactNode {
  useChartZoom();
  const third = useThird();
  return (
    <section className="charts-pane" aria-label="Charts">
      <CostChart />
      <TemperatureChart hideXAxis={sharesMovesAxis(third)} />
      <ThirdChart />
    </section>
  );
}
