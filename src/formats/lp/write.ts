import { type SparseMatrix, transpose } from '../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { objectivesOf } from '../../model/objectives.ts';
import { constantsAsColumn } from '../linear/constant-column.ts';
import { ATTRIBUTES, hasRanks, writtenRanks } from '../linear/objectives.ts';
import { isKeyword } from './scanner.ts';
import { type WrittenNames, writtenNames } from '../linear/names.ts';
import { quoted } from '../text/annotation.ts';
import { joinLines } from '../text/join-lines.ts';

const HEADINGS = { min: 'Minimize', max: 'Maximize' };
const LINE_WIDTH = 78;
/** Not every reader takes `inf` as a right side. */
const NO_LOWER_SIDE = '-1e30';

/** The names that every reader of the format takes. HiGHS sees a number in `inflow` and `nano`. */
function isAllowed(name: string): boolean {
  return /^(?!inf|nan)[a-z_][\w!#$%&(),.?@{}~]{0,200}$/i.test(name) && !isKeyword(name);
}

export function writeLp(program: LinearProgram): string {
  return joinLines(lpLines(program));
}

function* lpLines(original: LinearProgram): Generator<string> {
  const { program, comments } = constantsAsColumn(original);
  const names = writtenNames(program, isAllowed);
  const rows = transpose(program.matrix);
  if (program.name) yield `\\ @name ${quoted(program.name)}`;
  for (const comment of [...names.comments, ...comments]) yield `\\ ${comment}`;
  yield* objectiveLines(program, rows, names);
  yield 'Subject To';
  yield* rowLines(program, rows, names);
  const bounds = names.columns
    .map((name, j) => boundLine(name, program.columnLower[j], program.columnUpper[j]))
    .filter(Boolean);
  if (bounds.length > 0) yield 'Bounds';
  yield* bounds;
  const integers = program.integerColumns?.map((j) => ` ${names.columns[j]}`) ?? [];
  if (integers.length > 0) yield 'Generals';
  yield* integers;
  yield 'End';
}

function* objectiveLines(
  program: LinearProgram,
  rows: SparseMatrix,
  names: WrittenNames,
): Generator<string> {
  const objectives = objectivesOf(program);
  const termsOf = (k: number): string[] => {
    const { cost } = objectives[k];
    const listed =
      k === 0
        ? firstColumns(cost, rows, objectives.length === 1)
        : [...cost.keys()].filter((j) => cost[j]);
    return listed.map((j) => term(cost[j], names.columns[j]));
  };
  if (!hasRanks(program)) {
    yield HEADINGS[program.sense];
    yield wrapped(` ${names.objectives[0]}:`, termsOf(0));
    return;
  }
  const { sense, values, comments } = writtenRanks(objectives, names.objectives);
  for (const comment of comments) yield `\\ ${comment}`;
  yield `${HEADINGS[sense]} multi-objectives`;
  for (const [k, name] of names.objectives.entries()) {
    const attributes = Object.keys(ATTRIBUTES).map((key, at) => `${key}=${values[k][at]}`);
    yield ` ${name}: ${attributes.join(' ')}`;
    yield wrapped('  ', termsOf(k));
  }
}

/** A reader numbers variables as it meets them, so those without a cost may have to be listed. */
function firstColumns(cost: Float64Array, rows: SparseMatrix, isAlone: boolean): number[] {
  const all = [...cost.keys()];
  const costly = all.filter((j) => cost[j] !== 0);
  const met = [...new Set(isAlone ? [...costly, ...rows.row] : costly)];
  return costly.length > 0 && all.every((j) => met[j] === j) ? costly : all;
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
    return `\\ @helper-row ${name}\n${wrapped(` ${name}:`, words)}`;
  };
  if (rows.length === 0) yield helper('none', [...nothing, '>= 0']);
  for (const [i, name] of rows.entries()) {
    const [lower, upper] = [program.rowLower[i], program.rowUpper[i]];
    const entries = Array.from(value.subarray(start[i], start[i + 1]), (coefficient, k) =>
      term(coefficient, columns[column[start[i] + k]]),
    );
    const terms = entries.length > 0 ? entries : nothing;
    yield wrapped(` ${name}:`, [...terms, firstSide(lower, upper)]);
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

function wrapped(start: string, words: readonly string[]): string {
  const lines = [start];
  words.forEach((word, index) => {
    if (index > 0 && lines[lines.length - 1].length + word.length >= LINE_WIDTH) lines.push('  ');
    lines[lines.length - 1] += ` ${index === 0 ? word.replace(/^\+ /, '') : word}`;
  });
  return lines.join('\n');
}
