import type { ReactElement } from 'react';
import { bestPoint, rim, type Ellipse } from '../../../geometry/dikin.ts';
import type { PlanePoint } from '../../../geometry/point.ts';
import { useFocus } from '../../../state/focus.ts';
import type { Lit } from '../../../model/figure-parts.ts';
import { Arrow } from './Arrow.tsx';
import { outline, translate, type PlaneSheet } from './sheet.ts';
import type { StepShape } from './step-shape.ts';

interface EllipsesProps {
  readonly sheet: PlaneSheet;
  readonly ellipses: readonly Ellipse[];
  readonly cost: PlanePoint;
}

/** The step's Dikin ellipse with its best point, over the fading ones of the steps before. */
export function Ellipses({ sheet, ellipses, cost }: EllipsesProps): ReactElement | null {
  const emphasis = useEmphasis();
  const last = ellipses.at(-1);
  if (!last) return null;
  return (
    <g data-layer="ellipses">
      {ellipses.map((ellipse, k) => (
        <polygon
          key={k}
          className={
            ellipse === last ? `geometry-ellipse ${emphasis('weights')}` : 'geometry-old-ellipse'
          }
          points={outline(sheet, rim(ellipse))}
        />
      ))}
      <circle
        className="geometry-best"
        transform={translate(sheet.toPixel(bestPoint(last, cost)))}
        r={0.24 * sheet.rem}
      />
    </g>
  );
}

/** The step's tangent and curve. */
export function StepDrawing(props: {
  readonly sheet: PlaneSheet;
  readonly shape: StepShape;
}): ReactElement {
  const { sheet, shape } = props;
  const { straight, curved } = shape;
  const emphasis = useEmphasis();
  return (
    <g data-layer="step">
      {straight && (
        <Arrow
          className={`geometry-straight ${curved ? emphasis('direction') : emphasis('direction', 'step')}`}
          sheet={sheet}
          points={straight.points}
        />
      )}
      {curved && (
        <Arrow
          className={`geometry-curved ${emphasis('curve', 'step')}`}
          sheet={sheet}
          points={curved.points}
        />
      )}
    </g>
  );
}

/** A class that makes a mark stand out while one of these parts is being explained. */
function useEmphasis(): (...parts: Lit[]) => string {
  const lit = useFocus((focus) => focus.lit);
  return (...parts) => (lit && parts.includes(lit) ? 'geometry-lit' : '');
}
