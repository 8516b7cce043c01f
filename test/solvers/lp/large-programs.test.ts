import { cross, range } from 'd3-array';
import { expect, it } from 'vitest';
import { planFactor } from '../../../src/solvers/lp/factor-plan.ts';
import { prepare } from '../../../src/solvers/lp/prepare.ts';
import { byMehrotra, expectCertified, expectNear, lp } from '../../support/linear-answers.ts';
import { seededDraw } from '../../support/random-programs.ts';

/** Every pair of variables must cover a demand: many rows, and few columns. */
function pairCover(n: number, more = '') {
  const draw = seededDraw(n);
  const pairs = cross(range(n), range(n)).filter(([a, b]) => a < b);
  const rows = pairs.map(([a, b]) => `x${a} + x${b} >= ${draw(1, 9)}`);
  const cost = range(n).map((j) => `${draw(1, 5)} x${j}`);
  return lp(`Minimize\n ${cost.join(' + ')}\nSubject To\n ${rows.join('\n ')}\n ${more}`);
}

it.each(['', 'x0 + x1 - x2 - x3 = 1\n x4 + 2 x5 + x6 = 30\nBounds\n x7 free\n x8 <= 6'])(
  'the path alone solves a tall program by the equations of its columns (%#)',
  (more) => {
    const program = pairCover(60, more);
    const { form } = prepare(program, { presolve: true, scaling: true })!;
    expect(planFactor(form.matrix, 'approximate-degree').side).toBe('columns');
    const { solution } = byMehrotra(program, { parameters: { crossover: false } });
    expectCertified(program, solution);
    expectNear(solution.objective, byMehrotra(program, { method: 'simplex' }).solution.objective!);
    expect(solution.iterations).toBeLessThan(20);
  },
);

it('hands over at once where the factor is costly and pivots are not', () => {
  const program = pairCover(80);
  const { solution, frames } = byMehrotra(program, { method: 'affine' });
  expect(solution).toMatchObject({ iterations: 0, finish: { by: 'take-over', cause: 'too-slow' } });
  expect(frames[0].events).toContain('take-over');
  expectCertified(program, solution);
});

it('takes fewer iterations with correctors, where the factor is dense', () => {
  const draw = seededDraw(1);
  const terms = () =>
    range(12)
      .map(() => `${draw(1, 9)} x${draw(0, 1499)}`)
      .join(' + ');
  const rows = range(700).map(() => `${terms()} >= ${draw(10, 99)}`);
  const cost = range(1500).map((j) => `${draw(1, 20)} x${j}`);
  const program = lp(`Minimize\n ${cost.join(' + ')}\nSubject To\n ${rows.join('\n ')}`);
  const [paper, corrected] = [false, true].map(
    (correctors) => byMehrotra(program, { parameters: { correctors } }).solution,
  );
  expectNear(corrected.objective, paper.objective!);
  expect(corrected.iterations).toBeLessThan(paper.iterations);
});
