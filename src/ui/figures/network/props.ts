import type { ReactNode } from 'react';
import type { Selection } from '../../../state/focus.ts';
import type { Drawable, Shown } from './scene/shown.ts';
import type { ScreenPoint } from './sheet/camera.ts';

/** What pressing on the drawing does. */
export type Tool = 'select' | 'node' | 'arc';

export interface Editing {
  readonly tool: Tool;
  readonly onAddNode: (at: ScreenPoint) => void;
  readonly onAddArc: (tail: number, head: number) => void;
}

export interface NetworkDrawingProps {
  readonly problem: Drawable;
  readonly shown: Shown;
  /** For screen readers, and the name of its export. */
  readonly title: string;
  readonly legend?: boolean;
  /** For print: no controls, gestures or motion. */
  readonly still?: boolean;
  readonly selection?: Selection;
  readonly onSelect?: (selection: Selection | undefined) => void;
  /** Lets nodes be dragged. Moves then leave the view as it is: give each problem its own `key`. */
  readonly onMove?: (moved: Drawable) => void;
  /** The flows along which a large network is laid out; a plan's own, if not given. */
  readonly guide?: Float64Array;
  /** More controls, after the legend. */
  readonly controls?: ReactNode;
  readonly editing?: Editing;
  /** Floats beside the selection. */
  readonly form?: ReactNode;
  /** Whether its zoom is the one that links and saves keep. */
  readonly keepsZoom?: boolean;
  /** Called with the node that the user has zoomed well in on. */
  readonly onZoomInto?: (node: number) => void;
}
