import { select, zoom as createZoom, zoomIdentity, zoomTransform } from 'd3';
import type { D3ZoomEvent } from 'd3';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { RefObject } from 'react';
import type { Problem } from '../../engine/problem';
import { cellPitch, NO_ZOOM, viewportFor } from '../../render/chip/viewport';
import type { Box, Zoom } from '../../render/chip/viewport';

/** Zooming stops when a typical cell is this many pixels across. */
const LARGEST_CELL = 120;
/** Revealing something zooms until cells are this large, if it still fits. */
const READABLE_CELL = 30;

export interface ZoomControls {
  zoom: Zoom;
  fit: () => void;
  zoomBy: (factor: number) => void;
  /** Brings a box, in pixels as they are now, to the middle, at a size that can be read. */
  reveal: (box: Box) => void;
  /** Pans just enough to bring a pixel into view. */
  follow: (x: number, y: number) => void;
}

export interface ZoomOptions {
  isZoomable: boolean;
  /** True for a press that drags something on the chip, and so must not pan. */
  claimsPress?: (event: MouseEvent | TouchEvent) => boolean;
}

export function useZoom(
  host: RefObject<HTMLElement | null>,
  problem: Problem,
  { width, height }: { width: number; height: number },
  { isZoomable, claimsPress }: ZoomOptions,
): ZoomControls {
  const [zoom, setZoom] = useState(NO_ZOOM);
  const behaviour = useMemo(() => createZoom<HTMLElement, unknown>().duration(0).clickDistance(4), []);
  const accepts = useEffectEvent((event: MouseEvent | TouchEvent): boolean => {
    if (event.type === 'wheel' || ('touches' in event && event.touches.length > 1)) return true;
    // A fitted chip has nowhere to pan to, so one finger scrolls the page.
    return zoom.k > 1 && !('button' in event && event.button !== 0) && !claimsPress?.(event);
  });

  useEffect(() => {
    if (!host.current || !isZoomable || width < 1 || height < 1) return undefined;
    const { scale, board } = viewportFor(problem, width, height);
    const selection = select<HTMLElement, unknown>(host.current);
    behaviour
      .scaleExtent([1, Math.max(2, LARGEST_CELL / (scale * cellPitch(problem)))])
      .translateExtent([
        [board.left, board.top],
        [board.left + board.width, board.top + board.height],
      ])
      .filter(accepts)
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => setZoom(transform.k > 1 ? transform : NO_ZOOM));
    selection.call(behaviour).on('dblclick.zoom', null).call(behaviour.translateBy, 0, 0);
    return () => void selection.on('.zoom', null);
  }, [host, behaviour, problem, width, height, isZoomable]);

  const controls = useMemo(() => {
    const selection = (): ReturnType<typeof select<HTMLElement, unknown>> => select(host.current!);
    const middle = (): number[] => [host.current!.clientWidth / 2, host.current!.clientHeight / 2];
    return {
      fit: (): void => behaviour.transform(selection(), zoomIdentity),
      zoomBy: (factor: number): void => behaviour.scaleBy(selection(), factor),
      reveal: (box: Box): void => {
        const now = zoomTransform(host.current!);
        const [halfWidth, halfHeight] = middle();
        const readable =
          READABLE_CELL / (viewportFor(problem, 2 * halfWidth, 2 * halfHeight).scale * cellPitch(problem));
        const roomy = 1.6 * now.k * Math.min(halfWidth / box.width, halfHeight / box.height);
        behaviour.scaleTo(selection(), Math.min(readable, roomy));
        behaviour.translateTo(selection(), ...now.invert([box.left + box.width / 2, box.top + box.height / 2]));
      },
      follow: (x: number, y: number): void => {
        const { k } = zoomTransform(host.current!);
        const beyond = (at: number, half: number): number => Math.max(0.3 * half, Math.min(1.7 * half, at)) - at;
        const [halfWidth, halfHeight] = middle();
        if (k > 1) behaviour.translateBy(selection(), beyond(x, halfWidth) / k, beyond(y, halfHeight) / k);
      },
    };
  }, [host, behaviour, problem]);

  // Another circuit starts fitted.
  useEffect(() => {
    if (isZoomable) controls.fit();
  }, [controls, isZoomable]);

  return { zoom, ...controls };
}
