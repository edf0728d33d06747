import { Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { formatWhole } from '../../render/format';
import { notify } from '../../state/notices';
import { openCircuit } from '../../state/run/controls';
import { forgetCircuit, keptCircuits, recallCircuit } from '../../state/storage/circuits';
import type { Label } from '../../state/storage/database';
import { Button, IconButton } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import './share.css';

/** The circuits that were opened from files, which this browser has kept. */
export function KeptCircuits({ onClose }: { onClose: () => void }): ReactNode {
  const [labels, setLabels] = useState<Label[] | null>(null);
  useEffect(() => void keptCircuits().then(setLabels), []);

  async function open(id: string): Promise<void> {
    onClose();
    const source = await recallCircuit({ kind: 'stored', id });
    if (source) await openCircuit(source);
    else notify('Those files are no longer kept in this browser.', 'error');
  }

  return (
    <Dialog title="Recent files" width={440} onClose={onClose}>
      <p className="help">
        {labels?.length === 0
          ? 'Files that you open will be listed here.'
          : 'Forgetting a circuit forgets its runs too.'}{' '}
        They are kept in this browser, and never leave your computer.
      </p>
      <ul className="kept-circuits">
        {labels?.map(({ id, name, bytes = 0 }) => (
          <li key={id}>
            <Button variant="quiet" onClick={() => void open(id)}>
              <span>{name}</span>
              <span className="muted">{formatWhole(Math.ceil(bytes / 1000))} kB</span>
            </Button>
            <IconButton
              label={`Forget ${name}`}
              variant="quiet"
              icon={<Trash2 />}
              onClick={() => void forgetCircuit(id).then(keptCircuits).then(setLabels)}
            />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
