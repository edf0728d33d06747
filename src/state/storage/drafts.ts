import { useCheck } from '../check/store';
import type { CheckState } from '../check/store';
import { useOpen } from '../files/store';
import type { Draft } from '../files/store';
import { useRun } from '../run/store';
import { circuitId } from './circuits';
import { read, write } from './database';

function presentCircuit(): string | undefined {
  const { run } = useRun.getState();
  return run ? circuitId(run.record.source) : undefined;
}

/** Keeps what the user has typed or pasted. What was given to Check comes back only with its own circuit. */
export async function keepDrafts(): Promise<void> {
  useCheck.subscribe((check) => void write('check', { circuit: presentCircuit(), check }));
  useOpen.subscribe(({ draft }, before) => draft !== before.draft && void write('draft', draft));
  const [checked, draft] = await Promise.all([
    read<{ circuit?: string; check: CheckState }>('check'),
    read<Draft | null>('draft'),
  ]);
  if (checked?.circuit === presentCircuit() && checked && !useCheck.getState().placement)
    useCheck.setState(checked.check);
  if (draft && !useOpen.getState().draft) useOpen.setState({ draft });
}
