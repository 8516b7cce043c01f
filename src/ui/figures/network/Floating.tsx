import type { ReactElement, ReactNode } from 'react';
import { clamp } from '../../../linalg/clamp.ts';
import type { Selection } from '../../../state/focus.ts';
import { useSize } from '../../kit/use-size.ts';
import { pointAlong } from './sheet/route.ts';
import type { NetworkSheet } from './sheet/sheet.ts';

interface FloatingProps {
  readonly sheet: NetworkSheet;
  readonly beside: Selection;
  readonly children: ReactNode;
}

const GAP = 14;

/** A box just below or above a node or an arc, kept inside the drawing. */
export function Floating({ sheet, beside, children }: FloatingProps): ReactElement {
  const [ref, { width, height }] = useSize();
  const isNode = beside.kind === 'node';
  const [x, y] = isNode ? sheet.point(beside.index) : pointAlong(sheet.route(beside.index), 0.5);
  const clear = GAP + (isNode ? sheet.radius : 0);
  const { camera } = sheet;
  const top = y < camera.height / 2 ? y + clear : y - clear - height;
  return (
    <div
      ref={ref}
      className="network-floating"
      style={{
        left: clamp(x - width / 2, 0, camera.width - width),
        top: clamp(top, 0, camera.height - height),
      }}
    >
      {children}
    </div>
  );
}
