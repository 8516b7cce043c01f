import type { ReactElement, SyntheticEvent } from 'react';
import { signOf } from '../../../model/network.ts';
import type { Payoff, ObjectivePoint } from '../../../model/trade-off.ts';
import { setReference } from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { togglePick } from '../../../state/decision/kept-plans.ts';
import { polylinePoints } from '../charts/marks.ts';
import { amounts } from './figures.ts';
import type { ChartSpot } from './place-labels.ts';
import {
  clampTo,
  keptSpots,
  type Placing,
  type PairProjection,
  type TradeOffScene,
} from './scene.ts';

type Mark<Props> = Readonly<{ view: PairProjection } & Props>;

const MOST_DOTTED_CORNERS = 50;
const TRAIL_MILLISECONDS = 1100;
/** In spans: well past the edge of any chart. */
const FAR = 10;

/** A press on a mark that does something of its own must not start a drag. */
export const keepPress = (event: SyntheticEvent): void => event.stopPropagation();

const centre = ([cx, cy]: ChartSpot): { cx: number; cy: number } => ({ cx, cy });

export function Frontier({
  view,
  corners,
  dotted,
}: Mark<{ corners: readonly ObjectivePoint[]; dotted: boolean }>): ReactElement {
  const line = corners.map(view.spot);
  const { left, right, top, bottom } = view.area;
  const [x, y] = [view.worse[0] > 0 ? right : left, view.worse[1] > 0 ? bottom : top];
  const beyond: ChartSpot[] = [
    [x, line[line.length - 1][1]],
    [x, y],
    [line[0][0], y],
  ];
  return (
    <g className="trade-off-frontier">
      <polygon points={polylinePoints([...line, ...beyond])} />
      <polyline points={polylinePoints(line)} />
      {dotted &&
        line.length <= MOST_DOTTED_CORNERS &&
        line.map((spot, k) => <circle key={k} {...centre(spot)} r={0.25 * view.area.rem} />)}
    </g>
  );
}

/** The frontier as it is without the what-ifs. */
export function GhostFrontier({
  view,
  corners,
}: Mark<{ corners: readonly ObjectivePoint[] }>): ReactElement {
  return <polyline className="trade-off-ghost" points={polylinePoints(corners.map(view.spot))} />;
}

export function PlanDots({
  view,
  plans,
  isGhost,
}: Mark<{ plans: readonly ObjectivePoint[]; isGhost?: boolean }>): ReactElement {
  return (
    <g className="trade-off-survey" data-ghost={isGhost}>
      {plans.map((plan, k) => (
        <circle key={k} {...centre(view.spot(plan))} r={0.19 * view.area.rem} />
      ))}
    </g>
  );
}

/** The ideal and the nadir. */
export function Bounds({ view, payoff }: Mark<{ payoff: Payoff }>): ReactElement {
  const arm = 0.375 * view.area.rem;
  const crosses = [payoff.ideal, payoff.nadir]
    .map(view.spot)
    .map(([x, y]) => `M${x - arm},${y}h${2 * arm}M${x},${y - arm}v${2 * arm}`);
  return <path className="trade-off-bounds" d={crosses.join('')} />;
}

/** The iterates appear one after another. */
export function Trail({ view, trail }: Mark<{ trail: readonly ObjectivePoint[] }>): ReactElement {
  const spots = trail.map(view.spot);
  return (
    <g className="trade-off-trail">
      {spots.map((spot, k) => (
        <g key={k} style={{ animationDelay: `${(k * TRAIL_MILLISECONDS) / spots.length}ms` }}>
          <polyline points={polylinePoints([spots[k - 1] ?? spot, spot])} />
          <circle {...centre(spot)} r={0.16 * view.area.rem} />
        </g>
      ))}
    </g>
  );
}

