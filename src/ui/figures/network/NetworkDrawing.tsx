import { useMemo, type ReactElement } from 'react';
import { givenArcCount } from '../../../model/network.ts';
import { ChoiceBar } from './ChoiceBar.tsx';
import { ZOOM_STEP } from './keys.ts';
import { Legend } from './Legend.tsx';
import type { NetworkDrawingProps } from './props.ts';
import { useScene } from './scene/use-scene.ts';
import { placeLabels } from './sheet/labels.ts';
import { Surface } from './Surface.tsx';
import { useChoice } from './use-choice.ts';
import { cancelLayout, startLayout, useLayout, type Layout } from './use-layout.ts';
import { useViewing, type Viewing } from './use-viewing.ts';
import './network.css';

/** From here on it helps to choose among the arcs, and to search for a node. */
const LEAST_ARCS_FOR_CHOICE = 80;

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
  const scene = useScene(problem, shown);
  const choice = useChoice(problem, positions, scene);
  const viewing = useViewing(props, positions, choice);
  const { sheet, painted } = viewing;
  const labels = useMemo(
    () => placeLabels(sheet, scene, Boolean(painted)),
    [sheet, scene, painted],
  );
  return (
    <div className="network" data-still={still || undefined}>
      {givenArcCount(problem) >= LEAST_ARCS_FOR_CHOICE && (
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
        {legend && <Legend scene={scene} labelled={labels.extent} />}
        {!still && <Controls viewing={viewing} more={controls} />}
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
