/** A program as a book sets it: a line for each objective and constraint, and then the bounds. */
import type { LinearProgram } from '../../../../model/linear-program.ts';
import { statedObjectives } from '../../../../model/objectives.ts';
import { formatNumber } from '../../../../text/numbers.ts';

export interface SetTerm {
  /** −1 for an objective's constant. */
  readonly column: number;
  readonly value: number;
}

export interface SetLine {
  readonly lead: string;
  readonly name: string;
  readonly terms: readonly SetTerm[];
  /** How many more it has. */
  readonly leftOut: number;
  readonly lower?: number;
  readonly upper?: number;
}

export interface BoundGroup {
  readonly columns: number[];
  readonly lower: number;
  readonly upper: number;
}

export const MOST_ROWS = 40;
export const MOST_TERMS = 12;
const MOST_GROUPS = 12;
const LARGEST_DENOMINATOR = 99;

/** In letters: what fits a card of half the width, and what a sign and a coefficient take. */
const HALF_WIDTH = 30;
const TERM_WIDTH = 5;

/** Whether the model or its dual needs the room of both. */
export function isTooWideToShare({ columnNames, rowNames }: LinearProgram): boolean {
  const width = columnNames.reduce((sum, name) => sum + name.length + TERM_WIDTH, 0);
  return Math.max(width, rowNames.length * (1 + TERM_WIDTH)) > HALF_WIDTH;
}

export function linesOf(program: LinearProgram): SetLine[] {
  const line = (lead: string, name: string, terms: readonly SetTerm[]): SetLine => ({
    lead,
    name,
    terms: terms.slice(0, MOST_TERMS),
    leftOut: Math.max(terms.length - MOST_TERMS, 0),
  });
  const objectives = statedObjectives(program).map(({ sense, name, unit, cost, constant = 0 }) => {
    const terms = Array.from(cost, (value, column) => ({ column, value }));
    const title = /^(obj|dual)$/.test(name) ? '' : name;
    const stated = [...terms, { column: -1, value: constant }].filter(({ value }) => value !== 0);
    return line(sense, [title, unit].filter(Boolean).join(', '), stated);
  });
  const { start, row, value, columnCount } = program.matrix;
  const sums = program.rowNames.slice(0, MOST_ROWS).map((): SetTerm[] => []);
  for (let column = 0; column < columnCount; column++) {
    for (let p = start[column]; p < start[column + 1]; p++)
      if (value[p] !== 0) sums[row[p]]?.push({ column, value: value[p] });
  }
  const rows = sums.map((terms, i) => ({
    ...line(i === 0 ? 's.t.' : '', program.rowNames[i], terms),
    lower: program.rowLower[i],
    upper: program.rowUpper[i],
  }));
  return [...objectives, ...rows];
}

/** The variables that share their bounds, and how many are in groups past those that are shown. */
export function boundGroups({ columnLower, columnUpper }: LinearProgram): {
  groups: BoundGroup[];
  leftOut: number;
} {
  const groups: BoundGroup[] = [];
  let leftOut = 0;
  columnLower.forEach((lower, j) => {
    const upper = columnUpper[j];
    const group = groups.find((each) => each.lower === lower && each.upper === upper);
    if (group) group.columns.push(j);
    else if (groups.length < MOST_GROUPS) groups.push({ columns: [j], lower, upper });
    else leftOut++;
  });
  return { groups, leftOut };
}

/** A size as a decimal, or as a numerator and a denominator where its decimal would not end. */
export function numeralOf(size: number): string | readonly [number, number] {
  const isShort = Number(size.toPrecision(9)) === size;
  for (let below = 3; !isShort && below <= LARGEST_DENOMINATOR && size < 1000; below++) {
    const above = Math.round(size * below);
    if (Math.abs(above / below - size) <= 4 * Number.EPSILON * size) return [above, below];
  }
  return formatNumber(size, 9);
}
