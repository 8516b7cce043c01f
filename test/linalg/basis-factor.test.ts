import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { BasisFactor } from '../../src/linalg/lu/basis-factor.ts';
import { IndexedVector } from '../../src/linalg/lu/indexed-vector.ts';
import { selectColumns } from '../../src/linalg/select-columns.ts';
import { fromTriplets, multiply, multiplyTransposed } from '../../src/linalg/sparse-matrix.ts';
import { maxAbs } from '../../src/linalg/vector.ts';
import { withActivities } from '../../src/solvers/lp/standard-form.ts';
import { randomMatrix, seededDraw } from '../support/random-programs.ts';

it.each([1, 2, 5, 40, 150])('solves with a basis of %i rows through many exchanges', (m) => {
  const draw = seededDraw(m);
  const matrix = withActivities(randomMatrix(draw, m, 2 * m));
  const factor = new BasisFactor(matrix);
  factor.factorise(Int32Array.from(range(2 * m)));
  const [column, row] = [new IndexedVector(m), new IndexedVector(m)];
  let exchanges = 0;
  for (let round = 0; round < 300; round++) {
    const k = draw(0, 3 * m - 1);
    const basis = selectColumns(matrix, factor.basic);
    factor.solveColumn(k, column);
    const given = multiply(
      selectColumns(matrix, Int32Array.of(k)),
      Float64Array.of(1),
      new Float64Array(m),
    );
    const found = multiply(basis, column.value, new Float64Array(m));
    expect(maxAbs(found.map((x, i) => x - given[i]))).toBeLessThan(1e-7);
    expect(column.count).toBe(column.value.filter((x) => x !== 0).length);

    const position = column.value.findIndex(
      (x) => Math.abs(x) >= Math.max(0.1, maxAbs(column.value) / 2),
    );
    if (position < 0) continue;
    factor.solveRow(position, row);
    const unit = multiplyTransposed(basis, row.value, new Float64Array(m));
    unit[position] -= 1;
    expect(maxAbs(unit)).toBeLessThan(1e-7);
    factor.exchange(position, k, column.value[position]);
    exchanges++;
    if (round % 100 === 99) factor.factorise(factor.basic.slice());
  }
  expect(exchanges).toBeGreaterThan(80);
});

it('replaces a dependent column by a row’s own', () => {
  const entries = { row: [0, 1, 0, 1, 2], column: [0, 0, 1, 1, 2], value: [0.1, 0.3, 0.7, 2.1, 5] };
  const factor = new BasisFactor(withActivities(fromTriplets(3, 3, entries)));
  factor.factorise(Int32Array.of(0, 1, 2));
  expect([...factor.basic].sort()).toEqual([expect.toBeOneOf([0, 1]), 2, expect.toBeOneOf([3, 4])]);
});
