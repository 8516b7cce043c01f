import { between, type PlanePoint } from '../../geometry/point.ts';

/** An upright rectangle, in pixels or in a problem's units. */
export interface Box {
  readonly low: PlanePoint;
  readonly high: PlanePoint;
}

export type Sides = Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>>;

/** Axes cannot label differences much smaller than this share of the values. */
const FINEST = 1e-6;

export function boxAround(points: readonly PlanePoint[]): Box {
  const [x, y] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]).filter(Number.isFinite);
    return values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  });
  return { low: [x[0], y[0]], high: [x[1], y[1]] };
}

export function sizeOf({ low, high }: Box): PlanePoint {
  return [high[0] - low[0], high[1] - low[1]];
}

export function middleOf({ low, high }: Box): PlanePoint {
  return between(low, high, 0.5);
}

export function cornersOf({ low, high }: Box): PlanePoint[] {
  return [low, [high[0], low[1]], high, [low[0], high[1]]];
}

export function contains({ low, high }: Box, at: PlanePoint): boolean {
  return at[0] >= low[0] && at[0] <= high[0] && at[1] >= low[1] && at[1] <= high[1];
}

/** With a margin of this share of its size on every side, and never flat. */
export function padded(box: Box, share: number): Box {
  const middle = middleOf(box);
  const size = sizeOf(box).map((side, axis) => (side > FINEST * Math.abs(middle[axis]) ? side : 0));
  const fallback = Math.max(...size) || Math.max(1, ...middle.map(Math.abs));
  const [width, height] = size.map((side) => (side || fallback) * (1 + 2 * share));
  return boxAt(middle, [width, height]);
}

/** A box of the same shape as `whole` that just holds the points, with some air. */
export function closeUp(whole: Box, points: readonly PlanePoint[]): Box {
  const tight = boxAround(points);
  const [width, height] = sizeOf(whole);
  const share = Math.max(sizeOf(tight)[0] / width, sizeOf(tight)[1] / height);
  const scale = Math.max(2.2 * share, 10 * FINEST);
  return scale > 0.8 && scale < 2.2
    ? whole
    : boxAt(middleOf(tight), [scale * width, scale * height]);
}

/** Part of the way from one close-up to another, at an even rate of magnification. */
export function zoomBetween(from: Box, to: Box, t: number): Box {
  const ratio = sizeOf(to)[0] / sizeOf(from)[0];
  const share = Math.abs(ratio - 1) < 1e-6 ? t : (ratio ** t - 1) / (ratio - 1);
  return { low: between(from.low, to.low, share), high: between(from.high, to.high, share) };
}

export function boxAt([x, y]: PlanePoint, [width, height]: PlanePoint): Box {
  return { low: [x - width / 2, y - height / 2], high: [x + width / 2, y + height / 2] };
}

export function boxOf({ left, right, top, bottom }: Sides): Box {
  return { low: [left, top], high: [right, bottom] };
}

export function overlap(a: Box, b: Box): boolean {
  return (
    a.low[0] < b.high[0] && b.low[0] < a.high[0] && a.low[1] < b.high[1] && b.low[1] < a.high[1]
  );
}

export function sharedArea(a: Box, b: Box): number {
  const side = (k: number): number => Math.min(a.high[k], b.high[k]) - Math.max(a.low[k], b.low[k]);
  return overlap(a, b) ? side(0) * side(1) : 0;
}
