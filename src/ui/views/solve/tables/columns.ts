import { multiply, multiplyTransposed } from '../../../../linalg/sparse-matrix.ts';
import type { FrameVectors } from '../../../../model/frame.ts';
import type { LinearProgram } from '../../../../model/linear-program.ts';
import type { Multicommodity } from '../../../../model/multicommodity.ts';
import {
  givenArcCount,
  nodeLabel,
  signOf,
  type Graph,
  type Network,
} from '../../../../model/network.ts';
import type { Problem } from '../../../../model/problem.ts';
import type { Selection } from '../../../../state/focus.ts';
import type { TableColumn } from '../../../kit/VirtualTable.tsx';
import { classNames } from '../../../figures/progress/classes.ts';
import { MEANINGS } from '../../../figures/progress/meanings.ts';

export interface Table {
  readonly title: string;
  readonly kind: Selection['kind'];
  readonly count: number;
  readonly columns: readonly TableColumn[];
}

/** The table of a problem's columns, then that of its rows. */
export function tablesOf(problem: Problem, objective: number, vectors?: FrameVectors): Table[] {
  if (problem.kind === 'lp') return programTables(problem, vectors);
  const [arcs, nodes] =
    problem.kind === 'network'
      ? networkColumns(problem, objective, vectors)
      : commodityColumns(problem, vectors);
  const ends = [
    nodeColumn('From', problem, (arc) => problem.tail[arc]),
    nodeColumn('To', problem, (arc) => problem.head[arc]),
  ];
  const names = nodeColumn('Node', problem, (node) => node);
  return [
    { title: 'Arcs', kind: 'arc', count: givenArcCount(problem), columns: [...ends, ...arcs] },
    { title: 'Nodes', kind: 'node', count: problem.nodeCount, columns: [names, ...nodes] },
  ];
}

function networkColumns(
  network: Network,
  objective: number,
  vectors?: FrameVectors,
): TableColumn[][] {
  const { name, cost, sense } = network.objectives[objective];
  const tree = vectors?.tree;
  const arcs: TableColumn[] = [
    numbers('Flow', vectors?.x, MEANINGS.x),
    ...(network.lower.some(Boolean) ? [numbers('At least', network.lower)] : []),
    numbers('Capacity', network.capacity),
    { ...numbers(name, cost), title: `${name} per unit`, width: 6.5 },
    {
      title: 'Reduced cost',
      meaning: MEANINGS.reducedCost,
      width: 6.5,
      value: (arc) => (vectors ? signOf(sense) * (vectors.z[arc] - vectors.w[arc]) : NaN),
    },
    ...(tree ? [numbers('Weight θ', vectors.theta, MEANINGS.theta)] : []),
    classColumn(network, vectors),
  ];
  if (tree)
    arcs.push({ title: 'Tree', text: true, width: 3.5, value: (arc) => (tree[arc] ? 'yes' : '') });
  return [
    arcs,
    [numbers('Supply', network.supply), numbers('Potential', vectors?.y, MEANINGS.potential)],
  ];
}

function commodityColumns(problem: Multicommodity, vectors?: FrameVectors): TableColumn[][] {
  const { commodities, nodeCount } = problem;
  const arcCount = problem.tail.length;
  const flows = commodities.map(({ name }, k) =>
    numbers(`${k + 1} ${name}`, vectors?.x.subarray(k * arcCount)),
  );
  const together = (arc: number): number =>
    flows.reduce((sum, { value }) => sum + Number(value(arc)), 0);
  const arcs = [
    { title: 'Together', value: together },
    numbers('Capacity', problem.capacity),
    numbers('Dual value', vectors?.y.subarray(commodities.length * nodeCount), MEANINGS.dualValue),
    ...flows,
  ];
  return [
    arcs,
    commodities.map(({ name, supply }, k) => numbers(`${k + 1} ${name}`, supply, 'Supply')),
  ];
}

function programTables(program: LinearProgram, vectors?: FrameVectors): Table[] {
  const { matrix, cost, rowLower, rowUpper } = program;
  const activity = vectors && multiply(matrix, vectors.x, new Float64Array(matrix.rowCount));
  const priced = vectors && multiplyTransposed(matrix, vectors.y, new Float64Array(cost.length));
  const variables: TableColumn[] = [
    { title: 'Variable', text: true, value: (j) => program.columnNames[j] },
    numbers('Value', vectors?.x),
    numbers('At least', program.columnLower),
    numbers('At most', program.columnUpper),
    numbers('Coefficient', cost, 'In the objective'),
    numbers(
      'Reduced cost',
      priced?.map((price, j) => cost[j] - price),
      MEANINGS.reducedCost,
    ),
    classColumn(program, vectors),
  ];
  const constraints: TableColumn[] = [
    { title: 'Constraint', text: true, value: (i) => program.rowNames[i] },
    numbers('Value', activity),
    numbers('At least', rowLower),
    numbers('At most', rowUpper),
    numbers(
      'Slack',
      activity?.map((value, i) => Math.min(value - rowLower[i], rowUpper[i] - value)),
      MEANINGS.slack,
    ),
    numbers('Dual value', vectors?.y, MEANINGS.dualValue),
  ];
  return [
    { title: 'Variables', kind: 'column', count: matrix.columnCount, columns: variables },
    { title: 'Constraints', kind: 'row', count: matrix.rowCount, columns: constraints },
  ];
}

function numbers(title: string, values: Float64Array | undefined, meaning?: string): TableColumn {
  return {
    title,
    meaning,
    width: Math.max(5.5, title.length / 2 + 0.5),
    value: (row) => values?.[row] ?? NaN,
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

function classColumn(problem: Problem, vectors?: FrameVectors): TableColumn {
  const names = classNames(problem);
  return {
    title: 'Class',
    text: true,
    width: 5,
    value: (row) => vectors?.classes[row] ?? NaN,
    cell: (row) => (vectors ? names[vectors.classes[row]] : '–'),
  };
}
