import { ArcStatus, nodeLabel } from '../../model/network.ts';
import { statedObjectives } from '../../model/objectives.ts';
import { type FlowModel, suppliesOf } from '../../model/sites.ts';
import { type Cell, csvText } from '../csv-text.ts';
import { networkNumbers } from '../network-numbers.ts';
import { quoted } from '../text/annotation.ts';
import { amountUnitOf, isFigure, nameKey, NOTHING } from './grid/cells.ts';
import { span } from './grid/sheet.ts';
import { writeHeading } from './roles.ts';
import { SUMMARY, words } from './vocabulary.ts';

/** A column's heading, and its cell for a node or an arc, and for a product or (−1) all of them. */
interface Column {
  readonly heading: string;
  readonly ofNode?: (node: number, product: number) => Cell;
  readonly ofArc?: (arc: number, product: number) => Cell;
}

const STATUS_WORDS = {
  [ArcStatus.open]: 'Open',
  [ArcStatus.closed]: 'Closed',
  [ArcStatus.unavailable]: 'Not available',
};

/**
 * A plain network is one table: a row for each node, which keeps their order, and then one for each
 * arc. Where sites have limits, costs or products, they get a table of their own above the routes.
 */
export function writeCsv(problem: FlowModel): string {
  return csvText(rows(problem));
}

function* rows(problem: FlowModel): Generator<Cell[]> {
  const columns = columnsOf(problem).filter((column) => typeof column === 'object');
  const products = problem.kind === 'network' ? [] : span(0, problem.commodities.length - 1);
  const isApart =
    products.length > 0 ||
    problem.throughput ||
    suppliesOf(problem)[0].atMost ||
    statedObjectives(problem).some(({ siteCost }) => siteCost);
  const [ofNodes, ofArcs] = isApart
    ? [columns.filter(({ ofNode }) => ofNode), columns.filter(({ ofArc }) => ofArc)]
    : [columns, columns];
  yield ofNodes.map(({ heading }, at) => (isApart && at === 0 ? 'Site' : heading));
  for (let node = 0; node < problem.nodeCount; node++)
    for (const product of products.length > 0 ? products : [0])
      yield ofNodes.map(({ ofNode }) => ofNode?.(node, product) ?? null);
  if (isApart) yield* [[], ofArcs.map(({ heading }) => heading)];
  for (let arc = 0; arc < problem.tail.length; arc++) {
    if (problem.wayBack?.[arc]) continue;
    for (const product of [-1, ...products.filter((k) => hasOwnTerms(problem, arc, k))])
      yield ofArcs.map(({ ofArc }) => ofArc?.(arc, product) ?? null);
  }
}

/** The row for all products gives the costs of the first. */
function hasOwnTerms(problem: FlowModel, arc: number, product: number): boolean {
  if (problem.kind === 'network') return false;
  const column = product * problem.tail.length + arc;
  const { commodities, moreObjectives = [] } = problem;
  return (
    commodities[product].capacity[arc] < Infinity ||
    commodities[product].cost[arc] !== commodities[0].cost[arc] ||
    moreObjectives.some(({ cost }) => cost[column] !== cost[arc])
  );
}

