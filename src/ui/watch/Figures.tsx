import type { ReactNode } from 'react';
import { costTitle, optimumOf } from '../../render/costWords';
import { formatCost, formatCount, formatPercent, formatTemperature } from '../../render/format';
import { useRun } from '../../state/run';
import type { CurrentRun } from '../../state/run';
import { classNames } from '../kit/classNames';
import './figures.css';

export interface Figure {
  label: string;
  value: string;
  tone?: 'hot' | 'cold';
  hint?: string;
}

export function FigureList({ figures, className }: { figures: Figure[]; className: string }): ReactNode {
  return (
    <dl className={className}>
      {figures.map(({ label, value, tone, hint }) => (
        <div key={label} title={hint}>
          <dt>{label}</dt>
          <dd className={classNames(tone, value.length > 6 && 'long')}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** How far the cost is above the least possible, where that is known. */
export function gapFigure({ problem, recipe, frame }: CurrentRun): Figure | null {
  const optimum = optimumOf(problem, recipe);
  if (!optimum) return null;
  const hint = `The least possible is ${formatCost(optimum)}.`;
  return { label: 'Above optimum', value: formatPercent(frame.cost / optimum - 1), hint };
}

/** Null where the start has no cost to compare with: it was 0, or the run has changed to another measure since. */
export function changeFromStart({ info, recipe, frame }: CurrentRun): number | null {
  const isSameMeasure = recipe.cost === info.recipe.cost && recipe.rowPitch === info.recipe.rowPitch;
  return isSameMeasure && info.initialCost > 0 ? frame.cost / info.initialCost - 1 : null;
}

export function overlapFigure({ frame: { terms } }: CurrentRun): Figure | null {
  if (!('softOnHard' in terms)) return null;
  return {
    label: 'Cluster overlap',
    value: `${formatPercent(terms.softOnHard)}, ${formatPercent(terms.softOnSoft)}`,
    hint: 'The share of the clusters’ area that lies on hard macros, then the share on other clusters.',
  };
}

function figuresOf(run: CurrentRun): Figure[] {
  const { problem, recipe, frame } = run;
  const change = changeFromStart(run) ?? NaN;

  return [
    { label: costTitle(problem, recipe), value: formatCost(frame.cost) },
    overlapFigure(run) ??
      gapFigure(run) ?? { label: 'From the start', value: (change > 0 ? '+' : '') + formatPercent(change) },
    {
      label: frame.phase === 'held' ? 'Held at' : 'Temperature',
      value: formatTemperature(frame.temperature),
      tone: 'hot',
    },
    { label: 'Moves', value: formatCount(frame.moves) },
  ];
}

const AWAITED: Figure[] = ['Wire length', 'Temperature', 'Moves'].map((label) => ({ label, value: '–' }));

export function Figures(): ReactNode {
  const run = useRun((store) => store.run);
  return <FigureList className="figures" figures={run ? figuresOf(run) : AWAITED} />;
}
