/**
 * GLPK refuses an objective's constant in an LP file, and solvers differ on its sign in MPS. All of
 * them read a variable that is fixed at 1 alike.
 */
import type { LinearProgram } from '../../model/linear-program.ts';
import { objectivesOf, withObjectives } from '../../model/objectives.ts';
import { NamePool } from './names.ts';

export const CONSTANT_COLUMN = 'constant-column';

/** The same program without constants, and the annotation by which our readers undo that. */
export function constantsAsColumn(program: LinearProgram): {
  program: LinearProgram;
  comments: string[];
} {
  const objectives = objectivesOf(program);
  if (!objectives.some(({ constant }) => constant)) return { program, comments: [] };
  const { matrix, columnNames } = program;
  const name = new NamePool(columnNames).fresh('constant');
  const wider: LinearProgram = {
    ...program,
    matrix: {
      ...matrix,
      columnCount: matrix.columnCount + 1,
      start: Int32Array.from([...matrix.start, matrix.start[matrix.columnCount]]),
    },
    columnLower: followedBy(program.columnLower, 1),
    columnUpper: followedBy(program.columnUpper, 1),
    columnNames: [...columnNames, name],
  };
  const moved = objectives.map(({ cost, constant = 0, ...rest }) => ({
    ...rest,
    cost: followedBy(cost, constant),
  }));
  return {
    program: { ...withObjectives(wider, moved), objectiveName: program.objectiveName },
    comments: [`@${CONSTANT_COLUMN} ${name}`],
  };
}

function followedBy(values: Float64Array, last: number): Float64Array {
  return Float64Array.from([...values, last]);
}

/** Leaves the program as it is if the column has since been given any other part to play. */
export function columnAsConstants(program: LinearProgram, name: string | undefined): LinearProgram {
  const { matrix, columnLower, columnUpper, columnNames, integerColumns } = program;
  const j = name === undefined ? -1 : columnNames.indexOf(name);
  if (columnLower[j] !== 1 || columnUpper[j] !== 1 || matrix.start[j] < matrix.start[j + 1])
    return program;
  const isOther = (_: unknown, at: number): boolean => at !== j;
  const narrower: LinearProgram = {
    ...program,
    matrix: { ...matrix, columnCount: matrix.columnCount - 1, start: matrix.start.filter(isOther) },
    columnLower: columnLower.filter(isOther),
    columnUpper: columnUpper.filter(isOther),
    columnNames: columnNames.filter(isOther),
    ...(integerColumns && {
      integerColumns: integerColumns.flatMap((at) => (at === j ? [] : at - Number(at > j))),
    }),
  };
  const objectives = objectivesOf(program).map(({ cost, constant = 0, ...rest }) => ({
    ...rest,
    cost: cost.filter(isOther),
    constant: constant + cost[j],
  }));
  return { ...withObjectives(narrower, objectives), objectiveName: program.objectiveName };
}
