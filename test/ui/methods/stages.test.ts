import { describe, expect, it } from 'vitest';
import type { Problem } from '../../../src/model/problem.ts';
import type { MethodName } from '../../../src/model/solution.ts';
import { methodNames, whyNot } from '../../../src/solvers/methods.ts';
import type { RunOptions } from '../../../src/solvers/run.ts';
import { parameterValues } from '../../../src/state/session.ts';
import { answerStage } from '../../../src/ui/methods/answer.ts';
import type { Stage } from '../../../src/ui/methods/stage.ts';
import { stagesOf } from '../../../src/ui/methods/displays.ts';
import { numeral, numeralsApart } from '../../../src/ui/methods/tex.ts';
import { checkTex } from '../../../src/text/typeset.ts';
import { randomNetwork } from '../../support/networks.ts';
import { example, solve } from '../views/lessons/rehearse.ts';
import { calculate, claimsOf, holds } from './arithmetic.ts';

const EXAMPLES = [
  'flour',
  'ties',
  'max-flow',
  'infeasible',
  'unbounded',
  'workshop',
  'diet',
  'infeasible-lp',
];

async function explain(problem: Problem, method: MethodName, options: RunOptions = {}) {
  const parameters = parameterValues(method, options.parameters);
  const { frames, solution } = await solve(problem, {
    method,
    watch: 'detail',
    ...options,
    parameters,
  });
  const steps = frames.map((frame, k) => stagesOf({ problem, method, frame }, frames[k - 1]));
  return { frames, steps, all: [...steps.flat(), answerStage(solution)] };
}

const typesetAlready = new Set<string>();

/** Returns how many filled-in relations there were. */
function expectSound(stages: readonly Stage[]) {
  for (const { formulas, words } of stages) {
    expect(words + formulas.join()).not.toMatch(/undefined|NaN|–|\{\?\}/);
    for (const formula of formulas) {
      const shape = formula.replace(/[\d.]+/g, '1');
      if (!typesetAlready.has(shape)) checkTex(formula);
      typesetAlready.add(shape);
      expect(
        claimsOf(formula).filter((claim) => !holds(claim)),
        formula,
      ).toEqual([]);
    }
  }
  return stages.flatMap(({ formulas }) => formulas.flatMap(claimsOf)).length;
}

describe.each(methodNames)('the stages of %s', (method) => {
  it('typeset on real runs, and their filled-in equations hold', async () => {
    const problems = [...EXAMPLES.map(example), ...[1, 2, 3, 4].map((seed) => randomNetwork(seed))];
    let claims = 0;
    for (const problem of problems.filter((other) => !whyNot(method, other))) {
      const { steps, all } = await explain(problem, method);
      claims += expectSound(all);
      for (const stages of steps)
        expect(new Set(stages.map(({ name }) => name)).size).toBe(stages.length);
    }
    expect(claims).toBeGreaterThan(15);
  });

  it('fall back on the figures where the workings were not kept', async () => {
    const { steps, all } = await explain(example('flour'), method, { watch: 'figures' });
    expectSound(all);
    expect(steps[0][0].name).toBe('Start');
    expect(steps[1].map(({ words }) => words)).toEqual([expect.stringContaining('figures')]);
  });

  it('keep names out of the formulas', async () => {
    const flour = example('flour');
    const nodeNames = Array.from({ length: 10 }, () => '\\href{x}{y}');
    const { all } = await explain({ ...flour, nodeNames } as Problem, method);
    expect(all.flatMap(({ formulas }) => formulas).join()).not.toContain('href');
  });
});

it.each([
  ['pdnet', ['Target', 'Scale', 'Direction', 'Step', 'Tree test', 'Flow test']],
  ['pdnet-tuned', ['Target', 'Scale', 'Direction', 'Step', 'Drop']],
  ['reference-point', ['Target', 'Scale', 'Direction', 'Step', 'Balance']],
  ['network-simplex', ['Price', 'Cycle', 'Swap']],
  ['mehrotra', ['Predictor', 'Target', 'Corrector', 'Step', 'Check']],
  ['affine', ['Scale', 'Direction', 'Step', 'Stop?']],
  ['affine-2', ['Scale', 'Direction', 'Curve', 'Step', 'Stop?']],
] as const)('a step of %s has its own stages', async (method, names) => {
  const { steps } = await explain(example('flour'), method);
  expect(steps[2].map(({ name }) => name)).toEqual(names);
});

it('says why the tree fails, and that it succeeds where the run says so', async () => {
  const { frames, steps } = await explain(example('flour'), 'pdnet');
  const words = steps.map((stages) => stages.find(({ name }) => name === 'Tree test')!.words);
  expect(words[0]).toMatch(/It fails: .+ → .+ would carry/);
  expect(words.findIndex((text) => text.includes('it is optimal'))).toBe(
    frames.findIndex(({ events }) => events.includes('primal-basic-optimal')),
  );
});

it('sets out the residuals under both preconditioners', async () => {
  const { steps } = await explain(example('flour'), 'pdnet');
  const { residuals } = steps[3].find(({ name }) => name === 'Direction')!;
  expect(residuals!.map(({ preconditioner }) => preconditioner)).toEqual(['diagonal', 'tree']);
});

it('writes numbers that read back', () => {
  for (const value of [0, -3, 1234567, 1.25e-7, -4e21, Infinity])
    expect(calculate(numeral(value))).toBe(value);
  expect(numeralsApart(1e9, 1e9 + 0.25).map(calculate)).toEqual([1e9, 1e9 + 0.25]);
});

it('would notice an equation that does not hold', () => {
  const [claim] = claimsOf('\\mu = {0.1} \\cdot \\dfrac{\\asGap{{72}}}{{36}} = {0.3}');
  expect([claim.left, holds(claim)]).toEqual([0.2, false]);
});
