import type { LinearProgram } from '../../../model/linear-program.ts';
import type { Certificate } from '../../../model/solution.ts';
import { Raster, type Picture } from '../../../layout/raster.ts';

/** What the matrix view points out at the timeline's stop. */
export interface Marks {
  /** An `ArcClass` by column, and the values, where there is an iterate or an optimum. */
  readonly classes?: Uint8Array;
  readonly values?: Float64Array;
  /** The rows and columns that a proof rests on, each with its multiplier or its rate. */
  readonly proofRows: ReadonlyMap<number, number>;
  readonly proofColumns: ReadonlyMap<number, number>;
}

/** The first three are in the order of `ArcClass`. */
export const INKS = ['active', 'lower', 'upper', 'plain', 'proof'] as const;
const PLAIN = INKS.indexOf('plain');
const PROOF = INKS.indexOf('proof');

export function proofMarks(certificate: Certificate | undefined): Marks {
  const none = { proofRows: new Map(), proofColumns: new Map() };
  switch (certificate?.kind) {
    case 'farkas':
      return { ...none, proofRows: nonZeros(certificate.multipliers) };
    case 'ray':
      return { ...none, proofColumns: nonZeros(certificate.direction) };
    case 'bounds': {
      const crossed = new Map([[certificate.index, NaN]]);
      return { ...none, [certificate.of === 'row' ? 'proofRows' : 'proofColumns']: crossed };
    }
    default:
      return none;
  }
}

export function inkOf(
  { classes, proofRows, proofColumns }: Marks,
  row: number,
  column: number,
): number {
  return proofRows.has(row) || proofColumns.has(column) ? PROOF : (classes?.[column] ?? PLAIN);
}

/** The constraint matrix in `INKS`. A proof's entries show however few they are in their cell. */
export function pictureConstraints(
  matrix: LinearProgram['matrix'],
  marks: Marks,
  mostCells: { readonly rowCount: number; readonly columnCount: number },
): Picture {
  const raster = new Raster(matrix, mostCells, INKS.length);
  for (let column = 0; column < matrix.columnCount; column++) {
    for (let p = matrix.start[column]; p < matrix.start[column + 1]; p++) {
      const ink = inkOf(marks, matrix.row[p], column);
      raster.mark(matrix.row[p], column, ink, ink === PROOF ? Infinity : 1);
    }
  }
  return raster.picture();
}

/** One row, with a cell for each variable. */
export function pictureVariables(columnCount: number, marks: Marks, mostCells: number): Picture {
  const cells = { rowCount: 1, columnCount: mostCells };
  const raster = new Raster({ rowCount: 1, columnCount }, cells, INKS.length);
  for (let column = 0; column < columnCount; column++)
    raster.mark(0, column, inkOf(marks, -1, column));
  return raster.picture();
}

function nonZeros(values: Float64Array): Map<number, number> {
  const found = new Map<number, number>();
  values.forEach((value, index) => value !== 0 && found.set(index, value));
  return found;
}
