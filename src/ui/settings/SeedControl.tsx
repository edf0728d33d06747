import type { ReactNode } from 'react';
import { Button } from '../kit/Button';
import { NumberBox } from '../kit/NumberBox';

const SEEDS = 2 ** 32;

/** The next seed is as new as any other, and easier to note down and return to. */
export const nextSeed = (seed: number): number => (seed + 1) % SEEDS;

export function SeedControl({ seed, onChange }: { seed: number; onChange: (seed: number) => void }): ReactNode {
  return (
    <div className="settings-seed">
      <NumberBox label="Seed" value={seed} min={0} max={SEEDS - 1} integer onChange={onChange} />
      <Button small onClick={() => onChange(nextSeed(seed))}>
        New seed
      </Button>
    </div>
  );
}
