import { indicesWhere } from '../../../graph/digraph.ts';
import { Place } from './place.ts';
import { dualRatioTest, primalRatioTest } from './ratio-tests.ts';
import type { RevisedTableau } from './tableau.ts';

/** The pushes can afford to be choosy: what they leave undone, the simplex method mends. */
const TOLERANCES = { feasibility: 1e-8, pivot: 1e-6 };
const SMALLEST_FIRST_PIVOT = 1e-4;
const AT_BOUND = 1e-11;

/**
 * From values and prices that are (nearly) optimal to a basis that is too (Megiddo, 1991). In a
 * basis every basic price is 0, and every nonbasic value at a bound; each push makes one more so,
 * and keeps the pair optimal. Yields after each pivot.
 */
export function* crossOver(
  tableau: RevisedTableau,
  values: Float64Array,
  prices: Float64Array,
): Generator<void, void, void> {
  const inside = guessBasis(tableau, values, prices);
  for (const k of tableau.basic.slice()) {
    if (tableau.price[k] !== 0 && pushPrice(tableau, k)) yield;
  }
  for (const k of inside) {
    if (tableau.place[k] === Place.atZero && pushValue(tableau, k)) yield;
  }
}

/**
 * Of each variable's price and its distance from its bound, the smaller becomes 0. The basis is
 * made of those that stay inside their bounds, which are returned, the clearest cases first.
 */
function guessBasis(
  tableau: RevisedTableau,
  values: Float64Array,
  prices: Float64Array,
): Int32Array {
  const { lower, upper, value, price, place } = tableau;
  const depth = values.map((x, k) => {
    const room = Math.min(x - lower[k], upper[k] - x);
    const pressure = x - lower[k] < upper[k] - x ? prices[k] : -prices[k];
    return room > Math.max(AT_BOUND, pressure) ? Math.min(room, 1e30) : 0;
  });
  const inside = indicesWhere(depth.length, (k) => depth[k] > 0);
  inside.sort((a, b) => depth[b] - depth[a]);
  tableau.factorise(inside.subarray(0, tableau.factor.mostCandidates), SMALLEST_FIRST_PIVOT);
  for (let k = 0; k < depth.length; k++) {
    const side = depth[k] > 0 ? Place.atZero : tableau.nearestPlace(k, values[k]);
    if (place[k] !== Place.basic) tableau.put(k, side);
    const sign = side === Place.atLower ? 1 : -1;
    value[k] = depth[k] > 0 ? values[k] : sign > 0 ? lower[k] : upper[k];
    const isAllowed = depth[k] === 0 && (lower[k] === upper[k] || sign * prices[k] > 0);
    price[k] = isAllowed && Math.abs(prices[k]) > AT_BOUND ? prices[k] : 0;
  }
  return inside;
}

/** Takes a basic variable's price to 0, unless another gets there first and takes its place. */
function pushPrice(tableau: RevisedTableau, k: number): boolean {
  const { price, value } = tableau;
  if (tableau.factor.isWorn) tableau.factorise();
  if (tableau.place[k] !== Place.basic) return false;
  const direction = price[k] > 0 ? -1 : 1;
  tableau.computeRow(k);
  const blocker = dualRatioTest(tableau, direction, TOLERANCES);
  if (!blocker || blocker.step >= Math.abs(price[k])) {
    tableau.reprice(k, -price[k]);
    return false;
  }
  tableau.reprice(k, direction * blocker.step);
  tableau.computeColumn(blocker.variable);
  return exchangeIfSound(tableau, blocker.variable, k, tableau.nearestPlace(k, value[k]));
}

/** Takes a nonbasic variable to its nearer bound, unless a basic one gets to its own first. */
function pushValue(tableau: RevisedTableau, k: number): boolean {
  const { lower, upper, value } = tableau;
  if (tableau.factor.isWorn) tableau.factorise();
  if (tableau.place[k] === Place.basic) return false;
  const side = tableau.nearestPlace(k, value[k]);
  const target = side === Place.atZero ? 0 : side === Place.atLower ? lower[k] : upper[k];
  const distance = target - value[k];
  tableau.computeColumn(k);
  const blocker = primalRatioTest(tableau, Math.sign(distance), TOLERANCES);
  if (!blocker || blocker.step >= Math.abs(distance)) {
    tableau.move(k, distance);
    tableau.put(k, side);
    tableau.pivots++;
    return true;
  }
  tableau.move(k, Math.sign(distance) * blocker.step);
  tableau.computeInverseRow(blocker.variable);
  tableau.exchange(k, blocker.variable, blocker.place);
  return true;
}

function exchangeIfSound(
  tableau: RevisedTableau,
  entering: number,
  leaving: number,
  place: Place,
): boolean {
  const isSound = tableau.pivotError(entering, leaving) < 1e-6;
  if (isSound) tableau.exchange(entering, leaving, place);
  else if (tableau.factor.updates > 0) tableau.factorise();
  return isSound;
}
