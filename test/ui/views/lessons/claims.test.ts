import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { evaluate, shownParagraphs } from '../../../../src/lessons/evaluate.ts';
import { readExpression } from '../../../../src/lessons/format/expression.ts';
import { readLesson } from '../../../../src/lessons/format/read-lesson.ts';
import type { LinearProgram } from '../../../../src/model/linear-program.ts';
import { sources } from '../../../../src/ui/views/lessons/course.ts';
import { example, rehearse } from './rehearse.ts';

async function onPage(id: string, title: string, problem?: LinearProgram) {
  const lesson = readLesson(sources.get(id)!);
  const page = lesson.pages.find((each) => each.title === title)!;
  const scope = await rehearse(lesson, page, problem);
  return {
    value: (text: string) => evaluate(readExpression(text, [...lesson.runs.keys()]), scope),
    words: JSON.stringify(shownParagraphs(page, scope)),
    scope,
  };
}

/** What a page says in plain words, as a calculation that must hold there. */
it.each([
  ['interior-or-edge', 'Through the interior', 'objective at end < optimum'],
  [
    'interior-or-edge',
    'A few expensive steps',
    'optimum = optimum in pivots and iterations < iterations in pivots / 4',
  ],
  ['klee-minty', 'The longest way round', 'iterations = 7 and iterations in path >= 7'],
  ['klee-minty', 'Ten dimensions', 'iterations = 1023 and iterations in path < 100'],
  [
    'prices',
    'The two optima meet',
    'row-limit at 2 * row-price at 2 + row-limit at 3 * row-price at 3 = optimum',
  ],
  ['prices', 'What is left over is free', 'row-slack at 1 > 0 and row-price at 1 = 0'],
  ['prices', 'Only so far', 'raise-saves = 12 and raise-to = 157'],
  ['duality-gap', 'Two numbers close in', 'bound < optimum and dual-imbalance < 1e-9'],
  [
    'duality-gap',
    'The gap is a guarantee',
    'gap at balanced < 1.001 * (objective at balanced - bound at balanced)',
  ],
  ['duality-gap', 'A price is not a promise', 'full = 4 and worth-raising = 3 and w > 0.1'],
  ['infeasibility', 'Anyone can check it', 'needed = 70 and available = 55'],
  ['infeasibility', 'Add them up', 'needed > available and proof-size <= 3'],
  ['barrier', 'The error follows μ', 'optimum - path-objective <= walls * path-mu'],
  [
    'barrier-method',
    'A gap that is known',
    'bound - objective < 1.01 * logarithms / t and bound > optimum',
  ],
  ['barrier-method', 'Few hard problems, or many easy ones', 'iterations < iterations in timid'],
  ['affine-scaling', 'A start at the edge', 'ellipse-area < ellipse-area in middle / 10'],
  [
    'short-and-long-steps',
    'Sure, and slow',
    'deviation at end <= 0.4 and end - centred >= theory-steps at end - 1',
  ],
  [
    'short-and-long-steps',
    'Far better than its bound',
    'end < end in short / 3 and theory-steps at end > theory-steps at end in short',
  ],
  [
    'short-and-long-steps',
    'Predict, then correct',
    'mu at (centred + 2) = mu at (centred + 1) and deviation at (centred + 2) <= 0.25',
  ],
  [
    'second-order',
    'The corrector bends',
    'gap < gap at start / 4 and arc-objective > tangent-objective',
  ],
  [
    'second-order',
    'A fast finish',
    'primal-step at end > 0.99 and gap at end < gap at (end - 1) / 100',
  ],
  [
    'spanning-tree',
    'The tree against the diagonal',
    'all-cg-steps < all-cg-steps in diagonal and tree-share > 0.99',
  ],
  ['exact-flow', 'The tree knows early', 'tree-cost - tree-bound < 1 and gap > 1'],
  ['exact-flow', 'Whole at last', 'fractional = 0 and fractional at end > 0'],
  ['reference-points', 'Say what you hope for', 'plan-along > 0'],
])('%s, "%s": %s', async (id, title, claim) => {
  expect((await onPage(id, title)).value(claim)).toBe(1);
});

it('names the arc whose price saves nothing', async () => {
  const { value } = await onPage('duality-gap', 'A price is not a promise');
  expect(value('name')).toBe('River mill → Depot');
});

it('puts the best corner of the cube one pivot from the origin', async () => {
  const { scope } = await onPage('klee-minty', 'A cube, slightly squashed');
  expect(scope.outcomes.get('pivots')!.solution.primal!.filter(Boolean)).toHaveLength(1);
});

it('gives no bound at infeasible prices', async () => {
  const { value } = await onPage('second-order', 'The predictor');
  expect([value('bound at start'), value('bound at end > optimum - 1e-3')]).toEqual([NaN, 1]);
});

it('drops the moral of affine scaling when a what-if reverses the result', async () => {
  const workshop = example('workshop') as LinearProgram;
  const moral = async (cost: Float64Array) =>
    (await onPage('affine-scaling', 'Along the boundary', { ...workshop, cost })).words.includes(
      'how central',
    );
  expect([await moral(workshop.cost), await moral(Float64Array.of(5, 45))]).toEqual([true, false]);
});

const released = new URL('../../../fixtures/released/lessons/', import.meta.url);
it.each(readdirSync(released))('finds the numbers of the released %s', async (file) => {
  const lesson = readLesson(readFileSync(new URL(file, released), 'utf8'));
  for (const page of lesson.pages) {
    const scope = await rehearse(lesson, page);
    const spans = shownParagraphs(page, scope).flatMap((paragraph) => paragraph.spans);
    const values = spans.map((span) => span.kind === 'value' && evaluate(span.expression, scope));
    expect(values, page.title).not.toContain(NaN);
  }
});
