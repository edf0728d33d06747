import type { ReactNode } from 'react';

export function CircuitPicker(): ReactNode {
  return null;
}
