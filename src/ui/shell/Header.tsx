import { Presentation } from 'lucide-react';
import type { ReactNode, SyntheticEvent } from 'react';
import { fullPageAddress } from '../../state/links/capture';
import { showTab, TABS, useIsShown, useView } from '../../state/view';
import type { Tab } from '../../state/view';
import { ExportButton } from '../export/ExportButton';
import { CircuitPicker } from '../gallery/CircuitPicker';
import { IconButton } from '../kit/Button';
import { Segmented } from '../kit/Segmented';
import { OpenButton } from '../open/OpenButton';
import { ShareButton } from '../share/ShareButton';
import { setProjector } from './projector';

export const VIEW_ID = 'view';
export const TAB_LABELS: Record<Tab, string> = {
  watch: 'Watch',
  compare: 'Compare',
  sweep: 'Sweep',
  check: 'Check',
  lessons: 'Lessons',
};
const TAB_OPTIONS = TABS.map((value) => ({ value, label: TAB_LABELS[value] }));

/** Encoding a run takes a while, so the address is made only when it is about to be used. */
function pointAtThisRun(event: SyntheticEvent<HTMLAnchorElement>): void {
  event.currentTarget.href = fullPageAddress();
}

export function Header(): ReactNode {
  const { tab, projector, embedded } = useView();
  const [hasCircuit, hasTabs, hasSharing] = [useIsShown('circuit'), useIsShown('tabs'), useIsShown('sharing')];
  if (embedded) {
    return (
      <header className="header">
        <h1>Anneal Lab</h1>
        <a
          href="./"
          target="_blank"
          rel="noopener"
          onPointerDown={pointAtThisRun}
          onFocus={pointAtThisRun}
          onClick={pointAtThisRun}
        >
          Open in Anneal Lab
        </a>
      </header>
    );
  }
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
        <IconButton
          label="Projector mode"
          className="header-projector"
          icon={<Presentation />}
          aria-pressed={projector}
          onClick={() => setProjector(!projector)}
        />
        <IconButton label="Help and keys" icon="?" onClick={() => useView.setState({ isHelpOpen: true })} />
      </div>
    </header>
  );
}
