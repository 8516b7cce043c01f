import type { PrimalDualPoint } from '../point.ts';
import type { MehrotraParameters } from './parameters.ts';

/** No step goes further than this share of the way to the boundary. */
const MOST_STEP_FACTOR = 0.9999;

/** One number for the primal space and one for the dual. */
export interface PerSpace {
  readonly primal: number;
  readonly dual: number;
}

export interface CentringChoice {
  /** How far the tangent alone can be followed. */
  readonly steps: PerSpace;
  readonly gapBefore: number;
  readonly tangentGap: number;
  /** μ */
  readonly target: number;
}

/** CENPAR, Exhibit 5.1: the more of the gap the tangent would close, the smaller μ. */
export function chooseCentring(
  { x, z }: PrimalDualPoint,
  tangent: PrimalDualPoint,
  exponent: number,
): CentringChoice {
  const { x: dx, z: dz } = tangent;
  const primal = Math.min(1, stepToZero(x, dx, blocking(x, dx)));
  const dual = Math.min(1, stepToZero(z, dz, blocking(z, dz)));
  let gapBefore = 0;
  let tangentGap = 0;
  let length = 0;
  for (let j = 0; j < x.length; j++) {
    const weight = x[j] / z[j];
    gapBefore += x[j] * z[j];
    tangentGap += (x[j] + primal * dx[j]) * (z[j] + dual * dz[j]);
    length += (dx[j] * dx[j]) / weight + dz[j] * dz[j] * weight;
  }
  let target = (gapBefore / x.length) * (Math.max(0, tangentGap) / gapBefore) ** exponent;
  // Steps 4 and 5: infeasibility has lengthened the tangent, so centre more.
  if (length / gapBefore > 1.1) target /= Math.min(primal, dual);
  return { steps: { primal, dual }, gapBefore, tangentGap, target };
}

/** SFSOP, Exhibit 4.1: how far each of the two polynomials can be followed. */
export function arcSteps(
  { x, z }: PrimalDualPoint,
  tangent: PrimalDualPoint,
  bend: PrimalDualPoint,
): PerSpace {
  return { primal: arcStep(x, tangent.x, bend.x), dual: arcStep(z, tangent.z, bend.z) };
}

/** The largest ε ≤ 1 up to which v + ε·first + ε²·second stays ≥ 0. */
function arcStep(v: Float64Array, first: Float64Array, second: Float64Array): number {
  let step = 1;
  for (let j = 0; j < v.length; j++) {
    const b = first[j];
    const a = second[j];
    if (v[j] + step * (Math.min(b, 0) + step * Math.min(a, 0)) > 0) continue;
    const discriminant = b * b - 4 * a * v[j];
    if (discriminant < 0) continue;
    const root = Math.sqrt(discriminant);
    const zero = b < 0 ? (2 * v[j]) / (root - b) : -(b + root) / (2 * a);
    if (zero > 0 && zero < step) step = zero;
  }
  return step;
}

/**
 * GTSF, Exhibit 6.1: the shares of the direction to take, so that each blocking variable's product
 * ends at 1/γa of the average that the full step would give.
 */
export function stepFactors(
  { x, z }: PrimalDualPoint,
  { x: dx, z: dz }: PrimalDualPoint,
  { stepFactor, blockingRatio }: Pick<MehrotraParameters, 'stepFactor' | 'blockingRatio'>,
): PerSpace {
  let gap = 0;
  for (let j = 0; j < x.length; j++) gap += (x[j] + dx[j]) * (z[j] + dz[j]);
  const product = gap / (x.length * blockingRatio);
  const factor = (v: Float64Array, dv: Float64Array, u: Float64Array, du: Float64Array): number => {
    const j = blocking(v, dv);
    if (j < 0) return 1;
    const partner = u[j] + du[j];
    const wanted = partner > 0 ? (product / partner - v[j]) / dv[j] : 0;
    const boundary = stepToZero(v, dv, j);
    return Math.min(Math.max(wanted, stepFactor), MOST_STEP_FACTOR * boundary, 1);
  };
  return { primal: factor(x, dx, z, dz), dual: factor(z, dz, x, dx) };
}

/** The entry of v + t·dv that is the first to reach 0; −1 if none does. */
function blocking(v: Float64Array, dv: Float64Array): number {
  let first = -1;
  let fastest = 0;
  for (let j = 0; j < v.length; j++) {
    if (-dv[j] <= fastest * v[j]) continue;
    fastest = -dv[j] / v[j];
    first = j;
  }
  return first;
}

function stepToZero(v: Float64Array, dv: Float64Array, j: number): number {
  return j < 0 ? Infinity : -v[j] / dv[j];
}
