import type { ReactElement } from 'react';
import type { PlacedLabel } from './place-labels.ts';
import { degrees, translate } from './sheet.ts';

interface LabelsProps {
  readonly labels: readonly PlacedLabel[];
  /** The last stop of the trail that has been reached. */
  readonly reached: number;
}

export function Labels({ labels, reached }: LabelsProps): ReactElement {
  return (
    <g className="geometry-labels" textAnchor="middle">
      {labels
        .filter(({ from }) => from === undefined || from <= reached)
        .map(({ key, tone, text, at, direction }) => (
          <text
            key={key}
            className={`plot-label geometry-${tone}-text`}
            transform={`${translate(at)} rotate(${degrees(direction).toFixed(1)})`}
            dy="0.35em"
          >
            {text}
          </text>
        ))}
    </g>
  );
}
