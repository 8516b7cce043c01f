import { maxAbs } from '../../linalg/vector.ts';
import type { SimplexEnding } from '../lp/simplex/engine.ts';
import { Place } from '../lp/simplex/place.ts';
import type { OptimalPair, Optimum, Way } from './optimum.ts';

export interface Reaches {
  /**
   * How far towards `limit` a variable can go, whatever its own bounds, while the prices hold.
   * NaN if the solver fails.
   */
  reach(k: number, way: Way, limit: number): number;
}

/**
 * The plans for which given prices are optimal: every variable that has a price stays on its bound.
 * It has the use of the engine until the next cone or face is made.
 */
export class Face implements Reaches {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private readonly home?: Uint8Array;

  constructor(
    private readonly optimum: Optimum,
    private readonly pair: OptimalPair,
    /** Asked before pivots. If it refuses, the reach given may fall short. */
    private readonly mayPivot = (): boolean => true,
  ) {
    const { engine } = optimum;
    const { lower, upper, value, price } = pair;
    this.lower = lower.map((bound, k) => (price[k] === 0 ? bound : value[k]));
    this.upper = upper.map((bound, k) => (price[k] === 0 ? bound : value[k]));
    for (let k = 0; k < value.length; k++) engine.setBounds(k, this.lower[k], this.upper[k]);
    if (this.minimise(new Float64Array(value.length)) === 'optimal') this.home = engine.basis();
  }

  get isSound(): boolean {
    return this.home !== undefined;
  }

  reach(k: number, way: Way, limit: number): number {
    if (!this.home) return NaN;
    if (this.pair.value[k] === limit) return limit;
    const { engine } = this.optimum;
    const edge = this.alongOneEdge(k, way);
    let { end } = edge;
    if (!edge.isLast && this.mayPivot()) {
      end = this.move(k, way, limit);
      engine.setBounds(k, this.lower[k], this.upper[k]);
      if (!(end >= this.lower[k] && end <= this.upper[k])) engine.setBasis(this.home);
    }
    return way * end > way * limit ? limit : end;
  }

  /** As `reach`, but it leaves the engine at the plan that gets there. */
  move(k: number, way: Way, limit: number): number {
    const { engine, unit } = this.optimum;
    const isFixed = this.lower[k] === this.upper[k];
    const behind = isFixed ? this.pair.value[k] : (way > 0 ? this.lower : this.upper)[k];
    engine.setBounds(k, Math.min(behind, limit), Math.max(behind, limit));
    const weights = new Float64Array(unit.length);
    weights[k] = -way;
    const ending = this.minimise(weights);
    if (ending === 'optimal') return engine.value(k);
    return ending === 'unbounded' ? way * Infinity : NaN;
  }

  minimise(weights: Float64Array): SimplexEnding {
    this.optimum.aimAt(weights);
    return this.optimum.engine.solve();
  }

  /** The columns' values after `minimise`; where that found no end, some way along the ray. */
  plan(ending: SimplexEnding): Float64Array {
    const { engine } = this.optimum;
    const values = engine.values();
    if (ending !== 'unbounded') return values;
    const ray = engine.ray();
    const step = 2 ** Math.round(Math.log2(Math.max(1, maxAbs(values) / 4) / maxAbs(ray)));
    return values.map((value, j) => value + step * ray[j]);
  }

  /** The textbook's ratio test, which is right unless a tie offers a way round. */
  private alongOneEdge(k: number, way: Way): { end: number; isLast: boolean } {
    const { engine } = this.optimum;
    const value = engine.value(k);
    if (engine.place(k) === Place.basic) {
      return { end: value, isLast: !engine.dualRatio(k, way > 0 ? Place.atLower : Place.atUpper) };
    }
    const blocker = engine.primalRatio(k, way);
    if (!blocker) return { end: way * Infinity, isLast: true };
    const { variables, rates } = engine.row(blocker.variable);
    const back = blocker.place === Place.atLower ? 1 : -1;
    const helps = (other: number, p: number): boolean =>
      other !== k &&
      this.lower[other] < this.upper[other] &&
      engine.place(other) !== (back * rates[p] > 0 ? Place.atUpper : Place.atLower);
    return { end: value + way * blocker.step, isLast: !variables.some(helps) };
  }
}
