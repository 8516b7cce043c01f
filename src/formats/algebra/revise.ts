import { InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { readAlgebra } from './read.ts';
import { writeAlgebra } from './write.ts';

const BEFORE_STATEMENT = /^\s*(?:subject to:?|such that|s\.t\.)?\s*/i;
const AFTER_STATEMENT = /;?(?:\s+(?:#|\/\/|%|!).*)?\s*$/;

/**
 * The user's text, changed only in the lines where it no longer says `program`. Null if that cannot
 * be done line by line, as when two constraints share a line.
 */
export function revisedAlgebra(typed: string, program: LinearProgram): string | null {
  try {
    const { problem, lines: places } = readAlgebra(typed);
    const [before, after] = [problem, program].map(statementsOf);
    const lines: (string | null)[] = typed.split(/\r\n?|\n/);
    const replace = (line: number, statement = ''): void => {
      const old = lines[line - 1] ?? '';
      const [start, end] = [BEFORE_STATEMENT, AFTER_STATEMENT].map(
        (part) => part.exec(old)?.[0] ?? '',
      );
      const rest = (start + statement + (statement ? end : end.replace(/^;/, ''))).trimEnd();
      lines[line - 1] = rest || null;
    };
    problem.rowNames.forEach((name, i) => {
      const now = after.rows.get(name);
      if (now !== before.rows.get(name)) replace(places.rows[i], now);
    });
    before.objectives.forEach((old, k) => {
      if (after.objectives[k] !== old) replace(places.objectives[k], after.objectives[k]);
    });
    const last = places.objectives[before.objectives.length - 1] - 1;
    const end = lines[last]?.includes(';') ? ';' : '';
    const added = after.objectives.slice(before.objectives.length).map((line) => line + end);
    lines.splice(last + 1, 0, ...added);
    lines.unshift(...after.annotations.filter((line) => !before.annotations.includes(line)));
    const text = lines.filter((line) => line !== null).join('\n');
    return isSameProgram(readAlgebra(text).problem, program) ? text : null;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Apart from their own names, and the numbers of rows that have no name. */
export function isSameProgram(a: LinearProgram, b: LinearProgram): boolean {
  const [first, second] = [a, b].map((program) => {
    const rowNames = program.rowNames.map((name, i) => (/^c\d+$/.test(name) ? `c${i + 1}` : name));
    return writeAlgebra({ ...program, name: '', rowNames });
  });
  return first === second;
}

function statementsOf(program: LinearProgram): {
  annotations: string[];
  objectives: string[];
  rows: Map<string, string>;
} {
  const lines = writeAlgebra({ ...program, name: '' }).split('\n');
  const heading = lines.indexOf('subject to');
  const head = lines.slice(0, heading);
  const rowAt = (i: number): string => lines[heading + 1 + i].trim().replace(/^c\d+: /, '');
  return {
    annotations: head.filter((line) => line.startsWith('#')),
    objectives: head
      .filter((line) => !line.startsWith('#'))
      .map((line) => line.replace(' obj =', '')),
    rows: new Map(program.rowNames.map((name, i) => [name, rowAt(i)])),
  };
}
