import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { ObjectivePoint } from '../../model/trade-off.ts';
import { sameMathematics } from '../../model/problem-facts.ts';
import { useSession } from '../session.ts';

/** What the Decide view holds that is not worth saving. */
interface Deciding {
  /** The reference point while it moves. The session hears of it when it comes to rest. */
  readonly draft?: ObjectivePoint;
  readonly suggesting: boolean;
  /** Up to two kept plans, by index, in the order in which they were picked. */
  readonly picked: readonly number[];
}

const MOST_REMEMBERED = 100;
/** Key presses closer together than this are one move. */
const NUDGE_MILLISECONDS = 400;
const AT_FIRST: Deciding = { suggesting: false, picked: [] };

export const useDeciding = create<Deciding>(() => AT_FIRST);

let nudging: ReturnType<typeof setTimeout> | undefined;

export function moveReference(draft: ObjectivePoint): void {
  clearTimeout(nudging);
  useDeciding.setState(({ picked }) => ({ draft, picked: picked.length > 0 ? [] : picked }));
}

/** Ends a move from `origin`, and remembers both its ends. */
export function releaseReference(origin: ObjectivePoint): void {
  const { draft } = useDeciding.getState();
  if (draft) setReference(draft, origin);
}

export function nudgeReference(draft: ObjectivePoint, origin: ObjectivePoint): void {
  moveReference(draft);
  nudging = setTimeout(() => releaseReference(origin), NUDGE_MILLISECONDS);
}

export function setReference(reference: ObjectivePoint, origin: ObjectivePoint): void {
  const { references } = useSession.getState();
  const known = placeInHistory(references, origin) >= 0;
  const earlier = known ? references : withNewest(references, origin);
  useSession.setState({ references: withNewest(earlier, reference) });
  revisitReference(reference);
}

/** Goes to a point and leaves the history as it is, so that one can step back and forth. */
export function revisitReference(reference: ObjectivePoint): void {
  clearTimeout(nudging);
  useSession.setState({ reference });
  useDeciding.setState({ draft: undefined, picked: [] });
}

/** −1 if it is not there. No point is there twice. */
export function placeInHistory(
  history: readonly ObjectivePoint[],
  reference: ObjectivePoint,
): number {
  return history.findIndex((point) => shallow(point, reference));
}

function withNewest(
  history: readonly ObjectivePoint[],
  reference: ObjectivePoint,
): ObjectivePoint[] {
  const others = history.filter((point) => !shallow(point, reference));
  return [...others, reference].slice(-MOST_REMEMBERED);
}

useSession.subscribe((now, before) => {
  if (now.id !== before.id) useDeciding.setState(AT_FIRST, true);
  else if (!sameMathematics(now.problem, before.problem))
    useDeciding.setState({ draft: undefined, picked: [] });
});
