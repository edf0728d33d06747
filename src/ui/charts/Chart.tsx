import { useCallback, useDeferredValue, useMemo, useRef, type ReactNode } from 'react';
import { drawChart } from '../../render/charts/draw';
import type { Picked } from '../../render/charts/pick';
import type { ChartSpec } from '../../render/charts/spec';
import { classNames } from '../kit/classNames';
import { ChartTable } from './ChartTable';
import { useCanvas, type Sheet } from './useCanvas';
import { usePicking, type Painted } from './usePicking';
import './chart.css';

interface ChartProps {
  /** Keep it in a `useMemo`: a new one is drawn afresh. */
  spec: ChartSpec;
  /** Of the plot, in pixels. Without it the chart fills its parent. */
  height?: number;
  /** Leaves out the axis titles, for a small chart. */
  compact?: boolean;
  /** Controls or a remark at the right of the title. */
  actions?: ReactNode;
  onPick?: (picked: Picked) => void;
}

export function Chart({ spec, height, compact, actions, onPick }: ChartProps): ReactNode {
  const painted = useRef<Painted | null>(null);
  const [canvas] = useCanvas(
    useCallback(
      ({ context, ...sheet }: Sheet) => {
        painted.current = { spec, layout: drawChart(context, spec, { ...sheet, axisTitles: !compact }) };
      },
      [spec, compact],
    ),
  );
  const { plotProps, tip } = usePicking(painted, spec.title, onPick);
  const settled = useDeferredValue(spec);
  const table = useMemo(() => <ChartTable spec={settled} />, [settled]);
  return (
    <figure className={classNames('chart', height === undefined && 'fills')} aria-label={spec.title}>
      <div className="chart-head">
        <span className="chart-title">{spec.title}</span>
        {actions}
      </div>
      <div className="chart-plot" {...plotProps} style={{ height, ...plotProps.style }}>
        <canvas ref={canvas} aria-hidden />
        {tip}
      </div>
      {table}
    </figure>
  );
}
