import { signOf } from '../../../model/network.ts';
import type { ObjectivePoint, Payoff, Surface } from '../../../model/trade-off.ts';
import type { MeasuredPayoff, SumOptimiser } from '../sums.ts';
import { efficientPart } from './efficient-faces.ts';
import { depthBelow, type Facet, LowerHull } from './lower-hull.ts';

/** Each round takes in the plans that lie deeper than this below a facet, in shares of the ranges. */
const DEPTHS = [3e-2, 3e-3, 3e-4, 3e-5, 1e-6];
const EXACT = 1e-9;
/** In the units of `Sums.work`: about a tenth of a second, and more for a large hull. */
const WORK_BETWEEN = { surfaces: 1e6, byPoint: 2000 };

/**
 * The dual of Benson's outer approximation (Ehrgott, Löhne and Shao, 2012). The hull of the plans
 * found so far lies inside the true surface. Each facet's normal is a weighted sum: its optimum
 * either confirms the facet, or is a new plan below it. It ends with the exact surface,
 * or one `within` a share of the ranges of it, and yields rougher ones on the way if `isWatched`.
 */
export function* sharpen(
  sums: SumOptimiser,
  { payoff, units }: MeasuredPayoff,
  isWatched: boolean,
  within: number,
): Generator<Surface, void, void> {
  const plans = new Map<readonly number[], ObjectivePoint>();
  const place = (plan: ObjectivePoint): number[] => {
    const point = plan.map(
      (value, q) => (signOf(payoff.senses[q]) * (value - payoff.ideal[q])) / units[q],
    );
    plans.set(point, plan);
    return point;
  };
  const [first, ...others] = payoff.rows.map(place);
  const hull = new LowerHull(first);
  for (const point of others) hull.add(point);

  const deepest = new WeakMap<Facet, number[]>();
  let error = 1;
  let described = sums.work;
  for (const depth of [...DEPTHS.filter((own) => own > within), Math.max(within, EXACT)]) {
    // The newest facet comes first: its weights are near the last, so that few pivots are needed.
    const waiting = hull.facets();
    for (let facet = waiting.pop(); facet; facet = waiting.pop()) {
      if (facet.isGone) continue;
      const point =
        deepest.get(facet) ?? place(sums.best(facet.weights.map((w, q) => w / units[q])));
      deepest.set(facet, point);
      if (depthBelow(facet, point) > depth) waiting.push(...hull.add(point, facet));
      const interval = Math.max(WORK_BETWEEN.surfaces, WORK_BETWEEN.byPoint * hull.points.length);
      if (!isWatched || sums.work < described + interval) continue;
      described = sums.work;
      yield describe(hull, plans, payoff, error);
    }
    error = depth;
  }
  yield describe(hull, plans, payoff, within);
}

function describe(
  hull: LowerHull,
  plans: Map<readonly number[], ObjectivePoint>,
  { senses }: Payoff,
  error: number,
): Surface {
  const part = efficientPart(hull);
  const corners = part.corners.map((point) => plans.get(point) as ObjectivePoint);
  const nadir = senses.map((sense, q) =>
    corners.reduce(
      (worst, corner) => Math[sense === 'min' ? 'max' : 'min'](worst, corner[q]),
      corners[0][q],
    ),
  );
  const order = [...corners.keys()].sort(
    (a, b) => corners[a].map((value, q) => value - corners[b][q]).find((d) => d !== 0) ?? 0,
  );
  const rank = new Int32Array(order.length);
  order.forEach((corner, k) => (rank[corner] = k));
  return {
    corners: order.map((corner) => corners[corner]),
    faces: part.faces.map((face) => face.map((corner) => rank[corner])),
    edges: part.edges.map(([a, b]) => [rank[a], rank[b]]),
    error,
    nadir,
  };
}
