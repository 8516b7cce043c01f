import { checkCommodityLimits } from '../../../model/limits.ts';
import type { LongNumber, Network } from '../../../model/network.ts';
import { withObjectives } from '../../../model/objectives.ts';
import type { FlowModel, Supplies } from '../../../model/sites.ts';
import { losesDigits } from '../../text/numbers.ts';
import type { Amount } from './amounts.ts';
import { arcsOf, capacityFor, refuseRoute, statusOf } from './arcs.ts';
import { objectivesIn } from './costs.ts';
import type { NetworkDraft } from './draft.ts';
import type { Nodes } from './nodes.ts';

/** The problem that a finished draft describes. */
export function buildProblem(
  draft: NetworkDraft,
  nodes: Nodes,
  amounts: readonly Amount[],
  labels: Pick<Network, 'name' | 'flowUnit'>,
): FlowModel {
  const { routes, products } = draft;
  const { graph, indices } = nodes;
  const { routeOf, wayBack } = arcsOf(draft);
  const count = Math.max(products.length, 1);
  if (count > 1)
    checkCommodityLimits({ nodes: graph.nodeCount, arcs: routeOf.length, commodities: count });
  const figures = (read: (route: number, arc: number) => number): Float64Array =>
    new Float64Array(routeOf.length).map((_, arc) => read(routeOf[arc], arc));
  const texts = (byRoute: ReadonlyMap<number, string>): string[] =>
    Array.from(routeOf, (route) => byRoute.get(route) ?? '');
  const end = (isTail: boolean): Int32Array =>
    routeOf.map(
      (route, arc) => indices[(isTail === !wayBack[arc] ? routes.from : routes.to).at(route)],
    );
  const arcStatus = new Uint8Array(routeOf.length).map((_, arc) => statusOf(draft, routeOf[arc]));
  const shared = {
    ...labels,
    ...graph,
    tail: end(true),
    head: end(false),
    lower: figures((route, arc) => (wayBack[arc] ? 0 : routes.lower.at(route) || 0)),
    capacity: figures((route) =>
      Number.isNaN(routes.capacity.at(route)) ? Infinity : routes.capacity.at(route),
    ),
    ...(routes.ids.size > 0 && { arcIds: texts(routes.ids) }),
    ...(routes.modes.size > 0 && { arcModes: texts(routes.modes) }),
    ...(arcStatus.some(Boolean) && { arcStatus }),
    ...(wayBack.includes(1) && { wayBack }),
  };
  const crossed = shared.lower.findIndex((lower, arc) => lower > shared.capacity[arc]);
  if (crossed >= 0) refuseRoute(draft, routeOf[crossed], 'has a capacity below its lower bound.');
  const objectives = objectivesIn(draft, nodes, routeOf, count);
  const supplies = Array.from({ length: count }, (_, product) =>
    suppliesOf(amounts, product, nodes),
  );
  const ownCapacity = (product: number): Float64Array =>
    figures((route) => capacityFor(draft, route, product));
  if (count > 1) {
    const commodities = products.map((name, k) => ({
      name,
      ...supplies[k],
      capacity: ownCapacity(k),
      cost: new Float64Array(),
    }));
    return withObjectives({ kind: 'multicommodity', ...shared, commodities }, objectives);
  }
  if (products.length === 1)
    ownCapacity(0).forEach(
      (own, arc) =>
        (shared.capacity[arc] = Math.max(shared.lower[arc], Math.min(own, shared.capacity[arc]))),
    );
  const longNumbers = longNumbersOf(draft, amounts, indices, routeOf);
  return {
    kind: 'network',
    ...shared,
    ...supplies[0],
    objectives,
    ...(longNumbers.length > 0 && { longNumbers }),
  };
}

function suppliesOf(
  amounts: readonly Amount[],
  product: number,
  { graph, indices }: Nodes,
): Supplies {
  const [supply, atMost] = [new Float64Array(graph.nodeCount), new Uint8Array(graph.nodeCount)];
  for (const amount of amounts) {
    if (amount.product !== product) continue;
    supply[indices[amount.site]] = Number(amount.text) + 0;
    atMost[indices[amount.site]] = Number(amount.atMost);
  }
  return { supply, ...(atMost.includes(1) && { atMost }) };
}

function longNumbersOf(
  { routes }: NetworkDraft,
  amounts: readonly Amount[],
  indices: Int32Array,
  routeOf: Int32Array,
): LongNumber[] {
  const ofSites = amounts
    .filter(({ text }) => losesDigits(text, Number(text)))
    .map(({ site, text }): LongNumber => ({ field: 'supply', index: indices[site], text }));
  if (routes.longNumbers.length === 0) return ofSites;
  const firstArc = new Int32Array(routes.count).fill(-1);
  routeOf.forEach((route, arc) => route !== routeOf[arc - 1] && (firstArc[route] = arc));
  const ofArcs = routes.longNumbers.flatMap((long) => {
    const arc = firstArc[long.index];
    const arcs = routes.twoWay.has(long.index) && long.field !== 'lower' ? [arc, arc + 1] : [arc];
    return arc < 0 ? [] : arcs.map((index) => ({ ...long, index }));
  });
  return ofSites.concat(ofArcs);
}
