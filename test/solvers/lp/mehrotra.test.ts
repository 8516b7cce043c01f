import { describe, expect, it } from 'vitest';
import { fromTriplets } from '../../../src/linalg/sparse-matrix.ts';
import { ArcClass } from '../../../src/model/frame.ts';
import { byMehrotra, expectCertified, expectNear, lp } from '../../support/linear-answers.ts';
import { seededDraw } from '../../support/random-programs.ts';

const ROWS =
  'Subject To\n wood: 2 a + b + c <= 10\n time: a + 3 b + c <= 15\n spare: a + b <= 50\nBounds\n c <= 4';
const workshop = lp(`Maximize\n 4 a + 7 b + c + 5\n${ROWS}`);
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 6) as number);

describe.each([true, false])('with presolve %s', (presolve) => {
  const solve = (text: string) => {
    const program = lp(text);
    const { solution } = byMehrotra(program, { parameters: { presolve } });
    expectCertified(program, solution);
    return solution;
  };

  it('gives dual values in the objective’s own sense', () => {
    const most = solve(`Maximize\n 4 a + 7 b + c + 5\n${ROWS}`);
    const least = solve(`Minimize\n - 4 a - 7 b - c - 5\n${ROWS}`);
    expect([most.objective, ...most.primal!, ...most.dual!]).toEqual(near([45, 3, 4, 0, 1, 2, 0]));
    expect([least.objective, ...least.primal!, ...least.dual!]).toEqual(
      near([-45, 3, 4, 0, -1, -2, 0]),
    );
  });

  it('calls a program infeasible, not unbounded, when it has a ray but no point', () => {
    expect(solve('Minimize\n - a - b\nSubject To\n a - b >= 1\n b - a >= 1').status).toBe(
      'infeasible',
    );
  });

  it('names crossed bounds', () => {
    const { certificate } = solve(
      'Minimize\n a + b\nSubject To\n a + b >= 1\nBounds\n 3 <= b <= 2',
    );
    expect(certificate).toEqual({ kind: 'bounds', of: 'column', index: 1 });
  });

  it('keeps a proof to the rows in conflict, with short multipliers', () => {
    const { certificate } = solve(
      'Maximize\n a + b\nSubject To\n 2 a + 4 b <= 900\n a + 3 b <= 800\n 5 a + 3 b <= 2400\n a >= 220\n b >= 130',
    );
    const multipliers = certificate?.kind === 'farkas' ? [...certificate.multipliers] : [];
    expect(multipliers.map(Math.sign)).toEqual([-1, 0, 0, 1, 1]);
    expect(multipliers).toEqual(multipliers.map((value) => Number(value.toPrecision(4))));
  });

  it('keeps a ray to the variables that it needs', () => {
    const { certificate } = solve(
      'Maximize\n a\nSubject To\n a - b <= 1\n c - d <= 4\n c + e >= 2',
    );
    expect(certificate?.kind === 'ray' && [...certificate.direction].map(Math.sign)).toEqual([
      1, 1, 0, 0, 0,
    ]);
  });

  it.each([1e-3, 1e-6])(
    'tells rows that miss each other by %f from rows that just meet',
    (miss) => {
      const program = (least: number) =>
        `Minimize\n a\nSubject To\n a + b <= 1\n a + b >= ${least}`;
      expect(solve(program(1 + miss)).status).toBe('infeasible');
      expect(solve(program(1)).status).toBe('optimal');
    },
  );

  it('finds a ray along which the objective falls very slowly', () => {
    expect(solve('Minimize\n - 1e-8 a + c\nSubject To\n a - b <= 1\n c + b >= 1').status).toBe(
      'unbounded',
    );
  });

  it('finds an optimum that is merely far away', () => {
    expectNear(solve('Maximize\n a\nSubject To\n a - b <= 1\n b - 0.999999 a <= 0').objective, 1e6);
  });

  it('takes remote bounds, and bounds that bind far from 0', () => {
    const text = (sense: string) =>
      `${sense}\n a + b\nSubject To\n a - b = 0.5\n a + b >= 1.5\nBounds\n -1e12 <= a <= 1e12\n -1e15 <= b <= 1e15`;
    expectNear(solve(text('Minimize')).objective, 1.5);
    expectNear(solve(text('Maximize')).objective, 2e12);
  });
});

