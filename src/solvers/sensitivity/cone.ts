import { Place } from '../lp/simplex/place.ts';
import type { OptimalPair, Optimum, Way } from './optimum.ts';

export interface MoveCosts {
  /**
   * The least cost, per unit, of starting to move a variable from the plan, whatever its own bounds.
   * Infinity if the other bounds forbid it, and NaN if the solver fails.
   */
  costOfMoving(k: number, way: Way): number;
}

/**
 * The directions in which one can leave a plan: the bounds that it touches are moved to 0, and the
 * others dropped. This is about the plan and not about one of its bases, so it holds where the
 * vertex is degenerate. It has the use of the engine until the next cone or face is made.
 */
export class Cone implements MoveCosts {
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly home?: Uint8Array;

  constructor(
    private readonly optimum: Optimum,
    { cost, lower, upper, value }: OptimalPair,
    /** Asked before pivots. If it refuses, the cost given is only a lower bound. */
    private readonly mayPivot = (): boolean => true,
  ) {
    const { engine } = optimum;
    this.lower = lower.map((bound, k) => (value[k] === bound ? 0 : -Infinity));
    this.upper = upper.map((bound, k) => (value[k] === bound ? 0 : Infinity));
    for (let k = 0; k < value.length; k++) engine.setBounds(k, this.lower[k], this.upper[k]);
    optimum.aimAt(cost);
    if (engine.solve() === 'optimal') this.home = engine.basis();
  }

  costOfMoving(k: number, way: Way): number {
    if (!this.home) return NaN;
    const edge = this.alongOneEdge(k, way);
    if (edge.isOpen || !this.mayPivot()) return edge.cost;
    const { engine } = this.optimum;
    const cost = this.move(k, way);
    const bound = way * cost > 0 ? this.lower[k] : this.upper[k];
    engine.setBounds(k, this.lower[k], this.upper[k]);
    // A price that no bound bears leaves the basis less than optimal.
    if (!Number.isFinite(cost) || (cost !== 0 && bound !== 0)) engine.setBasis(this.home);
    return cost;
  }

  /** The cost of the move, and the prices that hold once it has begun. This uses the cone up. */
  pricedMove(k: number, way: Way): { cost: number; price: Float64Array } {
    const { optimum } = this;
    const cost = this.home ? this.move(k, way) : NaN;
    const price = this.lower.map((_, i) => optimum.cleared(i, optimum.engine.reducedCost(i)));
    return { cost, price };
  }

  private move(k: number, way: Way): number {
    const { engine, unit } = this.optimum;
    engine.setBounds(k, way * unit[k], way * unit[k]);
    const ending = engine.solve();
    if (ending === 'optimal') return way * this.optimum.cleared(k, engine.reducedCost(k));
    return ending === 'infeasible' ? Infinity : NaN;
  }

  /** The textbook's ratio test, which is right unless degeneracy blocks its edge. */
  private alongOneEdge(k: number, way: Way): { cost: number; isOpen: boolean } {
    const { engine } = this.optimum;
    const isBasic = engine.place(k) === Place.basic;
    const edge = isBasic
      ? engine.dualRatio(k, way > 0 ? Place.atLower : Place.atUpper)
      : { variable: k, step: way * engine.reducedCost(k) };
    if (!edge) return { cost: Infinity, isOpen: true };
    const { variables, rates } = engine.column(edge.variable);
    const along = isBasic ? way * rates[variables.indexOf(k)] : way;
    const isOpen = variables.every(
      (other, p) => other === k || (along * rates[p] > 0 ? this.upper : this.lower)[other] !== 0,
    );
    return { cost: this.optimum.cleared(k, edge.step), isOpen: isOpen && !Number.isNaN(along) };
  }
}
