import { addScaled } from '../../../linalg/vector.ts';
import type { PrimalDualPoint } from '../point.ts';
import type { Walker } from '../walker.ts';
import type { BarrierParameters } from './parameters.ts';

const SHORTEST_STEP = 1e-12;
/** So near a centre the full step is right, and a test of it would see only rounding. */
const NEGLIGIBLE = 1e-9;

export interface LineSearch {
  readonly length: number;
  readonly backtracks: number;
  /** Of t·cᵀx − Σ ln x. */
  readonly fall: number;
}

/**
 * Finds Newton's direction for t·cᵀx − Σ ln x, and returns the squared decrement λ². With z = 1/(t·x)
 * the primal-dual equations are exactly the barrier's, and their y is its multiplier over t.
 */
export function newtonDirection(walker: Walker, t: number): number {
  const { point, direction, pairs } = walker;
  walker.balance(1 / t);
  walker.aim(1 / t);
  addScaled(point.y, 1, direction.y);
  return pairs.reduce((sum, j) => sum + (direction.x[j] / point.x[j]) ** 2, 0);
}

/** Algorithm 9.2 of Boyd and Vandenberghe. The slope along the direction is −λ². */
export function backtrack(
  walker: Walker,
  decrement: number,
  { sufficientFall, backtracking }: BarrierParameters,
): LineSearch | null {
  const { point, direction, pairs } = walker;
  if (decrement < NEGLIGIBLE) return { length: 1, backtracks: 0, fall: decrement / 2 };
  // The fall is summed from its parts, as at a large t the function's own values have too few digits.
  const fallAt = (length: number): number =>
    pairs.reduce((fall, j) => {
      const share = (length * direction.x[j]) / point.x[j];
      return fall + Math.log1p(share) - share;
    }, length * decrement);
  for (
    let length = 1, backtracks = 0;
    length > SHORTEST_STEP;
    length *= backtracking, backtracks++
  ) {
    const fall = fallAt(length);
    if (fall >= sufficientFall * length * decrement) return { length, backtracks, fall };
  }
  return null;
}

/** Near a centre the direction's dual slacks are positive too, and then exactly feasible. */
export function withDualValues({ point, direction }: Walker, decrement: number): PrimalDualPoint {
  return decrement < 1 ? { ...point, z: point.z.map((z, j) => z + direction.z[j]) } : point;
}

/** By self-concordance (their §11.5), the most Newton steps in a centring that follows another. */
export function mostNewtonSteps(m: number, parameters: BarrierParameters): number {
  const { growth, sufficientFall: alpha, backtracking: beta, centringTolerance } = parameters;
  const gamma = (alpha * beta * (1 - 2 * alpha) ** 2) / (20 - 8 * alpha);
  const last = Math.log2(Math.log2(1 / centringTolerance));
  return Math.ceil((m * (growth - 1 - Math.log(growth))) / gamma + last);
}
