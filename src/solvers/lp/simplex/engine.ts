import { indicesWhere } from '../../../graph/digraph.ts';
import type { IndexedVector } from '../../../linalg/lu/indexed-vector.ts';
import { multiply, multiplyTransposed, type SparseMatrix } from '../../../linalg/sparse-matrix.ts';
import { joined } from '../../../linalg/vector.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { finish } from '../../solver.ts';
import { withoutDust } from '../dust.ts';
import type { Verdict } from '../verdict.ts';
import { conclude, despiteDust } from './conclude.ts';
import { crossOver } from './crossover.ts';
import { Optimiser, USUAL_TOLERANCES } from './optimiser.ts';
import type { Pivots, SimplexEnding } from './pivoting.ts';
import { Place } from './place.ts';
import { dualRatioTest, primalRatioTest, type Blocker, type PrimalBlocker } from './ratio-tests.ts';
import { ScaledProgram } from './scaled-program.ts';
import { RevisedTableau } from './tableau.ts';

export type { SimplexEnding };

/** Smaller entries of the scaled tableau are round-off. */
const SMALLEST_RATE = 1e-11;

/** A row or a column of the tableau: how fast basic variables move with nonbasic ones. */
interface Rates {
  readonly variables: Int32Array;
  readonly rates: Float64Array;
}

/**
 * A linear program with a basis, to be changed and solved again, all in the user's units and sense.
 * Variable k is column k, or from `columnCount` on the activity of a row, whose reduced cost is
 * that row's dual value.
 */
export class SimplexEngine {
  readonly columnCount: number;
  readonly rowCount: number;
  /** The inside, in scaled units. */
  readonly optimiser: Optimiser;
  private readonly scaled: ScaledProgram;
  private readonly tableau: RevisedTableau;
  private readonly costs: Float64Array;
  /** Rounding dust in the matrix counts as the 0 that it stands for. */
  private readonly matrix: SparseMatrix;
  private isStale = true;

  constructor(
    private readonly original: LinearProgram,
    scaling = true,
  ) {
    this.columnCount = original.matrix.columnCount;
    this.rowCount = original.matrix.rowCount;
    this.costs = original.cost.slice();
    this.matrix = withoutDust(original.matrix);
    this.scaled = new ScaledProgram({ ...original, matrix: this.matrix }, scaling);
    this.tableau = new RevisedTableau(this.scaled);
    this.optimiser = new Optimiser(this.tableau);
  }

  get pivots(): number {
    return this.tableau.pivots;
  }

  /** With the changes made so far. */
  get program(): LinearProgram {
    const { scaled, columnCount: n } = this;
    const [lower, upper] = [scaled.userValues(scaled.lower), scaled.userValues(scaled.upper)];
    const columns = { columnLower: lower.slice(0, n), columnUpper: upper.slice(0, n) };
    const rows = { rowLower: lower.slice(n), rowUpper: upper.slice(n) };
    return { ...this.original, cost: this.costs.slice(), ...columns, ...rows };
  }

  cost(k: number): number {
    return k < this.columnCount ? this.costs[k] : 0;
  }

  lower(k: number): number {
    return this.scaled.lower[k] * this.scaled.unit[k];
  }

  upper(k: number): number {
    return this.scaled.upper[k] * this.scaled.unit[k];
  }

  setCosts(costs: Float64Array): void {
    this.costs.set(costs);
    this.scaled.setCosts(costs);
    this.isStale = true;
  }

  setCost(j: number, cost: number): void {
    this.costs[j] = cost;
    this.scaled.cost[j] = cost / this.scaled.priceUnit(j);
    this.isStale = true;
  }

  setBounds(k: number, lower: number, upper: number): void {
    this.scaled.lower[k] = lower / this.scaled.unit[k];
    this.scaled.upper[k] = upper / this.scaled.unit[k];
    this.isStale = true;
  }

  /** From the current basis. The ending is unchecked: see `verdict`. */
  solve(): SimplexEnding {
    return finish(this.steps());
  }

  /** The same, yielding after each pivot. It may be dropped at any of them. */
  *steps(): Pivots {
    this.isStale = false;
    return yield* this.optimiser.run();
  }

  /** The crossover from a pair that is optimal or nearly so, and then `steps`. */
  *startFrom(values: Float64Array, duals?: Float64Array): Pivots {
    const { scaled, costs, matrix } = this;
    const all = joined([values, multiply(matrix, values, new Float64Array(this.rowCount))]);
    const priced = duals && multiplyTransposed(matrix, duals, new Float64Array(this.columnCount));
    const reducedCosts = priced?.map((sum, j) => costs[j] - sum);
    const prices = reducedCosts && duals ? joined([reducedCosts, duals]) : all.map(() => 0);
    this.tableau.restore();
    this.optimiser.adoptBasis();
    this.isStale = false;
    yield* crossOver(
      this.tableau,
      all.map((x, k) => x / scaled.unit[k]),
      prices.map((price, k) => price / scaled.priceUnit(k)),
    );
    return yield* this.steps();
  }

  /** The answer, polished and checked. Where the check fails, it pivots on with other tolerances. */
  verdict(ending: SimplexEnding): Verdict {
    const { program, matrix, optimiser } = this;
    const verdict = conclude({ ...program, matrix }, optimiser, ending);
    return matrix === program.matrix ? verdict : despiteDust(program, verdict);
  }

  basis(): Uint8Array {
    return this.current.place.slice();
  }

