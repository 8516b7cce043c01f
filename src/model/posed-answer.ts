import { givenArcCount, type Network } from './network.ts';
import type { Solution } from './solution.ts';

/** Nodes and arcs are numbered from 0. */
export interface MinimumCut {
  /** The source's side. */
  readonly nodes: number[];
  /** The arcs that leave it, all of them full. */
  readonly arcs: number[];
}

type Answer = Partial<Pick<Solution, 'primal' | 'dual' | 'exactObjective'>>;

/** Whether it was posed as an assignment, and no edit has made it something else. */
export function isAssignment(network: Network): boolean {
  const { posedAs, tail, head, supply, lower, capacity } = network;
  return (
    posedAs?.kind === 'assignment' &&
    lower.every((bound) => bound === 0) &&
    supply.every((amount) => Math.abs(amount) === 1) &&
    capacity.every((limit, arc) => limit === 1 && supply[tail[arc]] > supply[head[arc]])
  );
}

/** The arcs that an assignment uses. An answer in floating point may split ties, and names none. */
export function assignedArcs(network: Network, solution: Answer): number[] | undefined {
  const { primal, exactObjective } = solution;
  if (!isAssignment(network) || !primal || !exactObjective) return;
  return [...primal.keys()].filter((arc) => primal[arc] > 0);
}

/** The bottleneck of a maximum flow. Potentials rise only along arcs that are full. */
export function minimumCut(network: Network, solution: Answer): MinimumCut | undefined {
  const { posedAs, tail, head, capacity } = network;
  const { primal, dual, exactObjective } = solution;
  if (posedAs?.kind !== 'max-flow' || !dual) return;
  const [low, high] = [dual[posedAs.source], dual[posedAs.sink]];
  const threshold = exactObjective ? low : (low + high) / 2;
  const inside = (node: number): boolean => dual[node] <= threshold;
  const given = [...tail.subarray(0, givenArcCount(network)).keys()];
  const arcs = given.filter((arc) => inside(tail[arc]) && !inside(head[arc]));
  // In floating point, it is the minimum only if it lets no more pass than the flow.
  const flow = primal?.at(-1) ?? NaN;
  const excess = arcs.reduce((sum, arc) => sum + capacity[arc], -flow);
  if (!exactObjective && !(low < high && excess <= 1e-6 * flow)) return;
  return { nodes: [...network.supply.keys()].filter(inside), arcs };
}
