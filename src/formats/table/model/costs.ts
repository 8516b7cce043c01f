import { decimalSum } from '../../../model/decimal.ts';
import { ArcStatus, type Objective } from '../../../model/network.ts';
import { excerpt } from '../../reading.ts';
import { objectiveFor } from '../layout/site-list.ts';
import type { ListColumn } from '../layout/tables.ts';
import { isObjective } from '../roles.ts';
import { modeIn } from '../vocabulary.ts';
import { capacityFor, refuseRoute, statusOf } from './arcs.ts';
import type { NetworkDraft } from './draft.ts';
import type { Nodes } from './nodes.ts';

/** With their costs by product and then arc. */
export function objectivesIn(
  draft: NetworkDraft,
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
  draft: NetworkDraft,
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
