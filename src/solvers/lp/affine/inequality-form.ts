import { polytopeOf, type Space } from '../../../geometry/polytope.ts';
import { dantzigWalk } from '../../../geometry/space-paths.ts';
import { fromTriplets, multiply, multiplyTransposed } from '../../../linalg/sparse-matrix.ts';
import { addScaled, dot, norm } from '../../../linalg/vector.ts';
import { ArcClass, type FrameVectors, type Watch } from '../../../model/frame.ts';
import { signOf } from '../../../model/network.ts';
import { lift, objectiveAt, slackAt, type Plane, type Reduced } from '../../../geometry/plane.ts';
import { between } from '../../../geometry/point.ts';
import { polygonOf } from '../../../geometry/polygon.ts';
import { simplexWalk } from '../../../geometry/simplex-walk.ts';
import { INDICATOR, type Description } from '../frames.ts';
import { provedOptimum } from '../verdict.ts';
import type { AffineIterate } from './ascent.ts';
import type { Form } from './form.ts';
import type { Inequalities } from './inequalities.ts';
import { tentativeStart } from './phase-one.ts';

/** How far the start lies from the middle of the region towards the simplex walk's first vertex. */
const START_SHARE = 0.6;

/** A region's walls are the paper's problem as they stand: x is the point, and y prices the walls. */
export function inequalityForm(plane: Plane | Space, start?: Float64Array): Form {
  const problem = inequalitiesOf(plane);
  const first = start ? plane.axes.map((j) => start[j]) : pointToStartFrom(plane);
  const { origin, basis } = plane.values;
  return {
    name: 'inequality',
    problem,
    start: first ? Float64Array.from(first) : tentativeStart(problem),
    describe: (iterate, watch) => describe(plane, problem, iterate, watch),
    prove: ({ x, y }) => provedOptimum(plane.program, lift(plane, [...x]), dualsOf(plane, y)),
    curveOf: ({ terms, limit }) => ({
      terms: terms.map(({ x }) =>
        origin.map((_, j) => basis.reduce((sum, own, k) => sum + x[k] * own[j], 0)),
      ),
      limit,
    }),
  };
}

function inequalitiesOf({ walls, cost }: Reduced): Inequalities {
  const value = walls.flatMap((wall) => wall.normal);
  const row = value.map((_, k) => k % cost.length);
  const column = value.map((_, k) => Math.floor(k / cost.length));
  return {
    normals: fromTriplets(cost.length, walls.length, { row, column, value }),
    b: Float64Array.from(walls, (wall) => wall.limit),
    c: Float64Array.from(cost, (entry) => -entry),
  };
}

/** In a picture an interior point is known, so Phase I is needed only where there is none. */
function pointToStartFrom(plane: Plane | Space): readonly number[] | null {
  if (isSpace(plane)) {
    const polytope = polytopeOf(plane);
    const { inside } = polytope;
    const vertex = dantzigWalk(plane, polytope).vertices.at(0);
    return inside && inside.map((x, k) => x + START_SHARE * ((vertex?.[k] ?? x) - x));
  }
  const polygon = polygonOf(plane);
  const vertex = simplexWalk(plane, polygon).vertices.at(0);
  return polygon.inside && between(polygon.inside, vertex ?? polygon.inside, START_SHARE);
}

function isSpace(region: Plane | Space): region is Space {
  return region.axes.length === 3;
}

/** The rows' dual values. An equation's is whatever prices the columns that it eliminated. */
function dualsOf({ program, walls, solved }: Reduced, y: Float64Array): Float64Array {
  const prices = {
    row: new Float64Array(program.rowLower.length),
    column: new Float64Array(program.cost.length),
  };
  walls.forEach(({ of, index, side }, i) => {
    prices[of][index] += signOf(program.sense) * (side === 'lower' ? y[i] : -y[i]);
  });
  const priced = multiplyTransposed(program.matrix, prices.row, prices.column.slice());
  for (const [j, { multipliers }] of solved) {
    addScaled(prices.row, program.cost[j] - priced[j] - prices.column[j], multipliers);
  }
  return prices.row;
}

function describe(
  plane: Reduced,
  problem: Inequalities,
  iterate: AffineIterate,
  watch: Watch,
): Description {
  const { x, v, y } = iterate;
  const point = [...x];
  const slacks = Float64Array.from(plane.walls, (wall) => slackAt(wall, point));
  const unpriced = multiply(problem.normals, y, new Float64Array(x.length));
  addScaled(unpriced, -1, problem.c);
  const gap = dot(v, y.map(Math.abs));
  const primalObjective = objectiveAt(plane, point);
  return {
    mu: gap / Math.max(1, v.length),
    gap,
    primalObjective,
    dualObjective: primalObjective - signOf(plane.program.sense) * dot(slacks, y),
    primalResidual: norm(slacks.map((slack) => Math.min(slack, 0))),
    dualResidual: norm(unpriced) + norm(y.map((price) => Math.min(price, 0))),
    ...(watch !== 'figures' && { vectors: vectorsOf(plane, lift(plane, point), iterate) }),
  };
}

function vectorsOf(plane: Reduced, x: Float64Array, { v, y }: AffineIterate): FrameVectors {
  const [z, w, stiffness] = [0, 1, 2].map(() => new Float64Array(x.length));
  const classes = new Uint8Array(x.length).fill(ArcClass.active);
  plane.walls.forEach(({ of, index, side }, i) => {
    if (of === 'row') return;
    (side === 'lower' ? z : w)[index] = y[i];
    stiffness[index] += 1 / v[i] ** 2;
    if (v[i] >= INDICATOR * y[i]) return;
    classes[index] = side === 'lower' ? ArcClass.atLower : ArcClass.atUpper;
  });
  const s = x.map((value, j) => plane.program.columnUpper[j] - value);
  const theta = stiffness.map((entry) => (entry > 0 ? 1 / entry : 0));
  return { x, s, y: dualsOf(plane, y), z, w, theta, classes };
}
