import type { ReactElement } from 'react';
import type { Entry } from './key-entries.ts';
import { toggleLayer, useLayers } from '../../../state/layers.ts';

/** Drawn with the picture's own classes, so that the two cannot drift apart. */
const SWATCHES: Record<Entry['layer'] | NonNullable<Entry['swatch']>, ReactElement> = {
  objective: (
    <g className="geometry-objective">
      <polyline points="3,2 11,14" />
      <polyline points="9,2 17,14" />
      <polyline points="15,2 23,14" />
    </g>
  ),
  barrier: (
    <g className="geometry-barrier">
      {[12, 8, 4].map((radius) => (
        <ellipse key={radius} cx={13} cy={8} rx={radius} ry={0.6 * radius} />
      ))}
    </g>
  ),
  centre: <path className="geometry-centre" d="m13 2 6 6-6 6-6-6z" />,
  path: (
    <g className="geometry-path">
      <polyline points="2,13 8,12 14,9.5 19,6.5 24,3" />
    </g>
  ),
  iterates: (
    <>
      <polyline className="geometry-trail" points="5,11 21,5" />
      <circle className="geometry-iterate" cx={5} cy={11} r={3.5} />
      <circle className="geometry-iterate" cx={21} cy={5} r={3.5} />
    </>
  ),
  step: (
    <g className="geometry-straight">
      <polyline points="2,8 19,8" />
      <path d="m25 8-9 4v-8z" />
    </g>
  ),
  ellipse: <ellipse className="geometry-ellipse" cx={13} cy={8} rx={11} ry={6} />,
  arc: (
    <g className="geometry-curved">
      <polyline points="2,13 8,12.5 14,10.5 20,6.5" />
      <path d="m25 2-4 8-5-5z" />
    </g>
  ),
  neighbourhood: <polygon className="geometry-neighbourhood" points="2,8 8,14 24,3" />,
  simplex: (
    <g className="geometry-simplex">
      <polyline points="5,8 21,8" />
      <rect x={1} y={4.5} width={7} height={7} />
      <rect x={18} y={4.5} width={7} height={7} />
    </g>
  ),
};

/** The legend, each line of which switches its layer. */
export function Key({ entries }: { readonly entries: readonly Entry[] }): ReactElement {
  const shown = useLayers((layers) => layers.shown);
  return (
    <div className="geometry-key" role="group" aria-label="What to show" data-key>
      {entries.map(({ layer, name, swatch, missing }) => (
        <label key={layer} className={missing ? 'muted' : ''} title={missing || undefined}>
          <input
            type="checkbox"
            checked={shown.includes(layer) && !missing}
            disabled={Boolean(missing)}
            onChange={() => toggleLayer(layer)}
          />
          <svg viewBox="0 0 26 16" aria-hidden="true">
            {SWATCHES[swatch ?? layer]}
          </svg>
          {missing ? `No ${name.toLowerCase()}` : name}
        </label>
      ))}
    </div>
  );
}

interface ZoomProps {
  readonly zoomed: boolean;
  readonly onChange: (zoomed: boolean) => void;
}

export function ZoomSwitch({ zoomed, onChange }: ZoomProps): ReactElement {
  return (
    <label className="geometry-switch">
      <input type="checkbox" checked={zoomed} onChange={() => onChange(!zoomed)} />
      Zoom in on each step
    </label>
  );
}
