import type { ReactNode } from 'react';

export function ChartsPane(): ReactNode {
  return null;
}
