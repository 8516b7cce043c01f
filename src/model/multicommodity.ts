import type { Graph, Sense } from './network.ts';
import type { FurtherObjectives } from './objective-fields.ts';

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
export interface Multicommodity extends Graph, FurtherObjectives {
  readonly kind: 'multicommodity';
  readonly name: string;
  /** Of the first objective, whose costs the commodities hold: 'Cost', 'min' and 0 if missing. */
  readonly objectiveName?: string;
  readonly sense?: Sense;
  readonly constant?: number;
  /** By arc: the least and the most that all commodities together may send. */
  readonly lower: Float64Array;
  readonly capacity: Float64Array;
  readonly commodities: readonly Commodity[];
  readonly flowUnit?: string;
}