  /** Rows' variables fill a basis that is singular or too small. */
  setBasis(places: Uint8Array): void {
    const { tableau } = this;
    const basic = indicesWhere(places.length, (k) => places[k] === Place.basic);
    tableau.factorise(basic.subarray(0, tableau.factor.mostCandidates));
    places.forEach((place, k) => {
      if (place !== Place.basic && tableau.position[k] < 0) tableau.place[k] = place;
    });
    this.optimiser.adoptBasis();
    this.isStale = true;
  }

  place(k: number): Place {
    return this.current.place[k] as Place;
  }

  objective(): number {
    const { value } = this.current;
    let sum = this.original.constant;
    for (let j = 0; j < this.columnCount; j++)
      sum += this.costs[j] * value[j] * this.scaled.unit[j];
    return sum;
  }

  value(k: number): number {
    return this.current.value[k] * this.scaled.unit[k] + 0;
  }

  values(): Float64Array {
    return this.scaled.userValues(this.current.value.subarray(0, this.columnCount));
  }

  activities(): Float64Array {
    return this.scaled.userValues(this.current.value).slice(this.columnCount);
  }

  reducedCost(k: number): number {
    return this.current.price[k] * this.scaled.priceUnit(k) + 0;
  }

  reducedCosts(): Float64Array {
    return this.scaled.userPrices(this.current.price.subarray(0, this.columnCount));
  }

  duals(): Float64Array {
    return this.scaled.userPrices(this.current.price.subarray(this.columnCount), this.columnCount);
  }

  /** Of every variable at this basis, had the columns these costs. */
  reducedCostsFor(costs: Float64Array): Float64Array {
    const { unit } = this.scaled;
    const cost = new Float64Array(unit.length);
    let size = 0;
    for (let j = 0; j < costs.length; j++) size = Math.max(size, Math.abs(costs[j] * unit[j]));
    size = 2 ** Math.round(Math.log2(size || 1));
    for (let j = 0; j < costs.length; j++) cost[j] = (costs[j] * unit[j]) / size;
    const prices = new Float64Array(unit.length);
    this.tableau.computePrices(cost, prices);
    for (let k = 0; k < unit.length; k++) prices[k] *= size / unit[k];
    return prices;
  }

  /** The distances to the bounds, exactly 0 if within the tolerance. */
  room(k: number): { below: number; above: number } {
    const { value, lower, upper } = this.current;
    const inUnits = (room: number): number =>
      Math.abs(room) <= USUAL_TOLERANCES.feasibility ? 0 : room * this.scaled.unit[k];
    return { below: inUnits(value[k] - lower[k]), above: inUnits(upper[k] - value[k]) };
  }

  /** Whether the reduced cost is 0, within the tolerance. */
  isTied(k: number): boolean {
    return Math.abs(this.current.price[k]) <= USUAL_TOLERANCES.feasibility;
  }

  /** After `infeasible`: the rows' multipliers. */
  farkas(): Float64Array {
    return this.optimiser.farkas();
  }

  /** After `unbounded`: the columns' direction. */
  ray(): Float64Array {
    return this.optimiser.ray();
  }

  column(nonbasic: number): Rates {
    const { tableau } = this;
    const { unit } = this.scaled;
    tableau.computeColumn(nonbasic);
    return ratesOf(tableau.column, tableau.basic, (k) => -unit[k] / unit[nonbasic]);
  }

  row(basic: number): Rates {
    const { unit } = this.scaled;
    this.tableau.computeRow(basic);
    return ratesOf(this.tableau.row, null, (k) => unit[basic] / unit[k]);
  }

  /** The first basic variable to reach a bound as this one rises (+1) or falls (−1). */
  primalRatio(nonbasic: number, direction: 1 | -1): PrimalBlocker | null {
    this.current.computeColumn(nonbasic);
    const blocker = primalRatioTest(this.tableau, direction, USUAL_TOLERANCES);
    return blocker && { ...blocker, step: blocker.step * this.scaled.unit[nonbasic] };
  }

  /** The variable that must enter if this one leaves, and the size of its reduced cost then. */
  dualRatio(basic: number, leavesTo: Place): Blocker | null {
    this.current.computeRow(basic);
    const direction = leavesTo === Place.atUpper ? -1 : 1;
    const blocker = dualRatioTest(this.tableau, direction, USUAL_TOLERANCES);
    return blocker && { ...blocker, step: blocker.step * Math.abs(this.scaled.priceUnit(basic)) };
  }

  /** Whether or not the result is feasible. */
  pivot(entering: number, leaving: number, leavesTo: Place): void {
    const tableau = this.current;
    tableau.computeColumn(entering);
    tableau.computeRow(leaving);
    const isDoubtful = tableau.pivotError(entering, leaving) > 1e-8;
    tableau.pivot(entering, leaving, leavesTo);
    this.optimiser.isCold = false;
    if (!isDoubtful && !tableau.factor.isWorn) return;
    tableau.factorise();
    this.isStale = true;
  }

  flip(nonbasic: number): void {
    const tableau = this.current;
    tableau.computeColumn(nonbasic);
    tableau.flip(
      nonbasic,
      tableau.place[nonbasic] === Place.atUpper ? Place.atLower : Place.atUpper,
    );
  }

  /** The tableau, with values and prices that reflect all changes. */
  private get current(): RevisedTableau {
    if (this.isStale) this.tableau.restore();
    this.isStale = false;
    return this.tableau;
  }
}

function ratesOf(
  { index, value, count }: IndexedVector,
  variableAt: Int32Array | null,
  unit: (k: number) => number,
): Rates {
  const kept = index.subarray(0, count).filter((i) => Math.abs(value[i]) > SMALLEST_RATE);
  const variables = variableAt ? kept.map((i) => variableAt[i]) : kept;
  const rates = new Float64Array(kept.length).map((_, p) => value[kept[p]] * unit(variables[p]));
  return { variables, rates };
}
