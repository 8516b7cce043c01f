import type { Ordering } from '../../../linalg/ordering.ts';
import { dot, maxAbs, norm } from '../../../linalg/vector.ts';
import { emptyPoint, emptyResiduals, type PrimalDualPoint, type Residuals } from '../point.ts';
import type { StandardForm } from '../standard-form.ts';
import { NewtonSystem } from '../newton-system.ts';

const LEAST_DAMPING = 1e-14;
const MOST_DAMPING = 1e-4;
/** A free variable weighs no more than a centred variable of this many times its size would. */
const FREE_WEIGHT = 10;

export interface DerivativeOptions {
  readonly ordering: Ordering;
  /** Never trade the dual equations' accuracy for the primal ones'. */
  readonly exactDuals?: boolean;
}

/**
 * Steps 1 and 3 of Exhibit 2.1. Directions point forwards, so that the Taylor polynomial is
 * point + ε·tangent + ε²·bend: the tangent is the paper's −p1, and the bend its ½·p2.
 *
 * Weights that lie too far apart cancel in the Cholesky factor (§6). So the largest are damped,
 * which amounts to a small charge on the square of the step.
 */
export class Derivatives {
  readonly tangent: PrimalDualPoint;
  readonly bend: PrimalDualPoint;
  readonly system: NewtonSystem;

  private readonly products: Float64Array;
  private readonly noResiduals: Residuals;
  private readonly columnDamping: Float64Array;
  private damping = 0;
  /** By how much a direction may miss the rows. */
  private allowed = 0;

  constructor(
    private readonly form: StandardForm,
    private readonly point: PrimalDualPoint,
    private readonly options: DerivativeOptions,
  ) {
    this.tangent = emptyPoint(form);
    this.bend = emptyPoint(form);
    this.system = new NewtonSystem(form, point, options.ordering);
    this.products = new Float64Array(point.x.length);
    this.noResiduals = emptyResiduals(form);
    this.columnDamping = new Float64Array(form.cost.length);
  }

  /** `infeasibility` is ‖ξx‖. A tangent that would not halve it is found again, more damped. */
  findTangent(residuals: Residuals, infeasibility: number): void {
    const { system, products, tangent } = this;
    const { x, z } = this.point;
    const mu = dot(x, z) / x.length;
    this.allowed = Math.max(1e-3 * infeasibility, Math.min(1e-9, 1e-3 * mu), 1e-14);
    for (let j = 0; j < x.length; j++) products[j] = -x[j] * z[j];
    this.damping = Math.max(LEAST_DAMPING, this.damping / 10);
    for (let retries = this.options.exactDuals ? 0 : 3; ; retries--) {
      system.factorise(this.dampColumns(mu));
      const miss = system.solve(residuals, products, this.allowed, tangent);
      const isSound =
        miss <= Math.max(this.allowed, infeasibility / 2) || miss <= this.roundingInRows();
      if (isSound || retries === 0 || this.damping === MOST_DAMPING) return;
      this.damping = Math.min(MOST_DAMPING, 100 / maxAbs(system.theta));
    }
  }

  /** The second derivative, combined with the direction that centres on μ = `target`. */
  findBend(target: number): void {
    const { products } = this;
    const { x: dx, z: dz } = this.tangent;
    for (let j = 0; j < dx.length; j++) products[j] = target - dx[j] * dz[j];
    this.solveForProducts(products, this.bend);
  }

  /** The direction that changes the products xz by these amounts, and no residual. */
  solveForProducts(products: Float64Array, out: PrimalDualPoint): void {
    this.system.solve(this.noResiduals, products, this.allowed, out);
  }

  /** The two parts of a free variable drift upwards together, and their weights with them. */
  private dampColumns(mu: number): Float64Array {
    const { x } = this.point;
    const damping = this.columnDamping.fill(this.damping);
    for (const j of this.form.splits) {
      const size = FREE_WEIGHT * (1 + Math.abs(x[j] - x[j + 1]));
      damping[j] = damping[j + 1] = this.damping + mu / size ** 2;
    }
    return damping;
  }

  private roundingInRows(): number {
    const { matrix, cost } = this.form;
    const size = 1 + norm(this.point.x.subarray(0, cost.length));
    return 1e-14 * Math.max(10, maxAbs(matrix.value)) * size;
  }
}
