import { signOf } from '../../../model/network.ts';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import type { MeasuredPayoff } from '../sums.ts';
import type { WeightedSums } from './weighted-sums.ts';

/** A plan that improves a sum by less than this share of the ranges is no new corner. */
const LEAST_GAIN = 1e-10;

/**
 * The nadir of three objectives, without their surface: each is at its worst at a corner of the
 * frontier of the other two (Ehrgott and Tenfelde-Podehl, 2003), which bisection finds.
 */
export function nadirOfThree(sums: WeightedSums, { payoff, units }: MeasuredPayoff): number[] {
  const signs = payoff.senses.map(signOf);
  return signs.map((sign, q) => {
    const [i, j] = [(q + 1) % 3, (q + 2) % 3];
    const loss = (from: ObjectivePoint, to: ObjectivePoint, k: number): number =>
      (signs[k] * (to[k] - from[k])) / units[k];
    const conceivable = sign * sums.worst(q) - LEAST_GAIN * units[q];
    const ends = [sums.best([0, 0, 0].with(i, 1), [j, q]), sums.best([0, 0, 0].with(j, 1), [i, q])];
    let worst = Math.max(...ends.map((end) => sign * end[q]));
    for (const chords = [ends]; chords.length > 0 && worst < conceivable;) {
      const [a, b] = chords.pop() as ObjectivePoint[];
      const [across, down] = [loss(a, b, i), loss(b, a, j)];
      if (Math.min(across, down) <= LEAST_GAIN) continue;
      const weights = [0, 0, 0].with(i, down / units[i]).with(j, across / units[j]);
      const found = sums.best(weights);
      const gain = -(down * loss(a, found, i) + across * loss(a, found, j)) / (across + down);
      if (gain <= LEAST_GAIN) continue;
      // Breaking ties can only improve q, so it matters only for a plan that would be the worst.
      if (sign * found[q] > worst) worst = Math.max(worst, sign * sums.best(weights, [q])[q]);
      chords.push([found, b], [a, found]);
    }
    return sign * worst + 0;
  });
}
