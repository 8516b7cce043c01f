import type { Network } from './network.ts';

/** A network in which every arc leads from a source straight to a destination, as a matrix. */
export interface Transportation {
  readonly sources: readonly number[];
  readonly destinations: readonly number[];
  /** Undefined where there is no route. */
  readonly arcBetween: (source: number, destination: number) => number | undefined;
}

/** Undefined if a node passes flow on, or two arcs join the same pair. */
export function asTransportation(network: Network): Transportation | undefined {
  const { nodeCount, tail, head, supply } = network;
  const [tails, heads] = [new Set(tail), new Set(head)];
  const nodes = [...supply.keys()];
  const sources = nodes.filter((node) => tails.has(node) || supply[node] > 0);
  const destinations = nodes.filter((node) => heads.has(node) || supply[node] < 0);
  const isDivided = sources.every((node) => !heads.has(node) && supply[node] >= 0);
  const arcs = new Map(Array.from(tail, (from, arc) => [from * nodeCount + head[arc], arc]));
  if (!isDivided || arcs.size < tail.length || tail.length === 0) return;
  return {
    sources,
    destinations,
    arcBetween: (source, destination) => arcs.get(source * nodeCount + destination),
  };
}
