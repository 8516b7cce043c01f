import { indicesWhere, type Digraph } from '../graph/digraph.ts';
import { SPACING } from './positions.ts';

export interface NodeNeighbourhood {
  readonly nodes: Int32Array;
  readonly arcs: Int32Array;
  /** How many arcs the node has in all. */
  readonly degree: number;
  /** Nodes that are not part of it lie on its centre. */
  readonly positions: Float64Array;
}

const MOST_ARCS = 40;

/** One node with its weightiest arcs: those that enter fan in from the left, the others out. */
export function neighbourhoodOf(
  graph: Digraph,
  centre: number,
  weight: (arc: number) => number,
): NodeNeighbourhood {
  const { tail, head } = graph;
  const incident = indicesWhere(tail.length, (arc) => tail[arc] === centre || head[arc] === centre);
  const arcs = incident.toSorted((a, b) => weight(b) - weight(a)).slice(0, MOST_ARCS);
  arcs.sort();
  const before = new Set(Array.from(arcs, (arc) => tail[arc]).filter((node) => node !== centre));
  const after = new Set(
    Array.from(arcs, (arc) => head[arc]).filter((node) => node !== centre && !before.has(node)),
  );
  const positions = new Float64Array(2 * graph.nodeCount);
  const radius = SPACING * Math.max(2, before.size / 2, after.size / 2);
  for (const [side, fan] of [[-1, before] as const, [1, after] as const]) {
    [...fan].forEach((node, k) => {
      const angle = ((k + 0.5) / fan.size - 0.5) * 0.9 * Math.PI;
      positions.set([side * radius * Math.cos(angle), radius * Math.sin(angle)], 2 * node);
    });
  }
  const nodes = Int32Array.from([centre, ...before, ...after]);
  return { nodes, arcs, degree: incident.length, positions };
}
