import { pointer } from 'd3-selection';
import { lazy, Suspense, useId, useState, type MouseEvent, type ReactElement } from 'react';
import { arcLabel, nodeLabel } from '../../../model/network.ts';
import type { Selection } from '../../../state/focus.ts';
import { contains } from '../../kit/box.ts';
import { Floating } from './Floating.tsx';
import { exists, Highlight } from './Highlight.tsx';
import { keyAction, KEYS_HELP } from './keys.ts';
import { Basemap } from './map/Basemap.tsx';
import type { NetworkDrawingProps } from './props.ts';
import type { NetworkScene } from './scene/scene.ts';
import { offScreen, type ScreenPoint } from './sheet/camera.ts';
import type { Labels } from './sheet/labels.ts';
import { pair } from './sheet/route.ts';
import { pick } from './sheet/sheet.ts';
import { SvgPicture } from './SvgPicture.tsx';
import type { Viewing } from './use-viewing.ts';

const CanvasPicture = lazy(() => import('./CanvasPicture.tsx'));

interface SurfaceProps extends NetworkDrawingProps {
  readonly scene: NetworkScene;
  readonly labels: Labels;
  readonly viewing: Viewing;
}

const MOUSE_TOLERANCE = 3;
const TOUCH_TOLERANCE = 12;
/** Beyond this, finding what is under the pointer is left until a click. */
const MOST_ARCS_TO_HOVER = 6000;
/** Beyond this, an SVG cannot be redrawn for every frame, and jumps from step to step. */
const MOST_ARCS_TO_EASE = 800;

/** The picture, and what pointing, clicking and typing on it do. */
export function Surface(props: SurfaceProps): ReactElement {
  const { problem, shown, title, still, onSelect, editing, form, scene, labels, viewing } = props;
  const { sheet, painted, map, zooming, link } = viewing;
  const selection = props.selection && exists(props.selection, sheet) ? props.selection : undefined;
  const [hovered, setHovered] = useState<Selection>();
  const helpId = useId();
  const eases = !painted && sheet.arcs.length <= MOST_ARCS_TO_EASE;
  const t = shown.kind === 'iterate' && eases ? shown.blend.t : 1;
  const drawn = { sheet, scene, labels, t };
  const basemap = map && <Basemap map={map} camera={sheet.camera} />;

  function hitBy(event: MouseEvent): Selection | undefined {
    const at: ScreenPoint = pointer(event, event.currentTarget);
    const pill = [...labels.arcs].find(([, box]) => contains(box, at));
    if (pill) return { kind: 'arc', index: pill[0] };
    const byTouch = (event.nativeEvent as PointerEvent).pointerType === 'touch';
    return pick(sheet, at, byTouch ? TOUCH_TOLERANCE : MOUSE_TOLERANCE);
  }

  function addNodeAt(event: MouseEvent): void {
    editing?.onAddNode(offScreen(sheet.camera, pointer(event, event.currentTarget)));
  }

  function choose(hit: Selection | undefined): void {
    const joins = editing?.tool === 'arc' && selection?.kind === 'node' && hit?.kind === 'node';
    if (joins && hit.index !== selection.index) editing.onAddArc(selection.index, hit.index);
    else onSelect?.(hit);
  }

  return (
    <>
      <div
        ref={viewing.ref}
        className="network-surface"
        role="group"
        aria-label={`${title}: interactive drawing`}
        aria-describedby={helpId}
        tabIndex={still ? undefined : 0}
        data-tool={editing?.tool}
        data-over={hovered?.kind}
        data-zoomed={zooming.zoom.k > 1 || undefined}
        onClick={(event) => {
          const hit = hitBy(event);
          if (editing?.tool === 'node' && hit?.kind !== 'node') addNodeAt(event);
          else choose(hit);
        }}
        onDoubleClick={(event) => {
          if (editing?.tool === 'select' && !hitBy(event)) addNodeAt(event);
        }}
        onPointerMove={(event) => {
          const isIdle = event.buttons === 0 && sheet.arcs.length <= MOST_ARCS_TO_HOVER;
          const hit = isIdle ? hitBy(event) : undefined;
          if (hit?.kind !== hovered?.kind || hit?.index !== hovered?.index) setHovered(hit);
        }}
        onPointerLeave={() => setHovered(undefined)}
        onKeyDown={(event) => {
          if (event.ctrlKey || event.metaKey || event.altKey) return;
          const select = (chosen: Selection | undefined): void => onSelect?.(chosen);
          const action = keyAction(event.key, event.shiftKey, { ...viewing, selection, select });
          if (action) event.preventDefault();
          action?.();
        }}
      >
        {sheet.camera.width > 0 && (
          <Suspense>
            {painted && basemap && (
              <svg className="network-picture" aria-hidden fontSize={labels.fontSize}>
                {basemap}
              </svg>
            )}
            {painted ? (
              <CanvasPicture title={title} sheet={painted} scene={scene} camera={sheet.camera} />
            ) : (
              <SvgPicture title={title} under={basemap} {...drawn} />
            )}
          </Suspense>
        )}
        <svg className="network-picture" aria-hidden fontSize={labels.fontSize}>
          <Highlight of={selection} {...drawn} />
          <g opacity={hovered?.kind === 'node' ? 0.7 : 1}>
            <Highlight of={hovered} {...drawn} />
          </g>
          {link && (
            <path
              className="network-link"
              d={`M${pair(sheet.point(link.node))}L${pair(link.to)}`}
            />
          )}
        </svg>
      </div>
      <p id={helpId} hidden>
        {KEYS_HELP}
      </p>
      <p className="visually-hidden" aria-live="polite">
        {selection &&
          `Selected: ${(selection.kind === 'node' ? nodeLabel : arcLabel)(problem, selection.index)}`}
      </p>
      {form && selection && !viewing.isDragging && (
        <Floating sheet={sheet} beside={selection}>
          {form}
        </Floating>
      )}
    </>
  );
}
