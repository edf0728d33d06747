import { useEffect, useRef } from 'react';
import type { RefObject } from 'react';

/** The button that led here has gone, so the new heading takes the focus, unless something else has it. */
export function useHeadingFocus(): RefObject<HTMLHeadingElement | null> {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
    for (let box = heading.current?.parentElement; box; box = box.parentElement) box.scrollTop = 0;
  }, []);
  return heading;
}
