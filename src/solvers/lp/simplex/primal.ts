import { perturbBounds } from './perturbation.ts';
import { Pivoting, type PivotAttempt, type Pivots } from './pivoting.ts';
import { Place } from './place.ts';
import { primalRatioTest } from './ratio-tests.ts';

/** Estimates that have drifted by this factor from a true weight are started afresh. */
const MOST_DRIFT = 9;

/**
 * The primal simplex method: values stay within their bounds, and a variable whose price promises a
 * gain enters the basis. It is chosen by Devex, an estimate of the steepest edge (Harris, 1973).
 */
export class PrimalSimplex extends Pivoting {
  /** 1 for the variables in whose space Devex measures an edge. */
  private readonly reference = new Uint8Array(this.tableau.value.length);

  override run(): Pivots {
    this.resetWeights();
    return super.run();
  }

  protected review(): void {
    const { basic, value, lower, upper } = this.tableau;
    for (let i = 0; i < basic.length; i++) {
      const k = basic[i];
      if (this.tableau.violation(k) <= this.tolerances.feasibility) continue;
      lower[k] = Math.min(lower[k], value[k]);
      upper[k] = Math.max(upper[k], value[k]);
    }
    this.shortlist.clear();
    for (let k = 0; k < value.length; k++) this.list(k);
  }

  protected perturb(): void {
    perturbBounds(this.tableau, this.tolerances.feasibility);
  }

  protected attempt(): PivotAttempt {
    const { tableau } = this;
    const { value, lower, upper, row } = tableau;
    const entering = this.shortlist.best();
    if (entering < 0) return 'optimal';
    const direction = tableau.price[entering] < 0 ? 1 : -1;
    tableau.computeColumn(entering);
    const blocker = primalRatioTest(tableau, direction, this.tolerances);
    const range = Math.abs((direction > 0 ? upper[entering] : lower[entering]) - value[entering]);
    if (!blocker && range === Infinity) {
      this.culprit = entering;
      return tableau.factor.updates > 0 ? this.refactorise() : 'unbounded';
    }
    if (!blocker || range <= blocker.step) {
      tableau.flip(entering, direction > 0 ? Place.atUpper : Place.atLower);
      this.list(entering);
      return this.pivoted(range);
    }

    const { variable: leaving, step, place } = blocker;
    tableau.computeRow(leaving);
    if (!this.isSound(entering, leaving, entering)) return 'again';
    if (step === 0) {
      // It may be a shade outside its bound, and a step backwards would spoil the others.
      if (lower[leaving] === upper[leaving]) lower[leaving] = upper[leaving] = value[leaving];
      else (place === Place.atLower ? lower : upper)[leaving] = value[leaving];
    }
    this.updateWeights(entering, leaving);
    tableau.pivot(entering, leaving, place);
    for (let p = 0; p < row.count; p++) this.list(row.index[p]);
    this.list(leaving);
    return this.pivoted(step);
  }

  private updateWeights(entering: number, leaving: number): void {
    const { reference } = this;
    const { weight } = this.shortlist;
    const { row, column, basic } = this.tableau;
    let exact = reference[entering];
    for (let p = 0; p < column.count; p++) {
      const i = column.index[p];
      exact += reference[basic[i]] * column.value[i] * column.value[i];
    }
    if (weight[entering] > MOST_DRIFT * Math.max(1, exact)) return this.resetWeights();
    const scaled = exact / row.value[entering] ** 2;
    for (let p = 0; p < row.count; p++) {
      const k = row.index[p];
      const estimate = scaled * row.value[k] * row.value[k];
      if (estimate > weight[k]) weight[k] = estimate;
    }
    weight[leaving] = Math.max(1, scaled);
  }

  private resetWeights(): void {
    const { position } = this.tableau;
    this.shortlist.weight.fill(1);
    for (let k = 0; k < position.length; k++) this.reference[k] = position[k] < 0 ? 1 : 0;
  }

  private list(k: number): void {
    this.shortlist.set(k, this.tableau.gain(k), this.tolerances.feasibility);
  }
}
