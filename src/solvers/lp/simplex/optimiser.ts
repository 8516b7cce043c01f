import { DualSimplex } from './dual.ts';
import { perturbCosts } from './perturbation.ts';
import type { Pivoting, Pivots } from './pivoting.ts';
import { Place } from './place.ts';
import { PrimalSimplex } from './primal.ts';
import type { SimplexTolerances } from './ratio-tests.ts';
import { REMOTE, type RevisedTableau } from './tableau.ts';

export const USUAL_TOLERANCES: Readonly<SimplexTolerances> = { feasibility: 1e-9, pivot: 1e-9 };

/** On the long way from the first basis, a wider tolerance leaves more choice of pivots. */
const COLD_FEASIBILITY = 1e-7;
/** Programs with fewer variables and rows than this need no special start. */
const SMALL = 200;
const MOST_ROUNDS = 24;

/** Takes a tableau from any basis to the end, by the primal and the dual method in turn. */
export class Optimiser {
  readonly tolerances = { ...USUAL_TOLERANCES };
  readonly primal: PrimalSimplex;
  readonly dual: DualSimplex;
  /** The method at work. */
  current: Pivoting;
  /** Whether it is at work on other costs or bounds than the program's. */
  isPhaseOne = false;
  /** Whether the basis is still the first one. */
  isCold = true;
  /** After `infeasible`, the rows' multipliers; after `unbounded`, the variables' direction. */
  proof: Float64Array = new Float64Array(0);

  constructor(readonly tableau: RevisedTableau) {
    this.primal = new PrimalSimplex(tableau, this.tolerances);
    this.current = this.dual = new DualSimplex(tableau, this.tolerances);
  }

  /** Each method may shift the data that the other looks after, so they alternate until neither did. */
  *run(wanted = USUAL_TOLERANCES): Pivots {
    const { tableau, tolerances } = this;
    const isCold = this.isCold && tableau.value.length > SMALL;
    this.isCold = false;
    this.dual.excused.fill(0);
    Object.assign(tolerances, wanted);
    let ray: Float64Array | null = null;
    tableau.restore();
    if (tableau.lower.some((lower, k) => lower > tableau.upper[k])) {
      this.proof = new Float64Array(tableau.basic.length);
      return 'infeasible';
    }
    if (isCold) {
      tolerances.feasibility = COLD_FEASIBILITY;
      yield* this.findPrices();
      perturbCosts(tableau, COLD_FEASIBILITY);
    }
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const isFeasible = !(isCold && round === 0) && this.isFeasible();
      if (isFeasible && ray) {
        this.proof = ray;
        return 'unbounded';
      }
      if (isFeasible && this.isPricedOut()) return 'optimal';
      this.current = isFeasible ? this.primal : this.dual;
      this.isPhaseOne = !isFeasible && this.hasStuckPrices();
      const ending = yield* this.current.run();
      if (ending === 'unbounded') ray = this.edge();
      if (ending === 'infeasible') this.proof = this.multipliers();
      tableau.restore();
      if (ending === 'infeasible' || ending === 'stalled') return ending;
      // Rounds that go on and on are chasing round-off.
      tolerances.feasibility = wanted.feasibility * 10 ** Math.max(0, Math.floor(round / 3) - 1);
    }
    return 'stalled';
  }

  /** The basis comes from elsewhere. */
  adoptBasis(): void {
    this.isCold = false;
    this.dual.forgetWeights();
  }

  /** After `infeasible`, in the user's units. */
  farkas(): Float64Array {
    const { unit } = this.tableau.program;
    return this.proof.map((y, i) => y / unit[unit.length - this.proof.length + i] + 0);
  }

  /** After `unbounded`, in the user's units. */
  ray(): Float64Array {
    return this.tableau.program.userValues(this.proof.subarray(0, this.tableau.columnCount));
  }

  private isFeasible(): boolean {
    const { tableau, dual, tolerances } = this;
    return tableau.basic.every(
      (k) => tableau.violation(k) <= tolerances.feasibility + dual.excused[k],
    );
  }

  private isPricedOut(): boolean {
    for (let k = 0; k < this.tableau.price.length; k++) {
      if (!(this.tableau.gain(k) <= this.tolerances.feasibility)) return false;
    }
    return true;
  }

  /** Whether a price has the wrong sign, and no other bound to make it the right one. */
  private hasStuckPrices(): boolean {
    const { tableau } = this;
    const { lower, upper } = tableau;
    return lower.some(
      (low, k) => upper[k] - low > REMOTE && tableau.gain(k) > 10 * COLD_FEASIBILITY,
    );
  }

  /**
   * The dual method's Phase I. With every bound moved to 0, and every missing one to ±1, each price
   * of the wrong sign costs its size, so the optimum has as little of that as can be.
   */
  private *findPrices(): Generator<void, void, void> {
    const { tableau } = this;
    const { lower, upper, place, price } = tableau;
    this.isPhaseOne = this.hasStuckPrices();
    if (!this.isPhaseOne) return;
    for (let k = 0; k < place.length; k++) {
      const isOpen = upper[k] - lower[k] > REMOTE;
      const side = tableau.nearestPlace(k, 0);
      const reach = side === Place.atZero ? 1000 : 1;
      lower[k] = isOpen && side !== Place.atLower ? -reach : 0;
      upper[k] = isOpen && side !== Place.atUpper ? reach : 0;
      if (place[k] !== Place.basic) tableau.put(k, price[k] < 0 ? Place.atUpper : Place.atLower);
    }
    tableau.computeValues();
    perturbCosts(tableau, COLD_FEASIBILITY);
    this.current = this.dual;
    try {
      yield* this.dual.run();
    } finally {
      for (let k = 0; k < place.length; k++) if (place[k] !== Place.basic) place[k] = Place.atZero;
    }
    tableau.restore();
  }

  private multipliers(): Float64Array {
    const { inverseRow, value, lower } = this.tableau;
    const sign = value[this.dual.culprit] < lower[this.dual.culprit] ? -1 : 1;
    return inverseRow.value.map((entry) => sign * entry);
  }

  private edge(): Float64Array {
    const { column, basic, price } = this.tableau;
    const entering = this.primal.culprit;
    const ray = new Float64Array(price.length);
    ray[entering] = price[entering] < 0 ? 1 : -1;
    basic.forEach((k, i) => (ray[k] = -ray[entering] * column.value[i]));
    return ray;
  }
}
