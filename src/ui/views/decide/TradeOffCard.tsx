import { useState, type ReactElement } from 'react';
import type { Neighbours } from '../../../state/decision/advice.ts';
import { setReference, useDeciding } from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { inConflict } from '../../../state/decision/measure.ts';
import { play, seekWhenThere } from '../../../state/playback.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { plural } from '../../../text/plural.ts';
import { Segmented } from '../../kit/Segmented.tsx';
import { Select } from '../../kit/Select.tsx';
import { ExportKey } from '../../figures/trade-off/ExportKey.tsx';
import { ParallelAxes } from '../../figures/trade-off/ParallelAxes.tsx';
import type { TradeOffScene } from '../../figures/trade-off/scene.ts';
import { TradeOffChart } from '../../figures/trade-off/TradeOffChart.tsx';
import { SurfaceChart } from '../../figures/trade-off/SurfaceChart.tsx';
import { formatNumber } from '../../../text/numbers.ts';
import { NeighbourList } from './NeighbourList.tsx';
import { COMPROMISE_METHOD } from '../../../solvers/methods.ts';

interface TradeOffCardProps {
  readonly scene: TradeOffScene;
  readonly neighbours?: Neighbours;
}

const CHARTS = [
  { value: 'surface', label: 'Surface' },
  { value: 'parallel', label: 'Parallel axes' },
  { value: 'scatter', label: 'Scatter' },
];

export function TradeOffCard({ scene, neighbours }: TradeOffCardProps): ReactElement {
  const { decision } = scene;
  const { frontier } = decision.tradeOffs;
  const conflict = inConflict(decision.measures);
  const drawn = { ...scene, neighbours: neighbours?.plans };
  const actions = (
    <>
      <button
        className="button"
        aria-pressed={Boolean(neighbours)}
        title={
          conflict
            ? 'For each objective, a nearby plan that does better on it'
            : 'One plan is best on every count, so it has no neighbours'
        }
        disabled={!conflict && !neighbours}
        onClick={() => useDeciding.setState({ suggesting: !neighbours })}
      >
        Suggest neighbours
      </button>
      <button
        className="button"
        title="See how this plan is found, step by step, in the Solve view"
        disabled={!decision.plan}
        onClick={() => watchItSolve(decision)}
      >
        Watch it solve
      </button>
    </>
  );
  return (
    <Card
      className={frontier ? 'decide-trade-off' : 'decide-trade-off decide-many'}
      title="Trade-off"
      hint={coverage(scene)}
      actions={actions}
    >
      {frontier ? <TradeOffChart {...drawn} /> : <ManyObjectives scene={drawn} />}
      <ExportKey scene={drawn} />
      {scene.survey?.error && <p className="decide-error">{scene.survey.error}</p>}
      {neighbours && decision.plan && <NeighbourList decision={decision} neighbours={neighbours} />}
    </Card>
  );
}

function ManyObjectives({ scene }: { readonly scene: TradeOffScene }): ReactElement {
  const options = scene.decision.measures.map(({ name }, value) => ({ value, label: name }));
  const charts = options.length === 3 ? CHARTS : CHARTS.slice(1);
  const [[across, up], setPair] = useState<readonly [number, number]>([0, 1]);
  const [chart, setChart] = useState(charts[0].value);
  return (
    <>
      <div className="row decide-pair" data-chart={chart}>
        {chart === 'scatter' && (
          <>
            <Select
              label="Objective up the side"
              options={options}
              value={up}
              onChange={(q) => setPair([q === across ? up : across, q])}
            />
            against
            <Select
              label="Objective along the bottom"
              options={options}
              value={across}
              onChange={(q) => setPair([q, q === up ? across : up])}
            />
          </>
        )}
        <Segmented label="Charts" options={charts} value={chart} onChange={setChart} />
      </div>
      {chart === 'surface' && <SurfaceChart {...scene} />}
      {chart === 'parallel' && <ParallelAxes {...scene} />}
      {chart === 'scatter' && <TradeOffChart {...scene} pair={[across, up]} />}
    </>
  );
}

/** How much of what is on offer the chart shows. */
function coverage({
  decision: { problem, tradeOffs, measures },
  survey,
}: TradeOffScene): string | false {
  const { frontier } = tradeOffs;
  // Only a network's data are ever rounded.
  const exact = tradeOffs.exact || problem.kind !== 'network';
  const corners = (count: number): string => plural(count, 'corner plan');
  if (frontier)
    return `${corners(frontier.corners.length)}, ${exact ? 'exact' : 'from rounded data'}`;
  if (!survey) return 'surveying…';
  const { surface, points, done } = survey;
  if (!surface)
    return inConflict(measures) && `a sample of ${plural(points.length, 'plan')}${done ? '' : '…'}`;
  if (surface.error === 0) return `${corners(points.length)}, exact`;
  return `${corners(points.length)}, ${done ? `within ${formatNumber(100 * surface.error, 1)}%` : 'sharpening…'}`;
}

/** Opens the same run in the Solve view, and plays it from its start once it is there. */
function watchItSolve({ question, resting, before }: Decision): void {
  setReference(question.reference, resting.reference);
  // Solve knows nothing of reservation levels, nor of the ranges before the what-ifs.
  if (question.reservation || before) useSession.setState({ weights: question.weights });
  useSession.setState({ view: 'solve', tab: 'picture', method: COMPROMISE_METHOD });
  seekWhenThere(0);
  const stopWaiting = useRun.subscribe(({ status }) => {
    if (status === 'running') return;
    stopWaiting();
    const { view, method } = useSession.getState();
    if (status === 'done' && view === 'solve' && method === COMPROMISE_METHOD) play();
  });
}
