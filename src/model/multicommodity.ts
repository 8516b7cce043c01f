import type { Graph } from './network.ts';

export interface Commodity {
  readonly name: string;
  /** By node. */
  readonly supply: Float64Array;
  /** By node, as for a network. */
  readonly atMost?: Uint8Array;
  readonly siteCost?: Float64Array;
  /** By arc: this commodity's own limit, Infinity where it has none. */
  readonly capacity: Float64Array;
  /** By arc. */
  readonly cost: Float64Array;
}

/** Several commodities that share the arcs of one network, at least total cost. */
export interface Multicommodity extends Graph {
  readonly kind: 'multicommodity';
  readonly name: string;
  /** By arc: the least and the most that all commodities together may send. */
  readonly lower: Float64Array;
  readonly capacity: Float64Array;
  readonly commodities: readonly Commodity[];
  readonly flowUnit?: string;
}
