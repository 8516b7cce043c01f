import { useMemo, useState, type ReactElement } from 'react';
import { widestRatio } from '../../../geometry/neighbourhood.ts';
import type { PlanePoint } from '../../../geometry/point.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { Problem } from '../../../model/problem.ts';
import { useLayers } from '../../../state/layers.ts';
import { usePlayback } from '../../../state/playback.ts';
import { useRun } from '../../../state/run.ts';
import { Select } from '../../kit/Select.tsx';
import { sketchOf } from '../../methods/displays.ts';
import { Figure } from './Figure.tsx';
import { FigureSwitch } from './FigureSwitch.tsx';
import { Iterates } from './Iterates.tsx';
import { neighbourhoodEntries } from './key-entries.ts';
import { Key } from './Key.tsx';
import { boundName } from './names.ts';
import { boxOfProducts, productStops, widestPair } from './product-trail.ts';
import { outline } from './sheet.ts';
import { trailAt } from './trail.ts';

interface ProductsViewProps {
  readonly problem: Problem;
  readonly program: LinearProgram;
}

/** The textbooks' picture: on two products x·z, the path is the diagonal and a neighbourhood a wedge. */
export function ProductsView({ problem, program }: ProductsViewProps): ReactElement {
  const frames = useRun((run) => run.frames);
  const position = usePlayback((playback) => playback.position);
  const shown = useLayers((layers) => layers.shown);
  const [chosen, setChosen] = useState<PlanePoint>();
  const {
    products,
    neighbourhoods = [],
    pairs = 2,
  } = sketchOf(frames.findLast((frame) => sketchOf(frame).products));
  const names = (products?.bounds ?? []).map((bound) =>
    bound ? boundName(problem, program, bound) : 'τ·κ',
  );
  const suggested = useMemo(() => widestPair(frames), [frames]);
  const axes = chosen?.every((k) => k < names.length) ? chosen : suggested;
  const stops = useMemo(() => productStops(frames, axes), [frames, axes]);
  const trail = trailAt(axes, stops, position);
  const box = boxOfProducts(trail, position > (stops.at(-1)?.index ?? 0));
  const far = 2 * box.high[0];
  const options = names.map((label, value) => ({ value, label }));
  return (
    <>
      <Figure name="Two products" box={box} axisNames={axes.map((k) => `x·z of ${names[k]}`)}>
        {(sheet) => (
          <>
            {shown.includes('neighbourhood') &&
              neighbourhoods.map((each) => {
                const near = far / widestRatio(each, pairs);
                const wedge: PlanePoint[] = [
                  [0, 0],
                  [far, near],
                  [far, far],
                  [near, far],
                ];
                return (
                  <polygon
                    key={each.size}
                    data-layer="neighbourhood"
                    className="geometry-neighbourhood"
                    points={outline(sheet, wedge)}
                  />
                );
              })}
            {shown.includes('path') && (
              <polyline
                className="geometry-path"
                points={outline(sheet, [
                  [0, 0],
                  [far, far],
                ])}
              />
            )}
            {shown.includes('iterates') && <Iterates sheet={sheet} trail={trail} />}
          </>
        )}
      </Figure>
      <div className="geometry-side">
        <FigureSwitch />
        {['Across', 'Up'].map((label, axis) => (
          <div key={label} className="geometry-choice">
            <span className="muted">{label}</span>
            <Select
              label={`Product ${label.toLowerCase()}`}
              options={options}
              value={axes[axis]}
              onChange={(k) => setChosen(axis === 0 ? [k, axes[1]] : [axes[0], k])}
            />
          </div>
        ))}
        <Key
          entries={[
            { layer: 'path', name: 'Central path' },
            ...neighbourhoodEntries(stops),
            { layer: 'iterates', name: 'Iterates' },
          ]}
        />
        <p className="geometry-caption muted">
          Two of the {pairs} products. On the central path all are equal, and at the optimum all are
          0. The axes shrink as the iterates close in.
          {pairs > 2 &&
            neighbourhoods.length > 0 &&
            ' Another product may be the one that stops a step.'}
        </p>
      </div>
    </>
  );
}
