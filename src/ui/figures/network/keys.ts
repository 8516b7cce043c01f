import type { Selection } from '../../../state/focus.ts';
import type { ScreenPoint } from './sheet/camera.ts';
import type { NetworkSheet } from './sheet/sheet.ts';
import type { Zooming } from './use-zoom.ts';

export const KEYS_HELP =
  'N and A go through the nodes and the arcs, and backwards with Shift. Plus and minus zoom, and 0 ' +
  'fits. Shift with an arrow moves the selected node, or else the view.';

export const ZOOM_STEP = 1.6;
const NUDGE = 16;
const ARROWS: Partial<Record<string, ScreenPoint>> = {
  ArrowLeft: [-NUDGE, 0],
  ArrowRight: [NUDGE, 0],
  ArrowUp: [0, -NUDGE],
  ArrowDown: [0, NUDGE],
};

interface KeyTarget {
  readonly sheet: NetworkSheet;
  readonly zooming: Zooming;
  readonly selection?: Selection;
  readonly select: (selection: Selection | undefined) => void;
  readonly fit: () => void;
  readonly move?: (node: number, to: ScreenPoint) => void;
}

/** What a key does on the drawing, if anything. */
export function keyAction(
  key: string,
  shift: boolean,
  target: KeyTarget,
): (() => void) | undefined {
  const { sheet, zooming, selection, select, fit, move } = target;
  const arrow = shift ? ARROWS[key] : undefined;
  if (arrow && move && selection?.kind === 'node') {
    const [x, y] = sheet.point(selection.index);
    return () => move(selection.index, [x + arrow[0], y + arrow[1]]);
  }
  if (arrow) return () => zooming.panBy(-2 * arrow[0], -2 * arrow[1]);

  const selectNext = (kind: 'node' | 'arc', among: Int32Array): void => {
    const at = selection?.kind === kind ? among.indexOf(selection.index) : -1;
    const index = shift ? among.at(Math.max(at, 0) - 1) : among.at((at + 1) % among.length);
    if (index !== undefined) select({ kind, index });
  };
  const actions: Partial<Record<string, () => void>> = {
    n: () => selectNext('node', sheet.nodes),
    a: () => selectNext('arc', sheet.arcs),
    '+': () => zooming.zoomBy(ZOOM_STEP),
    '=': () => zooming.zoomBy(ZOOM_STEP),
    '-': () => zooming.zoomBy(1 / ZOOM_STEP),
    '0': fit,
    escape: selection && (() => select(undefined)),
  };
  return actions[key.toLowerCase()];
}
