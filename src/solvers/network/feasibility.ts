import { subtractOutflow } from '../../graph/digraph.ts';
import { strandedNodes } from '../../graph/max-flow.ts';
import { toDecimals } from '../../model/decimal.ts';
import { hasFloatingAmounts } from '../../model/exact-network.ts';
import type { Network } from '../../model/network.ts';
import { plainestCut } from './cut.ts';
import { balance } from './exact/balance.ts';
import { ExactFlow } from './exact/exact-flow.ts';
import type { PreparedNetwork } from './flow-problem.ts';
import { userFlows } from './user-units.ts';
import { noOptimum, stopped, type FlowVerdict } from './verdict.ts';

/**
 * The checked cut that makes the network infeasible, or null if a checked flow shows that it is
 * not. Any flows given are a head start.
 */
export function findCut(network: Network, flows?: Float64Array): FlowVerdict | null {
  return balance(network, new ExactFlow(network, flows && toDecimals(flows)));
}

/** The verdict for a method that has found no feasible flow, and got no further than `flow`. */
export function infeasibility(prepared: PreparedNetwork, flow?: Float64Array): FlowVerdict {
  return cutAround(prepared, flow) ?? stopped('proof-failed');
}

/** Like `findCut`, but tries doubles first: they are enough if `flow` is a maximum flow. */
export function cutAround(prepared: PreparedNetwork, flow?: Float64Array): FlowVerdict | null {
  const { network, capacity } = prepared;
  if (flow && !hasFloatingAmounts(network)) {
    const excess = prepared.supply.slice();
    subtractOutflow(prepared, flow, excess);
    const cut = plainestCut(network, (side) =>
      strandedNodes(prepared, capacity, excess, side, flow),
    );
    if (cut) return noOptimum('infeasible', cut);
  }
  return findCut(network, flow && userFlows(prepared, flow));
}
