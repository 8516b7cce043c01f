import type { LinearProgram } from '../../../model/linear-program.ts';
import { signOf } from '../../../model/network.ts';

/** A variable of the textbook's form, as `sign` times a variable or a row's activity, less `origin`. */
export interface TextbookVariable {
  /** A room is the slack of a variable's upper bound; the two parts make up a free variable. */
  readonly role: 'value' | 'positive' | 'negative' | 'slack' | 'room';
  /** A row for a slack, else a column. */
  readonly index: number;
  readonly sign: 1 | -1;
  readonly origin: number;
}

/** minimise cᵀx subject to Ax = b and x ≥ 0, in the user's own numbers, with nothing scaled. */
export interface TextbookForm {
  readonly A: readonly (readonly number[])[];
  readonly b: readonly number[];
  readonly c: readonly number[];
  /** The program's own come first, and then the slacks, in the order of their rows. */
  readonly variables: readonly TextbookVariable[];
  /** The program's objective is `constant` + `sign` · cᵀx. */
  readonly sign: number;
  readonly constant: number;
}

export function textbookForm(program: LinearProgram): TextbookForm {
  const { cost, columnLower, columnUpper, rowLower, rowUpper, matrix } = program;
  const own = Array.from(cost).flatMap((_, j) => partsOf(j, columnLower[j], columnUpper[j]));
  const origins = Array.from(
    cost,
    (_, j) => own.find(({ index }) => index === j)?.origin ?? columnLower[j],
  );
  const atOrigin = (entries: ArrayLike<number>): number =>
    origins.reduce((sum, origin, j) => sum + origin * entries[j], 0);
  const dense = Array.from(rowLower, () => new Float64Array(cost.length));
  cost.forEach((_, j) => {
    for (let p = matrix.start[j]; p < matrix.start[j + 1]; p++)
      dense[matrix.row[p]][j] += matrix.value[p];
  });

  const rows: { entries: Float64Array; bound: number; slack?: TextbookVariable }[] = [];
  dense.forEach((entries, index) => {
    const add = (bound: number, sign: 1 | -1): unknown =>
      Number.isFinite(bound) &&
      rows.push({ entries, bound, slack: { role: 'slack', index, sign, origin: bound } });
    if (rowLower[index] === rowUpper[index])
      return void rows.push({ entries, bound: rowLower[index] });
    add(rowUpper[index], -1);
    add(rowLower[index], 1);
  });
  for (const { role, index, sign } of own) {
    const bound = columnUpper[index];
    if (role !== 'value' || sign < 0 || bound === Infinity) continue;
    const entries = cost.map((_, j) => Number(j === index));
    rows.push({ entries, bound, slack: { role: 'room', index, sign: -1, origin: bound } });
  }

  const slacks = rows.flatMap(({ slack }) => slack ?? []);
  const sign = signOf(program.sense);
  const onOwn = (entries: Float64Array): number[] =>
    own.map((part) => part.sign * entries[part.index] + 0);
  return {
    A: rows.map(({ entries, slack }) => [
      ...onOwn(entries),
      ...slacks.map((each) => (each === slack ? -each.sign : 0)),
    ]),
    b: rows.map(({ entries, bound }) => bound - atOrigin(entries)),
    c: [...onOwn(cost).map((entry) => sign * entry + 0), ...slacks.map(() => 0)],
    variables: [...own, ...slacks],
    sign,
    constant: program.constant + atOrigin(cost),
  };
}

/** How many of the form's variables stand for the program's own. */
export function ownCount({ variables }: TextbookForm): number {
  return variables.filter(({ role }) => role !== 'slack' && role !== 'room').length;
}

/** The program's own variables, followed by the slacks that they leave. */
export function withSlacks({ A, b, variables }: TextbookForm, own: readonly number[]): number[] {
  return variables.map((_, j) => {
    if (j < own.length) return own[j];
    const i = A.findIndex((row) => row[j] !== 0);
    return own.reduce((left, value, k) => left - A[i][k] * value, b[i]) / A[i][j];
  });
}

function partsOf(index: number, lower: number, upper: number): TextbookVariable[] {
  if (lower === upper) return [];
  if (lower > -Infinity) return [{ role: 'value', index, sign: 1, origin: lower }];
  if (upper < Infinity) return [{ role: 'value', index, sign: -1, origin: upper }];
  return [
    { role: 'positive', index, sign: 1, origin: 0 },
    { role: 'negative', index, sign: -1, origin: 0 },
  ];
}
