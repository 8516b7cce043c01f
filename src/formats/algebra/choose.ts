/** Which text is CPLEX LP, and which is algebra. */
import { transpose } from '../../linalg/sparse-matrix.ts';
import { type Diagnostic, InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { readLp } from '../lp/read.ts';
import { excerpt, type Reading, type ReadOptions } from '../reading.ts';
import { NonLinearError } from './expression.ts';
import { readAlgebra } from './read.ts';
import { endOfEnd, hasLindoStatement, LINDO_ROW } from './words.ts';

type Attempt = Reading<LinearProgram> | InputError;

const END = /^[ \t]*end(?![^\s\\])/im;
/** As programs write it: the sense alone on its line, then a label or a comment. */
const FILE_LAYOUT = /^[ \t]*(?:min|max)\w*(?: multi-objectives)?[ \t]*[\r\n]\s*[^\s:]+:|^\\[ *]/im;
/** What no CPLEX file has: "Z =" before the objective, or a list such as "x, y >= 0". */
const SLIDE_SIGN = /^[ \t]*(?:min|max)\w*\s+\w+ ?=|^[ \t]*\w+, \w[\w, ]*(?:>=|≥)/im;
const SEVERAL_OBJECTIVES = /^[ \t]*(?:min|max)\w*[ \t]+multi-objectives/im;
const SENSE_ALONE = /^[ \t]*(?:min|max)\w*[ \t]*$/im;
const LONG_TEXT = 2000;

/**
 * Text that is valid CPLEX LP and ends in "End", with no statement of LINDO's, is CPLEX LP. All
 * other text is algebra, unless only the CPLEX reader can make a program of a file that is cut short.
 */
export function readLpOrAlgebra(text: string, options: ReadOptions): Reading<LinearProgram> {
  const cplex = attempt(() => readLp(text, options));
  const isRead = !(cplex instanceof InputError);
  if (!isRead && SEVERAL_OBJECTIVES.test(text)) throw cplex;
  const isCutShort = isRead
    ? cplex.warnings.some(({ message }) => message.includes('no "End"'))
    : !END.test(text);
  const isLindo = hasLindoStatement(text) || LINDO_ROW.test(text);
  if (isRead && !isCutShort && !isLindo) return { ...cplex, format: 'lp' };

  const algebra = attempt(() => readAlgebra(text, options));
  const isFile = !isLindo && (FILE_LAYOUT.test(text) || (isRead && text.length > LONG_TEXT));
  if (algebra instanceof InputError) {
    if (isRead && isFile && !(algebra instanceof NonLinearError)) return { ...cplex, format: 'lp' };
    const isCplexFault =
      !isRead && !isLindo && (isFile || !isCutShort) && (cplex.line ?? 0) >= (algebra.line ?? 0);
    throw isCplexFault ? cplex : algebra;
  }
  if (!isRead && !isCutShort && !isLindo && SENSE_ALONE.test(text) && !SLIDE_SIGN.test(text)) {
    const advice = 'Without its "End" line, this text would be read as algebra, which allows that.';
    throw new InputError(`${cplex.message} ${advice}`, cplex.line);
  }
  const remarks: Diagnostic[] = [];
  if (isRead && !LINDO_ROW.test(text)) remarks.push(...difference(algebra.problem, cplex.problem));
  if (!isRead && !isCutShort && !isLindo) {
    const message = `This is not CPLEX LP, so it was read as algebra. ${cplex.message}`;
    remarks.push({ message, line: cplex.line });
  }
  if (isFile && isCutShort && endOfEnd(text) < 0 && (isRead || /^\\[ *]/m.test(text))) {
    const serious =
      text.length > LONG_TEXT || /^\\/m.test(text) || /\.lp(\.gz)?$/i.test(options.name ?? '');
    const message = 'There is no "End" line: the file may be cut short.';
    remarks.push({ message, line: text.trimEnd().split(/\r\n?|\n/).length, serious });
  }
  return {
    problem: algebra.problem,
    warnings: [...remarks, ...algebra.warnings],
    format: 'algebra',
  };
}

function attempt(read: () => Reading<LinearProgram>): Attempt {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function difference(algebra: LinearProgram, cplex: LinearProgram): Diagnostic[] {
  const [ours, theirs] = [algebra, cplex].map(meaningOf);
  const stranger = [...theirs.ranges.keys()].find((name) => !ours.ranges.has(name));
  const moved = [...ours.ranges].find(([name, range]) => theirs.ranges.get(name) !== range);
  let how = ours.rest === theirs.rest ? '' : 'the objective or a constraint would differ';
  if (moved) how = `${excerpt(moved[0])} would have other bounds`;
  if (stranger !== undefined) how = `${excerpt(stranger)} would be the name of a variable`;
  return how
    ? [{ message: `This was read as algebra. As CPLEX LP it would be another problem: ${how}.` }]
    : [];
}

/** Equal for two programs that differ only in their order, or in what is a row and what a bound. */
function meaningOf(program: LinearProgram): { ranges: Map<string, string>; rest: string } {
  const { columnNames: names, cost, rowLower, rowUpper } = program;
  const [lower, upper] = [program.columnLower.slice(), program.columnUpper.slice()];
  const { start, row: column, value } = transpose(program.matrix);
  const rest = [
    `${program.sense} ${program.constant}`,
    ...names.map((name, j) => `${cost[j]} ${name}`),
  ];
  rowLower.forEach((_, i) => {
    const places = Array.from({ length: start[i + 1] - start[i] }, (_, k) => start[i] + k);
    if (places.length !== 1 || value[start[i]] === 0) {
      const terms = places.map((p) => `${value[p]} ${names[column[p]]}`);
      rest.push([rowLower[i], ...terms.sort(), rowUpper[i]].join(' '));
      return;
    }
    const [j, ends] = [
      column[start[i]],
      [rowLower[i], rowUpper[i]].map((side) => side / value[start[i]]),
    ];
    lower[j] = Math.max(lower[j], Math.min(...ends));
    upper[j] = Math.min(upper[j], Math.max(...ends));
  });
  return {
    ranges: new Map(names.map((name, j) => [name, `${lower[j]} ${upper[j]}`])),
    rest: rest.sort().join('\n'),
  };
}
