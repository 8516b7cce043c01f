import { expect, it } from 'vitest';
import { readAlgebra } from '../../../src/formats/algebra/read.ts';
import { revisedAlgebra } from '../../../src/formats/algebra/revise.ts';
import { addProgramObjective, rowAsObjective } from '../../../src/model/edit-program.ts';

const TYPED =
  '# Mine\nMax Z = 3x + 2y\ns.t. x + y ≤ 4  # hours\n     ½x + y ≥ 1 (orders)\n     x ≤ 2y';
const { problem } = readAlgebra(TYPED);

it('changes only the line of a constraint that has changed', () => {
  const rowUpper = problem.rowUpper.with(0, 5);
  expect(revisedAlgebra(TYPED, { ...problem, rowUpper })).toBe(TYPED.replace('≤ 4', '<= 5'));
});

it('adds an objective under the last', () => {
  expect(revisedAlgebra(TYPED, addProgramObjective(problem))).toBe(
    TYPED.replace('2y\n', '2y\nminimise goal2 = x + y\n'),
  );
});

it('moves a constraint that has become an objective', () => {
  expect(revisedAlgebra(TYPED, rowAsObjective(problem, 1))).toBe(
    '# Mine\nMax Z = 3x + 2y\nmaximise orders = 0.5 x + y\ns.t. x + y ≤ 4  # hours\n     x ≤ 2y',
  );
});

it('gives up where constraints share a line', () => {
  const typed = 'max x + y; x + y <= 4; x - y <= 1';
  expect(revisedAlgebra(typed, rowAsObjective(readAlgebra(typed).problem, 0))).toBeNull();
});
