import { emptyPoint, type PrimalDualPoint } from '../point.ts';
import type { StandardForm } from '../standard-form.ts';
import type { Derivatives } from './derivatives.ts';
import { arcSteps, type PerSpace } from './step-rules.ts';

/** A corrector aims at steps this much longer, and is kept if it gains this share of that. */
const AMBITION = 0.2;
const LEAST_GAIN = 0.1;
/** Products within this factor of the target are central enough. */
const SPREAD = 10;
/** Each corrector is worth trying if a factorisation costs this many solves more. */
const SOLVES_PER_CORRECTOR = 6;
const MOST_CORRECTORS = 4;
/** Smaller factorisations take no time to speak of, and keep the paper's steps. */
const LEAST_OPERATIONS = 3e7;

export function affordableCorrectors(operations: number, solveOperations: number): number {
  if (operations < LEAST_OPERATIONS) return 0;
  return Math.min(MOST_CORRECTORS, Math.floor(operations / solveOperations / SOLVES_PER_CORRECTOR));
}

/**
 * Centrality correctors (Gondzio, 1996). A step is cut short by a few products xz that fall far
 * below the rest. Further solves with the same factor push those up, and bend the arc past them.
 */
export class Correctors {
  private readonly products: Float64Array;
  private readonly bend: PrimalDualPoint;

  constructor(
    form: StandardForm,
    private readonly point: PrimalDualPoint,
    private readonly derivatives: Derivatives,
    private readonly most: number,
  ) {
    this.bend = emptyPoint(form);
    this.products = new Float64Array(point.x.length);
  }

  /** Changes the second derivative, and returns how far the arcs can then be followed. */
  lengthen(limit: PerSpace, target: number): PerSpace {
    const { point, derivatives, bend } = this;
    for (let count = 0; count < this.most && Math.min(limit.primal, limit.dual) < 0.9; count++) {
      const aim = {
        primal: Math.min(1, limit.primal + AMBITION),
        dual: Math.min(1, limit.dual + AMBITION),
      };
      derivatives.solveForProducts(this.corrections(aim, target), bend);
      for (const part of ['x', 'y', 'z'] as const) {
        const [own, sum] = [derivatives.bend[part], bend[part]];
        const weight = 1 / (part === 'x' ? aim.primal : aim.dual) ** 2;
        for (let j = 0; j < sum.length; j++) sum[j] = own[j] + weight * sum[j];
      }
      const longer = arcSteps(point, derivatives.tangent, bend);
      const gain = longer.primal + longer.dual - limit.primal - limit.dual;
      if (!(gain >= LEAST_GAIN * AMBITION)) break;
      for (const part of ['x', 'y', 'z'] as const) derivatives.bend[part].set(bend[part]);
      limit = longer;
    }
    return limit;
  }

  /** What each product lacks of being central, at the end of the steps aimed at. */
  private corrections({ primal, dual }: PerSpace, target: number): Float64Array {
    const { products } = this;
    const { x, z } = this.point;
    const { tangent, bend } = this.derivatives;
    let sum = 0;
    for (let j = 0; j < x.length; j++) {
      products[j] =
        (x[j] + primal * (tangent.x[j] + primal * bend.x[j])) *
        (z[j] + dual * (tangent.z[j] + dual * bend.z[j]));
      sum += products[j];
    }
    const mu = Math.max(target, sum / x.length);
    const [low, high] = [mu / SPREAD, mu * SPREAD];
    for (let j = 0; j < x.length; j++) {
      const product = products[j];
      products[j] = product < low ? low - product : Math.max(Math.min(0, high - product), -high);
    }
    return products;
  }
}
