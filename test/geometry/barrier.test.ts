import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toLinearProgram } from '../../src/model/to-linear-program.ts';
import {
  analyticCentre,
  barrierAt,
  barrierContours,
  centralPath,
  centralPoint,
} from '../../src/geometry/barrier.ts';
import { bestPoint, dikinEllipse, spokes } from '../../src/geometry/dikin.ts';
import { lift, objectiveAt, slackAt } from '../../src/geometry/plane.ts';
import { along, dot, length, minus, unit, type PlanePoint } from '../../src/geometry/point.ts';
import { simplexWalk } from '../../src/geometry/simplex-walk.ts';
import { run } from '../../src/solvers/run.ts';
import { bridge, maximise, pentagon, planarPrograms, shapeOf } from './planes.ts';

describe('the central path', () => {
  it('satisfies its equations: positive slacks, and duals μ / slack that price the cost', () => {
    let paths = 0;
    const onPath = fc.property(planarPrograms, (program) => {
      const [plane, polygon] = shapeOf(program);
      const path = centralPath(plane, polygon);
      if (path.length > 0) paths++;
      const residuals = path.map(({ mu, point }) => {
        const duals = plane.walls.map((wall) => mu / slackAt(wall, point));
        if (duals.some((dual) => dual <= 0)) return Infinity;
        const sum = plane.walls.reduce((s, wall, i) => along(s, wall.normal, duals[i]), plane.cost);
        return length(sum) / (length(plane.cost) + Math.max(...duals));
      });
      expect(Math.max(0, ...residuals)).toBeLessThan(1e-6);
    });
    fc.assert(onPath, { seed: 1, numRuns: 200 });
    expect(paths).toBeGreaterThan(50);
  });

  it('is, for a network, the path of its own flows: c − z + w is zero round every cycle', () => {
    const [plane, polygon] = shapeOf(toLinearProgram(bridge));
    for (const { mu, point } of centralPath(plane, polygon)) {
      const x = lift(plane, point);
      const price = x.map(
        (flow, a) => bridge.objectives[0].cost[a] - mu / flow + mu / (bridge.capacity[a] - flow),
      );
      expect(price[0] + price[2] - price[1]).toBeCloseTo(0, 5);
      expect(price[2] + price[4] - price[3]).toBeCloseTo(0, 5);
    }
  });

  it('ends where the simplex walk does, with a gap of at most μ a wall', () => {
    const agrees = fc.property(planarPrograms, (program) => {
      const [plane, polygon] = shapeOf(program);
      const end = centralPath(plane, polygon).at(-1);
      if (!end) return;
      const best = objectiveAt(plane, simplexWalk(plane, polygon).vertices.at(-1)!);
      const gap = best - objectiveAt(plane, end.point);
      expect(gap).toBeGreaterThan(0);
      expect(gap / end.mu).toBeLessThan(plane.walls.length + 1e-6);
    });
    fc.assert(agrees, { seed: 2, numRuns: 200 });
  });

  it('starts at the analytic centre, which for a triangle is its centroid', () => {
    const triangle = shapeOf(maximise([1, 2], [[1, 2, 6]]));
    expect(analyticCentre(...triangle)).toEqual([expect.closeTo(2, 8), expect.closeTo(1, 8)]);
    expect(centralPath(...triangle)[0].point).toEqual([expect.closeTo(2, 2), expect.closeTo(1, 2)]);
  });

  it('runs along the line of an equation', () => {
    const program = maximise([1, 2], [[1, 1, 4]]);
    const segment = shapeOf({ ...program, rowLower: program.rowUpper });
    expect(analyticCentre(...segment)).toEqual([expect.closeTo(2, 8), expect.closeTo(2, 8)]);
    const path = centralPath(...segment);
    expect(path.at(-1)!.point[1]).toBeCloseTo(4, 4);
    for (const { mu, point } of path) {
      const [x, y] = point;
      expect(x + y).toBeCloseTo(4, 10);
      expect(mu / x - mu / y).toBeCloseTo(1, 5);
    }
  });

  it('exists in an open region only if the objective holds it back', () => {
    const quadrant = shapeOf(maximise([-1, -2], []));
    expect(analyticCentre(...quadrant)).toBeNull();
    expect(centralPoint(...quadrant, 6)).toEqual([expect.closeTo(6, 8), expect.closeTo(3, 8)]);
    expect(centralPath(...shapeOf(maximise([1, -2], [])))).toEqual([]);
    expect(centralPath(...shapeOf(maximise([0, -2], [])))).toEqual([]);
  });
});

it('draws each barrier contour at its level', () => {
  const [plane, polygon] = shapeOf(pentagon);
  const lowest = centralPoint(plane, polygon, 5)!;
  const [contour] = barrierContours(plane, 5, lowest, [1.5], 100);
  for (const point of contour) {
    expect(barrierAt(plane, 5, point) - barrierAt(plane, 5, lowest)).toBeCloseTo(1.5, 1);
  }
});

it('makes the Dikin ellipse the unit circle of the scaled slacks, even beside a wall', () => {
  const [{ walls }] = shapeOf(pentagon);
  const point = [3, 4.5 - 1e-9] as const;
  for (const spoke of spokes(dikinEllipse(walls, point)!, 24)) {
    const scaled = walls.map((wall) => dot(wall.normal, spoke) / slackAt(wall, point));
    expect(Math.hypot(...scaled)).toBeCloseTo(1, 5);
  }
});

it('has affine scaling step through the best point of each Dikin ellipse', () => {
  const [{ walls, cost }] = shapeOf(pentagon);
  const parameters = { form: 'inequality', updateTolerance: 0, earlySafetyFactor: 0.7 };
  const frames = [...run(pentagon, { method: 'affine', parameters, watch: 'vectors' })];
  const points = frames.map(({ vectors }): PlanePoint => [vectors!.x[0], vectors!.x[1]]);
  for (let k = 0; k < 8; k++) {
    const best = bestPoint(dikinEllipse(walls, points[k])!, cost);
    const [aim, step] = [best, points[k + 1]].map((to) => unit(minus(to, points[k])));
    expect(dot(aim, step)).toBeCloseTo(1, 10);
  }
});
