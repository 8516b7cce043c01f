import { maxAbs } from '../../../linalg/vector.ts';
import { dualObjective, primalObjective, type PrimalDualPoint } from '../point.ts';
import type { StandardForm } from '../standard-form.ts';
import type { PerSpace } from './step-rules.ts';

/** (3.5): ρ ln ‖(κx ξx, κs ξs, cᵀx − bᵀy)‖ − Σ ln xz. It falls as the errors do, and shuns the boundary. */
export class Potential {
  private readonly rho: number;
  private readonly kappa: PerSpace;

  constructor(
    private readonly form: StandardForm,
    start: PrimalDualPoint,
  ) {
    const pairs = start.x.length;
    this.rho = 2 * pairs + Math.sqrt(2 * pairs + 1);
    this.kappa = { primal: 100 * maxAbs(start.z), dual: 100 * maxAbs(start.x) };
  }

  /** `infeasibility` holds ‖ξx‖ and ‖ξs‖. */
  at(point: PrimalDualPoint, infeasibility: PerSpace): number {
    const { form, kappa } = this;
    const error = Math.hypot(
      kappa.primal * infeasibility.primal,
      kappa.dual * infeasibility.dual,
      primalObjective(form, point) - dualObjective(form, point),
    );
    return this.rho * Math.log(Math.max(error, Number.MIN_VALUE)) - sumOfLogs(point);
  }
}

/** Products are gathered while they fit a double, which saves most of the logarithms. */
function sumOfLogs({ x, z }: PrimalDualPoint): number {
  let sum = 0;
  let product = 1;
  for (let j = 0; j < x.length; j++) {
    product *= x[j] * z[j];
    if (product > 1e-150 && product < 1e150) continue;
    sum += Math.log(product);
    product = 1;
  }
  return sum + Math.log(product);
}
