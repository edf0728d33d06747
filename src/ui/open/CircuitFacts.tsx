import type { ReactNode } from 'react';

export function CircuitFacts(): ReactNode {
  return null;
}
