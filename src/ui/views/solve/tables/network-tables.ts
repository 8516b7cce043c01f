import { balanceCount } from '../../../../model/datum.ts';
import type { FrameVectors } from '../../../../model/frame.ts';
import type { Multicommodity } from '../../../../model/multicommodity.ts';
import {
  givenArcCount,
  isOpen,
  nodeLabel,
  signOf,
  type Graph,
  type Network,
} from '../../../../model/network.ts';
import { statedObjectives } from '../../../../model/objectives.ts';
import { type FlowModel, siteTotals, suppliesOf } from '../../../../model/sites.ts';
import { tidy } from '../../../../model/tidy.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import { MEANINGS } from '../../../figures/progress/meanings.ts';
import type { TableColumn } from '../../../kit/VirtualTable.tsx';
import { routeState, SITE_MEANINGS, throughputPrices } from '../sites.ts';
import { classColumn, isAt, numbers, type ProblemTable } from './columns.ts';

export function networkTables(
  problem: FlowModel,
  objective: number,
  vectors?: FrameVectors,
): ProblemTable[] {
  return [arcTable(problem, objective, vectors), nodeTable(problem, objective, vectors)];
}

function arcTable(problem: FlowModel, objective: number, vectors?: FrameVectors): ProblemTable {
  const { arcIds, arcModes, arcStatus, wayBack, capacity, tail, head } = problem;
  const flow = (arc: number): number =>
    suppliesOf(problem).reduce((sum, _, k) => sum + (vectors?.x[k * tail.length + arc] ?? NaN), 0);
  const words = (title: string, value: (arc: number) => string): TableColumn[] => [
    { title, text: true, width: title === 'Status' ? 6.25 : 4.5, value },
  ];
  return {
    title: 'Arcs',
    kind: 'arc',
    count: givenArcCount(problem),
    columns: [
      nodeColumn('From', problem, (arc) => tail[arc]),
      nodeColumn('To', problem, (arc) => head[arc]),
      ...(arcIds ? words('Route', (arc) => arcIds[arc]) : []),
      ...(arcModes ? words('Mode', (arc) => arcModes[arc]) : []),
      ...(arcStatus || wayBack ? words('Status', (arc) => routeState(problem, arc)) : []),
      ...(problem.kind === 'network'
        ? flowColumns(problem, objective, vectors)
        : [{ title: 'Together', value: flow }, ...commodityColumns(problem, vectors)]),
    ],
    filters: [
      { label: 'In use', test: (arc) => vectors !== undefined && !isAt(flow(arc), 0) },
      { label: 'Full', test: (arc) => isOpen(problem, arc) && isAt(flow(arc), capacity[arc]) },
      { label: 'Empty', test: (arc) => isAt(flow(arc), 0) },
    ],
  };
}

function flowColumns(network: Network, objective: number, vectors?: FrameVectors): TableColumn[] {
  const { name, cost, sense } = network.objectives[objective];
  const tree = vectors?.tree;
  const reducedCost = (arc: number): number =>
    vectors ? tidy(signOf(sense) * (vectors.z[arc] - vectors.w[arc]), cost[arc]) : NaN;
  const inTree = (arc: number): string => (tree?.[arc] ? 'yes' : '');
  return [
    numbers('Flow', vectors?.x, MEANINGS.x),
    ...(network.lower.some(Boolean) ? [numbers('At least', network.lower)] : []),
    numbers('Capacity', network.capacity),
    { ...numbers(name, cost), title: `${name} per unit`, width: 6.5 },
    { title: 'Reduced cost', meaning: MEANINGS.reducedCost, width: 6.5, value: reducedCost },
    ...(tree ? [numbers('Weight θ', vectors.theta, MEANINGS.theta)] : []),
    classColumn(network, vectors),
    ...(tree ? [{ title: 'Tree', text: true, width: 3.5, value: inTree }] : []),
  ];
}

function commodityColumns(problem: Multicommodity, vectors?: FrameVectors): TableColumn[] {
  return [
    numbers('Capacity', problem.capacity),
    numbers('Dual value', vectors?.y.subarray(balanceCount(problem)), MEANINGS.dualValue),
    ...problem.commodities.map(({ name }, k) =>
      numbers(`${k + 1} ${name}`, vectors?.x.subarray(k * problem.tail.length)),
    ),
  ];
}

function nodeTable(problem: FlowModel, objective: number, vectors?: FrameVectors): ProblemTable {
  const { throughput } = problem;
  const supplies = suppliesOf(problem);
  const { name, siteCost } = statedObjectives(problem)[objective];
  const hasLimits = Boolean(throughput) || supplies.some(({ atMost }) => atMost);
  const totals = hasLimits && vectors ? siteTotals(problem, vectors.x) : undefined;
  const [handled, spare] = [
    totals?.map((site) => site.handled),
    totals?.map((site) => site.spare ?? NaN),
  ];
  const columns = [nodeColumn('Node', problem, (node) => node)];
  supplies.forEach(({ supply, atMost }, k) => {
    const title = problem.kind === 'network' ? 'Supply' : `${k + 1} ${problem.commodities[k].name}`;
    const cell = (node: number): string =>
      `${atMost?.[node] ? 'at most ' : ''}${formatNumber(supply[node], 6)}`;
    columns.push({
      ...numbers(title, supply, 'A demand is a negative supply.'),
      ...(atMost && { cell, width: 7 }),
    });
  });
  if (hasLimits) columns.push(numbers('Handled', handled, SITE_MEANINGS.handled));
  if (throughput) columns.push(numbers('Throughput limit', throughput));
  if (hasLimits) columns.push(numbers('Spare', spare, SITE_MEANINGS.spare));
  if (problem.kind === 'network') {
    if (siteCost) columns.push(numbers(`${name} per unit`, siteCost));
    columns.push(numbers('Potential', vectors?.y, MEANINGS.potential));
  }
  if (throughput)
    columns.push(
      numbers('Limit’s dual value', throughputPrices(problem, vectors), MEANINGS.dualValue),
    );
  const binds = (node: number): boolean => isAt(spare?.[node], 0);
  return {
    title: 'Nodes',
    kind: 'node',
    count: problem.nodeCount,
    columns,
    filters: [
      { label: 'With a supply', test: (node) => supplies.some(({ supply }) => supply[node] > 0) },
      { label: 'With a demand', test: (node) => supplies.some(({ supply }) => supply[node] < 0) },
      ...(hasLimits ? [{ label: 'Full', test: binds }] : []),
    ],
  };
}

/** Nodes without names sort by number, which on a large network is far quicker than by text. */
function nodeColumn(title: string, graph: Graph, nodeOf: (row: number) => number): TableColumn {
  const cell = (row: number): string => nodeLabel(graph, nodeOf(row));
  return {
    title,
    text: true,
    width: graph.nodeNames ? 7.5 : 4.5,
    cell,
    value: graph.nodeNames ? cell : nodeOf,
  };
}
