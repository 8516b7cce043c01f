import { leastIndex } from 'd3-array';
import { signOf } from '../../model/network.ts';
import type { FrontierLine } from '../../model/trade-off.ts';

/** The corner that is best by the weighted sum of the two objectives; the first, in a tie. */
export function cornerOfWeightedSum(
  { corners, senses }: Pick<FrontierLine, 'corners' | 'senses'>,
  weights: readonly number[],
): number {
  const [a, b] = senses.map((sense, q) => signOf(sense) * weights[q]);
  return leastIndex(corners, ([first, second]) => a * first + b * second) ?? 0;
}
