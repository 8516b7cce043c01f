import { least } from 'd3-array';
import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useViewpoint } from '../../../state/viewpoint.ts';
import type { ScreenPoint, Zoom } from './sheet/camera.ts';
import type { NetworkSheet } from './sheet/sheet.ts';

export interface Zooming {
  readonly zoom: Zoom;
  readonly zoomBy: (factor: number) => void;
  readonly panBy: (dx: number, dy: number) => void;
  readonly zoomTo: (zoom: Zoom) => void;
  readonly reset: () => void;
}

const SCALE_EXTENT: [number, number] = [0.4, 400];
const WELL_IN = 2.5;

/** Wheel, pinch and drag on the surface. `grabs` says which presses are for something else. */
export function useZoom(surface: HTMLElement | null, grabs: (event: Event) => boolean): Zooming {
  const [transform, setTransform] = useState<Zoom>(zoomIdentity);
  const behaviour = useMemo(
    () =>
      zoom<HTMLElement, unknown>()
        .scaleExtent(SCALE_EXTENT)
        .clickDistance(4)
        .on('zoom', (event: D3ZoomEvent<HTMLElement, unknown>) => setTransform(event.transform)),
    [],
  );

  useEffect(() => {
    if (!surface) return;
    behaviour.filter((event: MouseEvent | TouchEvent) => {
      if (event.type === 'wheel') return true;
      // One finger scrolls the page, unless there is more of the drawing to see.
      if ('touches' in event && event.touches.length > 1) return true;
      const wanted = 'touches' in event ? zoomTransform(surface).k > 1 : event.button === 0;
      return wanted && !grabs(event);
    });
  }, [behaviour, surface, grabs]);

  useEffect(() => {
    if (!surface) return;
    select(surface).call(behaviour).on('dblclick.zoom', null);
    return () => void select(surface).on('.zoom', null);
  }, [behaviour, surface]);

  const actions = useMemo((): Omit<Zooming, 'zoom'> => {
    const target = surface && select(surface);
    const scale = (): number => (surface ? zoomTransform(surface).k : 1);
    return {
      zoomBy: (factor) => target?.call(behaviour.scaleBy, factor),
      panBy: (dx, dy) => target?.call(behaviour.translateBy, dx / scale(), dy / scale()),
      zoomTo: ({ k, x, y }) =>
        target?.call(behaviour.transform, zoomIdentity.translate(x, y).scale(k)),
      reset: () => target?.call(behaviour.transform, zoomIdentity),
    };
  }, [behaviour, surface]);
  return { zoom: transform, ...actions };
}

/** Starts from the viewpoint's zoom and keeps that up to date, whatever the size of the screen. */
export function useKeptZoom(surface: HTMLElement | null, { zoom, zoomTo }: Zooming): void {
  useEffect(() => {
    const kept = useViewpoint.getState().zoom;
    if (!surface || !kept) return;
    zoomTo({ k: kept.k, x: kept.x * surface.clientWidth, y: kept.y * surface.clientHeight });
  }, [surface, zoomTo]);
  useEffect(() => {
    if (!surface?.clientWidth || !surface.clientHeight) return;
    const { k, x, y } = zoomTransform(surface);
    const shares = { k, x: x / surface.clientWidth, y: y / surface.clientHeight };
    useViewpoint.setState({ zoom: k === 1 && x === 0 && y === 0 ? undefined : shares });
  }, [surface, zoom]);
}

/** Tells which node lies nearest to the point that zooming has held still, once it is well in. */
export function useZoomInto(
  { k, x, y }: Zoom,
  sheet: NetworkSheet,
  tell?: (node: number) => void,
): void {
  const arrive = useEffectEvent(() => {
    const away = ([left, top]: ScreenPoint): number =>
      Math.hypot(left - x / (1 - k), top - y / (1 - k));
    const nearest = tell && least(sheet.nodes, (node) => away(sheet.point(node)));
    if (nearest !== undefined) tell?.(nearest);
  });
  const isIn = k >= WELL_IN;
  useEffect(() => (isIn ? arrive() : undefined), [isIn]);
}
