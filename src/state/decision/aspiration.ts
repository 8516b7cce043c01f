import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Limits, ObjectivePoint } from '../../model/trade-off.ts';
import { objectiveCount, sameMathematics } from '../../model/problem-facts.ts';
import { useSession } from '../session.ts';

export type Steering = 'aspiration' | 'limits' | 'reservation' | 'marks';

/** What the Decide view holds that is not worth saving. */
interface Deciding {
  /** The reference point while it moves. The session hears of it when it comes to rest. */
  readonly draft?: ObjectivePoint;
  /** Likewise for the other handles. */
  readonly draftLimits?: Limits;
  readonly draftReservation?: ObjectivePoint;
  /** Where the reference point rests, if the view chose that and not the user. */
  readonly offered?: ObjectivePoint;
  /** Which way of steering is unfolded. */
  readonly steering: Steering;
  readonly suggesting: boolean;
  /** Up to two kept plans, by index, in the order in which they were picked. */
  readonly picked: readonly number[];
}

const MOST_REMEMBERED = 100;
/** Key presses closer together than this are one move. */
const NUDGE_MILLISECONDS = 400;
const AT_FIRST: Deciding = { steering: 'aspiration', suggesting: false, picked: [] };
const NO_DRAFTS = { draft: undefined, draftLimits: undefined, draftReservation: undefined };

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

export function dropDrafts(): void {
  useDeciding.setState(NO_DRAFTS);
}

/** A list without any limit is left out of the work. */
export function setLimits(limits: Limits | undefined): void {
  useSession.setState({ limits: limits?.some((limit) => limit !== null) ? limits : undefined });
  useDeciding.setState({ draftLimits: undefined, picked: [] });
}

/** While there are reservation levels, they set the weights. */
export function setReservation(reservation: ObjectivePoint | undefined): void {
  useSession.setState({ reservation, weights: undefined });
  useDeciding.setState({ draftReservation: undefined, picked: [] });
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
  if (now.id !== before.id) return useDeciding.setState(AT_FIRST, true);
  if (sameMathematics(now.problem, before.problem)) return;
  const { offered } = useDeciding.getState();
  useDeciding.setState({ ...NO_DRAFTS, offered: undefined, picked: [] });
  // An edit moves the frontier, and must not move the aspiration with it.
  if (!now.reference && offered?.length === objectiveCount(now.problem))
    useSession.setState({ reference: offered });
});