function columnsOf(problem: FlowModel): (Column | false | undefined)[] {
  const { tail, head, lower, capacity, nodeCount, nodeNames, positions, coordinates, throughput } =
    problem;
  const { arcIds, arcModes, arcStatus, wayBack } = problem;
  const print = problem.kind === 'network' ? networkNumbers(problem) : undefined;
  const byName = namesCanBeKeys(problem);
  const key = (node: number): Cell =>
    byName ? nodeLabel(problem, node) : node + problem.firstNodeNumber;
  const finite = (value: number, text?: string): Cell =>
    Number.isFinite(value) ? (text ?? value) : null;
  const forAll =
    (cell: (arc: number) => Cell): Column['ofArc'] =>
    (arc, product) =>
      product < 0 ? cell(arc) : null;
  const names =
    problem.kind === 'multicommodity' && productLabels(problem.commodities.map(({ name }) => name));
  return [
    { heading: 'From', ofNode: key, ofArc: (arc) => key(tail[arc]) },
    { heading: 'To', ofArc: (arc) => key(head[arc]) },
    arcIds && { heading: 'Route ID', ofArc: (arc) => label(arcIds[arc]) },
    arcModes && { heading: 'Mode', ofArc: (arc) => label(arcModes[arc]) },
    names && { heading: 'Product', ofNode: (_, k) => names[k], ofArc: (_, k) => names[k] },
    ...amountColumns(problem, print?.supply),
    throughput && { heading: 'Throughput limit', ofNode: (node) => finite(throughput[node]) },
    lower.some((bound) => bound !== 0) && {
      heading: 'Lower',
      ofArc: forAll((arc) => print?.lower(arc) ?? lower[arc]),
    },
    {
      heading: 'Capacity',
      ofArc: (arc, k) =>
        problem.kind === 'multicommodity' && k >= 0
          ? finite(problem.commodities[k].capacity[arc])
          : finite(capacity[arc], print?.capacity(arc)),
    },
    ...statedObjectives(problem).map(({ sense, name, unit, cost, siteCost }, q, all): Column => ({
      heading: writeHeading({ role: sense, name, unit }),
      ofArc: (arc, k) => print?.costs[q](arc) ?? cost[Math.max(k, 0) * tail.length + arc],
      // Objectives of one name are told apart by their order, so all get a column.
      ...(all.some((each) => each.name === name && each.siteCost) && {
        ofNode: (node, k) => siteCost?.[k * nodeCount + node] || null,
      }),
    })),
    arcStatus && {
      heading: 'Status',
      ofArc: forAll((arc) => STATUS_WORDS[arcStatus[arc] as ArcStatus]),
    },
    wayBack && { heading: 'Two-way', ofArc: forAll((arc) => (wayBack[arc + 1] ? 'yes' : 'no')) },
    !byName && nodeNames?.some(Boolean) && { heading: 'Name', ofNode: (node) => nodeNames[node] },
    coordinates && { heading: 'Latitude', ofNode: (node) => finite(coordinates[2 * node]) },
    coordinates && { heading: 'Longitude', ofNode: (node) => finite(coordinates[2 * node + 1]) },
    positions && { heading: 'X', ofNode: (node) => positions[2 * node] },
    positions && { heading: 'Y', ofNode: (node) => positions[2 * node + 1] },
  ];
}

function amountColumns(problem: FlowModel, print?: (node: number) => string): (Column | false)[] {
  const supplies = suppliesOf(problem);
  const { flowUnit: unit = '' } = problem;
  const text = (node: number, k: number): string =>
    print?.(node) ?? String(supplies[k].supply[node]);
  const isCeiling = (node: number, k: number, ofDemand: boolean): boolean =>
    supplies[k].atMost?.[node] === 1 && supplies[k].supply[node] < 0 === ofDemand;
  const ceiling = (heading: string, ofDemand: boolean): Column | false =>
    supplies.some(({ supply }, k) => supply.some((_, node) => isCeiling(node, k, ofDemand))) && {
      heading,
      ofNode: (node, k) => (isCeiling(node, k, ofDemand) ? text(node, k).replace(/^-/, '') : null),
    };
  // The reader would take the t of €/t for a unit that the amounts do not have.
  const lacksUnit = !unit && amountUnitOf(statedObjectives(problem)[0].unit);
  return [
    {
      heading: lacksUnit
        ? '@supply "Supply" ""'
        : writeHeading({ role: 'supply', name: 'Supply', unit }),
      ofNode: (node, k) => (supplies[k].atMost?.[node] ? null : text(node, k)),
    },
    ceiling('Supply at most', false),
    ceiling('Demand at most', true),
  ];
}

function label(text: string): string {
  return text === nameKey(text) && !text.includes('@') && !isFigure(text)
    ? text
    : `@text ${quoted(text)}`;
}

/** Products that a reader would not tell apart by name get their number too. */
function productLabels(names: readonly string[]): string[] {
  const arePlain = new Set(names.map((name) => name.toLowerCase())).size === names.length;
  return names.map((name, k) =>
    arePlain && label(name) === name && !/^(all|any|-|$)/i.test(name)
      ? name
      : `@text ${quoted(name)} ${k + 1}`,
  );
}

/** Otherwise the nodes go by number, and their names get a column of their own. */
function namesCanBeKeys({ nodeNames, nodeCount, firstNodeNumber }: FlowModel): boolean {
  if (!nodeNames || firstNodeNumber === 0 || new Set(nodeNames).size < nodeCount) return false;
  const isPlain = (name: string): boolean =>
    !NOTHING.test(name) && name === nameKey(name) && !SUMMARY.test(words(name));
  return nodeNames.every(isPlain) && !nodeNames.every((name) => /^\d+$/.test(name));
}
