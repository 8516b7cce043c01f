import type { FrameVectors } from '../../../model/frame.ts';
import { ArcStatus, otherWay } from '../../../model/network.ts';
import { rowCount } from '../../../model/problem-facts.ts';
import { type FlowModel, limitedSites } from '../../../model/sites.ts';

export const SITE_MEANINGS = {
  handled: 'What leaves a site that has a supply, or arrives at any other.',
  spare: 'The room that is left under its throughput limit, and under an amount that is at most.',
};

/** Empty for an ordinary arc. */
export function routeState(problem: FlowModel, arc: number): string {
  const status = problem.arcStatus?.[arc];
  if (status) return status === ArcStatus.closed ? 'closed' : 'not available';
  return otherWay(problem, arc) < 0 ? '' : 'two-way';
}

/** The row of a node's throughput limit, or −1. */
export function throughputRow(problem: FlowModel, node: number): number {
  const sites = limitedSites(problem);
  return sites.includes(node) ? rowCount(problem) - sites.length + sites.indexOf(node) : -1;
}

/** By node; NaN where there is no limit. */
export function throughputPrices(problem: FlowModel, vectors?: FrameVectors): Float64Array {
  const prices = new Float64Array(problem.nodeCount).fill(NaN);
  limitedSites(problem).forEach(
    (node, i, sites) => (prices[node] = vectors?.y.at(i - sites.length) ?? NaN),
  );
  return prices;
}
