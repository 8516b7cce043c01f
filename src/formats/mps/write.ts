import { InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { objectivesOf } from '../../model/objectives.ts';
import { constantsAsColumn } from '../linear/constant-column.ts';
import { hasRanks, writtenRanks } from '../linear/objectives.ts';
import { type WrittenNames, writtenNames } from '../linear/names.ts';
import { excerpt } from '../reading.ts';
import { quoted } from '../text/annotation.ts';
import { joinLines } from '../text/join-lines.ts';
import { exactSum } from '../text/numbers.ts';

/** A further N row would be dropped, so a free row is a G row with this side. */
const NO_LOWER_SIDE = -1e30;

/** Printable ASCII, and no start that a reader could take for a comment or a marker. */
function isAllowed(name: string): boolean {
  return /^(?![$*'"])[!-~]{1,200}$/.test(name);
}

/** Free MPS, laid out so that it is fixed MPS too wherever names and numbers fit their fields. */
export function writeMps(program: LinearProgram): string {
  return joinLines(mpsLines(program));
}

function* mpsLines(original: LinearProgram): Generator<string> {
  const { program, comments } = constantsAsColumn(original);
  const { name, rowLower, rowUpper } = program;
  const names = writtenNames(program, isAllowed);
  const title = isAllowed(name) ? name : name.slice(0, 60).replace(/\W/g, '_');
  if (title !== name) yield `* @name ${quoted(name)}`;
  const ranks = hasRanks(program) ? writtenRanks(objectivesOf(program), names.objectives) : null;
  for (const comment of [...names.comments, ...comments, ...(ranks?.comments ?? [])])
    yield `* ${comment}`;
  yield `NAME          ${title}`.trimEnd();
  if ((ranks ?? program).sense === 'max') yield 'OBJSENSE\n    MAX';
  yield 'ROWS';
  for (const [k, row] of names.objectives.entries())
    yield card('N', row, ranks?.values[k].join('  '));
  for (const [i, row] of names.rows.entries()) yield card(rowType(rowLower[i], rowUpper[i]), row);
  yield 'COLUMNS';
  yield* columnCards(program, names);
  yield 'RHS';
  yield* sideCards(program, names);
  yield* section('RANGES', rangeCards(program, names));
  yield* section('BOUNDS', boundCards(program, names));
  yield 'ENDATA';
}

function* section(heading: string, cards: Iterable<string>): Generator<string> {
  let count = 0;
  for (const line of cards) {
    if (count++ === 0) yield heading;
    yield line;
  }
}

function card(type: string, first: string, second = '', value: number | string = ''): string {
  return ` ${type.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value}`.trimEnd();
}

function rowType(lower: number, upper: number): string {
  if (lower === upper) return 'E';
  return lower === -Infinity && upper < Infinity ? 'L' : 'G';
}

function* columnCards(program: LinearProgram, names: WrittenNames): Generator<string> {
  const { start, row, value } = program.matrix;
  const objectives = objectivesOf(program);
  const integers = new Set(program.integerColumns);
  const marker = (kind: string): string => card('', 'MARKER', "'MARKER'", `'${kind}'`.padStart(23));
  for (const [j, name] of names.columns.entries()) {
    if (integers.has(j) && !integers.has(j - 1)) yield marker('INTORG');
    for (const [k, { cost }] of objectives.entries()) {
      if (cost[j] !== 0 || (k === 0 && start[j] === start[j + 1]))
        yield card('', name, names.objectives[k], cost[j]);
    }
    for (let p = start[j]; p < start[j + 1]; p++)
      yield card('', name, names.rows[row[p]], value[p]);
    if (integers.has(j) && !integers.has(j + 1)) yield marker('INTEND');
  }
}

function* sideCards(program: LinearProgram, names: WrittenNames): Generator<string> {
  for (const [i, row] of names.rows.entries()) {
    const side = [program.rowLower[i], program.rowUpper[i]].find(Number.isFinite) ?? NO_LOWER_SIDE;
    if (side !== 0) yield card('', 'RHS', row, side);
  }
}

function* rangeCards(program: LinearProgram, names: WrittenNames): Generator<string> {
  for (const [i, row] of names.rows.entries()) {
    const [lower, upper] = [program.rowLower[i], program.rowUpper[i]];
    if (lower > upper) {
      const name = excerpt(program.rowNames[i]);
      throw new InputError(`MPS cannot hold the row ${name}, whose lower side is above its upper.`);
    }
    if (lower === upper || lower === -Infinity || upper === Infinity) continue;
    yield card('', 'RNG', row, exactSum(String(upper), -1, String(lower)));
  }
}

function* boundCards(program: LinearProgram, names: WrittenNames): Generator<string> {
  const integers = new Set(program.integerColumns);
  for (const [j, name] of names.columns.entries()) {
    const [lower, upper] = [program.columnLower[j], program.columnUpper[j]];
    if (lower === upper) yield card('FX', 'BND', name, lower);
    else if (lower === -Infinity) yield card(upper === Infinity ? 'FR' : 'MI', 'BND', name);
    else if (lower !== 0 || upper < 0) yield card('LO', 'BND', name, lower);
    if (lower !== upper && upper < Infinity) yield card('UP', 'BND', name, upper);
    // Without a bound, a marked integer would be binary.
    if (integers.has(j) && upper === Infinity && lower > -Infinity) yield card('PL', 'BND', name);
  }
}
