import type { SimplexFinish, TakeOverCause } from '../model/solution.ts';
import { plural } from './plural.ts';

const CAUSES: Record<TakeOverCause, string> = {
  stalled: 'The interior path stalled',
  'too-large': 'The Cholesky factor would not fit in memory',
  'too-slow': 'The interior path would have taken far longer',
  'no-webassembly': 'The interior path needs WebAssembly, which could not start here',
};

/** A sentence, if the simplex method took over. */
export function explainTakeOver(finish?: SimplexFinish): string[] {
  if (finish?.by !== 'take-over') return [];
  return [`${CAUSES[finish.cause]}, so the simplex method took over.`];
}

/** Such as "crossover of 3 pivots". */
export function describeFinish({ by, pivots }: SimplexFinish): string {
  const count = plural(pivots, 'pivot');
  return by === 'crossover' ? `crossover of ${count}` : `${count} of the simplex method`;
}
