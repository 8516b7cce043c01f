import { describe, expect, it } from 'vitest';
import { ORDERINGS } from '../../../../src/linalg/ordering.ts';
import { fromTriplets } from '../../../../src/linalg/sparse-matrix.ts';
import { entryAt } from '../../../../src/ui/figures/matrix/describe.ts';
import { pictureFactor } from '../../../../src/layout/factor-picture.ts';
import { INKS, pictureConstraints, proofMarks } from '../../../../src/ui/figures/matrix/marks.ts';
import { randomMatrix, seededDraw } from '../../../support/random-programs.ts';

/** Each place that a path covers, as "row,column". */
function covered(path: string) {
  const places = [...path.matchAll(/M(\d+) (\d+)H(\d+)v(\d+)/g)].flatMap((match) => {
    const [left, top, right, tall] = match.slice(1).map(Number);
    const wide = right - left;
    return Array.from(
      { length: wide * tall },
      (_, k) => `${top + Math.floor(k / wide)},${left + (k % wide)}`,
    );
  });
  return new Set(places);
}

const diagonal = (size: number) => {
  const row = Array.from({ length: size }, (_, k) => k);
  return fromTriplets(size, size, { row, column: row, value: row.map(() => 1) });
};

describe.each(ORDERINGS)('under the %s ordering', (ordering) => {
  it.each([1, 2, 3])('the fill-in is where plain elimination puts it (seed %i)', (seed) => {
    const matrix = randomMatrix(seededDraw(seed), 24, 20);
    const { order, factor, fill, entries } = pictureFactor(matrix, ordering);
    const columns = Array.from({ length: matrix.columnCount }, (_, j) => j);
    const filled = Array.from(order, (a) =>
      Array.from(
        order,
        (b) => a === b || columns.some((j) => entryAt(matrix, a, j) && entryAt(matrix, b, j)),
      ),
    );
    const expected = new Set<string>();
    filled.forEach((pivot, k) => {
      for (let i = k + 1; i < order.length; i++) {
        for (let j = k + 1; j < i; j++) {
          if (!pivot[i] || !pivot[j] || filled[i][j]) continue;
          filled[i][j] = filled[j][i] = true;
          expected.add(`${i},${j}`);
        }
      }
    });
    expect(covered(factor.paths[1])).toEqual(expected);
    expect([fill, entries]).toEqual([expected.size, expected.size + covered(factor.paths[0]).size]);
  });

  it('an arrow fills in completely as given, and not at all once ordered', () => {
    const column = [0, 0, 1, 1, 2, 2, 3, 3];
    const arrow = fromTriplets(5, 4, {
      row: [0, 1, 0, 2, 0, 3, 0, 4],
      column,
      value: column.map(() => 1),
    });
    expect(pictureFactor(arrow, ordering).fill).toBe(ordering === 'natural' ? 6 : 0);
  });
});

it('a large pattern is drawn in few cells', () => {
  const { normal } = pictureFactor(diagonal(20_000), 'minimum-degree');
  expect(normal.paths[0].split('M').length).toBeLessThan(300);
});

it('a proof’s row shows even where its cell holds many others', () => {
  const multipliers = new Float64Array(100).fill(1, 42, 43);
  const marks = proofMarks({ kind: 'farkas', multipliers, needed: 1, available: 0 });
  const { paths } = pictureConstraints(diagonal(100), marks, { rowCount: 10, columnCount: 10 });
  expect(paths[INKS.indexOf('proof')]).toBe('M40 40H50v10H40z');
});

it('each column has the ink of its class', () => {
  const marks = { ...proofMarks(undefined), classes: Uint8Array.of(2, 0, 1) };
  const { paths } = pictureConstraints(diagonal(3), marks, { rowCount: 9, columnCount: 9 });
  expect(
    (['active', 'lower', 'upper'] as const).map((ink) => [...covered(paths[INKS.indexOf(ink)])]),
  ).toEqual([['1,1'], ['2,2'], ['0,0']]);
});
