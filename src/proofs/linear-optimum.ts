import { largestFinite } from '../linalg/vector.ts';
import type { LinearProgram } from '../model/linear-program.ts';
import { signOf } from '../model/network.ts';
import type { Accuracy } from '../model/solution.ts';
import { columnSums, rowSums, type Sums } from './linear-sums.ts';

export const TOLERANCE = 1e-6;

/** Terms that cancel excuse an error too, but far less than the size of the data does. */
const BULK_SHARE = 1e-4;

/**
 * How far values and dual values are from proving each other optimal. Every row and column is
 * judged by its own size, so that small ones cannot hide behind large ones. An answer that was
 * found exactly and then rounded is forgiven `roundOff` of each sum's terms.
 */
export function measureOptimum(
  program: LinearProgram,
  values: Float64Array,
  duals: Float64Array,
  roundOff = 0,
): Accuracy {
  const activity = rowSums(program.matrix, values);
  const priced = columnSums(program.matrix, duals);
  if (roundOff > 0) {
    settle(activity, roundOff, program.rowLower, program.rowUpper);
    settle(priced, roundOff, program.cost);
  }
  const byColumn = judgeReducedCosts(program, values, priced);
  const byRow = judgeDuals(program, activity, duals);
  return {
    primalResidual: infeasibility(program, values, activity),
    dualResidual: Math.max(byColumn.residual, byRow.residual),
    gap: ratio(byColumn.gap + byRow.gap, objectiveSize(program, values)),
    tolerance: TOLERANCE,
  };
}

/** A sum that is within its round-off of a target is taken to meet it. */
function settle({ total, bulk }: Sums, roundOff: number, ...targets: Float64Array[]): void {
  total.forEach((sum, k) => {
    total[k] =
      targets.find((target) => Math.abs(sum - target[k]) <= roundOff * bulk[k])?.[k] ?? sum;
  });
}

/** NaN fails. */
export function isAccurate({ primalResidual, dualResidual, gap, tolerance }: Accuracy): boolean {
  return Math.max(primalResidual, dualResidual, gap) <= tolerance;
}

export function objectiveValue({ cost, constant }: LinearProgram, values: Float64Array): number {
  return cost.reduce((sum, price, j) => sum + price * values[j], 0) + constant;
}

/** The worst relative violation of a row; Infinity if a value is outside its own bounds. */
export function infeasibility(
  program: LinearProgram,
  values: Float64Array,
  activity = rowSums(program.matrix, values),
): number {
  const { rowLower, rowUpper, columnLower, columnUpper } = program;
  const inside = (x: number, j: number): boolean =>
    Number.isFinite(x) && x >= columnLower[j] && x <= columnUpper[j];
  if (values.length !== columnLower.length || !values.every(inside)) return Infinity;
  const largest = largestFinite(rowLower, rowUpper, columnLower, columnUpper) || 1;
  let worst = 0;
  for (let i = 0; i < rowLower.length; i++) {
    const total = activity.total[i];
    const nearest = Math.min(Math.max(total, rowLower[i]), rowUpper[i]);
    const unit = Math.min(1, largest) * Math.min(1, activity.largest[i]);
    const size = unit + Math.abs(nearest) + BULK_SHARE * activity.bulk[i];
    worst = Math.max(worst, ratio(Math.abs(total - nearest), Math.min(size, 1 + largest)));
  }
  return worst;
}

/** The worst wrong sign among some prices, and their share of the duality gap. */
class PriceErrors {
  residual = 0;
  gap = 0;

  /**
   * A positive price claims that the value is held at its lower bound, a negative one at its upper.
   * Where that bound is missing or remote, the price is an error in itself, relative to `size`.
   */
  add(price: number, size: number, value: number, lower: number, upper: number): void {
    const distance = Math.abs(value - (price > 0 ? lower : upper));
    const error = ratio(Math.abs(price), size);
    const excused = distance === Infinity || (error <= TOLERANCE && distance > Math.abs(value));
    if (excused) this.residual = Math.max(this.residual, error);
    this.gap += Math.abs(price) * (excused ? Math.abs(value) : distance);
  }
}

function judgeReducedCosts(
  { cost, sense, columnLower, columnUpper }: LinearProgram,
  values: Float64Array,
  priced: Sums,
): PriceErrors {
  const largest = largestFinite(cost) || 1;
  const errors = new PriceErrors();
  for (let j = 0; j < cost.length; j++) {
    const unit = Math.min(1, largest) * Math.min(1, priced.largest[j]);
    const size = Math.min(unit + Math.abs(cost[j]) + BULK_SHARE * priced.bulk[j], 1 + largest);
    const reducedCost = signOf(sense) * (cost[j] - priced.total[j]);
    errors.add(reducedCost, size, values[j], columnLower[j], columnUpper[j]);
  }
  return errors;
}

/** A dual value is allowed no wrong sign at all. */
function judgeDuals(program: LinearProgram, activity: Sums, duals: Float64Array): PriceErrors {
  const { sense, rowLower, rowUpper } = program;
  const errors = new PriceErrors();
  for (let i = 0; i < rowLower.length; i++) {
    errors.add(signOf(sense) * duals[i], 0, activity.total[i], rowLower[i], rowUpper[i]);
  }
  return errors;
}

/** With or without the constant, whichever is stricter, and with a floor for optima near 0. */
function objectiveSize(program: LinearProgram, values: Float64Array): number {
  const { cost, constant, rowLower, rowUpper, columnLower, columnUpper } = program;
  const largestBound = largestFinite(rowLower, rowUpper, columnLower, columnUpper) || 1;
  const unit = Math.min(1, (largestFinite(cost) || 1) * largestBound);
  const objective = objectiveValue(program, values);
  return unit + Math.min(Math.abs(objective), Math.abs(objective - constant));
}

export function ratio(error: number, size: number): number {
  return error === 0 ? 0 : error / size;
}
