import { Place } from './place.ts';
import type { RevisedTableau } from './tableau.ts';

// At a degenerate vertex many ratios tie at 0, and pivots can go on without progress. Small,
// uneven shifts of the data break the ties; `RevisedTableau.restore` takes them back.

/** A share of each number; it shrinks with the tolerance. */
const SHIFT_PER_TOLERANCE = 5;

/** A number between 1 and 2 that looks random, and is the same in every run. */
export function jitter(k: number): number {
  const mixed = Math.imul(k + 1, 0x9e3779b1);
  return 1 + (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}

/** Makes every nonbasic variable a little more content with its bound. */
export function perturbCosts(tableau: RevisedTableau, tolerance: number): void {
  const { cost, price, way } = tableau;
  for (let k = 0; k < cost.length; k++) {
    const size = SHIFT_PER_TOLERANCE * tolerance * (1 + Math.abs(cost[k]));
    const shift = way[k] * size * jitter(k + tableau.pivots);
    cost[k] += shift;
    price[k] += shift;
  }
}

/** Gives every basic variable a little more room. */
export function perturbBounds(tableau: RevisedTableau, tolerance: number): void {
  const { lower, upper, value, place } = tableau;
  for (let k = 0; k < value.length; k++) {
    if (place[k] !== Place.basic || lower[k] === upper[k]) continue;
    const size = SHIFT_PER_TOLERANCE * tolerance * (1 + Math.abs(value[k]));
    const shift = size * jitter(k + tableau.pivots);
    if (value[k] - lower[k] < size) lower[k] -= shift;
    if (upper[k] - value[k] < size) upper[k] += shift;
  }
}
