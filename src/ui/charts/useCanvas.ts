import { useCallback, useEffect, useRef, type RefObject } from 'react';
import type { Theme } from '../../render/theme';
import { useTheme } from '../kit/media';
import { useElementSize } from '../kit/useElementSize';

export interface Sheet {
  context: CanvasRenderingContext2D;
  width: number;
  height: number;
  theme: Theme;
}

/**
 * Keeps a canvas sharp at the size that CSS gives it, and paints it whenever `paint`, the size or the theme changes.
 * The function returned paints it again without going through React.
 */
export function useCanvas(paint: (sheet: Sheet) => void): [RefObject<HTMLCanvasElement | null>, () => void] {
  const ref = useRef<HTMLCanvasElement>(null);
  const { width, height, pixelRatio } = useElementSize(ref);
  const theme = useTheme();

  const repaint = useCallback(() => {
    const canvas = ref.current;
    const context = canvas?.getContext('2d');
    if (!canvas || !context || width === 0 || height === 0) return;
    const [across, down] = [Math.round(width * pixelRatio), Math.round(height * pixelRatio)];
    if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
    context.setTransform(across / width, 0, 0, down / height, 0, 0);
    context.clearRect(0, 0, width, height);
    paint({ context, width, height, theme });
  }, [paint, width, height, pixelRatio, theme]);

  useEffect(() => {
    repaint();
    document.fonts.addEventListener('loadingdone', repaint);
    return () => document.fonts.removeEventListener('loadingdone', repaint);
  }, [repaint]);
  return [ref, repaint];
}
