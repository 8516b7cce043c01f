import { fromTriplets } from '../../src/linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../src/model/linear-program.ts';
import { seededDraw } from './random-programs.ts';

export const NASTY_KINDS = ['big M', 'dust', 'remote bounds', 'fit', 'everything'] as const;
export type NastyKind = (typeof NASTY_KINDS)[number];

const DUST = [Math.cos(Math.PI / 2), 0.1 + 0.2 - 0.3, -Math.sin(Math.PI), 1.925929944387236e-34];

interface Row {
  entries: number[];
  lower: number;
  upper: number;
}

/**
 * Small whole numbers around a point that most rows touch, with free variables and ties, and then
 * one kind of trouble or all. One in five has a row moved, so that it may be infeasible.
 */
export function nastyProgram(kind: NastyKind, seed: number, size = 10): LinearProgram {
  if (kind === 'fit') return polynomialFit(seed);
  const draw = seededDraw(seed);
  const has = (trouble: NastyKind) => kind === trouble || kind === 'everything';
  const far = () => (has('remote bounds') && draw(0, 1) ? 10 ** draw(6, 15) : Infinity);
  const n = draw(2, size);
  const x = Array.from({ length: n }, () => Math.max(0, draw(-6, 20)));
  const lower = x.map(() => (draw(0, 4) === 0 ? -far() : 0));
  const upper = x.map((value) => (draw(0, 3) === 0 ? value + draw(0, 5) : far()));
  const rows = Array.from({ length: draw(1, size) }, (): Row => {
    const entries = x.map(() => 0);
    for (let k = draw(2, 4); k > 0; k--) entries[draw(0, n - 1)] = draw(-9, 9);
    if (has('big M') && draw(0, 2) === 0) {
      entries[draw(0, n - 1)] = (draw(0, 1) ? 1 : -1) * 10 ** draw(5, 9);
    }
    const activity = entries.reduce((sum, entry, j) => sum + entry * x[j], 0);
    if (has('dust') && draw(0, 1)) entries[draw(0, n - 1)] ||= DUST[draw(0, 3)];
    const room = Math.max(0, draw(-20, 20));
    const [below, above] = [
      [0, 0],
      [room, Infinity],
      [Infinity, room],
      [Infinity, room],
    ][draw(0, 3)];
    return { entries, lower: activity - below, upper: activity + above };
  });
  if (draw(0, 4) === 0) {
    const shift = draw(-30, 30);
    rows[0] = { ...rows[0], lower: rows[0].lower + shift, upper: rows[0].upper + shift };
  }
  const tied = draw(0, 3) === 0;
  const cost = tied ? rows[0].entries.map((a) => -Math.round(a) + 0) : x.map(() => draw(-5, 9));
  return assemble(`${kind} ${seed}`, cost, lower, upper, rows);
}

/** The least largest error of a polynomial, on a grid that was added up step by step through 0. */
function polynomialFit(seed: number): LinearProgram {
  const draw = seededDraw(seed);
  const [degree, steps] = [draw(1, 6), 10 * draw(1, 4)];
  const curve = [Math.abs, Math.exp, Math.sin, (t: number) => 1 / (1 + 9 * t * t)][draw(0, 3)];
  const stretch = draw(5, 20) / 10;
  const rows: Row[] = [];
  for (let k = 0, t = -1; k <= steps; k++, t += 2 / steps) {
    const powers = Array.from({ length: degree + 1 }, (_, power) => t ** power);
    rows.push({ entries: [...powers, 1], lower: curve(stretch * t), upper: Infinity });
    rows.push({ entries: [...powers, -1], lower: -Infinity, upper: curve(stretch * t) });
  }
  const cost = [...new Array<number>(degree + 1).fill(0), 1];
  const lower = cost.map((c) => (c ? 0 : -Infinity));
  return assemble(
    `fit ${seed}`,
    cost,
    lower,
    cost.map(() => Infinity),
    rows,
  );
}

function assemble(name: string, cost: number[], lower: number[], upper: number[], rows: Row[]) {
  return {
    kind: 'lp',
    name,
    sense: 'min',
    objectiveName: 'cost',
    cost: Float64Array.from(cost),
    constant: 0,
    matrix: fromTriplets(rows.length, cost.length, {
      row: rows.flatMap(({ entries }, i) => entries.map(() => i)),
      column: rows.flatMap(({ entries }) => entries.map((_, j) => j)),
      value: rows.flatMap(({ entries }) => entries),
    }),
    rowLower: Float64Array.from(rows, (row) => row.lower),
    rowUpper: Float64Array.from(rows, (row) => row.upper),
    columnLower: Float64Array.from(lower),
    columnUpper: Float64Array.from(upper),
    rowNames: rows.map((_, i) => `r${i}`),
    columnNames: cost.map((_, j) => `x${j}`),
  } satisfies LinearProgram;
}
