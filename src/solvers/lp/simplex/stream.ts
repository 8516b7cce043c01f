import type { Frame, FrameEvent, Watch } from '../../../model/frame.ts';
import type { Pivots, SimplexEnding } from './pivoting.ts';
import type { RevisedTableau } from './tableau.ts';

/** Up to this many variables and rows, every pivot gets a frame. */
const MOST_IN_FULL = 400;
/** After each so many frames, they come half as often. */
const FRAMES_PER_STRIDE = 300;

interface StreamOptions {
  readonly watch: Watch;
  readonly mostPivots: number;
  readonly mayGoOn?: (tableau: RevisedTableau) => boolean;
  /** `isFresh` says that the last pivot's row and column are still in the tableau. */
  describe(isFresh: boolean): Frame;
}

/** The first basis, some or all that follow, and the last, as frames. Null at the limit. */
export function* streamPivots(
  tableau: RevisedTableau,
  pivots: Pivots,
  { watch, mostPivots, mayGoOn, describe }: StreamOptions,
): Generator<Frame, SimplexEnding | null, void> {
  let stride = firstStride(tableau, watch);
  let previous: Frame | undefined;
  const withEvents = (frame: Frame, isOptimal: boolean): Frame => {
    const events: FrameEvent[] = [...frame.events];
    if (previous?.phase === 'phase-1' && frame.phase !== 'phase-1') events.push('phase-1-done');
    else if (previous?.primalResidual && frame.primalResidual === 0) events.push('primal-feasible');
    if (isOptimal) events.push('converged');
    return (previous = { ...frame, events });
  };
  // A frame waits for the next pivot, since only that shows whether it is the last.
  let waiting: Frame | null = describe(false);
  for (let frames = 1, due = stride; ;) {
    const { done, value: ending } = pivots.next();
    if (done) {
      // The dual method may since have moved variables to their other bounds, which takes no pivot.
      const last = describe(false);
      const isSame =
        waiting &&
        Math.abs(last.primalObjective - waiting.primalObjective) <=
          1e-9 * Math.abs(last.primalObjective);
      yield withEvents((isSame && waiting) || last, ending === 'optimal');
      return ending;
    }
    if (waiting) yield withEvents(waiting, false);
    if (tableau.pivots > mostPivots) return null;
    waiting = tableau.pivots >= Math.min(due, mostPivots) ? describe(true) : null;
    if (!waiting) continue;
    if (mayGoOn && !mayGoOn(tableau)) return null;
    if (++frames % FRAMES_PER_STRIDE === 0) stride *= 2;
    due = tableau.pivots + stride;
  }
}

/** A frame costs a pass over the matrix, so a solve that nobody watches makes few. */
function firstStride({ value, basic }: RevisedTableau, watch: Watch): number {
  if (value.length <= MOST_IN_FULL) return 1;
  const side = Math.min(basic.length, value.length - basic.length);
  const stride = watch === 'figures' ? Math.max(200, side / 8) : side / 30;
  return Math.min(1000, Math.ceil(stride) || 1);
}
