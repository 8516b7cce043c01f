import type { Network } from '../model/network.ts';
import { arcAdder, blankNetwork } from './blank-network.ts';
import type { FamilyValues } from './families.ts';
import { Random } from './random.ts';

const SUPPLY_PER_SOURCE = 1000;
const MOST_CAPACITY = 1000;
const MOST_COST = 10_000;
const SINKS_PER_SOURCE = 2;

interface Netgen {
  readonly network: Network;
  /** One way to meet all demand, along the skeleton. */
  readonly deliveries: { source: number; sink: number; amount: number }[];
}

/**
 * In the manner of NETGEN. The first √n nodes are sources and the last √n sinks.
 * A skeleton of dear arcs can carry all supply, so the network is feasible; the rest is random.
 */
export function netgen({ size, seed, degree, costs }: FamilyValues<'netgen'>): Netgen {
  const random = new Random(seed);
  const arcCount = size * degree;
  const network = blankNetwork(`Random network ${size}, seed ${seed}`, size, arcCount, costs);
  const addArc = arcAdder(network);
  const ends = Math.floor(Math.sqrt(size));
  const firstSink = size - ends;
  const between = random.shuffled(new Int32Array(size - 2 * ends).map((_, k) => ends + k));
  const dear = (): number => random.between(MOST_COST / 2, MOST_COST);
  const deliveries: Netgen['deliveries'] = [];
  let made = 0;

  random.shares(SUPPLY_PER_SOURCE * ends, ends).forEach((supply, source) => {
    network.supply[source] = supply;
    let last = source;
    for (let k = source; k < between.length; k += ends) {
      addArc(last, between[k], supply, dear);
      last = between[k];
    }
    random.shares(supply, Math.min(supply, SINKS_PER_SOURCE)).forEach((demand, k) => {
      const sink = firstSink + (k === 0 ? source : random.between(0, ends - 1));
      network.supply[sink] -= demand;
      deliveries.push({ source, sink, amount: demand });
      made = addArc(last, sink, supply, dear);
    });
  });

  const anyCost = (): number => random.between(1, MOST_COST);
  for (const skeleton = made; made < arcCount;) {
    const tail = Math.floor(((made - skeleton) * firstSink) / (arcCount - skeleton));
    const head = random.between(ends, size - 1);
    if (head !== tail) made = addArc(tail, head, random.between(1, MOST_CAPACITY), anyCost);
  }
  return { network, deliveries };
}
