import { checkLimit } from '../../../model/limits.ts';
import { ArcStatus } from '../../../model/network.ts';
import { excerpt } from '../../reading.ts';
import { CellError } from '../grid/sheet.ts';
import { columnFor } from '../layout/tables.ts';
import type { NetworkDraft } from './draft.ts';

/** A two-way route is two arcs. A matrix's diagonal, from a site to itself, is none. */
export function arcsOf({ routes, tables }: NetworkDraft): {
  routeOf: Int32Array;
  wayBack: Uint8Array;
} {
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

export function statusOf({ routes, sites }: NetworkDraft, route: number): ArcStatus {
  const isShut = sites.closed.has(routes.from.at(route)) || sites.closed.has(routes.to.at(route));
  return routes.statuses.get(route) ?? (isShut ? ArcStatus.closed : ArcStatus.open);
}

/** A route that is given only for some products is shut to the others. */
export function capacityFor({ routes }: NetworkDraft, route: number, product: number): number {
  const terms = routes.terms.get(route);
  return terms?.get(product)?.capacity ?? (terms && !routes.shared.has(route) ? 0 : Infinity);
}

export function refuseRoute(
  { routes, sites, tables }: NetworkDraft,
  route: number,
  fault: string,
): never {
  const table = tables[routes.table.at(route)];
  const column = table.kind === 'list' ? (columnFor(table, 'from')?.at ?? 0) : table.area.left;
  const [from, to] = [routes.from, routes.to].map((end) => excerpt(sites.keys[end.at(route)]));
  throw new CellError(
    table.view.sheet,
    table.view.area(routes.row.at(route), column),
    `The route from ${from} to ${to} ${fault}`,
  );
}
