import { afterEach, describe, expect, it, vi } from 'vitest';
import { multiply } from '../../../src/linalg/sparse-matrix.ts';
import { run } from '../../../src/solvers/run.ts';
import { finish } from '../../../src/solvers/solver.ts';
import { explainVerdict } from '../../../src/text/verdict.ts';
import { judge } from '../../support/exact-judge.ts';
import { byMehrotra, expectCertified, lp } from '../../support/linear-answers.ts';
import { NASTY_KINDS, nastyProgram } from '../../support/nasty-programs.ts';
import { randomProgram } from '../../support/random-programs.ts';

const tie = lp('Maximize\n 3 a + 2 b\nSubject To\n a <= 4\n 2 b <= 12\n 3 a + 2 b <= 18');

describe.each(['mehrotra', 'affine', 'affine-2'] as const)('%s', (method) => {
  it('ends at a vertex of a tie, in one more frame that is no iteration', () => {
    const { solution, frames } = byMehrotra(tie, {
      method,
      watch: 'vectors',
      parameters: { presolve: false },
    });
    const path = byMehrotra(tie, { method, parameters: { presolve: false, crossover: false } });
    expect(['2,6', '4,3']).toContain(solution.primal!.join());
    expect(solution).toMatchObject({ objective: 18, dual: Float64Array.of(0, 0, 1) });
    expect(solution).toMatchObject({
      iterations: path.solution.iterations,
      finish: { by: 'crossover' },
    });
    expect(frames).toHaveLength(path.frames.length + 1);
    expect(frames.at(-1)).toMatchObject({ events: ['crossover'], vectors: { x: solution.primal } });
    expect(path.solution.finish).toBeUndefined();
    expect(Math.abs(path.solution.primal![0] - 3)).toBeLessThan(0.99);
  });

  it('leaves no round-off in decimals', () => {
    const text = 'Minimize\n 0.1 a + 0.7 b + c\nSubject To\n a = 0.1\n b - a >= 0.2\n b + c >= 0.3';
    const { solution } = byMehrotra(lp(text), { method });
    expect([solution.objective, ...solution.primal!]).toEqual([0.22, 0.1, 0.3, 0]);
  });

  it('has at least as many variables and rows at a bound as there are variables', () => {
    for (let seed = 1; seed <= 60; seed++) {
      const given = randomProgram(seed);
      const program = { ...given, columnLower: given.columnLower.map((low) => Math.max(low, -9)) };
      const { solution } = byMehrotra(program, { method });
      expectCertified(program, solution);
      const { primal: x } = solution;
      if (!x) continue;
      const { matrix, columnLower, columnUpper, rowLower, rowUpper } = program;
      const columns = x.filter((value, j) => value === columnLower[j] || value === columnUpper[j]);
      const rows = multiply(matrix, x, rowLower.slice()).filter(
        (sum, i) => Math.min(sum - rowLower[i], rowUpper[i] - sum) < 1e-11,
      );
      expect(columns.length + rows.length).toBeGreaterThanOrEqual(x.length);
    }
  });

  it('hands a path that stalls to the simplex method, and says so', () => {
    const programs = Array.from({ length: 60 }, (_, seed) => nastyProgram('big M', seed + 1));
    const program = programs.find(
      (one) => finish(run(one, { method })).finish?.by === 'take-over',
    )!;
    const { solution, events } = byMehrotra(program, { method });
    expect(judge(program, solution)).toBe('right');
    expect(events).toContain('take-over');
    expect(explainVerdict(program, solution)).toMatch(/stalled, so the simplex method took over/);
  });

  it.each([true, false])('sees a narrow miss of feasibility, crossover %s', (crossover) => {
    const text =
      'Maximize\n - 21 a\nSubject To\n 7 a >= 230\n 5 b - 6 c >= 45\n 3 c - 5 b - 21 a >= -734.9999';
    expect(byMehrotra(lp(text), { method, parameters: { crossover } }).solution.status).toBe(
      'infeasible',
    );
  });

  it('needs no simplex method for dust, or for a free variable in no row', () => {
    const parameters = { crossover: false };
    const fits = [1, 2, 3].map((seed) => nastyProgram('fit', seed));
    const lone = lp(
      'Minimize\n b - 2 a + 3 f\nSubject To\n a + c - 1e7 b <= 0\n 1e9 c + 8 b <= 0\nBounds\n f free\n b free',
    );
    for (const program of method === 'mehrotra' ? [...fits, lone] : [lone]) {
      expect(judge(program, byMehrotra(program, { method, parameters }).solution)).toBe('right');
    }
  });
});

it('says so where a verdict takes dust for 0', () => {
  const { solution } = byMehrotra(lp('Maximize\n a\nSubject To\n 6e-17 a + b <= 1\n a - b >= 0'), {
    method: 'simplex',
  });
  expect(solution).toMatchObject({ status: 'unbounded', notes: ['dust-as-zero'] });
});

describe.each([
  ['is missing', undefined],
  ['has no memory', { Module: Object, Memory: () => new ArrayBuffer(-1) }],
])('where WebAssembly %s', (_, stub) => {
  afterEach(() => vi.unstubAllGlobals());

  it('the simplex method takes over, unless the path alone is asked for', async () => {
    vi.resetModules();
    const fresh = await import('../../../src/solvers/run.ts');
    vi.stubGlobal('WebAssembly', stub);
    expect(finish(fresh.run(tie))).toMatchObject({
      objective: 18,
      finish: { by: 'take-over', cause: 'no-webassembly' },
    });
    expect(finish(fresh.run(tie, { parameters: { crossover: false } })).reason).toBe(
      'no-webassembly',
    );
  });
});

it.each(NASTY_KINDS)('answers a sample of programs with %s rightly', (kind) => {
  const methods = ['simplex', 'mehrotra', 'simplex', 'affine', 'simplex', 'affine-2'] as const;
  for (let seed = 1; seed <= (kind === 'fit' ? 6 : 60); seed++) {
    const program = nastyProgram(kind, seed);
    expect(
      judge(program, finish(run(program, { method: methods[seed % 6] }))),
      `seed ${seed}`,
    ).toBe('right');
  }
});

it.each([679, 870, 1317, 1754])('settles big-M program %i, which doubles cannot', (seed) => {
  const program = nastyProgram('big M', seed);
  expect(judge(program, finish(run(program, { method: 'simplex' })))).toBe('right');
});
