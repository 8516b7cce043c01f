import type { ObjectivePoint } from '../../../model/trade-off.ts';
import type { Compromise } from '../../../model/solution.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import type { Kept } from '../../../state/decision/kept-plans.ts';
import { shareOf, valueAtShare, type Measure } from '../../../state/decision/measure.ts';
import type { Axis, PlotArea } from '../charts/Plot.tsx';
import { heading } from './figures.ts';
import type { Spot } from './place-labels.ts';

/** What the charts of objective space show besides the decision itself. */
export interface Scene {
  readonly decision: Decision;
  readonly kept?: readonly Kept[];
  /** Indices into `kept`. */
  readonly picked?: readonly number[];
  readonly neighbours?: readonly Compromise[];
  /** Other efficient plans, where there is no frontier to draw. */
  readonly survey?: readonly ObjectivePoint[];
  /** For paper: nothing to drag, and no iterates. */
  readonly still?: boolean;
}

/** A scene as it is seen on two of the objectives. */
export interface Projection {
  readonly area: PlotArea;
  readonly pair: readonly [number, number];
  readonly measures: readonly [Measure, Measure];
  readonly spot: (point: ObjectivePoint) => Spot;
  /** 0 is each objective's best value, and 1 its worst. */
  readonly spotAtShares: (first: number, second: number) => Spot;
  /** The direction on the screen in which each objective gets worse. */
  readonly worse: Spot;
}

/** In spans: the room round the frontier, and how far an axis stretches to take in a point. */
const MARGIN = 0.14;
const FURTHEST = 2;
/** Corners closer together than this, in spans, make no difference to the drawn line. */
const FINEST = 1 / 300;
const MOST_LETTERS = 34;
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
): Projection {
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

export function clampTo({ left, right, top, bottom }: PlotArea, [x, y]: Spot): Spot {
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

/** The kept plans that have a place among today's objectives, each with its index. */
export function keptInScene({ decision, kept = [] }: Scene): [number, Kept][] {
  return [...kept.entries()].filter(
    ([, plan]) => plan.objectives.length === decision.measures.length,
  );
}

interface KeptSpot {
  readonly index: number;
  readonly plan: Kept;
  readonly at: Spot;
  /** Where its letter stands: at the plan, unless an earlier letter is in the way. */
  readonly badge: Spot;
}

export function keptSpots({ area, spot, worse }: Projection, scene: Scene): KeptSpot[] {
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

export function apart(a: Spot, b: Spot): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
