import { givenArcCount, nodeLabel } from '../../model/network.ts';
import { statedObjectives } from '../../model/objectives.ts';
import { type FlowModel, siteTotals, suppliesOf } from '../../model/sites.ts';
import { tidy } from '../../model/tidy.ts';
import { nameWithUnit, rateUnit, totalsOf } from '../../text/units.ts';
import type { Cell } from '../csv-text.ts';
import { span } from '../table/grid/sheet.ts';
import type { WorkbookSection } from './write.ts';

/** A row for each route in use and, with several products, for each product on it. */
export function routesSection(problem: FlowModel, flows: Float64Array): WorkbookSection {
  const { tail, head, capacity, arcIds, arcModes, flowUnit } = problem;
  const products =
    problem.kind === 'network' ? undefined : problem.commodities.map(({ name }) => name);
  const objectives =
    problem.kind === 'network' && problem.posedAs?.kind === 'max-flow'
      ? []
      : statedObjectives(problem);
  const totals = totalsOf(problem);
  const columnsOf = (arc: number): number[] =>
    span(0, (products?.length ?? 1) - 1).map((k) => k * tail.length + arc);
  const used = span(0, givenArcCount(problem) - 1)
    .flatMap(columnsOf)
    .filter((column) => flows[column] !== 0);
  const labels = Object.entries({ 'Route ID': arcIds, Mode: arcModes }).filter(
    ([, texts]) => texts,
  );
  const header = [
    ...['From', 'To', ...labels.map(([title]) => title), ...(products ? ['Product'] : [])],
    ...['Amount', 'Capacity', 'Spare capacity'].map((name) => nameWithUnit(name, flowUnit)),
    ...objectives.flatMap(({ name, unit }, q) => [
      nameWithUnit(`${name} per unit`, rateUnit(unit, flowUnit)),
      nameWithUnit(`${name} in all`, totals[q].unit),
    ]),
  ];
  const rows = used.map((column): Cell[] => {
    const arc = column % tail.length;
    const load = columnsOf(arc).reduce((sum, each) => sum + flows[each], 0);
    return [
      ...[
        nodeLabel(problem, tail[arc]),
        nodeLabel(problem, head[arc]),
        ...labels.map(([, texts]) => texts?.[arc] ?? ''),
      ],
      ...(products ? [products[Math.floor(column / tail.length)]] : []),
      ...[flows[column], capacity[arc], tidy(capacity[arc] - load, load)],
      ...objectives.flatMap(({ cost }) => [cost[column], tidy(cost[column] * flows[column])]),
    ];
  });
  const sums = objectives.flatMap(({ cost }) => [
    null,
    tidy(used.reduce((sum, column) => sum + cost[column] * flows[column], 0)),
  ]);
  const total = ['Total', ...header.slice(1, header.length - sums.length).map(() => null), ...sums];
  return { header, rows, ...(sums.length > 0 && { total }) };
}

export function sitesSection(problem: FlowModel, flows: Float64Array): WorkbookSection {
  const { nodeCount, tail, flowUnit, throughput } = problem;
  const given =
    problem.kind === 'network'
      ? flows.map((flow, arc) => (arc < givenArcCount(problem) ? flow : 0))
      : flows;
  const supplies = suppliesOf(problem);
  const stated = (node: number, sign: number): Cell =>
    tidy(supplies.reduce((sum, { supply }) => sum + Math.max(0, sign * supply[node]), 0)) || null;
  const byProduct = supplies.map(({ supply }, k) => {
    const own = given.map((flow, column) => (Math.floor(column / tail.length) === k ? flow : 0));
    const totals = supplies.length > 1 ? siteTotals(problem, own) : siteTotals(problem, given);
    return {
      totals,
      charged: totals.map((site, node) => (supply[node] > 0 ? site.supplied : site.inflow)),
    };
  });
  const products = problem.kind === 'network' ? [] : problem.commodities;
  const costed = statedObjectives(problem).flatMap(({ name, siteCost }, q) =>
    siteCost ? [{ name, siteCost, unit: totalsOf(problem)[q].unit }] : [],
  );
  const amounts = [
    'Supply',
    'Demand',
    'Received',
    'Sent',
    ...(throughput ? ['Throughput limit'] : []),
    'Spare capacity',
    ...products.map(({ name }) => `${name}: sent less received`),
  ];
  const rows = siteTotals(problem, given).map(({ inflow, outflow, limit, spare }, node): Cell[] => [
    ...[
      nodeLabel(problem, node),
      stated(node, 1),
      stated(node, -1),
      inflow,
      outflow,
      ...(throughput ? [limit] : []),
      spare,
    ],
    ...products.map((_, k) => byProduct[k].totals[node].supplied),
    ...costed.map(({ siteCost }) =>
      tidy(
        byProduct.reduce(
          (sum, { charged }, k) => sum + siteCost[k * nodeCount + node] * charged[node],
          0,
        ),
      ),
    ),
  ]);
  const header = [
    'Site',
    ...amounts.map((name) => nameWithUnit(name, flowUnit)),
    ...costed.map(({ name, unit }) => nameWithUnit(`${name} at the site`, unit)),
  ];
  const sum = (at: number): Cell =>
    at < 3 || at > amounts.length
      ? tidy(rows.reduce((all, row) => all + Number(row[at]), 0))
      : null;
  return { header, rows, total: header.map((_, at) => (at === 0 ? 'Total' : sum(at))) };
}
