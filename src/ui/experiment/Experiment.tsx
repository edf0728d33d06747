import type { ReactNode } from 'react';
import { useIsShown } from '../../state/view';
import './experiment.css';

interface ExperimentProps {
  title: string;
  /** Small controls beside the title. */
  tools: ReactNode;
  form: ReactNode;
  /** Stays in view below the form. */
  action: ReactNode;
  children: ReactNode;
}

/** The frame of Compare and Sweep: a form at the left, and the results beside it. */
export function Experiment({ title, tools, form, action, children }: ExperimentProps): ReactNode {
  const hasSettings = useIsShown('settings');
  return (
    <div className="experiment">
      <div className="experiment-side">
        <div className="experiment-form stack">
          <div className="experiment-heading">
            <h2>{title}</h2>
            {hasSettings && tools}
          </div>
          {hasSettings && form}
        </div>
        <div className="experiment-action">{action}</div>
      </div>
      <div className="experiment-stage">{children}</div>
    </div>
  );
}
