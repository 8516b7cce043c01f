import { greatestIndex, leastIndex } from 'd3-array';
import { along, minus, type PlanePoint } from '../../../geometry/point.ts';
import type { Frame } from '../../../model/frame.ts';
import type { Box } from '../../kit/box.ts';
import { sketchOf } from '../../methods/displays.ts';
import { curvePoints, type Stop, type Trail } from './trail.ts';

/** The axes shrink by this factor at a time, so that most steps leave them as they are. */
const ZOOM = 4;
const MARGIN = 1.1;

/** The iterates as two of their products, each with the parabola along which it was reached. */
export function productStops(frames: readonly Frame[], axes: Trail['axes']): Stop[] {
  const last = frames.findLast((frame) => sketchOf(frame).products);
  const stops: Stop[] = [];
  frames.forEach((frame, index) => {
    const { products, pairs, target } = sketchOf(frame);
    // A run that has moved on to the embedding has other products.
    if (!products || pairs !== sketchOf(last).pairs) return;
    const { values } = products;
    const point: PlanePoint = [values[axes[0]], values[axes[1]]];
    const from = stops.at(-1)?.point ?? point;
    const alpha = frame.primalStep;
    let way = [from, point];
    if (target !== undefined && alpha === frame.dualStep) {
      // A product moves by α·(σμ − x·z) + α²·Δx·Δz.
      const first = along([0, 0], minus([target, target], from), alpha);
      const terms = [first, minus(minus(point, from), first)].map((term) =>
        Float64Array.from(term),
      );
      way = curvePoints(from, { terms, limit: 1 }, [0, 1]);
    }
    stops.push({ index, frame, values, point, way });
  });
  return stops;
}

/** The two products that the first step along the path takes furthest apart. */
export function widestPair(frames: readonly Frame[]): PlanePoint {
  const frame = frames.find(({ theory }) => theory) ?? frames.at(1);
  const values = sketchOf(frame).products?.values ?? [];
  const [most = 0, least = 0] = [greatestIndex(values), leastIndex(values)];
  return most < 0 || most === least ? [0, 1] : [most, least];
}

/** A square from the origin that holds the step being shown. After the last iterate, the first steps. */
export function boxOfProducts({ stops, current, share }: Trail, isOver = false): Box {
  const sizeAt = (k: number): number => Math.max(...(stops[k]?.way.flat() ?? [1]));
  const central = Math.max(
    0,
    stops.findIndex(({ frame }) => frame?.phase === 'interior'),
  );
  const whole = Math.max(
    ...(stops[central]?.point ?? [1]),
    sizeAt(Math.min(central + 1, stops.length - 1)),
  );
  const sideAt = (k: number): number =>
    MARGIN *
    whole *
    ZOOM ** Math.ceil(Math.log(sizeAt(Math.max(0, k)) / whole) / Math.log(ZOOM) - 1e-9);
  const side = isOver
    ? MARGIN * whole
    : sideAt(current - 1) ** (1 - share) * sideAt(current) ** share;
  return { low: [0, 0], high: [side, side] };
}
