import { extent } from 'd3-array';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import type { Compromise } from '../../../model/solution.ts';
import type { Steering } from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import type { Kept } from '../../../state/decision/kept-plans.ts';
import { shareOf, valueAtShare, type Measure } from '../../../state/decision/measure.ts';
import { reservationOf } from '../../../state/decision/preferences.ts';
import type { PlanSurvey } from '../../../state/decision/survey.ts';
import type { Sides } from '../../kit/box.ts';
import type { Axis, PlotArea } from '../charts/Plot.tsx';
import { heading } from './figures.ts';
import type { ChartSpot } from './place-labels.ts';

/** What the charts of objective space show besides the decision itself. */
export interface TradeOffScene {
  readonly decision: Decision;
  readonly kept?: readonly Kept[];
  /** Indices into `kept`. */
  readonly picked?: readonly number[];
  readonly neighbours?: readonly Compromise[];
  /** The efficient plans, where there is no frontier to draw. */
  readonly survey?: PlanSurvey;
  /** The same without the what-ifs; for two objectives its points are the frontier's corners. */
  readonly ghost?: Pick<PlanSurvey, 'points' | 'surface'>;
  /** The interior point iterates that lead to the plan. */
  readonly trail?: readonly ObjectivePoint[];
  /** The handles of this way of steering are shown even before they are set. */
  readonly steering?: Steering;
  /** For paper: nothing to drag, and no iterates. */
  readonly still?: boolean;
}

/** Where a chart of any kind puts a plan. */
export interface Placing {
  readonly area: Sides & { readonly rem: number };
  readonly spot: (point: ObjectivePoint) => ChartSpot;
  /** The direction on the screen in which each objective gets worse. */
  readonly worse: ChartSpot;
}

/** A scene as it is seen on two of the objectives. */
export interface PairProjection extends Placing {
  readonly area: PlotArea;
  readonly pair: readonly [number, number];
  readonly measures: readonly [Measure, Measure];
  /** 0 is each objective's best value, and 1 its worst. */
  readonly spotAtShares: (first: number, second: number) => ChartSpot;
}

/** In spans: the room round the frontier, and how far an axis stretches to take in a point. */
const MARGIN = 0.14;
const FURTHEST = 2;
/** Corners closer together than this, in spans, make no difference to the drawn line. */
const FINEST = 1 / 300;
const MOST_LETTERS = 34;
const MOST_SAMPLED = 150;
/** In spans: where a limit waits until it is set, and where along its line it is gripped. */
const PARKED = 1.07;
const GRIP = { usual: 0.98, crowdedFrom: 0.85, aside: 0.5 };
/** In rem, between two kept plans' letters; and in that unit, the places to try, towards the worse. */
const BADGE_ROOM = 1.2;
const BADGE_SHIFTS = [
  [0, 0],
  [0.9, 1.2],
  [-1.3, 0],
  [2, 1.2],
  [0.9, 2.3],
  [2, 2.3],
];

/** The scale that takes in these values as well as its own best and worst. */
export function widened(measure: Measure, values: readonly number[]): Measure {
  const [least = 0, most = 0] = extent(values, (value) => shareOf(value, measure));
  const shares = [Math.min(least, 0), Math.max(most, shareOf(measure.worst, measure))];
  const [best, worst] = shares.map((share) => valueAtShare(share, measure));
  return best === worst ? measure : { ...measure, best, worst, span: Math.abs(worst - best) };
}

/** From best to worst with room to spare, and more if one of `values` lies outside that. */
export function axisFor(measure: Measure, values: readonly number[]): Axis {
  const shares = values.map((value) => shareOf(value, measure));
  const [least, most] = [Math.min(...shares), Math.max(...shares)];
  const before = measure.best === measure.worst ? 1 : MARGIN;
  const ends = [
    least < -before ? Math.max(least - MARGIN, -FURTHEST) : -before,
    most > 1 + MARGIN ? Math.min(most + MARGIN, 1 + FURTHEST) : 1 + MARGIN,
  ].map((share) => valueAtShare(share, measure));
  return {
    domain: [Math.min(...ends), Math.max(...ends)],
    label: heading(measure, MOST_LETTERS),
  };
}

