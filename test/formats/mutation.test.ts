import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError, parse, write } from '../../src/index.ts';
import { validateProblem } from '../../src/model/validate.ts';
import { STYLES } from './algebra/styles.ts';
import { exampleText, file, samples, SHOP } from './samples.ts';

const PIECES = [
  '',
  ' ',
  '\n',
  '\t',
  ',',
  ';',
  '"',
  '-',
  '.',
  ':',
  '*',
  '$',
  '\\',
  '=',
  '<=',
  '[',
  '0',
  '-1',
  '1e999',
  '1e308',
  '1e30',
  '99999999999',
  'inf',
  '-inf',
  'NaN',
  'x',
  '\np min 1 1\n',
  '\nRANGES\n',
  '\nBounds\n',
  '\nend\n',
  '@node',
  '\n\n',
];

const texts = {
  ...samples,
  max: exampleText('max-flow.max'),
  asn: exampleText('assignment.asn'),
  latex: file(STYLES['LaTeX align']),
  lp_solve: file(STYLES.lp_solve),
  lindo: file(STYLES.LINDO),
  'multi-objective lp': SHOP,
  'multi-objective mps': write(parse(SHOP).problem, 'mps'),
};

it.each(Object.entries(texts))(
  'a mutated %s file gives a sound model or a located error',
  (_, text) => {
    const words = text.split(/(\s|,)/);
    const edit = fc.tuple(
      fc.nat(words.length - 1),
      fc.nat(3),
      fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...words)),
    );
    const holds = fc.property(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      fc.option(fc.nat(text.length), { freq: 2 }),
      (edits, end) => {
        const mutated = [...words];
        for (const [at, removed, piece] of edits) mutated.splice(at, removed, piece);
        let problem;
        try {
          ({ problem } = parse(mutated.join('').slice(0, end ?? undefined)));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          if (error.line === undefined) expect(error.message).toMatch(/^(This is|The file)/);
          else expect(error.line).toBeGreaterThan(0);
          return;
        }
        validateProblem(problem);
      },
    );
    fc.assert(holds, { seed: 6, numRuns: 150 });
  },
);

it.each(['dimacs', 'multicommodity', 'mps', 'lp', 'vlp'] as const)(
  '%s cut short at any line never passes in silence',
  (format) => {
    const lines = samples[format].trimEnd().split('\n');
    for (let kept = 0; kept < lines.length; kept++) {
      let noticed;
      try {
        noticed = parse(lines.slice(0, kept).join('\n')).warnings.some(({ serious }) => serious);
      } catch (error) {
        noticed = error instanceof InputError;
      }
      expect(noticed, `${kept} lines`).toBe(true);
    }
  },
);
