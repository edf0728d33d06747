import type { ReactNode } from 'react';

export function GeneratorSettings(): ReactNode {
  return null;
}
