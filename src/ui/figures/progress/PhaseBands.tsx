import type { ReactElement } from 'react';
import type { Frame } from '../../../model/frame.ts';
import type { PlotArea } from '../charts/Plot.tsx';
import { isAuxiliary, PHASE_NAMES } from '../timeline/events.ts';

interface PhaseBandsProps {
  readonly area: PlotArea;
  readonly frames: readonly Frame[];
}

/** Shades the iterations that were spent on an auxiliary problem, and names each phase once. */
export function PhaseBands({ area, frames }: PhaseBandsProps): ReactElement[] {
  const { x, left, right, top, bottom, rem } = area;
  return frames.flatMap((first, k) => {
    if (!isAuxiliary(first) || frames[k - 1]?.phase === first.phase) return [];
    const next = frames.slice(k).find(({ phase }) => phase !== first.phase);
    const from = Math.max(x(first.iteration - 0.5), left);
    const to = next ? x(next.iteration - 0.5) : right;
    return (
      <g key={k} className="plot-band">
        <rect x={from} y={top} width={Math.max(to - from, 0)} height={bottom - top} />
        {frames.find(({ phase }) => phase === first.phase) === first && (
          <text x={from} y={top - 0.3 * rem}>
            {PHASE_NAMES[first.phase]}
          </text>
        )}
      </g>
    );
  });
}
