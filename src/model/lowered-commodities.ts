import { decimalSum } from './decimal.ts';
import type { Multicommodity } from './multicommodity.ts';
import { objectivesOf, statedObjectives, withObjectives } from './objectives.ts';
import { upTo, withArcsFrom, withNodesFrom } from './reshape.ts';
import { limitedSites, openBounds } from './sites.ts';

/**
 * As `lowered` does for a network, for the files that other programs read. A site may supply one
 * commodity and take another, so its other half gets all that arrives and all that it supplies.
 */
export function loweredCommodities(problem: Multicommodity): Multicommodity {
  const { nodeCount, tail, commodities, throughput } = problem;
  const sites = limitedSites(problem);
  const ceilings = [1, -1].flatMap((sign) =>
    upTo(nodeCount)
      .filter((node) =>
        commodities.some(({ supply, atMost }) => atMost?.[node] && sign * supply[node] > 0),
      )
      .map((node) => ({ node, sign })),
  );
  const hasSiteCosts = statedObjectives(problem).some(({ siteCost }) => siteCost);
  if (sites.length + ceilings.length === 0 && !problem.arcStatus && !hasSiteCosts) return problem;

  const blanks = (count: number): number[] => new Array<number>(count).fill(-1);
  const folded = withObjectives({ ...problem, ...openBounds(problem) }, objectivesOf(problem));
  const nodes = [...upTo(nodeCount), ...blanks(sites.length + Math.sign(ceilings.length))];
  const arcs = [...upTo(tail.length), ...blanks(sites.length + ceilings.length)];
  // Its lists are fresh copies, and may be filled in.
  const plain = withArcsFrom(withNodesFrom(folded, nodes), arcs);
  const spareNode = nodeCount + sites.length;
  const halves = new Map(sites.map((node, i) => [node, nodeCount + i]));
  const entry = (node: number): number => halves.get(node) ?? node;
  const join = (arc: number, from: number, to: number): void => {
    [plain.tail[arc], plain.head[arc]] = [from, to];
  };

  problem.head.forEach((node, arc) => (plain.head[arc] = entry(node)));
  sites.forEach((node, i) => {
    join(tail.length + i, entry(node), node);
    plain.capacity[tail.length + i] = throughput?.[node] ?? Infinity;
    for (const { supply } of plain.commodities)
      if (supply[node] > 0) [supply[node], supply[entry(node)]] = [0, supply[node]];
  });
  ceilings.forEach(({ node, sign }, i) => {
    const arc = tail.length + sites.length + i;
    if (sign > 0) join(arc, entry(node), spareNode);
    else join(arc, spareNode, node);
    commodities.forEach(({ supply, atMost }, k) => {
      plain.commodities[k].capacity[arc] = atMost?.[node] ? Math.max(sign * supply[node], 0) : 0;
      if (i === 0) plain.commodities[k].supply[spareNode] = 0 - decimalSum(supply);
    });
  });
  return {
    ...plain,
    throughput: undefined,
    arcStatus: undefined,
    commodities: plain.commodities.map(({ atMost, ...commodity }) => commodity),
  };
}
