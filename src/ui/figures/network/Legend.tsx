import { memo, type ReactElement } from 'react';
import { formatNumber } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import { Term } from '../../kit/Term.tsx';
import { Inks } from './Inks.tsx';
import type { NetworkScene } from './scene/scene.ts';
import { sampleInks } from './sheet/ink.ts';
import type { Labels } from './sheet/labels.ts';

interface LegendProps {
  readonly scene: NetworkScene;
  /** How much of the arcs' labels there is room for. */
  readonly labelled: Labels['extent'];
  /** How many nodes of a map have no coordinates. */
  readonly guessed?: number;
}

export const Legend = memo(function Legend({
  scene,
  labelled,
  guessed = 0,
}: LegendProps): ReactElement {
  return (
    <ul className="network-legend" aria-label="Legend" data-key>
      {scene.legend.map(({ label, meaning, strokes, count }, index) => (
        <li key={index}>
          <svg viewBox="0 0 26 14" aria-hidden>
            <Inks inks={sampleInks(strokes, isRound(strokes) ? 'M6 7H20' : 'M0 7H26')} />
          </svg>
          <span>
            {meaning ? <Term meaning={meaning}>{label}</Term> : label}
            {count !== undefined && ` (${formatNumber(count)})`}
          </span>
        </li>
      ))}
      {scene.caption && <li>{scene.caption}</li>}
      {guessed > 0 && (
        <li>{plural(guessed, 'site')} without coordinates, drawn among their neighbours</li>
      )}
      {scene.key && (
        // All its parts keep their room, or the legend would resize the drawing that it follows.
        <li
          className="network-key"
          data-labelled={labelled}
          data-name={labelled === 'none' ? '' : undefined}
        >
          <span className="network-key-value">
            labels: {scene.key.value}
            <span className="network-key-rest">{scene.key.rest}</span>
          </span>
          <span className="network-key-hint">zoom in for figures</span>
        </li>
      )}
    </ul>
  );
});

/** A halo's round ends reach beyond its line. */
function isRound(strokes: NetworkScene['legend'][number]['strokes']): boolean {
  return strokes.some(({ layer, pattern }) => layer === 'halo' && !pattern);
}
