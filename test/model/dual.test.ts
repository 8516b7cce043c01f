import { expect, it } from 'vitest';
import { type LinearProgram, parse, solve, write } from '../../src/index.ts';
import { dualOf } from '../../src/model/dual.ts';

const read = (text: string) => parse(text).problem as LinearProgram;

it("is the textbook's, with a letter that the primal does not use", () => {
  const { program } = dualOf(read('max 3x + 2y; x + y <= 4; x - y >= 1; x + 3y = 5; y free'));
  expect(write({ ...program, name: '' }, 'algebra')).toBe(
    'minimise dual = 4 u1 + u2 + 5 u3\nsubject to\n  x: u1 + u2 + u3 >= 3\n  y: u1 - u2 + 3 u3 = 2\n' +
      '  u1 >= 0\n  u3 free\n  -inf <= u2 <= 0\n',
  );
});

const BOUNDS = [
  'x >= 0',
  'x <= 0',
  'x free',
  '-2 <= x <= 3',
  '1 <= x <= 2',
  '-3 <= x <= -1',
  '0 <= x <= 0',
  '-1 <= x <= 0',
];

it.each(['min', 'max'].flatMap((sense) => BOUNDS.map((bound) => [sense, bound])))(
  'has the optimum of the primal, for %s with %s',
  (sense, bound) => {
    const primal = read(
      `${sense} 2x - y + z + 7; -4 <= x + y <= 6; x - z >= -9; x + 2y + z = 5; ${bound}`,
    );
    const { status, objective } = solve(primal);
    expect(status).toBe('optimal');
    expect(solve(dualOf(primal).program).objective).toBeCloseTo(objective!, 6);
  },
);
