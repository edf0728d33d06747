import { lazy, Suspense, useState } from 'react';
import type { ReactNode } from 'react';
import { useRun } from '../../state/run/store';
import { Button } from '../kit/Button';
import { Boundary } from '../shell/Boundary';

const ExportDialog = lazy(async () => ({ default: (await import('./ExportDialog')).ExportDialog }));

export function ExportButton(): ReactNode {
  const hasRun = useRun((state) => state.run !== null);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button disabled={!hasRun} onClick={() => setOpen(true)}>
        Export
      </Button>
      {isOpen && (
        <Boundary>
          <Suspense>
            <ExportDialog onClose={() => setOpen(false)} />
          </Suspense>
        </Boundary>
      )}
    </>
  );
}
