import { type Network, nodeLabel } from '../../model/network.ts';
import { type Cell, csvText } from '../csv-text.ts';
import { networkNumbers } from '../network-numbers.ts';
import { writeHeading } from './roles.ts';
import { nodeKey } from './table-row.ts';

/** A column's heading, and its cell on the row of a node or of an arc. */
interface Column {
  readonly heading: string;
  readonly ofNode?: (node: number) => Cell;
  readonly ofArc?: (arc: number) => Cell;
}

/** One table: a row for each node, which keeps their order, and then a row for each arc. */
export function writeCsv(network: Network): string {
  return csvText(rows(network, columnsOf(network)));
}

function* rows({ nodeCount, tail }: Network, columns: readonly Column[]): Generator<Cell[]> {
  yield columns.map(({ heading }) => heading);
  for (let node = 0; node < nodeCount; node++)
    yield columns.map(({ ofNode }) => ofNode?.(node) ?? null);
  for (let arc = 0; arc < tail.length; arc++)
    yield columns.map(({ ofArc }) => ofArc?.(arc) ?? null);
}

function columnsOf(network: Network): Column[] {
  const { tail, head, lower, capacity, nodeNames, positions, flowUnit: unit = '' } = network;
  const print = networkNumbers(network);
  const byName = namesCanBeKeys(network);
  const key = (node: number): Cell =>
    byName ? nodeLabel(network, node) : node + network.firstNodeNumber;
  const columns: (Column | false | undefined)[] = [
    { heading: 'From', ofNode: key, ofArc: (arc) => key(tail[arc]) },
    { heading: 'To', ofArc: (arc) => key(head[arc]) },
    { heading: writeHeading({ role: 'supply', name: 'Supply', unit }), ofNode: print.supply },
    lower.some((bound) => bound !== 0) && { heading: 'Lower', ofArc: print.lower },
    {
      heading: 'Capacity',
      ofArc: (arc) => (capacity[arc] < Infinity ? print.capacity(arc) : null),
    },
    ...network.objectives.map(({ sense, name, unit }, k) => ({
      heading: writeHeading({ role: sense, name, unit }),
      ofArc: print.costs[k],
    })),
    !byName && nodeNames?.some(Boolean) && { heading: 'Name', ofNode: (node) => nodeNames[node] },
    positions && { heading: 'X', ofNode: (node) => positions[2 * node] },
    positions && { heading: 'Y', ofNode: (node) => positions[2 * node + 1] },
  ];
  return columns.filter((column) => typeof column === 'object');
}

/** Otherwise the nodes go by number, and their names get a column of their own. */
function namesCanBeKeys({ nodeNames, nodeCount, firstNodeNumber }: Network): boolean {
  if (!nodeNames || firstNodeNumber === 0 || new Set(nodeNames).size < nodeCount) return false;
  const plain = nodeNames.every((name) => name !== '' && name === nodeKey(name));
  return plain && !nodeNames.every((name) => /^\d+$/.test(name));
}
