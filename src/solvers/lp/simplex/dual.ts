import { IndexedVector } from '../../../linalg/lu/indexed-vector.ts';
import { LongStepTest } from './long-step.ts';
import { jitter, perturbCosts } from './perturbation.ts';
import { Pivoting, type PivotAttempt } from './pivoting.ts';
import { Place } from './place.ts';
import { REMOTE } from './tableau.ts';

const LEAST_WEIGHT = 1e-4;
/** A violation below this share of the terms that add up to it is their round-off. */
const NOISE = 1e-12;

/**
 * The dual simplex method: prices keep their right signs, and a variable that is outside its bounds
 * leaves the basis. It is chosen by steepest edge (Forrest and Goldfarb, 1992).
 */
export class DualSimplex extends Pivoting {
  /** By variable: violations that proved to be round-off, and are not tried again. */
  readonly excused = new Float64Array(this.tableau.value.length);
  private readonly ratioTest = new LongStepTest(this.tableau);
  private readonly work = new IndexedVector(this.tableau.basic.length);

  /** For a basis that has been replaced. */
  forgetWeights(): void {
    this.shortlist.weight.fill(1);
  }

  protected review(): void {
    const { tableau } = this;
    const { cost, price, way, lower, upper, basic } = tableau;
    const { feasibility } = this.tolerances;
    let flipped = false;
    for (let k = 0; k < price.length; k++) {
      if (tableau.gain(k) <= feasibility) continue;
      if (upper[k] - lower[k] <= REMOTE) {
        tableau.put(k, way[k] > 0 ? Place.atUpper : Place.atLower);
        flipped = true;
      } else {
        const wanted = way[k] * feasibility * jitter(k);
        cost[k] += wanted - price[k];
        price[k] = wanted;
      }
    }
    if (flipped) tableau.computeValues();
    this.shortlist.clear();
    for (let i = 0; i < basic.length; i++) this.list(basic[i]);
  }

  protected perturb(): void {
    perturbCosts(this.tableau, this.tolerances.feasibility);
  }

  protected attempt(): PivotAttempt {
    const { tableau } = this;
    const leaving = this.chooseLeaving();
    if (leaving < 0) return 'optimal';
    tableau.completeRow();
    const direction = tableau.value[leaving] < tableau.lower[leaving] ? 1 : -1;
    const entering = this.ratioTest.choose(direction, tableau.violation(leaving), this.tolerances);
    if (entering < 0) return this.blocked(leaving, direction);
    tableau.computeColumn(entering);
    if (!this.isSound(entering, leaving, leaving)) return 'again';

    const step = (direction * tableau.price[entering]) / tableau.row.value[entering];
    if (step < 0) {
      // Its price is a shade on the wrong side of 0, and a step backwards would spoil the others.
      tableau.cost[entering] -= tableau.price[entering];
      tableau.price[entering] = 0;
    }
    this.flipPassed();
    this.updateWeights(entering, leaving);
    tableau.pivot(entering, leaving, direction > 0 ? Place.atLower : Place.atUpper);
    this.shortlist.set(leaving, 0, 0);
    this.listAll(tableau.column);
    return this.pivoted(step);
  }

  /** Computes its row of B⁻¹, which also gives its true weight. */
  private chooseLeaving(): number {
    const { tableau, shortlist } = this;
    for (;;) {
      const k = shortlist.best();
      if (k < 0) return k;
      tableau.computeInverseRow(k);
      const estimate = shortlist.weight[k];
      shortlist.weight[k] = Math.max(LEAST_WEIGHT, tableau.inverseRow.squaredNorm());
      if (!(4 * estimate < shortlist.weight[k])) return k;
    }
  }

  /** Nothing can bring the variable nearer to its bound: the row is a proof, unless it is noise. */
  private blocked(leaving: number, direction: number): PivotAttempt {
    const { tableau } = this;
    const { row, value } = tableau;
    if (tableau.factor.updates > 0) return this.refactorise();
    const bound = direction > 0 ? tableau.lower[leaving] : tableau.upper[leaving];
    let [sum, bulk] = [0, Math.abs(bound)];
    for (const k of row.index.subarray(0, row.count)) {
      sum += row.value[k] * value[k];
      bulk += Math.max(1, Math.abs(row.value[k])) * Math.abs(value[k]);
    }
    this.culprit = leaving;
    if (direction * (bound - sum) > NOISE * bulk) return 'infeasible';
    this.excused[leaving] = 2 * tableau.violation(leaving);
    this.list(leaving);
    return 'again';
  }

  private flipPassed(): void {
    const { tableau, work } = this;
    const { variable, flipCount } = this.ratioTest;
    if (flipCount === 0) return;
    const { value, basic, way } = tableau;
    const { start, row, value: entry } = tableau.program.matrix;
    work.clear();
    for (let q = 0; q < flipCount; q++) {
      const k = variable[q];
      const before = value[k];
      tableau.put(k, way[k] > 0 ? Place.atUpper : Place.atLower);
      for (let p = start[k]; p < start[k + 1]; p++)
        work.add(row[p], entry[p] * (value[k] - before));
    }
    tableau.factor.solve(work);
    const { index, value: falls, count } = work;
    for (let p = 0; p < count; p++) value[basic[index[p]]] -= falls[index[p]];
    this.listAll(work);
  }

  /** A weight is the squared norm of a row of B⁻¹, from which the pivot subtracts `inverseRow`. */
  private updateWeights(entering: number, leaving: number): void {
    const { tableau, work } = this;
    const { weight } = this.shortlist;
    const { basic } = tableau;
    const { index, value: column, count } = tableau.column;
    work.copy(tableau.inverseRow);
    tableau.factor.solve(work);
    const products = work.value;
    const pivot = column[tableau.position[leaving]];
    const scaled = weight[leaving] / (pivot * pivot);
    const cross = 2 / pivot;
    for (let p = 0; p < count; p++) {
      const i = index[p];
      const updated = weight[basic[i]] + column[i] * (column[i] * scaled - cross * products[i]);
      weight[basic[i]] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
    }
    weight[entering] = Math.max(LEAST_WEIGHT, scaled);
  }

  private listAll({ index, count }: IndexedVector): void {
    const { shortlist, excused } = this;
    const { basic, value, lower, upper } = this.tableau;
    const { feasibility } = this.tolerances;
    for (let p = 0; p < count; p++) {
      const k = basic[index[p]];
      const below = lower[k] - value[k];
      shortlist.set(k, below > 0 ? below : value[k] - upper[k], feasibility + excused[k]);
    }
  }

  private list(k: number): void {
    this.shortlist.set(k, this.tableau.violation(k), this.tolerances.feasibility + this.excused[k]);
  }
}
