/**
 * Conventions, for every network in the project:
 *
 * - Nodes and arcs are numbered from 0, in the file's order.
 * - Outflow minus inflow equals a node's supply, so a demand is negative.
 * - An arc's reduced cost is cost − potential[tail] + potential[head]. At a minimum it is ≥ 0 on an
 *   arc below its capacity and ≤ 0 on an arc above its lower bound; at a maximum, the reverse.
 * - A number stands for the shortest decimal that prints as it: 0.1 is exactly one tenth.
 * - The optional fields keep what a planner says as it was said. The network solvers never meet
 *   them: see `lowering.ts`.
 * - Models are plain data that nobody changes: an edit makes a new one.
 */

export type Sense = 'min' | 'max';

/** Only an open arc carries anything. A closed one keeps its figures; an unavailable one has none. */
export const ArcStatus = { open: 0, closed: 1, unavailable: 2 } as const;
export type ArcStatus = (typeof ArcStatus)[keyof typeof ArcStatus];

/** What a drawing needs: nodes, arcs, and their names and places where known. */
export interface Graph {
  readonly nodeCount: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** The number by which the file calls its first node. */
  readonly firstNodeNumber: 0 | 1;
  /** By node; an empty name falls back to the node's number. */
  readonly nodeNames?: readonly string[];
  /** x₀, y₀, x₁, y₁, … in pixels at natural size, with y downwards. */
  readonly positions?: Float64Array;
  /** Latitude and longitude of each node in turn, in degrees; NaN where unknown. */
  readonly coordinates?: Float64Array;
  /** By arc, empty for none: what tells apart routes between the same places, "R17" and "Rail". */
  readonly arcIds?: readonly string[];
  readonly arcModes?: readonly string[];
  /** An `ArcStatus` by arc. */
  readonly arcStatus?: Uint8Array;
  /** By arc: 1 on the way back of a two-way route, whose way out is the arc before it. */
  readonly wayBack?: Uint8Array;
  /** By node, Infinity for none: the most that may leave a node with a supply, or enter another. */
  readonly throughput?: Float64Array;
}

export interface Objective {
  readonly name: string;
  /** Such as "€" or "kg"; empty if unknown. */
  readonly unit: string;
  readonly sense: Sense;
  /** By arc, for one unit of flow, as the user wrote it (not negated for a maximum). */
  readonly cost: Float64Array;
  /** By node: for each unit that it supplies or, if it has no supply, for each that arrives. */
  readonly siteCost?: Float64Array;
}

/** The digits of a number that a double cannot hold. Void once the array has another value. */
export interface LongNumber {
  readonly field: 'supply' | 'lower' | 'capacity' | 'cost';
  readonly index: number;
  /** Which objective, for a cost. */
  readonly objective?: number;
  readonly text: string;
}

/**
 * The question that the file asked, where it was not minimum-cost flow. A maximum flow is held as
 * a circulation: one more arc, the last, returns from sink to source without limit, and is the only
 * one that earns anything. Reports leave that arc out.
 */
export type PosedAs =
  | { readonly kind: 'max-flow'; readonly source: number; readonly sink: number }
  | { readonly kind: 'assignment' };

export interface Network extends Graph {
  readonly kind: 'network';
  readonly name: string;
  readonly supply: Float64Array;
  /** By node: 1 where the supply or the demand is a ceiling, and anything down to 0 will do. */
  readonly atMost?: Uint8Array;
  readonly lower: Float64Array;
  /** Infinity where unlimited. */
  readonly capacity: Float64Array;
  /** At least one. */
  readonly objectives: readonly Objective[];
  readonly flowUnit?: string;
  readonly posedAs?: PosedAs;
  readonly longNumbers?: readonly LongNumber[];
}

export function nodeLabel(graph: Graph, node: number): string {
  return graph.nodeNames?.[node] || String(node + graph.firstNodeNumber);
}

/** Such as "Ashvale → Hollin (R17, Rail)". */
export function arcLabel(graph: Graph, arc: number): string {
  const ends = `${nodeLabel(graph, graph.tail[arc])} → ${nodeLabel(graph, graph.head[arc])}`;
  const tag = arcTag(graph, arc);
  return tag ? `${ends} (${tag})` : ends;
}

export function arcTag({ arcIds, arcModes }: Graph, arc: number): string {
  return [arcIds?.[arc], arcModes?.[arc]].filter(Boolean).join(', ');
}

export function isOpen({ arcStatus }: Graph, arc: number): boolean {
  return !arcStatus?.[arc];
}

/** The other arc of a two-way route, or −1. */
export function otherWay({ wayBack }: Graph, arc: number): number {
  if (wayBack?.[arc]) return arc - 1;
  return wayBack?.[arc + 1] ? arc + 1 : -1;
}

/** How many arcs the user gave: all but the return arc of a maximum flow. */
export function givenArcCount(graph: Graph & Pick<Network, 'posedAs'>): number {
  return graph.tail.length - (graph.posedAs?.kind === 'max-flow' ? 1 : 0);
}

/** The factor that turns an objective into one to minimise. */
export function signOf(sense: Sense): 1 | -1 {
  return sense === 'min' ? 1 : -1;
}
