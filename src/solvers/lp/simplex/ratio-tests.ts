import { Place } from './place.ts';
import type { RevisedTableau } from './tableau.ts';

/** The variable that ends a step, and the step's length. */
export interface Blocker {
  readonly variable: number;
  readonly step: number;
}

export interface PrimalBlocker extends Blocker {
  /** The bound that it reaches. */
  readonly place: Place;
}

/** What the methods take for 0, in scaled units. */
export interface SimplexTolerances {
  /** In a violation of a bound, or a price of the wrong sign. */
  feasibility: number;
  /** In an entry of the tableau. */
  pivot: number;
}

// Both tests are Harris's (1973): find the longest step that breaks nothing by more than the
// tolerance, and then, of all that block before it, take the one with the largest pivot.

/** The basic variable that blocks as the variable of `column` rises (+1) or falls (−1). */
export function primalRatioTest(
  { column, basic, value, lower, upper }: RevisedTableau,
  direction: number,
  tolerances: SimplexTolerances,
): PrimalBlocker | null {
  const { index, value: falls, count } = column;
  const { pivot: smallest } = tolerances;
  const leeway = tolerances.feasibility / 2;
  let longest = Infinity;
  for (let p = 0; p < count; p++) {
    const fall = direction * falls[index[p]];
    const size = Math.abs(fall);
    if (size <= smallest) continue;
    const k = basic[index[p]];
    const room = Math.max(0, (fall > 0 ? value[k] - lower[k] : upper[k] - value[k]) + leeway);
    if (room < longest * size) longest = room / size;
  }
  if (longest === Infinity) return null;
  let [variable, step, largest] = [-1, 0, smallest];
  for (let p = 0; p < count; p++) {
    const fall = direction * falls[index[p]];
    if (Math.abs(fall) <= Math.abs(largest)) continue;
    const k = basic[index[p]];
    const ratio = (value[k] - (fall > 0 ? lower[k] : upper[k])) / fall;
    if (ratio > longest) continue;
    variable = k;
    step = Math.max(0, ratio);
    largest = fall;
  }
  return { variable, step, place: largest > 0 ? Place.atLower : Place.atUpper };
}

/** The nonbasic variable whose price reaches 0 as that of `row`'s rises (+1) or falls (−1). */
export function dualRatioTest(
  { row, price, way, place }: RevisedTableau,
  direction: number,
  tolerances: SimplexTolerances,
): Blocker | null {
  const { index, value: rates, count } = row;
  const leeway = tolerances.feasibility / 2;
  let [variable, step, largest, longest] = [-1, 0, tolerances.pivot, Infinity];
  for (let pass = 0; pass < 2; pass++) {
    for (let p = 0; p < count; p++) {
      const k = index[p];
      const rate = direction * rates[k];
      const size = place[k] === Place.atZero ? Math.abs(rate) : way[k] * rate;
      if (size <= largest) continue;
      const ratio = price[k] / rate;
      if (pass === 0) {
        longest = Math.min(longest, Math.max(0, ratio + leeway / size));
      } else if (ratio <= longest) {
        variable = k;
        step = Math.max(0, ratio);
        largest = size;
      }
    }
  }
  return variable < 0 ? null : { variable, step };
}
