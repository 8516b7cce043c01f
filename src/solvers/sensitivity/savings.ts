import type { Datum, Saving } from '../../model/sensitivity.ts';
import { tidy } from '../../model/tidy.ts';
import type { MoveCosts } from './cone.ts';
import { type Optimum, type Way } from './optimum.ts';
import { asPart, mapped, type Task } from './task.ts';
import { type Dial, trace } from './trace.ts';

export interface Candidate {
  readonly datum: Datum;
  readonly dial: Dial;
}

/**
 * The bounds whose loosening saves most. A bound's price is only the most that it could save: where
 * the vertex is degenerate, another bound may stand right behind it.
 */
export function* bestSavings(
  optimum: Optimum,
  moves: MoveCosts,
  candidates: readonly Candidate[],
  most: number,
): Task<Saving[]> {
  const priced = candidates
    .map(({ datum, dial }) => {
      const price = optimum.pair.price[dial.variable];
      return { datum, dial, way: (price < 0 ? 1 : -1) as Way, rate: Math.abs(price) };
    })
    .filter(({ dial, way, rate }) => rate > 0 && dial.kind !== (way > 0 ? 'lower' : 'upper'))
    .sort((a, b) => b.rate - a.rate);
  const best: typeof priced = [];
  for (const [done, candidate] of priced.entries()) {
    if (best.length >= most && candidate.rate <= best[most - 1].rate) break;
    const rate = tidy(-moves.costOfMoving(candidate.dial.variable, candidate.way));
    const place = best.findLastIndex((other) => other.rate >= rate) + 1;
    if (rate > 0) best.splice(place, 0, { ...candidate, rate });
    yield done / priced.length / 2;
  }
  const savings = mapped(best.slice(0, most), ({ datum, dial, way, rate }) => {
    const [first] = trace(optimum, dial, way, 1).pieces;
    return first?.slope ? [{ datum, value: dial.value, rate, upTo: first.to }] : [];
  });
  return (yield* asPart(savings, 0.5, 1)).flat();
}