describe('frames', () => {
  const { solution, frames, events } = byMehrotra(workshop, {
    watch: 'detail',
    parameters: { presolve: false, crossover: false },
  });

  it('are numbered, and close in on the optimum from inside the bounds', () => {
    expect(frames.map((frame) => frame.iteration)).toEqual([
      ...Array(solution.iterations + 1).keys(),
    ]);
    expect(events).toEqual(['primal-feasible', 'converged']);
    for (const { vectors } of frames) expect(Math.min(...vectors!.x)).toBeGreaterThan(0);
    const { primalObjective, dualObjective, gap, vectors } = frames.at(-1)!;
    expect([primalObjective, dualObjective, gap]).toEqual(near([45, 45, 0]));
    expect([...vectors!.z]).toEqual(near([0, 0, 2]));
    expect([...vectors!.classes]).toEqual([ArcClass.active, ArcClass.active, ArcClass.atLower]);
  });

  it('carry workings from which the step can be retraced', () => {
    frames.slice(1).forEach(({ detail, vectors }, k) => {
      if (detail?.kind !== 'mehrotra') throw new Error('no workings');
      const { curve, primalArcStep: arc, primalFactor } = detail;
      const moved = frames[k].vectors!.x.map(
        (x, j) => x + primalFactor * arc * (curve.terms[0][j] + arc * curve.terms[1][j]),
      );
      expect([...vectors!.x]).toEqual(near([...moved]));
      expect(detail.gapBefore / frames[k].gap).toBeCloseTo(1, 9);
    });
  });

  it('do not change the answer, and cost no vectors unless asked for', () => {
    const plain = byMehrotra(workshop, { parameters: { presolve: false, crossover: false } });
    expect(plain.solution).toEqual(solution);
    expect(plain.frames.some((frame) => frame.vectors ?? frame.detail)).toBe(false);
  });
});

it('starts from the user’s values if they are inside the bounds', () => {
  const first = (start: number[]) => {
    const { solution, frames } = byMehrotra(workshop, {
      watch: 'vectors',
      start: Float64Array.from(start),
    });
    expectNear(solution.objective, 45);
    return [...frames[0].vectors!.x];
  };
  expect(first([1, 2, 3])).toEqual(near([1, 2, 3]));
  expect(first([1, 2, 9])).toEqual(first([]));
});

it.each([{ exponent: 1 }, { stepFactor: 0.9999 }, { blockingRatio: 1 }, { tolerance: 1e-12 }])(
  'heeds %o',
  (parameters) => {
    const [usual, changed] = [{}, parameters].map((given) =>
      byMehrotra(workshop, { parameters: given }),
    );
    expectNear(changed.solution.objective, 45);
    expect(changed.frames).not.toEqual(usual.frames);
  },
);

it('claims nothing at the iteration limit', () => {
  const { solution } = byMehrotra(workshop, { parameters: { maxIterations: 2 } });
  expect(solution).toMatchObject({
    status: 'stopped',
    reason: 'iteration-limit',
    objective: null,
    iterations: 2,
  });
});

it('has no factor of 20,000 dense rows, and so the affine methods must stop or hand over', () => {
  const [rows, columns, height] = [20_000, 500, 400];
  const draw = seededDraw(1);
  const row = Int32Array.from({ length: columns * height }, () => draw(0, rows - 1));
  const matrix = fromTriplets(rows, columns, {
    row,
    column: row.map((_, p) => p / height),
    value: row.map(() => 1),
  });
  const filled = (length: number, value: number) => new Float64Array(length).fill(value);
  const bounds = {
    rowLower: filled(rows, 1),
    rowUpper: filled(rows, 2),
    columnLower: filled(columns, 0),
    columnUpper: filled(columns, 9),
  };
  const program = { ...workshop, matrix, cost: filled(columns, 1), ...bounds };
  const { solution, frames } = byMehrotra(program, {
    method: 'affine',
    parameters: { presolve: false, crossover: false },
  });
  expect([solution.status, solution.reason, frames]).toEqual(['stopped', 'too-large', []]);
  expect(
    byMehrotra(program, { method: 'affine', parameters: { presolve: false } }).solution,
  ).toMatchObject({
    status: 'infeasible',
    iterations: 0,
    finish: { by: 'take-over' },
  });
});
