import { drag, type D3DragEvent } from 'd3-drag';
import { select } from 'd3-selection';
import {
  useEffect,
  useEffectEvent,
  useRef,
  type KeyboardEvent,
  type ReactElement,
  type SVGProps,
} from 'react';
import { create } from 'zustand';
import type { PlanePoint } from '../../../geometry/point.ts';
import { useSession } from '../../../state/session.ts';

const KEYS: Readonly<Record<string, PlanePoint | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const STEPS_WITH_SHIFT = 5;

/** Whether something in the picture is being dragged. */
export const useDragging = create<boolean>(() => false);

interface HandleProps extends Omit<SVGProps<SVGGElement>, 'onDrag'> {
  /** Given the pixel where it was taken, says what to do with each pixel it is then moved to. */
  readonly onGrab: (from: PlanePoint) => (to: PlanePoint) => void;
  /** An arrow key's direction on the screen, longer with Shift. */
  readonly onNudge: (direction: PlanePoint) => void;
}

/** Something to move by mouse, finger or arrow keys. A whole drag is one step of undo. */
export function Handle({ onGrab, onNudge, className, ...rest }: HandleProps): ReactElement {
  const ref = useRef<SVGGElement>(null);
  const grab = useEffectEvent(onGrab);
  useEffect(() => {
    if (!ref.current) return;
    const gesture = drag<SVGGElement, unknown>().touchable(true);
    gesture.on('start', (event: DragEvent) => follow(event, grab([event.x, event.y])));
    select(ref.current).call(gesture);
  }, []);
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = KEYS[event.key];
    if (!direction) return;
    event.preventDefault();
    const steps = event.shiftKey ? STEPS_WITH_SHIFT : 1;
    onNudge([steps * direction[0], steps * direction[1]]);
  };
  return (
    <g
      ref={ref}
      className={`geometry-handle ${className ?? ''}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      {...rest}
    />
  );
}

type DragEvent = D3DragEvent<SVGGElement, unknown, unknown>;

function follow(start: DragEvent, move: (to: PlanePoint) => void): void {
  const { problem } = useSession.getState();
  const history = useSession.temporal.getState();
  useDragging.setState(true);
  start.on('drag', ({ x, y }: DragEvent) => {
    move([x, y]);
    if (useSession.getState().problem !== problem) history.pause();
  });
  start.on('end', () => {
    history.resume();
    useDragging.setState(false);
  });
}
