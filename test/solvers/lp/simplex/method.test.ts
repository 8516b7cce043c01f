import { range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import type { PivotStep } from '../../../../src/model/step-detail.ts';
import { exactAnswer } from '../../../support/exact-judge.ts';
import { byMehrotra, expectCertified, expectNear, lp } from '../../../support/linear-answers.ts';
import { randomProgram } from '../../../support/random-programs.ts';

function bySimplex(program: ReturnType<typeof lp>, parameters = {}) {
  const run = byMehrotra(program, { method: 'simplex', watch: 'detail', parameters });
  return { ...run, pivots: run.frames.slice(1).map(({ detail }) => detail as PivotStep) };
}

function kleeMinty(n: number) {
  const terms = (to: number, factor: number) =>
    range(to).map((j) => `${factor * 2 ** (to - 1 - j)} x${j}`);
  const rows = range(n).map((i) => `${[...terms(i, 4), `x${i}`].join(' + ')} <= ${5 ** (i + 1)}`);
  return lp(`Maximize\n ${terms(n, 1).join(' + ')}\nSubject To\n ${rows.join('\n ')}`);
}

describe('the textbook’s method', () => {
  const glass = lp('Maximize\n 3 a + 5 b\nSubject To\n a <= 4\n 2 b <= 12\n 3 a + 2 b <= 18');

  it('takes the largest reduced cost by Dantzig’s rule, and shows its ratio test', () => {
    const { frames, pivots, solution } = bySimplex(glass, { pricing: 'dantzig' });
    expect(frames.map(({ vectors }) => vectors!.x.join())).toEqual(['0,0', '0,6', '2,6']);
    expect(frames.map(({ events }) => events)).toEqual([[], [], ['converged']]);
    expect(pivots[0]).toMatchObject({ entering: 1, leaving: 3, reducedCost: 5, step: 6 });
    expect(pivots[0].ratios).toEqual([
      { variable: 3, rate: 2, ratio: 6 },
      { variable: 4, rate: 2, ratio: 9 },
    ]);
    expect(solution).toMatchObject({
      objective: 36,
      iterations: 2,
      dual: Float64Array.of(0, 1.5, 1),
    });
  });

  it('takes the first that gains by Bland’s', () => {
    const { frames } = bySimplex(glass, { pricing: 'bland' });
    expect(frames.map(({ vectors }) => vectors!.x.join())).toEqual(['0,0', '4,0', '4,3', '2,6']);
  });

  it('counts a bound flip', () => {
    const program = lp('Maximize\n a\nSubject To\n a + b <= 9\nBounds\n a <= 2');
    const { pivots, solution } = bySimplex(program, { pricing: 'dantzig' });
    expect([solution.iterations, pivots[0].entering, pivots[0].leaving]).toEqual([1, 0, 0]);
  });

  it.each([3, 6, 11])('visits every vertex of the Klee–Minty cube in %i dimensions', (n) => {
    const { solution, frames } = bySimplex(kleeMinty(n), { pricing: 'dantzig' });
    expect([solution.iterations, solution.objective]).toEqual([2 ** n - 1, 5 ** n]);
    expect(frames.length).toBeLessThan(1000);
  });

  it('leaves Beale’s cycle by Bland’s rule', () => {
    const beale = lp(`Minimize\n - 0.75 a + 20 b - 0.5 c + 6 d\nSubject To
      0.25 a - 8 b - c + 9 d <= 0\n 0.5 a - 12 b - 0.5 c + 3 d <= 0\n c <= 1`);
    const { solution, pivots } = bySimplex(beale, { pricing: 'dantzig' });
    expect(solution.objective).toBe(-1.25);
    expect(pivots.findIndex(({ rule }) => rule === 'bland')).toBe(6);
  });

  it('marks Phase I and its end', () => {
    const program = lp('Minimize\n 2 a + 3 b\nSubject To\n a + b >= 4\n a + 3 b >= 6');
    const { frames, events, solution } = bySimplex(program, { pricing: 'dantzig' });
    expect([frames[0].phase, frames.at(-1)!.phase]).toEqual(['phase-1', 'simplex']);
    expect([events, solution.objective]).toEqual([['phase-1-done', 'converged'], 9]);
  });
});

it('stops at its limit on pivots', () => {
  const { solution } = bySimplex(kleeMinty(6), { pricing: 'dantzig', maxIterations: 10 });
  expect(solution).toMatchObject({ status: 'stopped', reason: 'iteration-limit', iterations: 10 });
});

it.each([{}, { presolve: false, scaling: false }, { pricing: 'dantzig' }, { pricing: 'bland' }])(
  'solves random programs with %o, and its last frame is at the optimum',
  (parameters) => {
    for (let seed = 1; seed <= 150; seed++) {
      const program = randomProgram(seed);
      const { solution, frames, pivots } = bySimplex(program, parameters);
      const truth = exactAnswer(program);
      expect(solution.status, `seed ${seed}`).toBe(truth.status);
      expectCertified(program, solution);
      if (truth.objective !== null) expectNear(frames.at(-1)!.primalObjective, truth.objective);
      for (const { method, entering, leaving, ratios } of pivots.filter(Boolean)) {
        const chosen = method === 'dual' ? entering : leaving;
        if (entering !== leaving) expect(ratios.map(({ variable }) => variable)).toContain(chosen);
      }
    }
  },
);
