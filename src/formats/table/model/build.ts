import { decimalSum } from '../../../model/decimal.ts';
import { checkCommodityLimits, checkLimit } from '../../../model/limits.ts';
import {
  ArcStatus,
  type LongNumber,
  type Network,
  type Objective,
} from '../../../model/network.ts';
import { withObjectives } from '../../../model/objectives.ts';
import type { FlowModel, Supplies } from '../../../model/sites.ts';
import { excerpt } from '../../reading.ts';
import { losesDigits } from '../../text/numbers.ts';
import { CellError } from '../grid/sheet.ts';
import { objectiveFor } from '../layout/lists.ts';
import { columnFor, type ListColumn } from '../layout/tables.ts';
import { isObjective } from '../roles.ts';
import { modeIn } from '../vocabulary.ts';
import type { Amount } from './amounts.ts';
import type { Draft } from './draft.ts';
import type { Nodes } from './nodes.ts';

/** The problem that a finished draft describes. */
export function buildProblem(
  draft: Draft,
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
  const objectives = objectivesOf(draft, nodes, routeOf, count);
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

/** A two-way route is two arcs. A matrix's diagonal, from a site to itself, is none. */
function arcsOf({ routes, tables }: Draft): { routeOf: Int32Array; wayBack: Uint8Array } {
  checkLimit('arcs', routes.count + routes.twoWay.size);
  const routeOf = new Int32Array(routes.count + routes.twoWay.size);
  const wayBack = new Uint8Array(routeOf.length);
  let count = 0;
  for (let route = 0; route < routes.count; route++) {
    if (
      routes.from.at(route) === routes.to.at(route) &&
      tables[routes.table.at(route)]?.kind === 'matrix'
    )
      continue;
    routeOf[count++] = route;
    if (!routes.twoWay.has(route)) continue;
    wayBack[count] = 1;
    routeOf[count++] = route;
  }
  return { routeOf: routeOf.slice(0, count), wayBack: wayBack.slice(0, count) };
}

function statusOf({ routes, sites }: Draft, route: number): ArcStatus {
  const isShut = sites.closed.has(routes.from.at(route)) || sites.closed.has(routes.to.at(route));
  return routes.statuses.get(route) ?? (isShut ? ArcStatus.closed : ArcStatus.open);
}

/** A route that is given only for some products is shut to the others. */
function capacityFor({ routes }: Draft, route: number, product: number): number {
  const terms = routes.terms.get(route);
  return terms?.get(product)?.capacity ?? (terms && !routes.shared.has(route) ? 0 : Infinity);
}

function objectivesOf(
  draft: Draft,
  nodes: Nodes,
  routeOf: Int32Array,
  products: number,
): Objective[] {
  const { routes, remarks } = draft;
  const given = draft.objectives.length;
  const siteCosts = siteCostsOf(draft, nodes, products);
  if (draft.objectives.length === 0) {
    remarks.add('no costs', {
      message: 'No column holds costs, so every feasible flow is optimal.',
      serious: true,
    });
    return [
      { name: 'Cost', unit: '', sense: 'min', cost: new Float64Array(products * routeOf.length) },
    ];
  }
  return draft.objectives.map(({ field, cells }, k) => {
    const cost = new Float64Array(products * routeOf.length).map((_, column) => {
      const [route, product] = [
        routeOf[column % routeOf.length],
        Math.floor(column / routeOf.length),
      ];
      const value = routes.terms.get(route)?.get(product)?.costs[k] ?? routes.costs[k].at(route);
      if (!Number.isNaN(value)) return value;
      if (
        k >= given ||
        statusOf(draft, route) !== ArcStatus.open ||
        capacityFor(draft, route, product) === 0
      )
        return 0;
      return refuseRoute(
        draft,
        route,
        `has no figure for ${excerpt(field.name)}. Give it one, or leave that objective out.`,
      );
    });
    const siteCost = siteCosts[k];
    return {
      name:
        routes.modes.size > 0 && cells.table.kind === 'matrix'
          ? withoutMode(field.name)
          : field.name,
      unit: cells.unitOf(field),
      sense: field.role,
      cost,
      ...(siteCost?.some(Boolean) && { siteCost }),
    };
  });
}

/** By objective, and then by product and node. Several columns may add to one objective. */
function siteCostsOf(
  draft: Draft,
  { graph, indices }: Nodes,
  products: number,
): (Float64Array | undefined)[] {
  const targets = new Map<ListColumn, number>();
  const costs: Float64Array[] = [];
  for (const [site, facts] of draft.sites.facts) {
    for (const { role, column, cells, product, text } of facts) {
      if (!isObjective(role) || cells.table.kind !== 'list') continue;
      if (!targets.has(column)) {
        const fields = draft.objectives.map(({ field }) => field);
        const namesakes = [...fields.keys()].filter((k) => fields[k].name === column.name);
        const turn = cells.table.columns
          .filter((each) => isObjective(each.role) && each.name === column.name)
          .indexOf(column);
        const found = [
          namesakes[turn] ?? objectiveFor(column, fields),
          objectiveFor({ ...column, name: 'Cost' }, fields),
        ].find((k) => k >= 0);
        if (found !== undefined) draft.checkUnits(found, column, cells);
        targets.set(column, found ?? draft.addObjective(column, cells));
      }
      const own = (costs[targets.get(column) ?? 0] ??= new Float64Array(
        products * graph.nodeCount,
      ));
      for (let k = 0; k < products; k++) {
        const at = k * graph.nodeCount + indices[site];
        if (product < 0 || product === k)
          own[at] = own[at] ? decimalSum([own[at], Number(text)]) : Number(text) + 0;
      }
    }
  }
  return costs;
}

/** The matrices "Road cost" and "Rail cost" make one objective, Cost. */
function withoutMode(name: string): string {
  const rest = name
    .split(' ')
    .filter((word) => !modeIn(word))
    .join(' ');
  return rest.replace(/^./, (first) => first.toUpperCase()) || name;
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
  { routes }: Draft,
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

function refuseRoute({ routes, sites, tables }: Draft, route: number, fault: string): never {
  const table = tables[routes.table.at(route)];
  const column = table.kind === 'list' ? (columnFor(table, 'from')?.at ?? 0) : table.area.left;
  const [from, to] = [routes.from, routes.to].map((end) => excerpt(sites.keys[end.at(route)]));
  throw new CellError(
    table.view.sheet,
    table.view.area(routes.row.at(route), column),
    `The route from ${from} to ${to} ${fault}`,
  );
}
