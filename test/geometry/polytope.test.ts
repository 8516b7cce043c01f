import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lift, objectiveAt, slackAt } from '../../src/geometry/plane.ts';
import {
  escapeFrom,
  missedWalls,
  polytopeOf,
  sliceOf,
  spaceOf,
} from '../../src/geometry/polytope.ts';
import {
  bestOnEllipsoid,
  centralPathIn,
  centralPointIn,
  dantzigWalk,
  dikinEllipsoid,
} from '../../src/geometry/space-paths.ts';
import { dot3 } from '../../src/geometry/vector3.ts';
import { iterate, parse, solve, type LinearProgram } from '../../src/index.ts';
import { lp } from '../support/linear-answers.ts';
import { randomProgram, rescaled } from '../support/random-programs.ts';

function shapeOf(program: LinearProgram) {
  const space = spaceOf(program)!;
  return { space, polytope: polytopeOf(space) };
}

const counts = ({ polytope: { corners, edges, faces } }: ReturnType<typeof shapeOf>) => [
  corners.length,
  edges.length,
  faces.length,
];

describe('the Klee–Minty cube', () => {
  const program = parse(readFileSync('public/examples/klee-minty.lp')).problem as LinearProgram;
  const { space, polytope } = shapeOf(program);

  it('is a cube, all round which Dantzig’s rule walks as the simplex method does', () => {
    expect(counts({ space, polytope })).toEqual([8, 12, 6]);
    const frames = [
      ...iterate(program, { method: 'simplex', parameters: { pricing: 'dantzig' }, vectors: true }),
    ];
    const { vertices } = dantzigWalk(space, polytope);
    expect(vertices).toHaveLength(8);
    expect(vertices).toEqual(frames.map(({ vectors }) => [...vectors!.x]));
  });

  it('has a central path on which the barrier is level, and which ends at the optimum', () => {
    const path = centralPathIn(space, polytope);
    for (const { mu, point } of path.slice(0, 100)) {
      space.cost.forEach((cost, k) => {
        const pushes = space.walls.map((wall) => (mu * wall.normal[k]) / slackAt(wall, point));
        expect(Math.abs(pushes.reduce((a, b) => a + b, cost))).toBeLessThan(
          1e-5 * Math.max(...pushes.map(Math.abs)),
        );
      });
    }
    expect(objectiveAt(space, path.at(-1)!.point)).toBeCloseTo(10_000, 1);
  });

  it('holds its Dikin ellipsoids, towards whose best points affine scaling steps', () => {
    const parameters = { form: 'inequality', updateTolerance: 0 };
    const [from, to] = [...iterate(program, { method: 'affine', parameters, vectors: true })].map(
      ({ vectors }) => vectors!.x,
    );
    const ellipsoid = dikinEllipsoid(space, [from[0], from[1], from[2]])!;
    for (const wall of space.walls)
      expect(
        slackAt(
          wall,
          bestOnEllipsoid(ellipsoid, [-wall.normal[0], -wall.normal[1], -wall.normal[2]]),
        ),
      ).toBeGreaterThan(0);
    const shares = bestOnEllipsoid(ellipsoid, space.cost).map(
      (best, k) => (to[k] - from[k]) / (best - from[k]),
    );
    for (const share of shares) expect(share).toBeCloseTo(shares[0], 6);
  });
});

it('gives a pyramid one apex, and a square for a slice', () => {
  const shape = shapeOf(
    lp(
      'max\n z\nst\n x + z <= 1\n -x + z <= 1\n y + z <= 1\n -y + z <= 1\nbounds\n x free\n y free',
    ),
  );
  expect(counts(shape)).toEqual([5, 8, 5]);
  expect(centralPointIn(shape.space, shape.polytope, Infinity)![0]).toBeCloseTo(0.2, 6);
  expect(
    sliceOf(shape.polytope, { normal: [1, 0, 0], limit: 0.5 }, shape.polytope.frame),
  ).toHaveLength(4);
});

it('cuts off a region without end, which has a path only if the objective holds it', () => {
  const held = shapeOf(lp('min\n x + y + z\nst\n x + 2 y + z >= 4'));
  expect(held.polytope.faces.filter(({ wall }) => !wall)).toHaveLength(3);
  expect(centralPointIn(held.space, held.polytope, Infinity)).toBeNull();
  expect(
    objectiveAt(held.space, centralPathIn(held.space, held.polytope).at(-1)!.point),
  ).toBeCloseTo(2, 4);

  const open = shapeOf(lp('max\n x + y + z\nst\n x - y <= 4\n z <= 1'));
  expect(centralPathIn(open.space, open.polytope)).toEqual([]);
  expect(dantzigWalk(open.space, open.polytope).escapes).toBe(true);
});

it('draws a flat region without an inside, and names what leaves none', () => {
  const { polytope } = shapeOf(lp('max\n x + y + z\nst\n x + y + z <= 1\n x + y + z >= 1'));
  expect([polytope.corners.length, polytope.inside]).toEqual([3, null]);
  const { space } = shapeOf(lp('max\n x + y + z\nst\n a: x + y + z <= 1\n b: y <= 5\n c: x >= 2'));
  expect(missedWalls(space.walls)).toMatchObject([{ of: 'row', index: 2, side: 'lower' }]);
});

it('has the solver’s verdict and optimum on programs with three degrees of freedom, in any units', () => {
  const seen = new Set<string>();
  for (let seed = 0; seed < 500; seed++) {
    const program = rescaled(randomProgram(seed, 6), seed, seed % 3);
    if (!spaceOf(program)) continue;
    const { space, polytope } = shapeOf(program);
    const { corners, edges, faces, inside } = polytope;
    const { status, objective } = solve(program);
    seen.add(status);
    expect(
      corners.length === 0 ? 'infeasible' : escapeFrom(space, polytope) ? 'unbounded' : 'optimal',
      `seed ${seed}`,
    ).toBe(status);
    if (objective === null) continue;
    const best = corners.reduce((a, b) =>
      dot3(space.cost, b.point) < dot3(space.cost, a.point) ? b : a,
    );
    expect(objectiveAt(space, best.point), `seed ${seed}`).toBeCloseTo(objective, 5);
    expect(lift(space, best.point)).toHaveLength(program.cost.length);
    const distinct = new Set(faces.map((face) => face.corners.toSorted().join())).size;
    if (inside) expect(corners.length - edges.length + distinct, `seed ${seed}`).toBe(2);
  }
  expect(seen.size).toBe(3);
});
