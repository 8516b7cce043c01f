import type {
  FrontierLine,
  FrontierPlace,
  FrontierPlan,
  LimitConflict,
  Limits,
} from '../../model/trade-off.ts';
import {
  achievementOf,
  breaks,
  type WeightedReference,
  reservationWeights,
  weightedShortfalls,
} from './achievement.ts';

/** A place this close to the end of an edge is the corner itself. */
const AT_CORNER = 1e-12;

/** Giving up one unit of an objective gains `rate` of the other, until the first reaches `until`. */
export interface Trade {
  readonly rate: number;
  readonly until: number;
}

/**
 * The plan with the least achievement. Along the frontier the first weighted shortfall rises and
 * the second falls, and the achievement is convex: so bisect for the edge where it stops falling.
 */
export function bestOnFrontier(
  frontier: FrontierLine,
  goal: WeightedReference,
  sigma: number,
): FrontierPlan {
  const { senses, corners } = frontier;
  const lastCorner = corners.length - 1;
  /** How far the first shortfall exceeds the second at a corner. */
  const excess = (corner: number): number => {
    const [first, second] = weightedShortfalls(senses, corners[corner], goal);
    return first - second;
  };
  /** The multiplier of the first objective, out of 1, at which an edge's plans are all as good. */
  const balance = (edge: number): number => {
    const [lost, gained] = edgeLengths(frontier, edge).map((size, q) => size * goal.weights[q]);
    return ((1 + sigma) * gained - sigma * lost) / (lost + gained);
  };

  let edge = 0;
  for (let end = lastCorner; edge < end;) {
    const middle = (edge + end) >> 1;
    const fallsToItsEnd = balance(middle) > (excess(middle + 1) > 0 ? 1 : 0);
    if (fallsToItsEnd) edge = middle + 1;
    else end = middle;
  }

  const here = excess(edge);
  let multiplier = here > 0 ? 1 : 0;
  let along = 0;
  if (edge < lastCorner && here <= 0 && balance(edge) > 0) {
    multiplier = balance(edge);
    along = here / (here - excess(edge + 1));
  }
  const free = snapped(edge, along);
  const held = heldByLimit(frontier, free, goal.limits ?? []);
  const place = held?.place ?? free;
  const objectives = objectivesAt(frontier, place);
  const misses = weightedShortfalls(senses, objectives, goal);
  if (held) multiplier = misses[0] > misses[1] ? 1 : 0;
  const prices = [multiplier, 1 - multiplier].map((share, q) => (share + sigma) * goal.weights[q]);
  if (held && lastCorner > 0) {
    // The limit's own multiplier raises its objective's price to the slope of the frontier.
    const q = held.objective;
    const lengths = edgeLengths(frontier, Math.min(place.edge, lastCorner - 1));
    prices[q] = Math.max(prices[q], (prices[1 - q] * lengths[1 - q]) / lengths[q]);
  }
  return {
    ...place,
    achievement: achievementOf(misses, sigma),
    objectives,
    reference: goal.reference,
    weights: goal.weights,
    prices,
  };
}

/** Null if some plan meets the limits. */
export function conflictOnFrontier(frontier: FrontierLine, limits: Limits): LimitConflict | null {
  const { senses, corners } = frontier;
  const asked = senses.map((_, q) => limits[q] ?? null);
  const ideal = [corners[0][0], corners[corners.length - 1][1]];
  const alone = asked.map((_, q) => {
    const other = asked[1 - q];
    if (other === null) return ideal[q];
    if (breaks(senses[1 - q], ideal[1 - q], other)) return null;
    return objectivesAt(frontier, placeOf(frontier, 1 - q, other))[q];
  });
  const beyond = [0, 1].filter((q) => breaks(senses[q], ideal[q], asked[q]));
  const clash = [0, 1].every((q) => breaks(senses[q], alone[q] ?? ideal[q], asked[q]));
  if (beyond.length === 0 && !clash) return null;

  const [first, last] = [corners[0], corners[corners.length - 1]];
  const reference = asked.map((limit, q) => limit ?? (q === 0 ? last : first)[q]);
  const weights = reservationWeights(first, last);
  const { objectives } = bestOnFrontier(frontier, { reference, weights }, 0);
  const atFault = beyond.length > 0 ? beyond.slice(0, 1) : [0, 1];
  return {
    objectives: atFault,
    asked,
    nearest: asked.map((limit, q) =>
      breaks(senses[q], objectives[q], limit) ? objectives[q] : limit,
    ),
    alone: alone.map((value, q) => (atFault.includes(q) ? value : null)),
  };
}

/** The achievement is convex along the frontier, so a limit that is broken holds the plan on it. */
function heldByLimit(
  frontier: FrontierLine,
  free: FrontierPlace,
  limits: Limits,
): { place: FrontierPlace; objective: number } | null {
  for (const [objective, value] of objectivesAt(frontier, free).entries()) {
    const limit = limits[objective] ?? null;
    if (limit === null || !breaks(frontier.senses[objective], value, limit)) continue;
    return { place: placeOf(frontier, objective, limit), objective };
  }
  return null;
}

/** Where objective q has this value, or the nearer end of the frontier. */
function placeOf({ corners }: FrontierLine, q: number, value: number): FrontierPlace {
  const lastCorner = corners.length - 1;
  const way = Math.sign(corners[lastCorner][q] - corners[0][q]);
  const next = corners.findIndex((corner) => way * (corner[q] - value) > 0);
  if (next <= 0) return { edge: next === 0 ? 0 : lastCorner, along: 0 };
  const [from, to] = [corners[next - 1][q], corners[next][q]];
  return snapped(next - 1, (value - from) / (to - from));
}

export function objectivesAt({ corners }: FrontierLine, { edge, along }: FrontierPlace): number[] {
  if (along === 0) return [...corners[edge]];
  return corners[edge].map((value, q) => value + along * (corners[edge + 1][q] - value));
}

/** The local rates of trade, either way. There is none past an end of the frontier. */
export function tradeAt(
  frontier: FrontierLine,
  { edge, along }: FrontierPlace,
): { giveFirst?: Trade; giveSecond?: Trade } {
  const { corners } = frontier;
  const slope = (of: number): number => {
    const [first, second] = edgeLengths(frontier, of);
    return second / first;
  };
  const back = along > 0 ? edge : edge - 1;
  return {
    ...(edge + 1 < corners.length && {
      giveFirst: { rate: slope(edge), until: corners[edge + 1][0] },
    }),
    ...(back >= 0 && { giveSecond: { rate: 1 / slope(back), until: corners[back][1] } }),
  };
}

export function snapped(edge: number, along: number): FrontierPlace {
  if (along > 1 - AT_CORNER) return { edge: edge + 1, along: 0 };
  return { edge, along: along > AT_CORNER ? along : 0 };
}

function edgeLengths({ corners }: FrontierLine, edge: number): number[] {
  return corners[edge].map((value, q) => Math.abs(corners[edge + 1][q] - value));
}
