import { type SparseMatrix, transpose } from '../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { isKeyword } from './scanner.ts';
import { type WrittenNames, writtenNames } from '../linear/names.ts';
import { quoted } from '../text/annotation.ts';
import { joinLines } from '../text/join-lines.ts';

const LINE_WIDTH = 78;
/** Not every reader takes `inf` as a right side. */
const NO_LOWER_SIDE = '-1e30';

/** The names that every reader of the format takes. */
function isAllowed(name: string): boolean {
  return /^[A-Za-z_][\w!#$%&(),.?@{}~]{0,200}$/.test(name) && !isKeyword(name);
}

export function writeLp(program: LinearProgram): string {
  return joinLines(lpLines(program));
}

function* lpLines(program: LinearProgram): Generator<string> {
  const names = writtenNames(program, isAllowed);
  const rows = transpose(program.matrix);
  if (program.name) yield `\\ @name ${quoted(program.name)}`;
  for (const comment of names.comments) yield `\\ ${comment}`;
  yield program.sense === 'min' ? 'Minimize' : 'Maximize';
  yield wrapped(names.objective, objectiveTerms(program, rows, names));
  yield 'Subject To';
  yield* rowLines(program, rows, names);
  const bounds = names.columns
    .map((name, j) => boundLine(name, program.columnLower[j], program.columnUpper[j]))
    .filter(Boolean);
  if (bounds.length > 0) yield 'Bounds';
  yield* bounds;
  yield 'End';
}

/** A reader numbers variables as it meets them, so those without a cost may have to be listed. */
function objectiveTerms(program: LinearProgram, rows: SparseMatrix, names: WrittenNames): string[] {
  const { cost, constant } = program;
  const all = [...cost.keys()];
  const costly = all.filter((j) => cost[j] !== 0);
  const met = [...new Set([...costly, ...rows.row])];
  const inOrder = costly.length > 0 && all.every((j) => met[j] === j);
  const terms = (inOrder ? costly : all).map((j) => term(cost[j], names.columns[j]));
  return constant === 0 ? terms : [...terms, `${constant < 0 ? '-' : '+'} ${Math.abs(constant)}`];
}

/** Readers disagree on rows with two sides, and some need at least one row: hence the helpers. */
function* rowLines(
  program: LinearProgram,
  { start, row: column, value }: SparseMatrix,
  { rows, columns, rowPool }: WrittenNames,
): Generator<string> {
  const nothing = [columns.length > 0 ? `0 ${columns[0]}` : '0'];
  const helper = (stem: string, words: string[]): string => {
    const name = rowPool.fresh(stem);
    return `\\ @helper-row ${name}\n${wrapped(name, words)}`;
  };
  if (rows.length === 0) yield helper('none', [...nothing, '>= 0']);
  for (const [i, name] of rows.entries()) {
    const [lower, upper] = [program.rowLower[i], program.rowUpper[i]];
    const entries = Array.from(value.subarray(start[i], start[i + 1]), (coefficient, k) =>
      term(coefficient, columns[column[start[i] + k]]),
    );
    const terms = entries.length > 0 ? entries : nothing;
    yield wrapped(name, [...terms, firstSide(lower, upper)]);
    if (lower !== upper && Number.isFinite(lower) && Number.isFinite(upper)) {
      yield helper(`${name}_upper`, [...terms, `<= ${upper}`]);
    }
  }
}

function firstSide(lower: number, upper: number): string {
  if (lower === upper) return `= ${lower}`;
  if (lower > -Infinity) return `>= ${lower}`;
  return upper < Infinity ? `<= ${upper}` : `>= ${NO_LOWER_SIDE}`;
}

function boundLine(name: string, lower: number, upper: number): string {
  if (lower === upper) return ` ${name} = ${lower}`;
  if (upper < Infinity) return ` ${lower === -Infinity ? '-inf' : lower} <= ${name} <= ${upper}`;
  if (lower === -Infinity) return ` ${name} free`;
  return lower === 0 ? '' : ` ${name} >= ${lower}`;
}

function term(coefficient: number, name: string): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? '-' : '+'} ${size === 1 ? '' : `${size} `}${name}`;
}

function wrapped(label: string, words: readonly string[]): string {
  const lines = [` ${label}:`];
  words.forEach((word, index) => {
    if (index > 0 && lines[lines.length - 1].length + word.length >= LINE_WIDTH) lines.push('  ');
    lines[lines.length - 1] += ` ${index === 0 ? word.replace(/^\+ /, '') : word}`;
  });
  return lines.join('\n');
}
