import { extent } from 'd3-array';
import type { CurveSide, ValueCurve } from '../../../../model/sensitivity.ts';

type Pair = [number, number];

interface CurveWindow {
  /** The line, from left to right, cut to the window. */
  readonly points: Pair[];
  readonly corners: Pair[];
  /** The stretches where there is no line, and why. */
  readonly gaps: { from: number; to: number; beyond: NonNullable<CurveSide['beyond']> }[];
  readonly xDomain: Pair;
  readonly yDomain: Pair;
}

/** Corners this many times further off than the nearest would squeeze the ones that matter. */
const FARTHEST = 30;
const MARGIN = 0.18;

/** The part of a value curve that is worth a look: the present value and the corners around it. */
export function curveWindow({ value, optimum, below, above }: ValueCurve): CurveWindow {
  const sides = [below, above];
  const all = [...below.pieces.toReversed(), { to: value, optimum }, ...above.pieces]
    .filter(({ to }) => Number.isFinite(to))
    .map((point): Pair => [point.to, point.optimum]);
  const centre = Number.isFinite(value) ? value : (all.at(value > 0 ? -1 : 0)?.[0] ?? 0);
  const distances = sides.map(({ pieces }) =>
    pieces.map(({ to }) => Math.abs(to - centre)).filter((far) => far > 0 && far < Infinity),
  );
  const firsts = distances.flatMap((list) => list.slice(0, 1));
  const reach = Math.max(FARTHEST * Math.min(...firsts), 2 * Math.abs(centre), ...firsts);
  const corners = all.filter(([at]) => Math.abs(at - centre) <= reach);
  const [least = centre, most = centre] = extent(corners, ([at]) => at);
  const margin = MARGIN * (most - least) || Math.abs(centre) / 2 || 1;
  const xDomain: Pair = [least - margin, most + margin];

  const points = corners.length > 0 ? [...corners] : [[centre, optimum] as Pair];
  const gaps: CurveWindow['gaps'] = [];
  sides.forEach(({ pieces, beyond }, side) => {
    const [way, edge] = [side ? 1 : -1, xDomain[side]];
    const [at, height] = points[side ? points.length - 1 : 0];
    const next = pieces.find(({ to }) => way * to > way * at);
    if (!next && beyond) {
      gaps.push({ from: Math.min(at, edge), to: Math.max(at, edge), beyond });
      return;
    }
    if (!next && Number.isFinite(value)) {
      xDomain[side] = at;
      return;
    }
    const end = next && way * next.to < way * edge ? next.to : edge;
    points.splice(side ? points.length : 0, 0, [end, height + (next?.slope ?? 0) * (end - at)]);
  });
  const [low = optimum, high = optimum] = extent(points, ([, height]) => height);
  const room = high - low || Math.abs(optimum) / 10 || 1;
  return { points, corners, gaps, xDomain, yDomain: [low - 0.12 * room, high + 0.25 * room] };
}
