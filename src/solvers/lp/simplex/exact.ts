import { isLongFraction, magnitude } from '../../../model/decimal.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { signOf } from '../../../model/network.ts';
import { ExactTableau, quotient } from './exact-tableau.ts';
import { Place } from './place.ts';

const MOST_PIVOTS = 1000;

/** The truth about a program, rounded to doubles at the very end. */
export type ExactEnding =
  | {
      readonly status: 'optimal';
      readonly objective: number;
      readonly values: Float64Array;
      readonly duals: Float64Array;
    }
  | { readonly status: 'unbounded'; readonly values: Float64Array; readonly ray: Float64Array }
  | { readonly status: 'infeasible'; readonly multipliers: Float64Array };

/**
 * The primal simplex method without round-off, by Bland's rule, from a basis that is nearly right.
 * It settles small programs whose numbers span more than a double can. Null if too much work.
 */
export function solveExactly(
  program: LinearProgram,
  places: Uint8Array,
  mostWork: number,
): ExactEnding | null {
  const { rowCount: m, columnCount: n } = program.matrix;
  // The numbers' length grows with the basis and the data's digits, and the work with its square.
  const length = Math.min(m, n) * (program.matrix.value.some(isLongFraction) ? 3 : 1);
  if (m * n * length ** 2 > mostWork) return null;
  const tableau = withBasis(new ExactTableau(program), places);
  const { basic, nonbasic, rates, lower, upper, place } = tableau;
  for (let pivots = 0; pivots < MOST_PIVOTS; pivots++) {
    const values = tableau.basicValues();
    const outside = basic.map((k, i) => sideOf(tableau, k, values[i]));
    const isFeasible = outside.every((side) => side === 0n);
    // Until it is feasible, the objective is the sum of the violations.
    const prices = isFeasible
      ? rates[m]
      : nonbasic.map((_, j) => outside.reduce((sum, side, i) => sum + side * rates[i][j], 0n));
    const improving = nonbasic.filter(
      (k, j) =>
        prices[j] !== 0n &&
        (lower[k] === null || lower[k] !== upper[k]) &&
        place[k] !== (prices[j] > 0n ? Place.atLower : Place.atUpper),
    );
    if (improving.length === 0 && isFeasible) {
      const duals = rowPrices(tableau, prices, outside, tableau.rowScale, tableau.costScale);
      const { denominator, valueScale, costScale } = tableau;
      const total = nonbasic.reduce((sum, k, j) => sum + prices[j] * tableau.nonbasicValue(k), 0n);
      const objective =
        signOf(program.sense) * quotient(total, denominator * valueScale * costScale) +
        program.constant;
      const signed = duals.map((y) => signOf(program.sense) * y + 0);
      return { status: 'optimal', objective, values: columnValues(tableau), duals: signed };
    }
    if (improving.length === 0) {
      return { status: 'infeasible', multipliers: rowPrices(tableau, prices, outside, 1n, 1n) };
    }
    const column = nonbasic.indexOf(Math.min(...improving));
    const way = prices[column] < 0n ? 1n : -1n;
    if (step(tableau, column, way, values, outside)) continue;
    const ray = new Float64Array(n + m);
    const scale = (k: number): bigint => (k < n ? 1n : tableau.rowScale);
    ray[nonbasic[column]] = Number(way);
    basic.forEach((k, i) => {
      ray[k] = quotient(way * rates[i][column] * scale(nonbasic[column]), tableau.denominator);
    });
    return { status: 'unbounded', values: columnValues(tableau), ray: ray.slice(0, n) };
  }
  return null;
}

function withBasis(tableau: ExactTableau, places: Uint8Array): ExactTableau {
  const { basic, nonbasic, rates, place, lower, upper } = tableau;
  nonbasic.forEach((entering, column) => {
    if (places[entering] !== Place.basic) return;
    const row = basic.findIndex((k, i) => places[k] !== Place.basic && rates[i][column] !== 0n);
    if (row >= 0) tableau.pivot(row, column);
  });
  for (const k of nonbasic) {
    const bounded = upper[k] === null ? Place.atZero : Place.atUpper;
    place[k] = places[k] !== Place.basic ? places[k] : lower[k] === null ? bounded : Place.atLower;
  }
  return tableau;
}

/** −1 below the lower bound, +1 above the upper, else 0. */
function sideOf({ lower, upper, denominator }: ExactTableau, k: number, value: bigint): bigint {
  const [low, high] = [lower[k], upper[k]];
  if (low !== null && value < low * denominator) return -1n;
  return high !== null && value > high * denominator ? 1n : 0n;
}

/** Moves a nonbasic variable until something reaches a bound. False if nothing does. */
function step(
  tableau: ExactTableau,
  column: number,
  way: bigint,
  values: readonly bigint[],
  outside: readonly bigint[],
): boolean {
  const { basic, rates, lower, upper, place, denominator } = tableau;
  const entering = tableau.nonbasic[column];
  let first: { k: number; room: bigint; rate: bigint; toUpper: boolean } | undefined;
  const offer = (k: number, value: bigint, rate: bigint, side: bigint): void => {
    const toUpper = side === 0n ? rate > 0n : side > 0n;
    const bound = toUpper ? upper[k] : lower[k];
    if (rate === 0n || side * rate > 0n || bound === null) return;
    const next = {
      k,
      room: magnitude(bound * denominator - value),
      rate: magnitude(rate),
      toUpper,
    };
    const lead = first ? first.room * next.rate - next.room * first.rate : 1n;
    if (!first || lead > 0n || (lead === 0n && k < first.k)) first = next;
  };
  offer(entering, tableau.nonbasicValue(entering) * denominator, way * denominator, 0n);
  basic.forEach((k, i) => offer(k, values[i], way * rates[i][column], outside[i]));
  if (!first) return false;
  if (first.k !== entering) tableau.pivot(basic.indexOf(first.k), column);
  place[entering] = Place.basic;
  place[first.k] = first.toUpper ? Place.atUpper : Place.atLower;
  return true;
}

function columnValues(tableau: ExactTableau): Float64Array {
  const { basic, nonbasic, denominator, valueScale } = tableau;
  const all = new Float64Array(basic.length + nonbasic.length);
  for (const k of nonbasic) all[k] = quotient(tableau.nonbasicValue(k), valueScale);
  tableau.basicValues().forEach((x, i) => (all[basic[i]] = quotient(x, denominator * valueScale)));
  return all.slice(0, nonbasic.length);
}

/** Each row's multiplier, times `top` / `bottom`. */
function rowPrices(
  { basic, nonbasic, denominator }: ExactTableau,
  prices: readonly bigint[],
  outside: readonly bigint[],
  top: bigint,
  bottom: bigint,
): Float64Array {
  const all = new Float64Array(basic.length + nonbasic.length);
  nonbasic.forEach((k, j) => (all[k] = quotient(prices[j] * top, denominator * bottom)));
  basic.forEach((k, i) => (all[k] = Number(-outside[i])));
  return all.slice(nonbasic.length);
}