/** The points that tie with the corner by the weighted sum. */
export function WeightedSumLine({
  view,
  weights,
  corner,
}: Mark<{ weights: readonly number[]; corner: ObjectivePoint }>): ReactElement {
  const [a, b] = view.measures.map(({ sense }, q) => signOf(sense) * weights[q]);
  const [first, second] = view.measures;
  const reach = FAR / (Math.hypot(b / first.span, a / second.span) || 1);
  const ends = [-reach, reach].map((t) => view.spot([corner[0] + t * b, corner[1] - t * a]));
  return (
    <g className="trade-off-weighted">
      <polyline points={polylinePoints(ends)} />
      <circle {...centre(view.spot(corner))} r={0.6 * view.area.rem} />
    </g>
  );
}

/** The plan, tied to its aspiration and read off on both axes. */
export function PlanMark({ view, decision }: Mark<{ decision: Decision }>): ReactElement | null {
  const { shown, question, before, pending } = decision;
  if (!shown) return null;
  const { left, bottom, rem } = view.area;
  const [x, y] = view.spot(shown.objectives);
  const aspiration = clampTo(view.area, view.spot(question.reference));
  return (
    <g className="trade-off-plan" data-pending={pending}>
      <path className="trade-off-guides" d={`M${left},${y}H${x}V${bottom}`} />
      <polyline className="trade-off-tie" points={polylinePoints([aspiration, [x, y]])} />
      {before?.plan && (
        <circle
          className="trade-off-before"
          {...centre(view.spot(before.plan.compromise.objectives))}
          r={0.4 * rem}
        />
      )}
      <PlanDot at={[x, y]} rem={rem} />
    </g>
  );
}

export function PlanDot({
  at,
  rem,
}: {
  readonly at: ChartSpot;
  readonly rem: number;
}): ReactElement {
  return (
    <>
      <circle className="trade-off-halo" {...centre(at)} r={0.9 * rem} />
      <circle {...centre(at)} r={0.47 * rem} />
    </>
  );
}

export function KeptMarks({
  view,
  scene,
}: Readonly<{ view: Placing; scene: TradeOffScene }>): ReactElement {
  const spots = keptSpots(view, scene);
  return (
    <>
      {spots.map(({ index, at, badge }) => (
        <polyline key={index} className="trade-off-leader" points={polylinePoints([at, badge])} />
      ))}
      {spots.map(({ index, badge, plan: { letter, name, objectives, outdated, elsewhere } }) => (
        <g
          key={index}
          className="trade-off-kept"
          data-outdated={outdated || elsewhere}
          data-picked={scene.picked?.includes(index)}
          transform={`translate(${badge.join(' ')})`}
          onPointerDown={keepPress}
          onClick={scene.still ? undefined : () => togglePick(index)}
        >
          <title>{`${name}: ${amounts(objectives, scene.decision.measures)}`}</title>
          <circle r={0.62 * view.area.rem} />
          <text dy="0.35em">{letter}</text>
        </g>
      ))}
    </>
  );
}

/** Each neighbour, tied to the more demanding aspiration that picks it. */
export function NeighbourMarks({ view, scene }: Mark<{ scene: TradeOffScene }>): ReactElement {
  const { neighbours = [], decision } = scene;
  const { area } = view;
  return (
    <>
      {neighbours.map(({ objectives, reference }, q) => {
        const [wish, plan] = [reference, objectives].map((point) =>
          clampTo(area, view.spot(point)),
        );
        return (
          <g key={q} className="trade-off-neighbour">
            <polyline points={polylinePoints([wish, plan])} />
            <path transform={`translate(${wish.join(' ')})`} d={diamondPath(0.3 * area.rem)} />
            <circle
              {...centre(plan)}
              r={0.4 * area.rem}
              onPointerDown={keepPress}
              onClick={() => setReference(reference, decision.resting.reference)}
            />
          </g>
        );
      })}
    </>
  );
}

export function Diamond({
  at,
  rem,
}: {
  readonly at: ChartSpot;
  readonly rem: number;
}): ReactElement {
  return (
    <g className="trade-off-diamond" transform={`translate(${at.join(' ')})`}>
      <circle r={1.15 * rem} />
      <path d={diamondPath(0.62 * rem)} />
    </g>
  );
}

function diamondPath(r: number): string {
  return `M0,${-r}L${r},0L0,${r}L${-r},0Z`;
}
