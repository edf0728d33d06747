import type { ReactNode } from 'react';

export function SchedulePreview(): ReactNode {
  return null;
}
