import { useEffect, useRef } from 'react';
import type { RefObject } from 'react';

/** The button that led here has gone, so the new heading takes the focus, unless something else has it, and comes into view. */
export function useHeadingFocus(): RefObject<HTMLHeadingElement | null> {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
    heading.current?.closest('section')?.scrollIntoView({ block: 'start' });
  }, []);
  return heading;
}
