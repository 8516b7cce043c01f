/** Coordinates become integers on a grid this fine, and every test of the hull is then exact. */
const GRID = 2 ** 50;
/** Points 0, 1 and 2 lie at infinity, along the three axes. */
export const AXES = 3;
const MOST_POINTS = 2 ** 26;

type Whole = readonly bigint[];

/** A triangle of the hull. Every point p has weights · p ≥ level; the weights sum to 1. */
export interface Facet {
  readonly points: readonly [number, number, number];
  readonly weights: readonly number[];
  readonly level: number;
  readonly normal: Whole;
  readonly offset: bigint;
  isGone: boolean;
}

/** The convex hull of points in space, with everything that they dominate, built point by point. */
export class LowerHull {
  /** By number; those of the axes are their directions. */
  readonly points: (readonly number[])[] = [0, 1, 2].map((q) => [0, 0, 0].with(q, 1));
  private readonly whole: Whole[] = this.points.map((axis) => axis.map(BigInt));
  private readonly byEdge = new Map<number, Facet>();
  private made: Facet[] = [];

  constructor(first: readonly number[]) {
    this.points.push(first);
    this.whole.push(onGrid(first));
    for (let q = 0; q < AXES; q++) this.addFacet(AXES, q, (q + 1) % AXES);
  }

  facets(): Facet[] {
    this.made = this.made.filter(({ isGone }) => !isGone);
    return [...this.made];
  }

  /** The facet across the edge from a to b of another. None lies between two axes. */
  across(a: number, b: number): Facet | undefined {
    return this.byEdge.get(b * MOST_POINTS + a);
  }

  /** Returns the new facets: none if the point is inside. `hint` is a facet that it lies below. */
  add(point: readonly number[], hint?: Facet): Facet[] {
    const whole = onGrid(point);
    const sees = ({ normal, offset }: Facet): boolean =>
      normal[0] * whole[0] + normal[1] * whole[1] + normal[2] * whole[2] < offset;
    const mayBeSeen = (facet: Facet): boolean => !facet.isGone && depthBelow(facet, point) > -1e-12;
    const seen =
      hint && sees(hint) ? hint : this.made.findLast((facet) => mayBeSeen(facet) && sees(facet));
    if (!seen) return [];

    const horizon: [number, number][] = [];
    seen.isGone = true;
    const gone = [seen];
    for (const facet of gone) {
      for (const [a, b] of edgesOf(facet)) {
        const next = this.across(a, b);
        if (next?.isGone) continue;
        if (!next || !sees(next)) horizon.push([a, b]);
        else gone.push(Object.assign(next, { isGone: true }));
      }
    }
    for (const [a, b] of gone.flatMap(edgesOf)) this.byEdge.delete(a * MOST_POINTS + b);
    const added = this.points.push(point) - 1;
    this.whole.push(whole);
    return horizon.map(([a, b]) => this.addFacet(added, a, b));
  }

  /** The first point is a finite one. */
  private addFacet(...points: [number, number, number]): Facet {
    const origin = this.whole[points[0]];
    const [u, v] = points
      .slice(1)
      .map((k) => (k < AXES ? this.whole[k] : this.whole[k].map((value, q) => value - origin[q])));
    const normal = [
      u[1] * v[2] - u[2] * v[1],
      u[2] * v[0] - u[0] * v[2],
      u[0] * v[1] - u[1] * v[0],
    ];
    const offset = normal[0] * origin[0] + normal[1] * origin[1] + normal[2] * origin[2];
    const total = Number(normal[0] + normal[1] + normal[2]);
    const weights = normal.map((share) => Number(share) / total);
    const facet = {
      points,
      weights,
      level: Number(offset) / total / GRID,
      normal,
      offset,
      isGone: false,
    };
    for (const [a, b] of edgesOf(facet)) this.byEdge.set(a * MOST_POINTS + b, facet);
    this.made.push(facet);
    return facet;
  }
}

export function depthBelow({ weights, level }: Facet, point: readonly number[]): number {
  return level - (weights[0] * point[0] + weights[1] * point[1] + weights[2] * point[2]);
}

export function edgesOf({ points: [a, b, c] }: Facet): [number, number][] {
  return [
    [a, b],
    [b, c],
    [c, a],
  ];
}

function onGrid(point: readonly number[]): Whole {
  return point.map((value) => BigInt(Math.round(value * GRID)));
}
