import { fromTriplets } from '../linalg/sparse-matrix.ts';
import { joined } from '../linalg/vector.ts';
import type { LinearProgram } from './linear-program.ts';
import type { Multicommodity } from './multicommodity.ts';
import type { Graph, Network } from './network.ts';
import { objectivesOf, withObjectives } from './objectives.ts';
import type { Problem } from './problem.ts';
import {
  handlers,
  limitedSites,
  openBounds,
  suppliesOf,
  supplyRange,
  type FlowModel,
} from './sites.ts';

type Columns = Pick<LinearProgram, 'columnLower' | 'columnUpper' | 'columnNames'>;

/** Constraints of one kind. `entries` gives those of a commodity's flow on an arc. */
interface Rows {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly names: readonly string[];
  readonly entries: (k: number, arc: number, add: (row: number, value: number) => void) => void;
}

/**
 * A network has a column for each arc and a row for each node. With n arcs and m nodes, commodity k
 * has the columns from k·n and the rows from k·m, and a row for each arc's shared limit follows.
 * The rows of the throughput limits come last.
 */
export function toLinearProgram(problem: Problem, objective = 0): LinearProgram {
  if (problem.kind === 'lp' && objective === 0) return problem;
  const chosen = objectivesOf(problem)[objective];
  if (problem.kind === 'lp') return withObjectives(problem, [chosen]);
  const { name, sense, cost, constant = 0 } = chosen;
  const isNetwork = problem.kind === 'network';
  const blocks = [
    balanceRows(problem),
    ...(isNetwork ? [] : [sharedRows(problem)]),
    throughputRows(problem),
  ];
  return {
    kind: 'lp',
    name: problem.name,
    sense,
    objectiveName: name,
    cost,
    constant,
    matrix: matrixOf(problem, blocks),
    rowLower: joined(blocks.map(({ lower }) => lower)),
    rowUpper: joined(blocks.map(({ upper }) => upper)),
    rowNames: blocks.flatMap(({ names }) => names),
    ...(isNetwork ? arcColumns(problem) : commodityColumns(problem)),
  };
}

function matrixOf(problem: FlowModel, blocks: readonly Rows[]): LinearProgram['matrix'] {
  const arcCount = problem.tail.length;
  const columnCount = suppliesOf(problem).length * arcCount;
  const [row, column, value]: number[][] = [[], [], []];
  let firstRow = 0;
  for (const { entries, names } of blocks) {
    for (let j = 0; j < columnCount && names.length > 0; j++) {
      entries(Math.floor(j / arcCount), j % arcCount, (i, coefficient) => {
        row.push(firstRow + i);
        column.push(j);
        value.push(coefficient);
      });
    }
    firstRow += names.length;
  }
  return fromTriplets(firstRow, columnCount, { row, column, value });
}

function balanceRows(problem: FlowModel): Rows {
  const { nodeCount, firstNodeNumber, tail, head } = problem;
  const supplies = suppliesOf(problem);
  const bound = (side: number): Float64Array =>
    joined(supplies.map((own) => own.supply.map((_, node) => supplyRange(own, node)[side])));
  return {
    lower: bound(0),
    upper: bound(1),
    names: supplies.flatMap(({ supply }, k) =>
      Array.from(
        supply,
        (_, node) =>
          `node${node + firstNodeNumber}${problem.kind === 'network' ? '' : `_k${k + 1}`}`,
      ),
    ),
    entries(k, arc, add) {
      add(k * nodeCount + tail[arc], 1);
      add(k * nodeCount + head[arc], -1);
    },
  };
}

function sharedRows(problem: Multicommodity): Rows {
  const { lower, capacity } = openBounds(problem);
  return {
    // Flows are never negative, so a shared lower bound of 0 says nothing.
    lower: lower.map((bound) => (bound > 0 ? bound : -Infinity)),
    upper: capacity,
    names: arcNames(problem, 'shared', ''),
    entries: (_, arc, add) => add(arc, 1),
  };
}

function throughputRows(problem: FlowModel): Rows {
  const sites = limitedSites(problem);
  const rowOf = new Map(sites.map((node, row) => [node, row]));
  const supplies = suppliesOf(problem);
  return {
    lower: Float64Array.from(sites, () => -Infinity),
    upper: Float64Array.from(sites, (node) => problem.throughput?.[node] ?? Infinity),
    names: sites.map((node) => `throughput${node + problem.firstNodeNumber}`),
    entries(k, arc, add) {
      for (const node of handlers(problem, supplies[k].supply, arc)) {
        const row = rowOf.get(node);
        if (row !== undefined) add(row, 1);
      }
    },
  };
}

function arcColumns(network: Network): Columns {
  const { lower, capacity } = openBounds(network);
  return { columnLower: lower, columnUpper: capacity, columnNames: arcNames(network, 'arc', '') };
}

function commodityColumns(problem: Multicommodity): Columns {
  const { commodities } = problem;
  const columnUpper = joined(
    commodities.map(({ capacity }) => openBounds({ ...problem, capacity }).capacity),
  );
  return {
    columnLower: new Float64Array(columnUpper.length),
    columnUpper,
    columnNames: commodities.flatMap((_, k) => arcNames(problem, 'arc', `_k${k + 1}`)),
  };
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
