import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/model/input-error.ts';
import { evaluate, rightChoice, shownParagraphs } from '../../src/lessons/evaluate.ts';
import { readExpression } from '../../src/lessons/format/expression.ts';
import { readLesson } from '../../src/lessons/format/read-lesson.ts';
import { tryLesson } from '../../src/ui/views/lessons/try-lesson.ts';
import { paperNetwork } from '../support/networks.ts';

const HEAD = '# Title\n\nrun usual: pdnet\n\n';
const PAGE = `${HEAD}## Page\n\n`;
const scope = { problem: paperNetwork, outcomes: new Map(), run: 'usual' };
const firstPage = (text: string) => readLesson(`${PAGE}${text}\n\n## Next`).pages[0];

describe('a calculation', () => {
  it.each([
    ['1 + 2 * 3', 7],
    ['(1 + 2) * 3', 9],
    ['8 / 2 / 2 - 1 - 1', 0],
    ['-arcs + 1e1', 5],
    ['0.1 + 0.2 = 0.3', 1],
    ['0.1 + 0.2 > 0.3', 0],
    ['1 < 2 and 2 <= 1 or nodes >= 4', 1],
    ['optimum < 1', NaN],
    ['optimum < 1 or 1 < 2', 1],
    ['gap at tree-proof in usual', NaN],
  ])('%s is %d', (text, value) => {
    expect(evaluate(readExpression(text, ['usual']), scope)).toBe(value);
  });
});

describe('a lesson file', () => {
  it('gives every page the settings above the first, unless it has its own', () => {
    const { pages, runs } = readLesson(
      '\ufeff# T\r\n\r\nrun a: affine, safetyFactor = 0.5, start = 1 2\r\nrun b: pdnet\r\nshow: geometry\r\n## One\r\nuse: b\r\n## Two',
    );
    expect(pages.map(({ use, show }) => [use, ...show])).toEqual([
      ['b', 'geometry'],
      ['a', 'geometry'],
    ]);
    expect(runs.get('a')).toEqual({
      method: 'affine',
      parameters: { safetyFactor: 0.5 },
      start: Float64Array.of(1, 2),
    });
  });

  it('keeps text as text, even where a line wraps before a colon', () => {
    const [{ spans }] = firstPage('<b>\\$5</b> is the\nexample: *this*').paragraphs;
    const shown = spans.map((span) => ('text' in span ? span.text : ''));
    expect(shown.join('')).toBe('<b>$5</b> is the example: this');
  });

  it('shows a paragraph only while its condition holds', () => {
    const page = firstPage('[if arcs = 5] a\n[otherwise] b\n\n[if arcs = 6] c\n[otherwise] d\n\ne');
    expect(shownParagraphs(page, scope).map(({ spans }) => spans)).toMatchObject(
      [...'ade'].map((text) => [{ text }]),
    );
  });

  it.each([
    ['- [otherwise] a\n- [if arcs > 1] b\n- [if arcs > 2] c', 1],
    ['- [otherwise] a\n- [if arcs > 9] b', 0],
    ['- [otherwise] a\n- [if optimum > 9] b', -1],
  ])('takes the first choice that holds: %j', (choices, right) => {
    expect(rightChoice(firstPage(`? Which?\n${choices}`).question!, scope)).toBe(right);
  });

  it.each([
    ['', 1, /begins with its title/],
    ['# Title\n\n## Page', 1, /needs a run/],
    [HEAD, 1, /needs a page/],
    ['# T\n\nrun usual: ellipsoid', 3, /no method "ellipsoid".*network-simplex/],
    ['# T\n\nrun usual: pdnet, centring = 2', 3, /centring must be a number/],
    ['# T\n\nrun usual: pdnet, constructor = 2', 3, /no parameter "constructor"/],
    ['# T\n\nrun usual: affine, start = 1 two', 3, /A start is a number/],
    ['# T\n\nrun My run: pdnet', 3, /one word/],
    [`${HEAD}run usual: affine`, 5, /already a run/],
    [`${HEAD}? Why`, 5, /cannot stand before the first page/],
    [`${PAGE}run other: pdnet`, 7, /cannot stand on a page/],
    [`${PAGE}shwo: drawing`, 7, /no setting "shwo"/],
    [`${PAGE}show: drawing, film`, 7, /no panel "film"/],
    [`${PAGE}example: bread`, 7, /no example "bread".*flour/],
    [`${PAGE}use: other`, 7, /no run "other"/],
    [`${PAGE}It took {iteratons}.`, 7, /Did you mean: .*iterations/],
    [`${PAGE}It took {toString}.`, 7, /no quantity "toString"/],
    [`${PAGE}It is {gap +}.`, 7, /expected a number or a quantity/],
    [`${PAGE}It is {(gap}.`, 7, /expected "\)"/],
    [`${PAGE}It is {${'('.repeat(9999)}}.`, 7, /too long/],
    [`${PAGE}It is {gap.`, 7, /no partner/],
    [`${PAGE}See $\\frak{$.`, 7, /cannot be typeset/],
    [`${PAGE}[if gap < 1 Small.`, 7, /Write a condition/],
    [`${PAGE}- [otherwise] a`, 7, /needs a question/],
    [`${PAGE}? Why\n- [otherwise] a`, 7, /two choices/],
    [`${PAGE}? Why\n- [otherwise] a\n- b`, 9, /when this choice is right/],
    [`${PAGE}? Why\n- [otherwise] a\n- [if 1] b`, 5, /needs a next page/],
  ])('is refused with its line and the cause (%#)', (source, line, cause) => {
    const error = tryLesson(source);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ line, message: expect.stringMatching(cause) });
  });
});
