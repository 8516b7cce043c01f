import { useState, type ReactElement } from 'react';
import type { Neighbours } from '../../../state/decision/alternatives.ts';
import { setReference, useDeciding } from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { inConflict, shareOf } from '../../../state/decision/measure.ts';
import { play, seekWhenThere } from '../../../state/playback.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { plural } from '../../../text/plural.ts';
import { Segmented } from '../../kit/Segmented.tsx';
import { Select } from '../../kit/Select.tsx';
import { ParallelAxes } from '../../figures/trade-off/ParallelAxes.tsx';
import type { Scene } from '../../figures/trade-off/scene.ts';
import { TradeOffChart } from '../../figures/trade-off/TradeOffChart.tsx';
import { amounts } from '../../figures/trade-off/figures.ts';
import { COMPROMISE_METHOD } from '../../../solvers/methods.ts';

interface TradeOffCardProps {
  readonly scene: Scene;
  readonly neighbours?: Neighbours;
}

/** In spans: a neighbour that gains less than this is the same plan again. */
const LEAST_GAIN = 1e-5;
const CHARTS = [
  { value: 'both', label: 'Both' },
  { value: 'parallel', label: 'Parallel axes' },
  { value: 'scatter', label: 'Scatter' },
];

export function TradeOffCard({ scene, neighbours }: TradeOffCardProps): ReactElement {
  const { decision } = scene;
  const { frontier, exact } = decision.tradeOffs;
  const conflict = inConflict(decision.measures);
  const drawn = { ...scene, neighbours: neighbours?.plans };
  const hint = frontier
    ? `${plural(frontier.corners.length, 'corner plan')}, ${exact ? 'exact' : 'from rounded data'}`
    : conflict && 'other good plans in blue';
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
      {...{ hint, actions }}
    >
      {frontier ? <TradeOffChart {...drawn} /> : <ManyObjectives scene={drawn} />}
      {neighbours && <NeighbourList decision={decision} neighbours={neighbours} />}
    </Card>
  );
}

function ManyObjectives({ scene }: { readonly scene: Scene }): ReactElement {
  const options = scene.decision.measures.map(({ name }, value) => ({ value, label: name }));
  const [[across, up], setPair] = useState<readonly [number, number]>([0, 1]);
  const [chosen, setCharts] = useState<string>();
  // The list of neighbours takes the room of one chart.
  const charts = chosen ?? (scene.neighbours ? 'parallel' : 'both');
  return (
    <>
      {charts !== 'scatter' && <ParallelAxes {...scene} />}
      <div className="row decide-pair">
        {charts !== 'parallel' && (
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
        <Segmented label="Charts" options={CHARTS} value={charts} onChange={setCharts} />
      </div>
      {charts !== 'parallel' && <TradeOffChart {...scene} pair={[across, up]} />}
    </>
  );
}

function NeighbourList({
  decision,
  neighbours,
}: {
  readonly decision: Decision;
  readonly neighbours: Neighbours;
}): ReactElement {
  const { measures, plan, resting } = decision;
  if (neighbours.error)
    return (
      <p className="decide-error" role="alert">
        {neighbours.error}
      </p>
    );
  return (
    <div className="decide-neighbours" role="group" aria-label="Neighbouring plans">
      {measures.map((measure, q) => {
        const neighbour = neighbours.plans.at(q);
        const found = neighbour && plan;
        const gains =
          found &&
          shareOf(plan.compromise.objectives[q], measure) -
            shareOf(neighbour.objectives[q], measure) >
            LEAST_GAIN;
        const otherwise = found ? 'no better plan nearby' : 'looking…';
        return (
          <button
            key={q}
            className="button"
            disabled={!gains}
            onClick={neighbour && (() => setReference(neighbour.reference, resting.reference))}
          >
            <strong>Better {measure.name}</strong>
            <span>{gains ? amounts(neighbour.objectives, measures) : otherwise}</span>
          </button>
        );
      })}
    </div>
  );
}

/** Opens the same run in the Solve view, and plays it from its start once it is there. */
function watchItSolve({ question, resting }: Decision): void {
  setReference(question.reference, resting.reference);
  useSession.setState({ view: 'solve', tab: 'picture', method: COMPROMISE_METHOD });
  seekWhenThere(0);
  const stopWaiting = useRun.subscribe(({ status }) => {
    if (status === 'running') return;
    stopWaiting();
    const { view, method } = useSession.getState();
    if (status === 'done' && view === 'solve' && method === COMPROMISE_METHOD) play();
  });
}
