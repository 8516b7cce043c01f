import { indicesWhere } from '../graph/digraph.ts';
import { denseColumns } from '../linalg/dense-columns.ts';
import type { Ordering } from '../linalg/ordering.ts';
import { normalPattern, type Pattern } from '../linalg/pattern.ts';
import { selectColumns } from '../linalg/select-columns.ts';
import type { SparseMatrix } from '../linalg/sparse-matrix.ts';
import { analyse, factorColumn, type Symbolic } from '../linalg/symbolic.ts';
import { Raster, type Picture } from './raster.ts';

const MOST_CELLS = { rowCount: 220, columnCount: 220 };
const GIVEN = 0;
const FILL = 1;

/** The normal matrix and its Cholesky factor under one ordering. */
export interface FactorPicture extends Pick<
  Symbolic,
  'order' | 'position' | 'entries' | 'operations'
> {
  readonly normal: Picture;
  /** In two inks: the normal matrix's own entries, and the fill-in. */
  readonly factor: Picture;
  readonly normalEntries: number;
  readonly fill: number;
  /** How many columns are left out, as the solvers leave them out, for being dense. */
  readonly denseCount: number;
}

export function pictureFactor(matrix: SparseMatrix, ordering: Ordering): FactorPicture {
  const dense = new Set(denseColumns(matrix));
  const sparse = indicesWhere(matrix.columnCount, (column) => !dense.has(column));
  const pattern = normalPattern(selectColumns(matrix, sparse));
  const symbolic = analyse(pattern, ordering);
  const { order, position, entries, operations } = symbolic;
  return {
    ...pictures(pattern, symbolic),
    order,
    position,
    entries,
    operations,
    normalEntries: pattern.size + pattern.index.length,
    fill: entries - pattern.size - pattern.index.length / 2,
    denseCount: dense.size,
  };
}

function pictures(
  { size, start, index }: Pattern,
  symbolic: Symbolic,
): Pick<FactorPicture, 'normal' | 'factor'> {
  const extent = { rowCount: size, columnCount: size };
  const normal = new Raster(extent, MOST_CELLS, 1);
  const factor = new Raster(extent, MOST_CELLS, 2);
  const givenIn = new Int32Array(size).fill(-1);
  for (let j = 0; j < size; j++) {
    const row = symbolic.order[j];
    givenIn[j] = j;
    normal.mark(j, j, GIVEN);
    for (let p = start[row]; p < start[row + 1]; p++) {
      const i = symbolic.position[index[p]];
      givenIn[i] = j;
      normal.mark(i, j, GIVEN);
    }
    for (const i of factorColumn(symbolic, j)) factor.mark(i, j, givenIn[i] === j ? GIVEN : FILL);
  }
  return { normal: normal.picture(), factor: factor.picture() };
}
