import { pointers } from 'd3-selection';
import { useCallback, useEffect, useMemo, useRef, useState, type RefCallback } from 'react';
import type { MapLayout } from '../../../layout/geography.ts';
import { clamp } from '../../../linalg/clamp.ts';
import { withNodeAt } from '../../../model/edit.ts';
import { useSize } from '../../kit/use-size.ts';
import type { NetworkDrawingProps } from './props.ts';
import { offScreen, zoomed, type ScreenPoint } from './sheet/camera.ts';
import { pickNode, type NetworkSheet } from './sheet/sheet.ts';
import type { Choice } from './use-choice.ts';
import { useFraming } from './use-framing.ts';
import { useNodeDrag, type NodeDrag } from './use-node-drag.ts';
import { useSheet } from './use-sheet.ts';
import { useKeptZoom, useZoom, useZoomInto, type Zooming } from './use-zoom.ts';

/** How the network is being looked at and handled just now. */
export interface Viewing {
  readonly ref: RefCallback<HTMLElement>;
  readonly sheet: NetworkSheet;
  readonly painted?: NetworkSheet;
  readonly map?: MapLayout;
  readonly zooming: Zooming;
  readonly fit: () => void;
  /** Puts a node at a point of the screen, where nodes may be moved. */
  readonly move?: (node: number, to: ScreenPoint) => void;
  readonly isDragging: boolean;
  /** The arc that is being drawn. */
  readonly link?: NodeDrag;
}

const GRIP_TOLERANCE = 12;
/** Nodes smaller than this lie so close together that a drag is meant for the view. */
const LEAST_RADIUS_TO_GRIP = 2.5;

export function useViewing(
  props: NetworkDrawingProps,
  laidOut: Float64Array,
  choice: Choice,
  geography?: MapLayout,
): Viewing {
  const { problem, still, onMove, editing } = props;
  const [measure, size] = useSize();
  const [surface, setSurface] = useState<HTMLElement | null>(null);
  const ref = useCallback(
    (element: HTMLElement | null) => {
      setSurface(still ? null : element);
      return measure(element);
    },
    [measure, still],
  );
  const isLinking = editing?.tool === 'arc';
  const map = choice.around ? undefined : geography;
  const isMovable = Boolean(onMove) && !choice.around && !map;
  // Gestures begin between renders, on the sheet that was drawn last.
  const gripAt =
    useRef<(at: ScreenPoint) => { node: number; x: number; y: number } | undefined>(null);

  const grabs = useCallback(
    (event: Event) => pointers(event, surface).some((at) => gripAt.current?.(at)),
    [surface],
  );
  const zooming = useZoom(surface, grabs);
  const { zoom, reset } = zooming;
  const positions = choice.around?.positions ?? laidOut;
  const isZoomed = zoom.k !== 1 || zoom.x !== 0 || zoom.y !== 0;
  const framing = useFraming(
    positions,
    size,
    isMovable && Boolean(problem.positions),
    isZoomed,
    Boolean(map),
  );
  const centre = choice.around?.nodes[0];
  useEffect(() => void reset(), [reset, centre]);
  useKeptZoom(props.keepsZoom ? surface : null, zooming);

  const movedTo = useCallback(
    (node: number, [x, y]: ScreenPoint): Float64Array => {
      const inside: ScreenPoint = [clamp(x, 4, size.width - 4), clamp(y, 4, size.height - 4)];
      return withNodeAt(positions, node, offScreen(zoomed(framing.camera, zoom), inside));
    },
    [positions, size, framing.camera, zoom],
  );
  const move = (node: number, to: ScreenPoint): void =>
    onMove?.({ ...problem, positions: movedTo(node, to) });
  const dragging = useNodeDrag(
    surface,
    (at) => gripAt.current?.(at),
    ({ node, to }) => {
      if (!isLinking) return move(node, to);
      const head = gripAt.current?.(to)?.node;
      if (head !== undefined && head !== node) editing.onAddArc(node, head);
    },
  );
  const livePositions = useMemo(
    () => (dragging && !isLinking ? movedTo(dragging.node, dragging.to) : positions),
    [dragging, isLinking, movedTo, positions],
  );

  const sheets = useSheet({
    graph: problem,
    positions,
    livePositions,
    choice,
    framing: framing.camera,
    zoom,
  });
  const { sheet } = sheets;
  useEffect(() => {
    gripAt.current = (at) => {
      const canGrip = (isMovable || isLinking) && sheet.radius >= LEAST_RADIUS_TO_GRIP;
      const node = canGrip ? pickNode(sheet, at, GRIP_TOLERANCE) : undefined;
      if (node === undefined) return undefined;
      const [x, y] = isLinking ? at : sheet.point(node);
      return { node, x, y };
    };
  }, [sheet, isMovable, isLinking]);

  useZoomInto(zoom, sheet, props.onZoomInto);

  return {
    ref,
    ...sheets,
    map,
    zooming,
    fit: () => {
      framing.refit();
      reset();
    },
    move: isMovable ? move : undefined,
    isDragging: Boolean(dragging),
    link: isLinking ? dragging : undefined,
  };
}
