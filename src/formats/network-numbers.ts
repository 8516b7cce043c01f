import type { LongNumber, Network } from '../model/network.ts';

type Printer = (index: number) => string;

interface NetworkNumbers {
  readonly supply: Printer;
  readonly lower: Printer;
  readonly capacity: Printer;
  readonly costs: readonly Printer[];
}

/** Prints a network's numbers with every digit that they were read with. */
export function networkNumbers(network: Network): NetworkNumbers {
  const printer = (values: Float64Array, field: LongNumber['field'], objective = 0): Printer => {
    const digits = new Map<number, string>();
    for (const long of network.longNumbers ?? []) {
      const here = long.field === field && (long.objective ?? 0) === objective;
      if (here && Number(long.text) === values[long.index]) digits.set(long.index, long.text);
    }
    return (index) => digits.get(index) ?? String(values[index]);
  };
  return {
    supply: printer(network.supply, 'supply'),
    lower: printer(network.lower, 'lower'),
    capacity: printer(network.capacity, 'capacity'),
    costs: network.objectives.map(({ cost }, k) => printer(cost, 'cost', k)),
  };
}
