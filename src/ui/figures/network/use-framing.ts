import { useEffect, useMemo, useState } from 'react';
import type { Size } from '../../kit/use-size.ts';
import { fitted, isInView, onScreen, type Camera } from './sheet/camera.ts';

interface Framing {
  /** Before any zoom. */
  readonly camera: Camera;
  readonly refit: () => void;
}

/**
 * Fits the nodes to the box. While `steady`, moving or adding one leaves the others where they are
 * on the screen, unless it would be out of sight with no zoom to explain it.
 */
export function useFraming(
  positions: Float64Array,
  size: Size,
  steady: boolean,
  isZoomed: boolean,
  isMap: boolean,
): Framing {
  const [framed, setFramed] = useState(positions);
  const subject = useMemo(() => {
    if (!steady || framed === positions) return positions;
    const camera = fitted(framed, size);
    const isLost = (node: number): boolean => !isInView(camera, onScreen(camera, positions, node));
    for (let node = 0; !isZoomed && node < positions.length / 2; node++)
      if (isLost(node)) return positions;
    return framed;
  }, [framed, positions, size, steady, isZoomed]);
  if (subject !== framed) setFramed(subject);
  const camera = useMemo(() => fitted(subject, size, isMap), [subject, size, isMap]);
  return { camera, refit: () => setFramed(positions) };
}

const SETTLING_MILLISECONDS = 120;

/** The value, once it has stopped changing; at once unless `waits`. */
export function useSettled<Value>(value: Value, waits: boolean): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    if (!waits) return;
    const timer = setTimeout(() => setSettled(value), SETTLING_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [value, waits]);
  return waits ? settled : value;
}
