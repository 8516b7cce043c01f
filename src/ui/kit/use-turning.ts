import { useRef, type CSSProperties, type DOMAttributes } from 'react';
import { useViewpoint } from '../../state/viewpoint.ts';
import { turnedBy, type Turn } from './turning.ts';

interface Turning {
  readonly turn: Turn;
  /** Back to the first viewpoint. Undefined while the scene stands there. */
  readonly reset?: () => void;
  /** For the element that is dragged. A handle inside it should stop its own presses. */
  readonly surface: DOMAttributes<Element> & { tabIndex: number; style: CSSProperties };
}

export const TURNING_HELP = 'Drag, or press the arrow keys, to turn it. Home turns it back.';

const RADIANS_PER_PIXEL = 0.008;
const PIXELS_PER_KEY = 16;
/** By key: the drag that it stands for. */
const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** A finger that sets off sideways turns the scene; one that sets off up or down scrolls the page. */
const STYLE: CSSProperties = { touchAction: 'pan-y', cursor: 'grab' };

/** A figure's viewpoint, which follows a pointer, a finger or the arrow keys, and which links keep. */
export function useTurning(figure: 'polytope' | 'surface', first: Turn): Turning {
  const turned = useViewpoint((viewpoint) => viewpoint[figure]);
  const last = useRef<readonly [number, number]>(undefined);
  const drag = (dx: number, dy: number): void =>
    useViewpoint.setState(({ [figure]: turn = first }) => ({
      [figure]: turnedBy(turn, -dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL),
    }));
  const reset = (): void => useViewpoint.setState({ [figure]: undefined });
  const letGo = (): void => (last.current = undefined);
  return {
    turn: turned ?? first,
    reset: turned && reset,
    surface: {
      tabIndex: 0,
      style: STYLE,
      onPointerDown({ button, currentTarget, pointerId, clientX, clientY }) {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        last.current = [clientX, clientY];
      },
      onPointerMove({ clientX, clientY }) {
        if (!last.current) return;
        drag(clientX - last.current[0], clientY - last.current[1]);
        last.current = [clientX, clientY];
      },
      onPointerUp: letGo,
      onPointerCancel: letGo,
      onKeyDown(event) {
        const arrow = ARROWS[event.key];
        if (event.target !== event.currentTarget || !(arrow || event.key === 'Home')) return;
        event.preventDefault();
        if (arrow) drag(arrow[0] * PIXELS_PER_KEY, arrow[1] * PIXELS_PER_KEY);
        else reset();
      },
    },
  };
}
