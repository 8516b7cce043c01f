import { formatNumber } from '../../text/numbers.ts';
import { tex } from './tex.ts';

export function closing(gapBefore: number, gapAfter: number): string {
  return tex`\asGap{\text{gap}}\colon\ \asGap{${gapBefore}} \to \asGap{${gapAfter}}`;
}

/** A share just short of the whole is never rounded up to it. */
export function percent(share: number): string {
  return `${formatNumber(100 * share, share > 0.999 ? 6 : 3)}%`;
}
