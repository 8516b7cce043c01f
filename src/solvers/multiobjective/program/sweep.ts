import { signOf } from '../../../model/network.ts';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import { objectiveValues } from '../../../proofs/program-achievement.ts';
import type { SimplexEngine } from '../../lp/simplex/engine.ts';
import { Place } from '../../lp/simplex/place.ts';
import { type MeasuredPayoff, SumFailed } from '../sums.ts';
import type { WeightedSums } from './weighted-sums.ts';

/** A corner stands out from its neighbours' line by more than this share of the ranges. */
const LEAST_PROMINENCE = 1e-12;
/** After so many pivots without a move, the engine's own rules take the walk past the vertex. */
const MOST_IDLE_PIVOTS = 200;
const FIRST_NUDGE = 1e-9;

/** The corners of the frontier of two objectives, from the best for the first to the second's. */
export function sweepFrontier(sums: WeightedSums, measured: MeasuredPayoff): [number, number][] {
  const [first, last] = measured.payoff.rows;
  if (first[0] === last[0] || first[1] === last[1]) return [[first[0], last[1]]];
  const points = [first, ...shadowVertices(sums, measured), last];
  return convexChain(points, measured).map(([a, b]) => [a, b]);
}

/**
 * The parametric simplex method of Gass and Saaty (1955). From the best plan for the first
 * objective, each pivot is the one that gains in the second at the least loss in the first.
 */
function* shadowVertices(sums: WeightedSums, { units }: MeasuredPayoff): Generator<ObjectivePoint> {
  const { engine, costs, model } = sums;
  sums.best([1, 0]);
  engine.setCosts(costs[1]);
  let [idle, nudge] = [0, FIRST_NUDGE];
  for (;;) {
    const trade = cheapestTrade(engine, engine.reducedCostsFor(costs[0]));
    if (!trade) return;
    const step = move(engine, trade.variable);
    if (step > 0) yield objectiveValues(model.objectives, engine.values());
    if (step > 0 && step < Infinity) [idle, nudge] = [0, FIRST_NUDGE];
    else if (step === Infinity || ++idle > MOST_IDLE_PIVOTS) {
      if (nudge > 1) throw new SumFailed();
      yield sums.best([1, trade.rate + nudge * (trade.rate + units[0] / units[1])]);
      engine.setCosts(costs[1]);
      [idle, nudge] = [0, 10 * nudge];
    }
  }
}

/** The engine's costs are the second objective's. Of equal rates, the steepest gain is taken. */
function cheapestTrade(
  engine: SimplexEngine,
  losses: Float64Array,
): { variable: number; rate: number } | null {
  let [variable, rate, steepest] = [-1, Infinity, 0];
  for (let k = 0; k < losses.length; k++) {
    if (engine.isTied(k)) continue;
    const price = engine.reducedCost(k);
    const isBlocked = engine.place(k) === (price < 0 ? Place.atUpper : Place.atLower);
    if (isBlocked || engine.lower(k) === engine.upper(k)) continue;
    const own = Math.max(-losses[k] / price, 0);
    if (own < rate || (own === rate && Math.abs(price) > steepest)) {
      [variable, rate, steepest] = [k, own, Math.abs(price)];
    }
  }
  return variable < 0 ? null : { variable, rate };
}

/** Moves a nonbasic variable its better way as far as it can go, and returns how far that is. */
function move(engine: SimplexEngine, k: number): number {
  const blocker = engine.primalRatio(k, engine.reducedCost(k) < 0 ? 1 : -1);
  const range = engine.place(k) === Place.atZero ? Infinity : engine.upper(k) - engine.lower(k);
  if (blocker && blocker.step < range) {
    engine.pivot(k, blocker.variable, blocker.place);
    return blocker.step;
  }
  if (range < Infinity) engine.flip(k);
  return range;
}

/** The lower convex hull, between the first point and the last. */
function convexChain(
  points: ObjectivePoint[],
  { payoff, units }: MeasuredPayoff,
): ObjectivePoint[] {
  const placed = points.map((point) => {
    const [x, y] = point.map(
      (value, q) => (signOf(payoff.senses[q]) * (value - payoff.ideal[q])) / units[q],
    );
    return { point, x, y };
  });
  const [first, last] = [placed[0], placed[placed.length - 1]];
  const inside = placed.filter(
    ({ x, y }) => Math.min(x, y, last.x - x, first.y - y) > LEAST_PROMINENCE,
  );
  const chain = [first];
  for (const c of [...inside.sort((a, b) => a.x - b.x), last]) {
    for (; chain.length > 1; chain.pop()) {
      const [a, b] = chain.slice(-2);
      const turn = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
      if (turn > LEAST_PROMINENCE * Math.hypot(c.x - a.x, c.y - a.y)) break;
    }
    chain.push(c);
  }
  return chain.map(({ point }) => point);
}
