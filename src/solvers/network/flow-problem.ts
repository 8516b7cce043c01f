import type { Digraph } from '../../graph/digraph.ts';
import type { Network } from '../../model/network.ts';

/** Scaling keeps flows and the costs of paths below this, so that their sums stay exact. */
export const LARGEST = 2e14;

/**
 * What every network method solves: minimise cost·x subject to Ax = supply and 0 ≤ x ≤ capacity.
 * All numbers are integers that doubles hold exactly, and capacities are finite and positive.
 */
export interface FlowProblem extends Digraph {
  readonly supply: Float64Array;
  readonly capacity: Float64Array;
  readonly cost: Float64Array;
}

/** Integers that meet the optimality conditions exactly. */
export interface FlowOptimum {
  readonly flow: Float64Array;
  readonly potential: Float64Array;
}

/** A flow problem, and the way back to the user's network. Nodes keep their numbers. */
export interface PreparedNetwork extends FlowProblem {
  readonly network: Network;
  /** Which of the network's objectives were asked for; `cost` belongs to the first. */
  readonly objectives: readonly number[];
  /** For each of them: the user's costs × 10^exponent, negated for a maximum. */
  readonly costs: readonly Float64Array[];
  readonly costExponents: readonly number[];
  /** Flows are the user's × 10^exponent, above `baseFlow`. */
  readonly flowExponent: number;
  /** The user's number for each arc that is left to decide. */
  readonly arcs: Int32Array;
  /** By the user's arc: its lower bound, or its whole flow where that is already settled. */
  readonly baseFlow: Float64Array;
  /** False if the data had too many digits, and were rounded. */
  readonly exact: boolean;
}

/** No simple path costs more than this, either way. */
export function costBound(cost: Float64Array, nodeCount: number): number {
  let total = 0;
  let largest = 0;
  for (let a = 0; a < cost.length; a++) {
    total += Math.abs(cost[a]);
    largest = Math.max(largest, Math.abs(cost[a]));
  }
  return Math.min(total, nodeCount * largest);
}
