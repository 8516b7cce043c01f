import { routeSupplies, strandedNodes } from '../../../graph/max-flow.ts';
import { hasFloatingAmounts } from '../../../model/exact-network.ts';
import type { Network } from '../../../model/network.ts';
import { checkFlows, NETWORK_TOLERANCE } from '../../../proofs/network-optimum.ts';
import { plainestCut } from '../cut.ts';
import { noOptimum, type FlowVerdict } from '../verdict.ts';
import { clamp, type ExactFlow, unitFor } from './exact-flow.ts';

/** Moves the flow's excess to where it is lacking. Returns null if that is done, or else the cut. */
export function balance(network: Network, flow: ExactFlow): FlowVerdict | null {
  routeExcess(flow);
  const tolerance = hasFloatingAmounts(network) ? NETWORK_TOLERANCE : 0;
  if (checkFlows(network, flow) <= tolerance) return null;
  const rooms = flow.rooms(1n, 0n);
  const excess = Float64Array.from(flow.excess, Number);
  const stranded = (side: 1 | -1): Uint8Array => strandedNodes(flow.residual, rooms, excess, side);
  return noOptimum('infeasible', plainestCut(network, stranded, tolerance));
}

/** Maximum flows in ever finer units; one is enough unless the amounts exceed a double's digits. */
function routeExcess(flow: ExactFlow): void {
  const { residual, excess } = flow;
  let most = excess.reduce((total, left) => (left > 0n ? total + left : total), 0n);
  while (most > 0n) {
    const unit = unitFor(most);
    const supply = Float64Array.from(excess, (left) => Number(clamp(left, -most, most) / unit));
    flow.add(routeSupplies(residual, flow.rooms(unit, most), supply).flow, unit);
    // Rounding hid less than a unit on each edge and node of the minimum cut.
    most = (unit - 1n) * BigInt(residual.tail.length + residual.nodeCount);
  }
}
