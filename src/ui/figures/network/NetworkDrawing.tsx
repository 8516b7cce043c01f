import { type ReactElement, useMemo, useState } from 'react';
import { Select } from '../../kit/Select.tsx';
import { ChoiceBar, filterOptions } from './ChoiceBar.tsx';
import { ZOOM_STEP } from './keys.ts';
import { Legend } from './Legend.tsx';
import { scaleBarBox } from './map/Basemap.tsx';
import type { NetworkDrawingProps } from './props.ts';
import { useScene } from './scene/use-scene.ts';
import { FEW_NODES } from './sheet/camera.ts';
import { placeLabels } from './sheet/labels.ts';
import { Surface } from './Surface.tsx';
import { useChoice } from './use-choice.ts';
import { cancelLayout, startLayout, useLayout, type Layout } from './use-layout.ts';
import { useViewing, type Viewing } from './use-viewing.ts';
import './network.css';

const ALL_COMMODITIES = -1;

/** A network with flows on it. It fills its parent, and takes all that it shows from its props. */
export function NetworkDrawing(props: NetworkDrawingProps): ReactElement {
  const { problem, shown } = props;
  const guide = props.guide ?? (shown.kind === 'plan' ? shown.flows : undefined);
  const layout = useLayout(problem, guide);
  if (problem.nodeCount === 0 && !props.editing)
    return <p className="placeholder">This network has no nodes yet. Add some in Edit.</p>;
  if (layout.positions) return <LaidOut {...props} layout={layout} positions={layout.positions} />;
  return (
    <div className="placeholder">
      {layout.stopped ?? <LayoutProgress layout={layout} />}
      {layout.stopped && (
        <button className="button" onClick={() => void startLayout(problem, guide)}>
          Lay out the network
        </button>
      )}
    </div>
  );
}

interface LaidOutProps extends NetworkDrawingProps {
  readonly layout: Layout;
  readonly positions: Float64Array;
}

function LaidOut({ layout, positions, ...props }: LaidOutProps): ReactElement {
  const { problem, shown, legend = true, still, selection, onSelect, controls } = props;
  const [chosen, setChosen] = useState(ALL_COMMODITIES);
  const commodities = problem.kind === 'multicommodity' ? problem.commodities : [];
  const scene = useScene(problem, shown, chosen in commodities ? chosen : undefined);
  const choice = useChoice(problem, positions, scene, Boolean(layout.map));
  const viewing = useViewing(props, positions, choice, layout.map);
  const { sheet, painted, map } = viewing;
  const labels = useMemo(
    () => placeLabels(sheet, scene, Boolean(painted), map && [scaleBarBox(sheet.camera)]),
    [sheet, scene, painted, map],
  );
  const areFew = problem.nodeCount <= FEW_NODES;
  const more = (
    <>
      {choice.isOffered && areFew && (
        <Select
          label="Arcs to show"
          options={filterOptions(scene)}
          value={choice.filter}
          onChange={choice.setFilter}
        />
      )}
      {commodities.length > 1 && (
        <Select
          label="Commodity to show"
          options={[
            { value: ALL_COMMODITIES, label: 'All commodities' },
            ...commodities.map(({ name }, value) => ({ value, label: name })),
          ]}
          value={chosen in commodities ? chosen : ALL_COMMODITIES}
          onChange={setChosen}
        />
      )}
      {controls}
    </>
  );
  return (
    <div className="network" data-still={still || undefined}>
      {choice.isOffered && !areFew && (
        <ChoiceBar
          graph={problem}
          scene={scene}
          choice={choice}
          sheet={painted ?? sheet}
          selection={selection}
          onFind={(node) => {
            choice.setCentre(node);
            onSelect?.({ kind: 'node', index: node });
          }}
        />
      )}
      <div className="network-stage">
        <Surface {...props} scene={scene} labels={labels} viewing={viewing} />
        {layout.progress !== undefined && <LayoutProgress layout={layout} />}
      </div>
      <div className="network-foot">
        {legend && <Legend scene={scene} labelled={labels.extent} guessed={map?.guessed} />}
        {!still && <Controls viewing={viewing} more={more} />}
      </div>
    </div>
  );
}

interface ControlsProps {
  readonly viewing: Viewing;
  readonly more: NetworkDrawingProps['controls'];
}

function Controls({ viewing: { zooming, fit }, more }: ControlsProps): ReactElement {
  return (
    <div className="network-controls">
      {more}
      <button
        className="button quiet"
        aria-label="Zoom out"
        onClick={() => zooming.zoomBy(1 / ZOOM_STEP)}
      >
        −
      </button>
      <button
        className="button quiet"
        aria-label="Zoom in"
        onClick={() => zooming.zoomBy(ZOOM_STEP)}
      >
        +
      </button>
      <button className="button quiet" title="Fit the whole network in view" onClick={fit}>
        Fit
      </button>
    </div>
  );
}

function LayoutProgress({ layout }: { readonly layout: Layout }): ReactElement {
  return (
    <div className="network-progress row">
      Laying out the network
      <progress aria-label="Layout" value={layout.progress || undefined} />
      <button className="button quiet" aria-label="Cancel the layout" onClick={cancelLayout}>
        Cancel
      </button>
    </div>
  );
}
