import { lazy } from 'react';
import type { ReactNode } from 'react';
import { useView } from '../state/view';
import { Boundary } from './shell/Boundary';
import { Header, TAB_LABELS, VIEW_ID } from './shell/Header';
import { WatchView } from './watch/WatchView';
import './shell/shell.css';

const FULL_VIEWS = {
  compare: lazy(async () => ({ default: (await import('./compare/CompareView')).CompareView })),
  sweep: lazy(async () => ({ default: (await import('./sweep/SweepView')).SweepView })),
  check: lazy(async () => ({ default: (await import('./check/CheckView')).CheckView })),
};

export function App(): ReactNode {
  const tab = useView((view) => view.tab);
  const FullView = tab === 'watch' || tab === 'lessons' ? null : FULL_VIEWS[tab];
  return (
    <div className="app">
      <Header />
      <main>
        <div id={VIEW_ID} role="tabpanel" aria-label={TAB_LABELS[tab]} className="view">
          {FullView ? (
            <Boundary key={tab}>
              <FullView />
            </Boundary>
          ) : (
            <WatchView />
          )}
        </div>
      </main>
    </div>
  );
}
