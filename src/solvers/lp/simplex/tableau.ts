import { BasisFactor } from '../../../linalg/lu/basis-factor.ts';
import { IndexedVector } from '../../../linalg/lu/indexed-vector.ts';
import { NonbasicRows } from './nonbasic-rows.ts';
import { Place } from './place.ts';
import type { ScaledProgram } from './scaled-program.ts';

/** A variable is put at a bound beyond this only if a pivot takes it there: it would drown the rest. */
export const REMOTE = 1e7;

/**
 * A basis with its values and prices (reduced costs). Of the tableau itself, only the row and the
 * column of the next pivot are ever computed. Everything is in scaled units, and by variable.
 */
export class RevisedTableau {
  readonly factor: BasisFactor;
  /** The variable at each position of the basis, and each variable's position or −1. */
  readonly basic: Int32Array;
  readonly position: Int32Array;
  readonly place: Uint8Array;
  /** The way in which a variable can leave its bound: +1, −1, or 0 if it is basic, fixed or free. */
  readonly way: Int8Array;
  readonly value: Float64Array;
  readonly price: Float64Array;
  /** The program's, but for the shifts by which the methods get past degenerate vertices. */
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** By position: how fast each basic variable falls as the entering one rises. */
  readonly column: IndexedVector;
  /** By variable: how fast the leaving variable rises with each nonbasic one. */
  readonly row: IndexedVector;
  /** The row of B⁻¹ from which `row` was made. */
  readonly inverseRow: IndexedVector;
  pivots = 0;
  /** The last pivot: how far the entering variable moved, and at what price. In a flip it also leaves. */
  readonly last = { entering: -1, leaving: -1, step: 0, price: 0 };
  private readonly nonbasic: NonbasicRows;
  private readonly work: IndexedVector;

  /** Starts from the basis of the rows' own variables. */
  constructor(readonly program: ScaledProgram) {
    const { rowCount: m, columnCount: size } = program.matrix;
    this.factor = new BasisFactor(program.matrix);
    this.nonbasic = new NonbasicRows(program.matrix);
    this.basic = this.factor.basic;
    this.position = new Int32Array(size).fill(-1);
    this.place = new Uint8Array(size).fill(Place.atZero);
    this.way = new Int8Array(size);
    this.value = new Float64Array(size);
    this.price = new Float64Array(size);
    this.cost = program.cost.slice();
    this.lower = program.lower.slice();
    this.upper = program.upper.slice();
    this.column = new IndexedVector(m);
    this.row = new IndexedVector(size);
    this.inverseRow = new IndexedVector(m);
    this.work = new IndexedVector(m);
    this.factorise(new Int32Array(0));
  }

  /** The variables from here on are the rows'. */
  get columnCount(): number {
    return this.value.length - this.basic.length;
  }

  /** Candidates that depend on the others become nonbasic. Values and prices are left as they are. */
  factorise(candidates: Int32Array = this.basic.slice(), smallestPivot?: number): void {
    const { basic, position, place } = this;
    this.factor.factorise(candidates, smallestPivot);
    position.fill(-1);
    for (let i = 0; i < basic.length; i++) position[basic[i]] = i;
    for (let k = 0; k < place.length; k++) {
      if (position[k] >= 0 === (place[k] === Place.basic)) continue;
      if (position[k] >= 0) this.nonbasic.remove(k);
      else this.nonbasic.add(k);
      this.put(k, position[k] >= 0 ? Place.basic : this.nearestPlace(k, this.value[k]));
    }
  }

  /** Takes back all shifts of costs and bounds, and computes values and prices afresh. */
  restore(): void {
    const { program, place, lower, upper } = this;
    this.cost.set(program.cost);
    lower.set(program.lower);
    upper.set(program.upper);
    for (let k = 0; k < place.length; k++) {
      if (place[k] === Place.basic) continue;
      const bound = place[k] === Place.atLower ? lower[k] : upper[k];
      const holds = place[k] !== Place.atZero && Number.isFinite(bound);
      this.put(k, holds ? (place[k] as Place) : this.nearestPlace(k, 0));
    }
    this.computeValues();
    this.computePrices();
  }

  nearestPlace(k: number, value: number): Place {
    const below = value - this.lower[k];
    const above = this.upper[k] - value;
    if (Math.min(below, above) > REMOTE && this.lower[k] < 0 && this.upper[k] > 0) {
      return Place.atZero;
    }
    return below <= above ? Place.atLower : Place.atUpper;
  }

  /** Sets a variable's place and, if nonbasic, its value. The basic values do not follow. */
  put(k: number, place: Place): void {
    const way = place === Place.atLower ? 1 : place === Place.atUpper ? -1 : 0;
    this.place[k] = place;
    this.way[k] = this.lower[k] < this.upper[k] ? way : 0;
    if (place !== Place.basic)
      this.value[k] = way > 0 ? this.lower[k] : way < 0 ? this.upper[k] : 0;
  }

