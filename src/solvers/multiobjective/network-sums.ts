import { addScaled } from '../../linalg/vector.ts';
import type { ObjectivePoint } from '../../model/trade-off.ts';
import type { PreparedNetwork } from '../network/flow-problem.ts';
import { Simplex } from '../network/simplex/simplex.ts';
import { costUnit } from '../network/user-units.ts';
import { exactTotal, toUserObjective } from './exact-objective.ts';
import type { SumOptimiser } from './sums.ts';

/** A pivot's share of `work`. */
const WORK_PER_PIVOT = 30;

/** Weighted sums by the network simplex method, whose flows and totals are exact. */
export class NetworkSums implements SumOptimiser {
  private readonly simplex: Simplex;
  private readonly toUser: ((total: bigint) => number)[];
  private solves = 0;

  constructor(private readonly prepared: PreparedNetwork) {
    this.simplex = new Simplex(prepared);
    this.toUser = prepared.costs.map((_, q) => toUserObjective(prepared, q));
  }

  get work(): number {
    return WORK_PER_PIVOT * this.simplex.pivots + 2 * this.solves * this.prepared.cost.length;
  }

  best(weights: readonly number[]): ObjectivePoint {
    const { prepared, simplex } = this;
    const sum = new Float64Array(prepared.cost.length);
    prepared.costs.forEach((cost, q) => addScaled(sum, weights[q] * costUnit(prepared, q), cost));
    simplex.setCost(sum);
    simplex.run();
    this.solves++;
    const flows = simplex.flows();
    return prepared.costs.map((cost, q) => this.toUser[q](exactTotal(cost, flows)));
  }
}
