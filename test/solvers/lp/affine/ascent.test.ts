import { describe, expect, it } from 'vitest';
import { fromTriplets, multiply } from '../../../../src/linalg/sparse-matrix.ts';
import { dot } from '../../../../src/linalg/vector.ts';
import { checkParameters, type ParameterValues } from '../../../../src/solvers/check-parameters.ts';
import {
  ascend,
  meetsCriterion,
  type AffineIterate,
} from '../../../../src/solvers/lp/affine/ascent.ts';
import { pointAt, type Inequalities } from '../../../../src/solvers/lp/affine/inequalities.ts';
import { powerSeriesParameters } from '../../../../src/solvers/lp/affine/parameters.ts';
import { firstZero } from '../../../../src/solvers/lp/affine/polynomial.ts';
import { ScaledSystem } from '../../../../src/solvers/lp/affine/scaled-system.ts';
import { follow, trajectoryFrom } from '../../../../src/solvers/lp/affine/trajectory.ts';

/** Maximise cᵀx in the plane; each row is a₁, a₂ and b. */
function inequalities(c: number[], rows: number[][]): Inequalities {
  const value = rows.flatMap((row) => row.slice(0, 2));
  const [row, column] = [value.map((_, k) => k % 2), value.map((_, k) => k >> 1)];
  return {
    normals: fromTriplets(2, rows.length, { row, column, value }),
    b: Float64Array.from(rows, (entries) => entries[2]),
    c: Float64Array.from(c),
  };
}

// prettier-ignore
const WALLS = [[1, 0, 4], [0, 2, 12], [3, 2, 18], [-1, 0, 0], [0, -1, 0]];
/** Its optimum is 36, at (2, 6), where the walls' prices are 0, 1.5, 1, 0 and 0. */
const pentagon = inequalities([3, 5], WALLS);

const parametersOf = (values: ParameterValues = {}) =>
  checkParameters(powerSeriesParameters, { order: 1, updateTolerance: 0, ...values });

function iterates(problem: Inequalities, start: number[], count: number, values?: ParameterValues) {
  const found: AffineIterate[] = [];
  for (const iterate of ascend(problem, Float64Array.from(start), parametersOf(values))) {
    if (found.push(iterate) > count) break;
  }
  return found;
}

const near = (values: Iterable<number>, digits = 6) =>
  Array.from(values, (value): unknown => expect.closeTo(value, digits));

describe('Algorithm I', () => {
  it('takes the step worked out by hand', () => {
    // In the box [0, 4] × [0, 2] at (1, 1): AᵀD⁻²A = diag(10/9, 2), so h = (0.9, 0.5).
    // prettier-ignore
    const box = inequalities([1, 1], [[-1, 0, 0], [1, 0, 4], [0, -1, 0], [0, 1, 2]]);
    const [first, second] = iterates(box, [1, 1], 1);
    expect([...first.y]).toEqual(near([-0.9, 0.1, -0.5, 0.5]));
    expect([...second.x]).toEqual(near([1 + 0.99 * 2 * 0.9, 1.99]));
  });

  it.each([1, 2, 5])(
    'goes γ of the way at order %i, and changes γ after the early steps',
    (order) => {
      const run = iterates(pentagon, [1, 1], 4, { order, earlyIterations: 2, safetyFactor: 0.5 });
      expect(run.map(({ step }) => step?.safetyFactor)).toEqual([undefined, 0.99, 0.99, 0.5, 0.5]);
      run.slice(1).forEach(({ step, x, v }, k) => {
        const { terms, limit } = step!.trajectory;
        expect(Math.min(...follow(run[k], terms, limit).v)).toBeCloseTo(0, 10);
        expect([...x]).toEqual(near(follow(run[k], terms, step!.safetyFactor * limit).x, 12));
        expect([...v]).toEqual(near(pointAt(pentagon, x).v, 10));
        expect(dot(pentagon.c, x)).toBeGreaterThan(dot(pentagon.c, run[k].x));
      });
    },
  );

  it('recovers the other side’s solution', () => {
    const { x, y } = iterates(pentagon, [1, 1], 9).at(-1)!;
    expect([...x]).toEqual(near([2, 6]));
    expect([...y]).toEqual(near([0, 1.5, 1, 0, 0]));
  });

  it('keeps Aᵀy = c where one slack is far smaller than the rest', () => {
    const [{ y }] = iterates(pentagon, [3, 4.5 - 1e-5], 0);
    expect([...multiply(pentagon.normals, y, new Float64Array(2))]).toEqual(near([3, 5], 8));
  });

  it('ends on a direction along which no slack falls', () => {
    const run = iterates(inequalities([1, 1], WALLS.slice(3)), [1, 2], 9);
    expect(run.map(({ isLast }) => isLast)).toEqual([true]);
  });
});

