import { DisjointSets } from '../../../graph/disjoint-sets.ts';
import { AXES, depthBelow, edgesOf, type Facet, LowerHull } from './lower-hull.ts';

/** In shares of the ranges: a point that stands out by less is round-off on an edge or a face. */
const LEAST_PROMINENCE = 1e-11;
/** A smaller weight is 0: the facet is upright, and only weakly efficient. */
const LEAST_WEIGHT = 1e-9;

/** The efficient part of a hull. Faces and edges are given by indices into `corners`. */
interface EfficientPart {
  readonly corners: readonly (readonly number[])[];
  readonly faces: number[][];
  readonly edges: [number, number][];
}

/** The corners are the same arrays as were added to the hull. */
export function efficientPart(rough: LowerHull): EfficientPart {
  const hull = withTrueCorners(rough);
  const facets = hull.facets();
  const numberOf = new Map(facets.map((facet, k) => [facet, k]));
  const order = [...new Set(facets.flatMap(({ points }) => points))].filter(
    (point) => point >= AXES,
  );
  const cornerOf = new Map(order.map((point, corner) => [point, corner]));
  const corner = (point: number): number => cornerOf.get(point) ?? -1;

  const flats = new DisjointSets(facets.length);
  const creases: { from: number; to: number; facet: number; other: number }[] = [];
  facets.forEach((facet, k) => {
    for (const [from, to] of edgesOf(facet)) {
      const next = hull.across(from, to);
      const other = next && numberOf.get(next);
      if (!next || other === undefined || Math.min(from, to) < AXES) continue;
      if (liesIn(hull, next, facet) || liesIn(hull, facet, next)) flats.unite(k, other);
      else creases.push({ from, to, facet: k, other });
    }
  });

  const outlines = new Map<number, Map<number, number>>();
  const upright = new Set(
    facets.flatMap((facet, k) => (isPositive(facet.weights) ? [] : flats.leader(k))),
  );
  const edges: [number, number][] = [];
  for (const { from, to, facet, other } of creases) {
    const face = flats.leader(facet);
    if (face === flats.leader(other)) continue;
    const between = facets[facet].weights.map((weight, q) => weight + facets[other].weights[q]);
    if (from < to && isPositive(between)) edges.push([corner(from), corner(to)]);
    if (upright.has(face)) continue;
    outlines.set(face, (outlines.get(face) ?? new Map()).set(corner(from), corner(to)));
  }
  const faces = [...outlines.values()].map(inOrder).filter((face) => face.length > 2);
  return { corners: order.map((point) => hull.points[point]), faces, edges };
}

/**
 * A tie in a weighted sum can give a point inside an edge or a face, or one that is only weakly
 * efficient. At the mean of its facets' weights a true corner beats all its neighbours.
 */
function withTrueCorners(hull: LowerHull): LowerHull {
  const { points } = hull;
  const facets = hull.facets();
  const means = points.map(() => [0, 0, 0]);
  for (const { points: own, weights } of facets) {
    for (const point of own) weights.forEach((weight, q) => (means[point][q] += weight));
  }
  const prominence = points.map(() => NaN);
  for (const [a, b] of facets.flatMap(edgesOf)) {
    if (a < AXES) continue;
    const rise = means[a].reduce(
      (sum, weight, q) => sum + weight * (points[b][q] - points[a][q]),
      0,
    );
    const lead = b < AXES ? Infinity : rise / (means[a][0] + means[a][1] + means[a][2]);
    if (!(prominence[a] <= lead)) prominence[a] = lead;
  }
  const kept = points.filter((_, k) => prominence[k] > LEAST_PROMINENCE);
  if (kept.length === 0 || !prominence.some((lead) => lead <= LEAST_PROMINENCE)) return hull;
  const clean = new LowerHull(kept[0]);
  for (const point of kept.slice(1)) clean.add(point);
  return clean;
}

function liesIn({ points }: LowerHull, facet: Facet, plane: Facet): boolean {
  return facet.points.every((k) =>
    k < AXES ? plane.weights[k] <= LEAST_WEIGHT : -depthBelow(plane, points[k]) <= LEAST_PROMINENCE,
  );
}

function isPositive(weights: readonly number[]): boolean {
  return weights.every((weight) => weight > LEAST_WEIGHT);
}

/** `next` gives the corner that follows each round a face. */
function inOrder(next: Map<number, number>): number[] {
  const face = new Set<number>();
  for (let at = next.keys().next().value; at !== undefined && !face.has(at); at = next.get(at)) {
    face.add(at);
  }
  return [...face];
}
