import { fromTriplets, transpose } from '../linalg/sparse-matrix.ts';
import type { LinearProgram } from './linear-program.ts';

/** What a dual variable is the price of: one side of a row, or a variable's bound. */
export interface Priced {
  readonly of: 'row' | 'column';
  readonly index: number;
  readonly side: 'lower' | 'upper' | 'both';
  readonly bound: number;
}

interface DualProgram {
  /** Its rows are the primal variables, and its variables are y1, y2, … */
  readonly program: LinearProgram;
  readonly priced: readonly Priced[];
}

/** Letters for the dual variables, of which the first that no primal variable starts with is used. */
const LETTERS = ['y', 'u', 'w', 'p', 'λ'];

/** The textbook's dual of the first objective. A bound other than a sign counts as a constraint. */
export function dualOf(primal: LinearProgram): DualProgram {
  const { cost, columnLower, columnUpper, columnNames } = primal;
  const signs = Array.from(cost, (_, j) =>
    columnLower[j] >= 0 ? 1 : columnUpper[j] <= 0 ? -1 : 0,
  );
  const priced = [
    ...sidesOf('row', primal.rowLower, primal.rowUpper),
    ...sidesOf('column', columnLower, columnUpper).filter(
      ({ index, side, bound }) => bound !== 0 || side !== (signs[index] > 0 ? 'lower' : 'upper'),
    ),
  ];
  const rows = transpose(primal.matrix);
  const entries = { row: [] as number[], column: [] as number[], value: [] as number[] };
  const add = (row: number, column: number, value: number): void => {
    entries.row.push(row);
    entries.column.push(column);
    entries.value.push(value);
  };
  priced.forEach(({ of, index }, k) => {
    if (of === 'column') return add(index, k, 1);
    for (let p = rows.start[index]; p < rows.start[index + 1]; p++)
      add(rows.row[p], k, rows.value[p]);
  });
  const gain = primal.sense === 'max' ? 1 : -1;
  const dualSigns = priced.map(({ side }) => gain * { lower: -1, upper: 1, both: 0 }[side]);
  const isFree = (letter: string): boolean =>
    !columnNames.some((name) => name.replace(/_?\d*$/, '').toLowerCase() === letter);
  const letter = LETTERS.find(isFree) ?? 'π';
  const program: LinearProgram = {
    kind: 'lp',
    name: `Dual of ${primal.name}`,
    sense: gain > 0 ? 'min' : 'max',
    objectiveName: 'dual',
    cost: Float64Array.from(priced, ({ bound }) => bound),
    constant: primal.constant,
    matrix: fromTriplets(cost.length, priced.length, entries),
    rowLower: cost.map((value, j) => (gain * signs[j] >= 0 ? value : -Infinity)),
    rowUpper: cost.map((value, j) => (gain * signs[j] <= 0 ? value : Infinity)),
    columnLower: Float64Array.from(dualSigns, (sign) => (sign > 0 ? 0 : -Infinity)),
    columnUpper: Float64Array.from(dualSigns, (sign) => (sign < 0 ? 0 : Infinity)),
    rowNames: columnNames,
    columnNames: priced.map((_, k) => `${letter}${k + 1}`),
  };
  return { program, priced };
}

function sidesOf(of: Priced['of'], lower: Float64Array, upper: Float64Array): Priced[] {
  return [...lower.keys()].flatMap((index): Priced[] => {
    if (lower[index] === upper[index]) return [{ of, index, side: 'both', bound: lower[index] }];
    const sides: Priced[] = [
      { of, index, side: 'lower', bound: lower[index] },
      { of, index, side: 'upper', bound: upper[index] },
    ];
    return sides.filter(({ bound }) => Number.isFinite(bound));
  });
}
