import { formatNumber } from '../../text/numbers.ts';
import { tex } from './tex.ts';
import type { Frame } from '../../model/frame.ts';
import type { Neighbourhood } from '../../model/step-detail.ts';

export function closing(gapBefore: number, gapAfter: number): string {
  return tex`\asGap{\text{gap}}\colon\ \asGap{${gapBefore}} \to \asGap{${gapAfter}}`;
}

/** A share just short of the whole is never rounded up to it. */
export function percent(share: number): string {
  return `${formatNumber(100 * share, share > 0.999 ? 6 : 3)}%`;
}

/** A start's gap, under this symbol, and how far it is from satisfying the equations. */
export function distances(symbol: string, { gap, primalResidual }: Frame): [string, string] {
  return [
    tex`\asGap{${symbol}} = \asGap{${gap}}`,
    tex`\asResidual{\|Ax - b\|} = \asResidual{${primalResidual}}`,
  ];
}

export function neighbourhoodName({ norm, size }: Neighbourhood): string {
  return `N${norm === 'two' ? '₂' : '₋∞'}(${formatNumber(size)})`;
}
