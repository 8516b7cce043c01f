import { useRef, type DOMAttributes, type KeyboardEvent, type PointerEvent } from 'react';
import { signOf } from '../../../model/network.ts';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import {
  dropDrafts,
  moveReference,
  nudgeReference,
  releaseReference,
  setLimits,
  setReservation,
  useDeciding,
} from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import {
  roundValueAtShare,
  shareOf,
  snap,
  strideOf,
  type Measure,
} from '../../../state/decision/measure.ts';

/** Told where the pointer is, from the corner of the surface or of its SVG. */
type Locator<Value> = (x: number, y: number, surface: DOMRect) => Value;

const SHIFT_FACTOR = 5;

/** Handlers for a surface on which the reference point is dragged. */
export function useReferenceDrag(
  { resting }: Decision,
  pointAt: Locator<ObjectivePoint>,
): DOMAttributes<Element> {
  return useDrag(
    (...pointer) => moveReference(pointAt(...pointer)),
    () => releaseReference(resting.reference),
  );
}

/** A limit that is dragged past the worst value is gone. */
export function useLimitDrag(
  { question, measures }: Decision,
  q: number,
  shareAt: Locator<number>,
): DOMAttributes<Element> {
  return useDrag(
    (...pointer) => {
      const limit = limitAtShare(shareAt(...pointer), measures[q]);
      useDeciding.setState({ draftLimits: question.limits.with(q, limit), picked: [] });
    },
    () => setLimits(useDeciding.getState().draftLimits ?? question.limits),
  );
}

export function useReservationDrag(
  { question }: Decision,
  pointAt: Locator<ObjectivePoint>,
): DOMAttributes<Element> {
  return useDrag(
    (...pointer) => useDeciding.setState({ draftReservation: pointAt(...pointer), picked: [] }),
    () => useDeciding.getState().draftReservation && setReservation(question.reservation),
  );
}

/** A press on a `[data-handle]` takes hold without a jump, and goes no further than that handle. */
function useDrag(move: Locator<void>, release: () => void): DOMAttributes<Element> {
  const grip = useRef<{ dx: number; dy: number; onHandle: boolean }>(undefined);

  function follow({ currentTarget, clientX, clientY }: PointerEvent): void {
    if (!grip.current) return;
    const box = (
      currentTarget.closest('svg, [data-surface]') ?? currentTarget
    ).getBoundingClientRect();
    const { dx, dy } = grip.current;
    move(clientX + dx - box.left, clientY + dy - box.top, box);
  }

  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.stopPropagation();
      const handle = (event.target as Element).closest('[data-handle]')?.getBoundingClientRect();
      grip.current = {
        dx: handle ? handle.left + handle.width / 2 - event.clientX : 0,
        dy: handle ? handle.top + handle.height / 2 - event.clientY : 0,
        onHandle: Boolean(handle),
      };
      event.currentTarget.setPointerCapture(event.pointerId);
      // A finger may be about to scroll the page.
      if (!handle && event.pointerType !== 'touch') follow(event);
    },
    onPointerMove: follow,
    onPointerUp(event) {
      if (!grip.current) return;
      if (!grip.current.onHandle) follow(event);
      grip.current = undefined;
      release();
    },
    onPointerCancel() {
      grip.current = undefined;
      dropDrafts();
    },
  };
}

/** A ref for a handle: a finger on it drags, where elsewhere it scrolls. */
export function holdsTouch(handle: Element | null): (() => void) | undefined {
  const hold = (event: Event): void => event.preventDefault();
  handle?.addEventListener('touchstart', hold, { passive: false });
  return () => handle?.removeEventListener('touchstart', hold);
}

/** A round step up or down from the value; with Shift, a longer one. */
export function stepped(
  value: number,
  measure: Measure,
  event: KeyboardEvent,
  direction: number,
): number {
  event.preventDefault();
  return snap(value + direction * strideOf(measure) * (event.shiftKey ? SHIFT_FACTOR : 1), measure);
}

/** Moves objective q's aspiration a step up or down. */
export function nudge(
  { measures, question, resting }: Decision,
  event: KeyboardEvent,
  q: number,
  direction: number,
): void {
  const value = stepped(question.reference[q], measures[q], event, direction);
  nudgeReference(question.reference.with(q, value), resting.reference);
}

/** Moves objective q's limit a step towards its worst value, or with −1 towards its best. */
export function nudgeLimit(
  { measures, question: { limits } }: Decision,
  event: KeyboardEvent,
  q: number,
  towardsWorst: number,
): void {
  const measure = measures[q];
  const from = limits[q] ?? measure.worst;
  const value = stepped(from, measure, event, towardsWorst * signOf(measure.sense));
  setLimits(limits.with(q, limitAtShare(shareOf(value, measure), measure)));
}

export function limitAtShare(share: number, measure: Measure): number | null {
  return share >= 1 ? null : roundValueAtShare(share, measure);
}