describe('the approximate scaling', () => {
  it('renews an entry once it is δ away from the value last used', () => {
    const system = new ScaledSystem(pentagon, parametersOf({ updateTolerance: 0.1 }));
    expect(system.rescale(Float64Array.of(1, 1, 1, 1, 1))).toBe(5);
    expect(system.rescale(Float64Array.of(1.06, 0.94, 1.11, 0.89, 1))).toBe(2);
    expect(system.rescale(Float64Array.of(1.12, 0.94, 1.11, 0.89, 1))).toBe(1);
  });

  it('keeps Aᵀy = c while entries are out of date', () => {
    const run = iterates(pentagon, [1, 1], 8, { updateTolerance: 0.5, earlySafetyFactor: 0.3 });
    expect(run.filter(({ step }) => step && step.rescaled < 5).length).toBeGreaterThan(4);
    for (const { y } of run) {
      expect([...multiply(pentagon.normals, y, new Float64Array(2))]).toEqual(near([3, 5], 10));
    }
  });
});

describe('the power series', () => {
  /** Along the true trajectory Aᵀ(1/v) changes only in the direction of c: see (3.9). */
  function drift(order: number, t: number) {
    const start = pointAt(pentagon, Float64Array.of(0.5, 1));
    const system = new ScaledSystem(pentagon, parametersOf());
    system.rescale(start.v);
    const { terms } = trajectoryFrom(start.v, system.direction(pentagon.c), order, system)!;
    const change = follow(start, terms, t).v.map((slack, i) => 1 / slack - 1 / start.v[i]);
    const [across, up] = multiply(pentagon.normals, change, new Float64Array(2));
    return Math.abs(5 * across - 3 * up);
  }

  it.each([1, 2, 3, 4])('of order %i follows the trajectory to that order', (order) => {
    expect(Math.log2(drift(order, 0.004) / drift(order, 0.002))).toBeCloseTo(order + 1, 1);
  });

  it('leaves the blocking slack to its first term', () => {
    const [{ v }, { step }] = iterates(pentagon, [0.5, 1], 1, { order: 4 });
    const [first, ...later] = step!.trajectory.terms;
    const l = first.v.findIndex((change, i) => Math.abs(v[i] + change) < 1e-12);
    expect(later.map((term) => term.v[l])).toEqual(near([0, 0, 0], 10));
  });

  it('finds a slack’s first zero even where it turns positive again', () => {
    expect(firstZero([0.06, -0.5, 1], 1)).toBeCloseTo(0.2, 12);
    expect(firstZero([0.07, -0.5, 1], 1)).toBe(1);
    expect(firstZero([0.06, -0.5, 1], 0.1)).toBe(0.1);
  });
});

describe('Phase I', () => {
  it('is skipped from an interior point', () => {
    expect(iterates(pentagon, [1, 1], 0)[0].artificial).toBeUndefined();
  });

  it('starts with xₐ of (4.3), and ends at an interior point', () => {
    const run = iterates(pentagon, [9, -3], 14);
    expect(run[0].artificial).toBeCloseTo(2 * Math.hypot(-5, 18, -3, 9, -3));
    const inside = run.find(({ artificial }) => artificial === undefined)!;
    expect(Math.min(...inside.v)).toBeGreaterThan(0);
    expect([...inside.v]).toEqual(near(pointAt(pentagon, inside.x).v, 10));
    expect([...run.at(-1)!.x]).toEqual(near([2, 6]));
  });

  it('gets inside before it finds that the objective has no limit', () => {
    const open = inequalities([1, 1], [...WALLS.slice(3), [-1, -1, -1]]);
    const run = iterates(open, [-1, -1], 9, { artificialCost: 1 });
    expect(run[0].artificial).toBeGreaterThan(0);
    expect(run.at(-1)).toMatchObject({ artificial: undefined, isLast: true });
  });

  it('reaches the optimum by itself where there is no interior', () => {
    const flat = inequalities([3, 5], [...WALLS, [1, -1, 0], [-1, 1, 0]]);
    const { x, artificial } = iterates(flat, [9, -3], 15).at(-1)!;
    expect(artificial).toBeCloseTo(0, 8);
    expect([...x.subarray(0, 2)]).toEqual(near([3.6, 3.6], 5));
  });
});

describe('the stopping criteria', () => {
  const run = iterates(pentagon, [1, 1], 12);
  const meets = (iterate: AffineIterate, stopping: string) =>
    meetsCriterion(iterate, parametersOf({ stopping, tolerance: 1e-4 }));

  it('(6.1) holds once the objective improves by less than ε of itself', () => {
    const values = run.map(({ x }) => dot(pentagon.c, x));
    const small = values.map((value, k) => k > 0 && value / values[k - 1] - 1 < 1e-4);
    expect(small).toContain(true);
    expect(run.map((iterate) => meets(iterate, 'improvement'))).toEqual(small);
  });

  it('(6.5) and (6.6) need an estimate that is both non-negative and complementary', () => {
    const at = (v: number[], y: number[]) =>
      meets({ ...run[0], v: Float64Array.from(v), y: Float64Array.from(y) }, 'complementarity');
    expect(at([1e-5, 1e-5, 1], [1, 1, -1e-5])).toBe(true);
    expect(at([1e-5, 1e-5, 1], [1, -1, 0])).toBe(false);
    expect(at([1e-5, 1e-5, 1], [1, 1, 1e-2])).toBe(false);
  });
});
