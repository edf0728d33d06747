import type { ReactNode } from 'react';
import { useExporting } from '../../state/exporting';
import { Callout } from '../kit/Callout';
import { Dialog } from '../kit/Dialog';
import { Progress } from '../kit/Progress';
import { useSaved } from './Offers';
import { RunOffers } from './RunOffers';
import './export.css';

function Status(): ReactNode {
  const { job, error } = useExporting();
  const saved = useSaved((state) => state.name);
  return (
    <div className="export-status">
      {job && <Progress label={job.progress.stage} fraction={job.progress.fraction} onCancel={job.cancel} />}
      {error && <Callout tone="error">{error}</Callout>}
      <p className="help" role="status">
        {!job && !error && (saved ? `Saved ${saved}.` : 'Figures are drawn on white, and carry the settings.')}
      </p>
    </div>
  );
}

export function ExportDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Export" width={800} onClose={onClose} footer={<Status />}>
      <RunOffers />
    </Dialog>
  );
}
