import { lazy } from 'react';
import type { ReactNode } from 'react';
import { useView } from '../../state/view';
import { GeneratorSettings } from '../gallery/GeneratorSettings';
import { Fold } from '../kit/Fold';
import { CircuitFacts } from '../open/CircuitFacts';
import { Boundary } from '../shell/Boundary';
import { ChartsPane } from './charts/ChartsPane';
import { SchedulePreview } from './charts/SchedulePreview';
import { Timeline } from './charts/Timeline';
import { ChipPane } from './chip/ChipPane';
import './watch.css';

const LessonsView = lazy(async () => ({ default: (await import('../lessons/LessonsView')).LessonsView }));

/** The live run. A lesson takes the place of the settings, beside the same chip. */
export function WatchView(): ReactNode {
  const isLesson = useView((view) => view.tab === 'lessons');
  return (
    <div className="watch">
      <div className="watch-body">
        {isLesson ? (
          <div className="watch-lesson">
            <Boundary>
              <LessonsView />
            </Boundary>
          </div>
        ) : (
          <div className="watch-settings">
            <SchedulePreview />
            <Fold title="Circuit">
              <GeneratorSettings />
              <CircuitFacts />
            </Fold>
          </div>
        )}
        <div className="watch-stage">
          <div className="watch-chip">
            <Boundary>
              <ChipPane />
            </Boundary>
          </div>
        </div>
        <div className="watch-side">
          <div className="watch-charts">
            <Boundary>
              <ChartsPane />
            </Boundary>
          </div>
        </div>
      </div>
      <div className="transport">
        <div className="transport-timeline">
          <Timeline />
        </div>
      </div>
    </div>
  );
}
