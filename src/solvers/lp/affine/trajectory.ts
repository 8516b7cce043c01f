import { moved, stretched, type PointWithSlacks } from './inequalities.ts';
import { firstZero } from './polynomial.ts';
import type { ScaledSystem } from './scaled-system.ts';

/** The curve point + Σ tⁱ⁺¹ · terms[i], which is interior for 0 ≤ t < limit. */
export interface Trajectory {
  readonly terms: readonly PointWithSlacks[];
  readonly limit: number;
}

/**
 * The first `order` terms of the trajectory that tiny steps would follow (Pseudo-code 3.1), given
 * its direction h. Each later term gets as much of h as keeps it from touching the slack l that h
 * alone would use up first, and that slack reaches 0 at t = 1. Null where no slack falls.
 */
export function trajectoryFrom(
  v: Float64Array,
  h: PointWithSlacks,
  order: number,
  system: ScaledSystem,
): Trajectory | null {
  const l = blockingSlack(v, h.v);
  if (l < 0) return null;
  const ratio = -v[l] / h.v[l];
  if (order === 1) return { terms: [h], limit: ratio };

  const z = [stretched(h, ratio)];
  const F = [v.map((slack, k) => z[0].v[k] / slack ** 2)]; // Taylor coefficients of −1 / v(t)
  for (let i = 1; i < order; i++) {
    const earlier = v.map(
      (slack, k) => -z.reduce((sum, term, j) => sum + F[i - 1 - j][k] * term.v[k], 0) / slack,
    );
    const bend = system.directionFor(earlier);
    z.push(moved(bend, -bend.v[l] / h.v[l], h));
    F.push(v.map((slack, k) => z[i].v[k] / slack ** 2 + earlier[k]));
  }
  const slackCurve = (k: number): number[] => [v[k], ...z.map((term) => term.v[k])];
  return { terms: z, limit: v.reduce((limit, _, k) => firstZero(slackCurve(k), limit), 1) };
}

export function follow(
  from: PointWithSlacks,
  terms: readonly PointWithSlacks[],
  t: number,
): PointWithSlacks {
  return terms.reduce((point, term, i) => moved(point, t ** (i + 1), term), from);
}

/** (3.34): the ratio test; −1 where no slack falls. */
function blockingSlack(v: Float64Array, change: Float64Array): number {
  let blocking = -1;
  let fastest = 0;
  for (let i = 0; i < v.length; i++) {
    const rate = -change[i] / v[i];
    if (rate > fastest) [blocking, fastest] = [i, rate];
  }
  return blocking;
}
