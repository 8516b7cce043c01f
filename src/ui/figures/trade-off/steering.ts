import { useRef, type DOMAttributes, type KeyboardEvent, type PointerEvent } from 'react';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import {
  moveReference,
  nudgeReference,
  releaseReference,
  useDeciding,
} from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { snap, strideOf } from '../../../state/decision/measure.ts';

const SHIFT_FACTOR = 5;

/**
 * Handlers for a surface on which the reference point is dragged. `pointAt` is told where, from the
 * corner of the surface or of its SVG. A press on a `[data-handle]` takes hold without a jump.
 */
export function useReferenceDrag(
  { resting }: Decision,
  pointAt: (x: number, y: number, surface: DOMRect) => ObjectivePoint,
): DOMAttributes<Element> {
  const grip = useRef<{ dx: number; dy: number; onHandle: boolean }>(undefined);

  function follow({ currentTarget, clientX, clientY }: PointerEvent): void {
    if (!grip.current) return;
    const box = (currentTarget.closest('svg') ?? currentTarget).getBoundingClientRect();
    const { dx, dy } = grip.current;
    moveReference(pointAt(clientX + dx - box.left, clientY + dy - box.top, box));
  }

  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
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
      releaseReference(resting.reference);
    },
    onPointerCancel() {
      grip.current = undefined;
      useDeciding.setState({ draft: undefined });
    },
  };
}

/** A ref for a handle: a finger on it drags, where elsewhere it scrolls. */
export function holdsTouch(handle: Element | null): (() => void) | undefined {
  const hold = (event: Event): void => event.preventDefault();
  handle?.addEventListener('touchstart', hold, { passive: false });
  return () => handle?.removeEventListener('touchstart', hold);
}

/** Moves objective q's aspiration a round step up or down; with Shift, a longer one. */
export function nudge(
  decision: Decision,
  event: KeyboardEvent,
  q: number,
  direction: number,
): void {
  const measure = decision.measures[q];
  const { reference } = decision.question;
  const step = direction * strideOf(measure) * (event.shiftKey ? SHIFT_FACTOR : 1);
  event.preventDefault();
  nudgeReference(reference.with(q, snap(reference[q] + step, measure)), decision.resting.reference);
}
