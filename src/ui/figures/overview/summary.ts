import type { FlowingGraph, Overview } from '../../../layout/overview.ts';
import { maxAbs } from '../../../linalg/vector.ts';
import { givenArcCount, nodeLabel, type Network } from '../../../model/network.ts';
import { formatCompact } from '../../../text/numbers.ts';
import type { Drawable } from '../network/scene/shown.ts';

/** Below this share of the largest, a flow is round-off. */
const TRICKLE = 1e-9;

/** With several commodities: all of them together. */
export function flowOn({ tail }: Drawable, columns: Float64Array, arc: number): number {
  let flow = 0;
  for (let column = arc; column < columns.length; column += tail.length) flow += columns[column];
  return flow;
}

function placesOnEarth({ coordinates }: Drawable): Float64Array | undefined {
  return coordinates?.every(Number.isFinite) ? coordinates : undefined;
}

export function flowingGraph(problem: Drawable, columns?: Float64Array): FlowingGraph {
  const count = givenArcCount(problem);
  const { nodeCount, capacity } = problem;
  const positions =
    placesOnEarth(problem)?.map((_, i, all) => (i % 2 ? -all[i - 1] : all[i + 1])) ??
    problem.positions;
  const [tail, head] = [problem.tail, problem.head].map((ends) => ends.subarray(0, count));
  const flows = new Float64Array(columns ? count : 0);
  const noise = columns ? TRICKLE * maxAbs(columns) : 0;
  for (let arc = 0; columns && arc < count; arc++) {
    const flow = flowOn(problem, columns, arc);
    if (Math.abs(flow) > noise) flows[arc] = flow;
  }
  return { nodeCount, tail, head, capacity, positions, flows: noise > 0 ? flows : undefined };
}

/** A lone node by its name; a group by its busiest node's, or else by a letter. */
export function groupName(problem: Drawable, { groups }: Overview, group: number): string {
  const [busiest] = groups[group];
  if (groups[group].length === 1) return nodeLabel(problem, busiest);
  const name = problem.nodeNames?.[busiest];
  return name ? `${name} area` : String.fromCharCode(65 + (group % 26)) + '′'.repeat(group / 26);
}

/** The groups and corridors as a network, to be drawn like any other. */
export function summaryNetwork(problem: Drawable, overview: Overview): Network {
  const { groups, corridors, positions, sent } = overview;
  const places = placesOnEarth(problem);
  return {
    kind: 'network',
    name: problem.name,
    nodeCount: groups.length,
    firstNodeNumber: 1,
    nodeNames: groups.map(({ length }, group) => {
      const name = groupName(problem, overview, group);
      return length > 1 ? `${name} (${formatCompact(length)})` : name;
    }),
    positions,
    coordinates:
      places &&
      Float64Array.from(
        groups.flatMap(([busiest]) => [places[2 * busiest], places[2 * busiest + 1]]),
      ),
    supply: sent,
    tail: Int32Array.from(corridors, ({ from }) => from),
    head: Int32Array.from(corridors, ({ to }) => to),
    lower: new Float64Array(corridors.length),
    capacity: Float64Array.from(corridors, ({ capacity }) => capacity),
    objectives: [
      { name: 'Cost', unit: '', sense: 'min', cost: new Float64Array(corridors.length) },
    ],
    flowUnit: problem.flowUnit,
  };
}
