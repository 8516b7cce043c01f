import { nextSeed } from '../../graph/random.ts';
import type { ObjectivePoint } from '../../model/trade-off.ts';
import type { MeasuredPayoff, SumOptimiser } from './sums.ts';

/** For each plan that is wanted: so many weighted sums, and so many mixtures of their plans. */
const SUMS = 1;
const MIXTURES = 20;
/** In shares of the ranges: a plan this near to an earlier one is the same. */
const LEAST_DISTANCE = 1e-6;

/**
 * Efficient points, each as far as can be from those before it. Weighted sums find the outline, but
 * only vertices. So mixtures of those are the candidates, and `project` takes the one in the widest
 * gap to the efficient plan nearest to it.
 */
export function* spreadSample(
  sums: SumOptimiser,
  { payoff, units }: MeasuredPayoff,
  count: number,
  project: (reference: ObjectivePoint) => ObjectivePoint,
): Generator<ObjectivePoint, void, void> {
  let seed = 1;
  const draw = (): number => (((seed = nextSeed(seed)) >>> 0) + 1) / 2 ** 32;
  const distance = (a: ObjectivePoint, b: ObjectivePoint): number =>
    Math.hypot(...units.map((unit, q) => (a[q] - b[q]) / unit));
  const found: ObjectivePoint[] = [];
  const isNew = (point: ObjectivePoint): boolean =>
    found.every((other) => distance(point, other) > LEAST_DISTANCE) && found.push(point) > 0;

  for (const row of payoff.rows) if (found.length < count && isNew(row)) yield row;
  const vertices = Array.from({ length: SUMS * count }, () =>
    sums.best(units.map((unit) => (1e-3 + Math.log(draw()) ** 2) / unit)),
  ).concat(payoff.rows);
  const anyVertex = (): ObjectivePoint => vertices[Math.ceil(draw() * vertices.length) - 1];
  const mixtures = Array.from({ length: MIXTURES * count }, () => {
    const [a, b, c, ab, abc] = [anyVertex(), anyVertex(), anyVertex(), draw(), draw() ** 2];
    return units.map((_, q) => (1 - abc) * (a[q] + ab * (b[q] - a[q])) + abc * c[q]);
  });
  const candidates = [...vertices, ...mixtures].map((point) => ({
    point,
    gap: Math.min(...found.map((other) => distance(point, other))),
    isEfficient: vertices.includes(point),
  }));

  while (found.length < count) {
    const widest = candidates.reduce((best, next) => (next.gap > best.gap ? next : best));
    if (widest.gap <= LEAST_DISTANCE) return;
    if (!widest.isEfficient) {
      // Its plan may lie nearer to the others than it did, and then waits for its turn.
      const point = project(widest.point);
      const gap = Math.min(...found.map((other) => distance(point, other)));
      Object.assign(widest, { point, gap, isEfficient: true });
      if (gap < 0.8 * Math.max(...candidates.map((other) => other.gap))) continue;
    }
    const { point } = widest;
    if (isNew(point)) yield point;
    for (const other of candidates) other.gap = Math.min(other.gap, distance(point, other.point));
  }
}
