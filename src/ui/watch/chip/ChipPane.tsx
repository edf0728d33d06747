import type { ReactNode } from 'react';

export function ChipPane(): ReactNode {
  return null;
}
