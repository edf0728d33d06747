import type { MouseEvent } from 'react';

/** A pointer's place within the element that handles it. */
export function pointerAt(event: MouseEvent): [number, number] {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}
