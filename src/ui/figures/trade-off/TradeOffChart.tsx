import { useId, useMemo, type ReactElement } from 'react';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import { cornerOfWeightedSum } from '../../../solvers/multiobjective/weighted-sum.ts';
import { Plot } from '../charts/Plot.tsx';
import { AspirationHandle } from './AspirationHandle.tsx';
import { ChartLabels } from './ChartLabels.tsx';
import { LimitMarks, ReservationMark } from './LimitMarks.tsx';
import {
  Bounds,
  Frontier,
  KeptMarks,
  NeighbourMarks,
  PlanMark,
  PlanDots,
  GhostFrontier,
  Trail,
  WeightedSumLine,
} from './marks.tsx';
import {
  axisFor,
  keptInScene,
  project,
  sampled,
  thinned,
  widened,
  type PairProjection,
  type TradeOffScene,
} from './scene.ts';
import './chart.css';

interface ChartProps extends TradeOffScene {
  /** The objectives across and up. */
  readonly pair?: readonly [number, number];
  /** Weights whose sum's line is drawn, with the corner that it picks. */
  readonly weightedSum?: readonly number[];
  /** False leaves out the reference point and its plan. */
  readonly aspiration?: boolean;
}

/** In rem: the last figure along the bottom may stand at the very edge. */
const HALF_A_TICK = 1.5;

/** Two objectives against each other: what is on offer, the aspiration, and the plan it picks. */
export function TradeOffChart({ pair = [0, 1], ...props }: ChartProps): ReactElement {
  const { measures, resting, tradeOffs } = props.decision;
  const { frontier } = tradeOffs;
  const corners = useMemo(
    () => frontier && thinned(frontier.corners, measures),
    [frontier, measures],
  );
  // The axes follow the point at rest, so that the ground stays still under a drag.
  const inView = [
    resting.reference,
    ...(resting.reservation ? [resting.reservation] : []),
    ...sampled(props.survey),
    ...keptInScene(props).map(([, plan]) => plan.objectives),
  ];
  const [x, y] = pair.map((q) =>
    axisFor(
      widened(measures[q], props.ghost?.points.map((point) => point[q]) ?? []),
      inView.map((point) => point[q]),
    ),
  );
  return (
    <Plot
      name={`Trade-off between ${measures[pair[0]].name} and ${measures[pair[1]].name}`}
      x={x}
      y={y}
      marginRight={HALF_A_TICK}
      interactive
    >
      {(area) => <Layers {...props} corners={corners} view={project(area, measures, pair)} />}
    </Plot>
  );
}

interface LayersProps extends ChartProps {
  readonly view: PairProjection;
  readonly corners?: readonly ObjectivePoint[];
}

function Layers({
  view,
  corners,
  weightedSum,
  aspiration = true,
  ...scene
}: LayersProps): ReactElement {
  const { decision, still, ghost } = scene;
  const { frontier, payoff } = decision.tradeOffs;
  const { left, right, top, bottom } = view.area;
  const clip = useId();
  const picked =
    frontier && weightedSum && frontier.corners[cornerOfWeightedSum(frontier, weightedSum)];
  const trail = aspiration && !still ? scene.trail : undefined;
  return (
    <g className="trade-off">
      <clipPath id={clip}>
        <rect x={left} y={top} width={right - left} height={bottom - top} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        {ghost && frontier && (
          <GhostFrontier view={view} corners={thinned(ghost.points, view.measures)} />
        )}
        {ghost && !frontier && <PlanDots view={view} plans={sampled(ghost)} isGhost />}
        {corners && (
          <Frontier
            view={view}
            corners={corners}
            dotted={corners.length === frontier?.corners.length}
          />
        )}
        {scene.survey && <PlanDots view={view} plans={sampled(scene.survey)} />}
        <Bounds view={view} payoff={payoff} />
        {trail && <Trail key={decision.question.reference.join()} view={view} trail={trail} />}
        {picked && <WeightedSumLine view={view} weights={weightedSum} corner={picked} />}
        {aspiration && <PlanMark view={view} decision={decision} />}
      </g>
      {aspiration && (
        <AspirationHandle view={view} decision={decision} still={still}>
          <LimitMarks view={view} scene={scene} />
          <ReservationMark view={view} scene={scene} />
          <NeighbourMarks view={view} scene={scene} />
          <KeptMarks view={view} scene={scene} />
        </AspirationHandle>
      )}
      <ChartLabels {...{ view, scene, corners, trail, aspiration }} weightedCorner={picked} />
    </g>
  );
}
