import { fromTriplets } from '../linalg/sparse-matrix.ts';
import { joined } from '../linalg/vector.ts';
import type { LinearProgram } from './linear-program.ts';
import type { Multicommodity } from './multicommodity.ts';
import type { Graph, Network } from './network.ts';
import type { Problem } from './problem.ts';

interface Entries {
  row: number[];
  column: number[];
  value: number[];
}

/**
 * A network has a column for each arc and a row for each node. With n arcs and m nodes, commodity k
 * has the columns from k·n and the rows from k·m; a row for each arc's shared limit comes last.
 */
export function toLinearProgram(problem: Problem, objective = 0): LinearProgram {
  switch (problem.kind) {
    case 'lp':
      return problem;
    case 'network':
      return fromNetwork(problem, objective);
    case 'multicommodity':
      return fromMulticommodity(problem);
  }
}

function fromNetwork(network: Network, objective: number): LinearProgram {
  const { name, sense, cost } = network.objectives[objective];
  const entries: Entries = { row: [], column: [], value: [] };
  addIncidence(entries, network, 0);
  return {
    kind: 'lp',
    name: network.name,
    sense,
    objectiveName: name,
    cost,
    constant: 0,
    matrix: fromTriplets(network.nodeCount, network.tail.length, entries),
    rowLower: network.supply,
    rowUpper: network.supply,
    columnLower: network.lower,
    columnUpper: network.capacity,
    rowNames: nodeRowNames(network, ''),
    columnNames: arcNames(network, 'arc', ''),
  };
}

function fromMulticommodity(problem: Multicommodity): LinearProgram {
  const { commodities, nodeCount } = problem;
  const arcCount = problem.tail.length;
  const firstSharedRow = commodities.length * nodeCount;
  const columnCount = commodities.length * arcCount;
  const entries: Entries = { row: [], column: [], value: [] };
  commodities.forEach((_, k) => {
    addIncidence(entries, problem, k);
    for (let arc = 0; arc < arcCount; arc++)
      add(entries, firstSharedRow + arc, k * arcCount + arc, 1);
  });
  const supplies = commodities.map((commodity) => commodity.supply);
  // Flows are never negative, so a shared lower bound of 0 says nothing.
  const sharedLower = problem.lower.map((bound) => (bound > 0 ? bound : -Infinity));
  return {
    kind: 'lp',
    name: problem.name,
    sense: 'min',
    objectiveName: 'Cost',
    cost: joined(commodities.map((commodity) => commodity.cost)),
    constant: 0,
    matrix: fromTriplets(firstSharedRow + arcCount, columnCount, entries),
    rowLower: joined([...supplies, sharedLower]),
    rowUpper: joined([...supplies, problem.capacity]),
    columnLower: new Float64Array(columnCount),
    columnUpper: joined(commodities.map((commodity) => commodity.capacity)),
    rowNames: commodities
      .flatMap((_, k) => nodeRowNames(problem, `_k${k + 1}`))
      .concat(arcNames(problem, 'shared', '')),
    columnNames: commodities.flatMap((_, k) => arcNames(problem, 'arc', `_k${k + 1}`)),
  };
}

function addIncidence(entries: Entries, { nodeCount, tail, head }: Graph, block: number): void {
  for (let arc = 0; arc < tail.length; arc++) {
    add(entries, block * nodeCount + tail[arc], block * tail.length + arc, 1);
    add(entries, block * nodeCount + head[arc], block * tail.length + arc, -1);
  }
}

function add(entries: Entries, row: number, column: number, value: number): void {
  entries.row.push(row);
  entries.column.push(column);
  entries.value.push(value);
}

function nodeRowNames({ nodeCount, firstNodeNumber }: Graph, suffix: string): string[] {
  return Array.from({ length: nodeCount }, (_, node) => `node${node + firstNodeNumber}${suffix}`);
}

function arcNames(
  { tail, head, firstNodeNumber: first }: Graph,
  prefix: string,
  suffix: string,
): string[] {
  return Array.from(
    tail,
    (from, arc) => `${prefix}${arc + 1}_${from + first}_${head[arc] + first}${suffix}`,
  );
}
