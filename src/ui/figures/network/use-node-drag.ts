import { drag, type D3DragEvent } from 'd3-drag';
import { select } from 'd3-selection';
import { useEffect, useEffectEvent, useState } from 'react';
import { distance, type ScreenPoint } from './sheet/camera.ts';

export interface NodeDrag {
  readonly node: number;
  /** On the screen. */
  readonly to: ScreenPoint;
}

interface Grip {
  readonly node: number;
  readonly x: number;
  readonly y: number;
}

type DragEvent = D3DragEvent<HTMLElement, unknown, Grip>;

/** A press that moves less than this is a click. */
const CLICK_DISTANCE = 4;

/** The drag that is under way, by mouse or by touch. `grip` gives the node at a point, if any. */
export function useNodeDrag(
  surface: HTMLElement | null,
  grip: (at: ScreenPoint) => Grip | undefined,
  onDrop: (drag: NodeDrag) => void,
): NodeDrag | undefined {
  const [dragging, setDragging] = useState<NodeDrag>();
  const gripAt = useEffectEvent(grip);
  const drop = useEffectEvent(onDrop);

  useEffect(() => {
    if (!surface) return;
    let latest: NodeDrag | undefined;
    const behaviour = drag<HTMLElement, unknown, Grip | undefined>()
      .container(surface)
      .clickDistance(CLICK_DISTANCE)
      .subject(({ x, y }: DragEvent) => gripAt([x, y]))
      .on('drag', ({ x, y, subject }: DragEvent) => {
        if (!latest && distance([x, y], [subject.x, subject.y]) <= CLICK_DISTANCE) return;
        latest = { node: subject.node, to: [x, y] };
        setDragging(latest);
      })
      .on('end', () => {
        if (latest) drop(latest);
        latest = undefined;
        setDragging(undefined);
      });
    // d3 would forbid all scrolling by touch; the style sheet decides that.
    select(surface).call(behaviour).style('touch-action', null);
    return () => void select(surface).on('.drag', null);
  }, [surface]);
  return dragging;
}