  computeValues(value = this.value): void {
    const { work, basic, position } = this;
    const { start, row, value: entry } = this.program.matrix;
    const sum = work.value.fill(0);
    for (let k = 0; k < value.length; k++) {
      const x = value[k];
      if (x === 0 || position[k] >= 0) continue;
      for (let p = start[k]; p < start[k + 1]; p++) sum[row[p]] -= entry[p] * x;
    }
    work.reindex();
    this.factor.solve(work);
    for (let i = 0; i < basic.length; i++) value[basic[i]] = sum[i];
  }

  computePrices(cost = this.cost, price = this.price): void {
    const { work, basic, position } = this;
    const { start, row, value: entry } = this.program.matrix;
    const duals = work.value;
    for (let i = 0; i < basic.length; i++) duals[i] = cost[basic[i]];
    work.reindex();
    this.factor.solveTransposed(work);
    for (let k = 0; k < price.length; k++) {
      let sum = 0;
      if (position[k] < 0) {
        sum = cost[k];
        for (let p = start[k]; p < start[k + 1]; p++) sum -= entry[p] * duals[row[p]];
      }
      price[k] = sum;
    }
  }

  computeColumn(entering: number): void {
    this.factor.solveColumn(entering, this.column);
  }

  computeInverseRow(leaving: number): void {
    this.factor.solveRow(this.position[leaving], this.inverseRow);
  }

  /** After `computeInverseRow`. */
  completeRow(): void {
    this.factor.work += this.nonbasic.combine(this.inverseRow, this.row) + 5 * this.row.count;
  }

  computeRow(leaving: number): void {
    this.computeInverseRow(leaving);
    this.completeRow();
  }

  /** The pivot is in both the row and the column: their relative difference shows the round-off. */
  pivotError(entering: number, leaving: number): number {
    const pivot = this.column.value[this.position[leaving]];
    return pivot === 0 ? Infinity : Math.abs(1 + this.row.value[entering] / pivot);
  }

  /** Moves the variable of `column`, and the basic ones with it. */
  move(entering: number, step: number): void {
    const { value, basic } = this;
    const { index, value: fall, count } = this.column;
    for (let p = 0; p < count; p++) value[basic[index[p]]] -= step * fall[index[p]];
    value[entering] += step;
  }

  /** Raises the price of the variable of `row`, and changes the nonbasic ones to match. */
  reprice(leaving: number, step: number): void {
    const { price } = this;
    const { index, value: rate, count } = this.row;
    if (step !== 0) for (let p = 0; p < count; p++) price[index[p]] -= step * rate[index[p]];
    price[leaving] += step;
  }

  /** The change of basis alone, once `row` and `column` are those of these two. */
  exchange(entering: number, leaving: number, leavesTo: Place): void {
    const at = this.position[leaving];
    this.factor.exchange(at, entering, this.column.value[at]);
    this.position[entering] = at;
    this.position[leaving] = -1;
    this.nonbasic.remove(entering);
    this.nonbasic.add(leaving);
    this.put(entering, Place.basic);
    this.put(leaving, leavesTo);
    this.price[entering] = 0;
    this.pivots++;
  }

  /** A whole pivot: values, prices and basis. */
  pivot(entering: number, leaving: number, leavesTo: Place): void {
    const rate = -this.column.value[this.position[leaving]];
    const bound = leavesTo === Place.atLower ? this.lower[leaving] : this.upper[leaving];
    const step = ((leavesTo === Place.atZero ? 0 : bound) - this.value[leaving]) / rate;
    this.remember(entering, leaving, step);
    this.move(entering, step);
    this.reprice(leaving, this.price[entering] / rate);
    this.exchange(entering, leaving, leavesTo);
  }

  /** Takes the variable of `column` to one of its bounds. */
  flip(k: number, place: Place): void {
    const step = (place === Place.atLower ? this.lower[k] : this.upper[k]) - this.value[k];
    this.remember(k, k, step);
    this.move(k, step);
    this.put(k, place);
    this.pivots++;
  }

  /** How far a variable is outside its bounds; negative inside. */
  violation(k: number): number {
    const below = this.lower[k] - this.value[k];
    const above = this.value[k] - this.upper[k];
    return below > above ? below : above;
  }

  /** How fast the objective falls as a nonbasic variable moves in the better way open to it. */
  gain(k: number): number {
    return this.place[k] === Place.atZero ? Math.abs(this.price[k]) : -this.way[k] * this.price[k];
  }

  private remember(entering: number, leaving: number, step: number): void {
    const { last } = this;
    last.entering = entering;
    last.leaving = leaving;
    last.step = step;
    last.price = this.price[entering];
  }
}
