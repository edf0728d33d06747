import type { ReactNode } from 'react';
import { showTab, TABS, useIsShown, useView } from '../../state/view';
import type { Tab } from '../../state/view';
import { ExportButton } from '../export/ExportButton';
import { CircuitPicker } from '../gallery/CircuitPicker';
import { Segmented } from '../kit/Segmented';
import { OpenButton } from '../open/OpenButton';
import { ShareButton } from '../share/ShareButton';

export const VIEW_ID = 'view';
export const TAB_LABELS: Record<Tab, string> = {
  watch: 'Watch',
  compare: 'Compare',
  sweep: 'Sweep',
  check: 'Check',
  lessons: 'Lessons',
};
const TAB_OPTIONS = TABS.map((value) => ({ value, label: TAB_LABELS[value] }));

export function Header(): ReactNode {
  const tab = useView((view) => view.tab);
  const [hasCircuit, hasTabs, hasSharing] = [useIsShown('circuit'), useIsShown('tabs'), useIsShown('sharing')];
  return (
    <header className="header">
      <div className="header-start">
        <h1>Anneal Lab</h1>
        {hasCircuit && <CircuitPicker />}
        {hasCircuit && <OpenButton />}
      </div>
      {hasTabs && (
        <Segmented
          className="tabs"
          label="View"
          panelId={VIEW_ID}
          value={tab}
          options={TAB_OPTIONS}
          onChange={showTab}
        />
      )}
      <div className="header-end">
        {hasSharing && <ExportButton />}
        {hasSharing && <ShareButton />}
      </div>
    </header>
  );
}