export function project(
  area: PlotArea,
  all: readonly Measure[],
  pair: readonly [number, number],
): PairProjection {
  const [across, up] = [all[pair[0]], all[pair[1]]];
  return {
    area,
    pair,
    measures: [across, up],
    spot: (point) => [area.x(point[pair[0]]), area.y(point[pair[1]])],
    spotAtShares: (first, second) => [
      area.x(valueAtShare(first, across)),
      area.y(valueAtShare(second, up)),
    ],
    worse: [across.sense === 'min' ? 1 : -1, up.sense === 'min' ? -1 : 1],
  };
}

export function clampTo({ left, right, top, bottom }: Sides, [x, y]: ChartSpot): ChartSpot {
  return [Math.min(Math.max(x, left), right), Math.min(Math.max(y, top), bottom)];
}

/** Enough of a frontier's corners to draw it: thousands would slow a drag down. */
export function thinned(
  corners: readonly ObjectivePoint[],
  measures: readonly Measure[],
): ObjectivePoint[] {
  let last = corners[0];
  return corners.filter((corner, k) => {
    const shows = measures.some(({ span }, q) => Math.abs(corner[q] - last[q]) > FINEST * span);
    if (shows) last = corner;
    return shows || k === 0 || k === corners.length - 1;
  });
}

/** Few enough of a survey's plans to draw each one. */
export function sampled({ points }: Pick<PlanSurvey, 'points'> = { points: [] }): ObjectivePoint[] {
  const stride = Math.ceil(points.length / MOST_SAMPLED);
  return points.filter((_, k) => k % stride === 0);
}

export function reservationInScene({
  decision,
  steering,
}: TradeOffScene): ObjectivePoint | undefined {
  const { question, measures } = decision;
  return steering === 'reservation' ? reservationOf(question, measures) : question.reservation;
}

interface LimitSpot {
  readonly axis: 0 | 1;
  readonly isSet: boolean;
  /** Of its grip. */
  readonly at: ChartSpot;
  /** Of its line, across the chart. */
  readonly ends: readonly ChartSpot[];
}

export function limitSpots(
  view: PairProjection,
  { decision, steering }: TradeOffScene,
): LimitSpot[] {
  return ([0, 1] as const).flatMap((axis) => {
    const limit = decision.question.limits[view.pair[axis]];
    if (limit === null && steering !== 'limits') return [];
    const share = limit === null ? PARKED : shareOf(limit, view.measures[axis]);
    // A plan that a limit holds back lies on its line, where the grip must not hide it.
    const plan = decision.shown?.objectives[view.pair[1 - axis]] ?? NaN;
    const isCrowded = limit !== null && shareOf(plan, view.measures[1 - axis]) > GRIP.crowdedFrom;
    const along = isCrowded ? GRIP.aside : GRIP.usual;
    const at = axis === 0 ? view.spotAtShares(share, along) : view.spotAtShares(along, share);
    const [x, y] = clampTo(view.area, at);
    const { left, right, top, bottom } = view.area;
    const ends =
      axis === 0
        ? [top, bottom].map((end): ChartSpot => [x, end])
        : [left, right].map((end): ChartSpot => [end, y]);
    return [{ axis, isSet: limit !== null, at: [x, y], ends }];
  });
}

/** The kept plans that have a place among today's objectives, each with its index. */
export function keptInScene({ decision, kept = [] }: TradeOffScene): [number, Kept][] {
  return [...kept.entries()].filter(
    ([, plan]) => plan.objectives.length === decision.measures.length,
  );
}

interface KeptSpot {
  readonly index: number;
  readonly plan: Kept;
  readonly at: ChartSpot;
  /** Where its letter stands: at the plan, unless an earlier letter is in the way. */
  readonly badge: ChartSpot;
}

export function keptSpots({ area, spot, worse }: Placing, scene: TradeOffScene): KeptSpot[] {
  const room = BADGE_ROOM * area.rem;
  const spots: KeptSpot[] = [];
  for (const [index, plan] of keptInScene(scene)) {
    const at = clampTo(area, spot(plan.objectives));
    const places = BADGE_SHIFTS.map(([across, up]) =>
      clampTo(area, [at[0] + across * room * worse[0], at[1] + up * room * worse[1]]),
    );
    const badge = places.find((place) => spots.every((other) => apart(other.badge, place) >= room));
    spots.push({ index, plan, at, badge: badge ?? at });
  }
  return spots;
}

export function apart(a: ChartSpot, b: ChartSpot): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
