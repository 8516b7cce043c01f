import { multiply, multiplyTransposed } from '../../linalg/sparse-matrix.ts';
import { dot, joined } from '../../linalg/vector.ts';
import { InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { signOf } from '../../model/network.ts';
import { objectiveValue, TOLERANCE } from '../../proofs/linear-optimum.ts';
import { SimplexEngine } from '../lp/simplex/engine.ts';
import { finish } from '../solver.ts';

export type Way = 1 | -1;

/** In the engine's scaled units, a smaller price or distance from a bound is round-off. */
const NOISE = 1e-9;
const RELATIVE_NOISE = 1e-12;

/**
 * A minimisation with an optimal plan and optimal prices (reduced costs), by variable: the columns,
 * then the rows' activities. A value on a bound is exactly on it, and only such a one has a price.
 */
export interface OptimalPair {
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly value: Float64Array;
  readonly price: Float64Array;
}

/** A given answer to a program, and a simplex engine beside it on which to ask what if. */
export class Optimum {
  readonly engine: SimplexEngine;
  readonly pair: OptimalPair;
  /** Turns the program's objective into the one that is minimised here, and back. */
  readonly sign: Way;
  readonly objective: number;
  /** A usual size for each variable. */
  readonly unit: Float64Array;
  private readonly priceUnit: Float64Array;
  private readonly home: Uint8Array;

  constructor(
    readonly program: LinearProgram,
    primal: Float64Array,
    dual: Float64Array,
  ) {
    const sign = (this.sign = signOf(program.sense));
    const cost = program.cost.map((own) => sign * own);
    const duals = dual.map((own) => sign * own);
    const engine = (this.engine = new SimplexEngine({ ...program, sense: 'min', cost }));
    const found = engine.verdict(finish(engine.startFrom(primal, duals))).primal;
    const size = cost.reduce((sum, own, j) => sum + Math.abs(own * primal[j]), 1);
    if (!found || !(Math.abs(dot(cost, found) - dot(cost, primal)) <= 10 * TOLERANCE * size)) {
      throw new InputError(
        'The simplex method does not confirm this plan as optimal, so it cannot be analysed.',
      );
    }
    const scaled = engine.optimiser.tableau.program;
    this.unit = scaled.unit;
    this.priceUnit = scaled.unit.map((_, k) => scaled.priceUnit(k));
    this.objective = objectiveValue(program, primal);
    this.home = engine.basis();
    const priced = multiplyTransposed(program.matrix, duals, new Float64Array(cost.length));
    const reducedCosts = cost.map((own, j) => own - priced[j]);
    this.pair = this.matchedWithVertex({
      cost: joined([cost, new Float64Array(dual.length)]),
      lower: joined([program.columnLower, program.rowLower]),
      upper: joined([program.columnUpper, program.rowUpper]),
      value: joined([primal, multiply(program.matrix, primal, new Float64Array(dual.length))]),
      price: joined([reducedCosts, duals]),
    });
  }

  /** Takes the engine back to a basis of the given answer. */
  returnHome(): void {
    this.engine.setBasis(this.home);
  }

  /** Has the engine minimise a weighted sum of the variables, the rows' among them. */
  aimAt(weights: Float64Array): void {
    const { matrix } = this.program;
    const ofRows = weights.subarray(matrix.columnCount);
    const costs = multiplyTransposed(matrix, ofRows, new Float64Array(matrix.columnCount));
    for (let j = 0; j < costs.length; j++) costs[j] += weights[j];
    this.engine.setCosts(costs);
  }

  /** The value, or the bound from which only round-off parts it. */
  snapped({ lower, upper }: OptimalPair, k: number, value: number): number {
    const noise = NOISE * this.unit[k] + RELATIVE_NOISE * Math.abs(value);
    if (value <= lower[k] + noise) return lower[k];
    return value >= upper[k] - noise ? upper[k] : value;
  }

  /** The price, or 0 if it is round-off. */
  cleared(k: number, price: number): number {
    return Math.abs(price) <= NOISE * this.priceUnit[k] ? 0 : price;
  }

  /**
   * An interior point is never quite on a bound, nor its prices quite 0. Every optimal plan is
   * complementary to all optimal prices, so the engine's vertex helps to tell which are meant.
   */
  private matchedWithVertex(given: OptimalPair): OptimalPair {
    const { engine } = this;
    const { lower, upper, value, price } = given;
    for (let k = 0; k < value.length; k++) {
      const atVertex = this.snapped(given, k, engine.value(k));
      const bound = price[k] > 0 ? lower[k] : upper[k];
      const room = Math.abs(value[k] - bound) / this.unit[k];
      const isPressed = atVertex === bound && room < Math.abs(price[k]) / this.priceUnit[k];
      price[k] = isPressed ? this.cleared(k, price[k]) : 0;
      const isHeld = price[k] !== 0 || this.cleared(k, engine.reducedCost(k)) !== 0;
      value[k] = isHeld ? atVertex : this.snapped(given, k, value[k]);
    }
    return given;
  }
}
