import { useId, useMemo, type ReactElement, type ReactNode } from 'react';
import { Plot, type PlotArea } from '../charts/Plot.tsx';
import type { Box } from '../../kit/box.ts';
import { sheetOf, type PlaneSheet } from './sheet.ts';

interface FigureProps {
  readonly name: string;
  readonly box: Box;
  readonly axisNames: readonly string[];
  readonly children: (sheet: PlaneSheet) => ReactNode;
}

/** Labelled axes around a part of the plane; whatever is drawn beyond it is cut off. */
export function Figure(props: FigureProps): ReactElement {
  const { name, box, axisNames } = props;
  const [x, y] = [0, 1].map((axis) => ({
    domain: [box.low[axis], box.high[axis]] as const,
    label: axisNames[axis],
  }));
  return (
    <Plot name={name} x={x} y={y} marginRight={0.5} interactive>
      {(area) => <Clipped {...props} area={area} />}
    </Plot>
  );
}

/** The sheet stays the same object while the timeline plays, so that still layers can rest. */
function Clipped({ box, area, children }: FigureProps & { readonly area: PlotArea }): ReactElement {
  const id = useId();
  const { left, right, top, bottom, rem } = area;
  const sheet = useMemo(
    () => sheetOf(box, { left, right, top, bottom }, rem),
    [box, left, right, top, bottom, rem],
  );
  return (
    <>
      <clipPath id={id}>
        <rect x={left} y={top} width={right - left} height={bottom - top} />
      </clipPath>
      <g clipPath={`url(#${id})`}>{children(sheet)}</g>
    </>
  );
}
