import type { Frame } from '../../../model/frame.ts';
import { formatCompact } from '../../../text/numbers.ts';

/** Such as "theory ≤ 240", counting the iterations before the first central point as they came. */
export function allowedIterations(frames: readonly Frame[]): string | undefined {
  const { theory, iteration = 0 } = frames.findLast((frame) => frame.theory) ?? {};
  if (!theory) return undefined;
  const most = iteration - theory.taken + theory.most;
  return `theory ≤ ${most < 1e4 ? most : formatCompact(most, 2)}`;
}
