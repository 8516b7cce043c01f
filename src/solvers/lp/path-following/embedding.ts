import type { Ordering } from '../../../linalg/ordering.ts';
import { addScaled } from '../../../linalg/vector.ts';
import {
  dualObjective,
  emptyPoint,
  primalObjective,
  type PrimalDualPoint,
  type Residuals,
} from '../point.ts';
import type { StandardForm } from '../standard-form.ts';
import { Walker } from '../walker.ts';

/**
 * The homogeneous self-dual embedding, in the form of Xu, Hung and Ye (1996):
 *
 *     A·x = b·τ,    Aᵀy + z = c·τ,    bᵀy − cᵀx = κ.
 *
 * τ and κ make one more product, and all ones is a central start. Each step shrinks the residuals
 * as it shrinks μ, so every rule behaves as on a feasible problem. In the end x / τ is optimal, or
 * τ vanishes and there is no optimum.
 */
export class Embedding extends Walker {
  /** Where τ and κ are in x and z. */
  private readonly last = this.point.x.length - 1;
  private readonly scaled = emptyPoint(this.form);
  /** How the point moves with τ, beyond growing in proportion. */
  private readonly withTau = emptyPoint(this.form);

  constructor(form: StandardForm, ordering: Ordering) {
    super(form, ordering, 1);
    for (const j of this.pairs) this.point.x[j] = 1;
    this.balance(1);
  }

  get tau(): number {
    return this.point.x[this.last];
  }

  get kappa(): number {
    return this.point.z[this.last];
  }

  override get iterate(): PrimalDualPoint {
    return this.scaled;
  }

  override aim(target: number): void {
    const { form, point, direction, products, scaled, withTau, residuals, last, tau, kappa } = this;
    const { x, z } = point;
    const share = 1 - target / this.mu;
    for (const j of this.pairs) products[j] = target - x[j] * z[j];
    this.factoriseAndSolve(times(residuals, share * tau));
    this.solve(
      residuals,
      x.map((value, j) => (-2 * value * z[j]) / tau),
      withTau,
    );

    const gap = (of: PrimalDualPoint): number =>
      primalObjective(form, of) - dualObjective(form, of);
    const wanted = share * (kappa + gap(point)) + gap(direction) + products[last] / tau;
    const change = wanted / (kappa / tau - gap(scaled) - gap(withTau));
    for (const part of ['x', 'y', 'z'] as const) {
      const own = direction[part].subarray(0, scaled[part].length);
      addScaled(own, change, scaled[part]);
      addScaled(own, change, withTau[part]);
    }
    direction.x[last] = change;
    direction.z[last] = (products[last] - kappa * change) / tau;
  }

  protected override measure(): void {
    const { point, scaled, tau } = this;
    for (const part of ['x', 'y', 'z'] as const)
      for (let j = 0; j < scaled[part].length; j++) scaled[part][j] = point[part][j] / tau;
    super.measure();
  }
}

function times({ rows, bounds, columns }: Residuals, factor: number): Residuals {
  const by = (list: Float64Array): Float64Array => list.map((value) => factor * value);
  return { rows: by(rows), bounds: by(bounds), columns: by(columns) };
}
