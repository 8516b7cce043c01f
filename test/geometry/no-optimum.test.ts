import fc from 'fast-check';
import { expect, it } from 'vitest';
import { conflictOf, escapeOf } from '../../src/geometry/no-optimum.ts';
import type { Wall } from '../../src/geometry/plane.ts';
import { dot } from '../../src/geometry/point.ts';
import { polygonOf } from '../../src/geometry/polygon.ts';
import { run } from '../../src/solvers/run.ts';
import { finish } from '../../src/solvers/solver.ts';
import { planarPrograms, shapeOf } from './planes.ts';

it('draws a conflict or a way out exactly where the solver proves one', () => {
  const verdicts = new Set<string>();
  const agrees = fc.property(planarPrograms, (program) => {
    const [plane, polygon] = shapeOf(program);
    const { status, certificate } = finish(run(program));
    verdicts.add(status);
    expect(polygon.empty).toBe(status === 'infeasible');

    const escape = escapeOf(plane, polygon);
    expect(escape !== null).toBe(status === 'unbounded');
    if (escape) {
      expect(dot(plane.cost, escape)).toBeLessThan(0);
      for (const { normal } of plane.walls) expect(dot(normal, escape)).toBeLessThan(1e-9);
    }

    if (plane.contradictory) return;
    const conflict = conflictOf(plane, polygon, certificate);
    if (certificate?.kind === 'farkas') {
      const rows = conflict.filter((wall) => wall.of === 'row');
      expect(rows.filter((wall) => certificate.multipliers[wall.index] === 0)).toEqual([]);
    }
    const isEmpty = (walls: Wall[]) => polygonOf({ ...plane, walls }).empty;
    expect(isEmpty(conflict)).toBe(polygon.empty);
    for (const spared of conflict) {
      expect(isEmpty(conflict.filter((wall) => wall !== spared))).toBe(false);
    }
  });
  fc.assert(agrees, { seed: 4, numRuns: 300 });
  expect(verdicts.size).toBe(3);
});
