import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSpans } from '../../src/lessons/format/passage.ts';
import { readLesson } from '../../src/lessons/format/read-lesson.ts';
import type { Span } from '../../src/lessons/lesson.ts';

function outline(spans: readonly Span[]): string {
  const shown = spans.map((span) => {
    if (span.kind === 'words') return span.text;
    if (span.kind === 'value') return '«value»';
    if (span.kind === 'list')
      return `«${span.start ?? 'list'}:${span.items.map(outline).join('|')}»`;
    if (span.kind === 'link') return `«${span.address} ${outline(span.spans)}»`;
    return `«${span.kind} ${'text' in span ? span.text : outline(span.spans)}»`;
  });
  return shown.join('');
}

/** The grammar of version 1's prose. */
const asReleased = (text: string) =>
  text.replace(
    /\\([$*{}])|\$([^$]+)\$|(\{[^{}]*\})|\*([^*\s][^*{}$]*)\*/g,
    (_, sign, tex, value, stressed) =>
      sign ?? (value ? '«value»' : tex ? `«formula ${tex}»` : `«emphasis ${stressed}»`),
  );

const prose = (text: string) =>
  readLesson(`# T\n\nrun a: pdnet\n\n## Page\n\n${text}\n\n## Next`).pages[0].paragraphs.map(
    ({ spans }) => outline(spans),
  );

describe('the prose of a lesson', () => {
  it.each([
    ['A **bold {gap} $x$** word', ['A «bold bold «value» «formula x»» word']],
    [
      'See [the *book*](https://example.org/a_b).',
      ['See «https://example.org/a_b the «emphasis book»».'],
    ],
    ['[Run](javascript:alert(1)) <img src=x>', ['[Run](javascript:alert(1)) <img src=x>']],
    ['Two:\n- one\n  wrapped\n- {gap}\n\nAfter', ['Two:', '«list:one wrapped|«value»»', 'After']],
    ['- a\n  - b\n- <p>c', ['«list:a«list:b»|<p>c»']],
    ['3. a\n4. b', ['«3:a|b»']],
    ['It ends in\n1992. Then', ['It ends in 1992. Then']],
    ['It is at most\n2. Then', ['It is at most 2. Then']],
    ['- a\n\n? Which?\n- [if 1] b\n- [otherwise] c', ['«list:a»']],
  ])('reads %j', (text, expected) => expect(prose(text)).toEqual(expected));

  it('reads all else as version 1 did', () => {
    const pieces = [
      'a',
      'b c',
      ' ',
      '*',
      '_',
      '__',
      '`',
      '~~',
      '<b>',
      '&amp;',
      '[',
      ']',
      '!',
      '#',
      '\\_',
      '\\$',
      '\\*',
      '{gap}',
      '$x_1^*$',
      '(',
      'http://a.b',
      '<http://a.b>',
    ];
    const texts = fc
      .array(fc.constantFrom(...pieces), { maxLength: 12 })
      .map((list) => list.join(''));
    fc.assert(
      fc.property(
        texts.filter((text) => !/\*[*${]|\]\(/.test(text)),
        (text) => {
          expect(outline(readSpans(text, []))).toBe(asReleased(text));
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });

  const folder = new URL('../fixtures/released/lessons/', import.meta.url);
  it.each(readdirSync(folder))('reads the released %s as it was', (file) => {
    const source = readFileSync(new URL(file, folder), 'utf8');
    const whole = asReleased(source.replace(/(?<!\n)\n(?!\n)/g, ' '));
    const { pages } = readLesson(source);
    expect(pages).toHaveLength(source.match(/^## /gm)!.length);
    for (const { spans } of pages.flatMap((page) => page.paragraphs)) {
      expect(whole).toContain(outline(spans));
    }
  });
});
