import { describe, expect, it } from 'vitest';
import { parse } from '../../../src/index.ts';
import { tableau } from '../programs.ts';
import { file, remarks } from '../samples.ts';

describe('in a list of variables', () => {
  it.each(['gen', 'End', 'bin', 'st', 'min', 'bounds', 'sos', 'semi'])(
    '%s is a variable',
    (name) => {
      const text = `Maximize / z: 2 ${name} + y / Subject To / r: y + ${name} <= 9 / Binaries / ${name} / y / End`;
      expect(tableau(text).columns).toEqual({ [name]: [0, 2, 1], y: [0, 1, 1] });
      expect(remarks(file(text))).toMatch(/^[^\n]*2 integer variables[^\n]*$/);
    },
  );

  it('the last End ends the file', () => {
    const text = 'Maximize / z: y + End / Subject To / r: y + End <= 9 / Binaries / y / End';
    expect(tableau(text).columns.End).toEqual([0, 1, Infinity]);
  });
});

it('reads a variable named like a section where a row is wrapped', () => {
  expect(tableau('min / x + gen / st / r: x + 2 / gen / >= 1 / end').rows.r).toEqual([
    1,
    1,
    2,
    Infinity,
  ]);
});

it.each(['Bounds / x <= 5 / Binary / x', 'Binary / x / Bounds / x <= 5'])(
  "keeps a binary's declared bound in %j, and says so",
  (rest) => {
    const text = `Maximize / x / Subject To / x <= 9 / ${rest} / End`;
    expect(tableau(text).columns.x).toEqual([0, 1, 5]);
    expect(remarks(file(text))).toContain('listed as binary');
  },
);

const mps = (comment: string, rows = ' G r') =>
  `${comment} / NAME / ROWS /  N z / ${rows} / COLUMNS /  x z 2 r 1 / RHS /  B z 7 r 4 / ENDATA`;

it('reads user cuts as rows', () => {
  expect(tableau('min / x / st / x >= 3 / User Cuts / d: x >= 2 / end').rows.d).toEqual([
    2,
    1,
    Infinity,
  ]);
  expect(tableau(mps('*', 'USERCUTS /  G r')).rows.r).toEqual([4, 1, Infinity]);
});

describe("a writer's note", () => {
  it.each([
    ['lp_solve', mps("*<meta creator='lp_solve v5.5'>"), { constant: 7 }],
    ['GLPK', mps('* Format:     Free MPS'), { constant: 7 }],
    ['PuLP', mps('*SENSE:Maximize'), { sense: 'max', constant: -7 }],
    [
      'GLPK',
      '\\* Problem: p *\\ / Minimize / z: x / \\* constant term = -2.5 *\\ / Subject To / x >= 1 / End',
      { constant: -2.5 },
    ],
  ])('is followed for %s, with a remark', (writer, text, read) => {
    expect(tableau(text)).toMatchObject(read);
    expect(remarks(file(text))).toContain(writer);
  });

  it('gives way to OBJSENSE, and to costs that are negated already', () => {
    expect(tableau(mps('*SENSE:Maximize / OBJSENSE MIN')).sense).toBe('min');
    expect(tableau(mps("*<meta origsense='MAX'>")).sense).toBe('min');
  });
});

it('passes over the numbers of punched cards', () => {
  const cards = file(mps('* A deck')).split('\n');
  const numbered = cards.map((card, at) => card.padEnd(72) + `DECK${at}0`.padStart(8));
  expect(parse(numbered.join('\r\n'))).toEqual(parse(cards.join('\n')));
});
