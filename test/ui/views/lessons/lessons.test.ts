import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { setCost, setSupply } from '../../../../src/model/edit.ts';
import type { LinearProgram } from '../../../../src/model/linear-program.ts';
import type { Network } from '../../../../src/model/network.ts';
import { sources } from '../../../../src/ui/views/lessons/course.ts';
import { evaluate, rightChoice, shownParagraphs } from '../../../../src/lessons/evaluate.ts';
import { readExpression } from '../../../../src/lessons/format/expression.ts';
import { readLesson } from '../../../../src/lessons/format/read-lesson.ts';
import { settingNames } from '../../../../src/lessons/format/settings.ts';
import type { LessonPage } from '../../../../src/lessons/lesson.ts';
import { quantities, quantityNames } from '../../../../src/lessons/quantities/quantities.ts';
import type { Scope } from '../../../../src/lessons/quantities/scope.ts';
import { example, rehearse } from './rehearse.ts';

const lessonNamed = (id: string) => readLesson(sources.get(id)!);

function valuesShown(page: LessonPage, scope: Scope) {
  const passages = [
    ...shownParagraphs(page, scope),
    ...(page.question ? [page.question, ...page.question.choices] : []),
  ];
  return passages
    .flatMap(({ spans }) => spans)
    .flatMap((span) => (span.kind === 'value' ? [span.expression] : []))
    .concat(
      [page.at, page.select, page.mu, page.weight, ...(page.reference ?? [])].filter(
        (given) => given !== undefined,
      ),
    )
    .map((expression) => evaluate(expression, scope));
}

describe.each([...sources.keys()])('the lesson %s', (id) => {
  it('asks for a prediction, and finds all its numbers and answers in the run', async () => {
    const lesson = lessonNamed(id);
    expect(lesson.pages.some(({ question }) => question)).toBe(true);
    for (const page of lesson.pages) {
      const scope = await rehearse(lesson, page, example(page.example ?? 'flour'));
      const missing = valuesShown(page, scope).filter(
        (value) => typeof value === 'number' && !Number.isFinite(value),
      );
      expect(missing, page.title).toEqual([]);
      if (page.question) expect(rightChoice(page.question, scope), page.title).not.toBe(-1);
    }
  });
});

it('changes its answer when the objective changes', async () => {
  const lesson = lessonNamed('interior-or-edge');
  const [page] = lesson.pages;
  const workshop = example('workshop') as LinearProgram;
  const onlyTables = { ...workshop, cost: Float64Array.of(1, -1) };
  expect(rightChoice(page.question!, await rehearse(lesson, page, workshop))).toBe(1);
  expect(rightChoice(page.question!, await rehearse(lesson, page, onlyTables))).toBe(0);
});

it('follows a changed cost, and claims nothing of a run without an optimum', async () => {
  const lesson = lessonNamed('duality-gap');
  const [page] = lesson.pages;
  const flour = example('flour') as Network;
  const optimum = async (network: Network) =>
    evaluate(readExpression('optimum', []), await rehearse(lesson, page, network));
  expect(await optimum(flour)).toBe(615);
  // The arc is full, with 30 t, and stays so when it is a euro cheaper.
  expect(await optimum(setCost(flour, 0, 1, 1))).toBe(585);

  const scope = await rehearse(lesson, page, setSupply(flour, 0, 41));
  expect(rightChoice(page.question!, scope)).toBe(-1);
  for (const name of quantityNames) expect(() => quantities[name](scope), name).not.toThrow();
});

it('has every setting and quantity in the manual, whose own lesson works', async () => {
  const manual = readFileSync(new URL('../../../../docs/teaching.md', import.meta.url), 'utf8');
  const names = [...settingNames, ...quantityNames.filter((name) => !name.startsWith('second-'))];
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);

  const lesson = readLesson(/```text\n([^`]*)```/.exec(manual)![1]);
  const [page] = lesson.pages;
  expect(rightChoice(page.question!, await rehearse(lesson, page))).not.toBe(-1);
});
