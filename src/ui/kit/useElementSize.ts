import { useLayoutEffect, useState } from 'react';
import type { RefObject } from 'react';

export interface ElementSize {
  width: number;
  height: number;
  /** Device pixels to a CSS pixel. */
  pixelRatio: number;
}

/** The element's inner size in whole CSS pixels: 0 × 0 until it has been measured. */
export function useElementSize(ref: RefObject<Element | null>): ElementSize {
  const [size, setSize] = useState<ElementSize>({ width: 0, height: 0, pixelRatio: devicePixelRatio });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = (): void => {
      const next = { width: element.clientWidth, height: element.clientHeight, pixelRatio: devicePixelRatio };
      setSize((last) =>
        last.width === next.width && last.height === next.height && last.pixelRatio === next.pixelRatio ? last : next,
      );
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    // Moving to a screen of another density resizes nothing.
    const density = matchMedia(`(resolution: ${size.pixelRatio}dppx)`);
    density.addEventListener('change', measure);
    return () => {
      observer.disconnect();
      density.removeEventListener('change', measure);
    };
  }, [ref, size.pixelRatio]);
  return size;
}
