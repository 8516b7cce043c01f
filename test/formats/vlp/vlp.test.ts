import { expect, it } from 'vitest';
import { parse, write } from '../../../src/index.ts';
import { tableau } from '../programs.ts';
import { refusal, remarks, samples } from '../samples.ts';

const { vlp } = samples;

it('reads the rows, the bounds and each objective', () => {
  expect(tableau(vlp)).toEqual({
    sense: 'max',
    constant: 0,
    rows: { c1: [-Infinity, 2, 1, 10], c2: [1, 0, 1, 6] },
    columns: { x1: [0, 3, Infinity], x2: [-Infinity, 1, Infinity] },
  });
  expect(parse(vlp).problem).toHaveProperty('moreObjectives.0.cost', Float64Array.of(0, 1));
  expect(remarks(vlp)).toBe('');
});

it('fixes a column without bounds at 0, and leaves such a row free', () => {
  const text = vlp.replace('j 2 f\n', '').replace('i 1 u 10\n', '');
  expect(tableau(text)).toMatchObject({
    rows: { c1: [-Infinity, 2, 1, Infinity] },
    columns: { x2: [0, 1, 0] },
  });
  expect(remarks(text)).toContain('no "j" line');
});

it('takes a count of 0 as not stated', () =>
  expect(remarks(vlp.replace('2 2 3 2 3', '2 2 0 2 0'))).toBe(''));

it.each([
  ['3 2 3', '3 2 3 dualcone 2 4', /^2: .*by a cone/],
  ['max', 'best', /^2: Expected "p vlp/],
  ['a 2 2 1', 'a 3 2 1', /^5: There is no row 3/],
  ['o 2 2 1', 'o 2 2 x', /^8: The coefficient "x" is not a number/],
  ['d 1 6', 'd 1', /^10: Expected the bounds/],
  ['max 2 2', 'max 2 999999999', /^2: .*too many/],
])('refuses %j changed to %j', (from, to, error) =>
  expect(refusal(vlp.replace(from, to))).toMatch(error),
);

it('is not written', () => expect(() => write(parse(vlp).problem, 'vlp')).toThrow('no writer'));
