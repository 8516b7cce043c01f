import { fromTriplets } from '../linalg/sparse-matrix.ts';
import type { LinearProgram } from './linear-program.ts';
import { type ProblemObjective, statedObjectives, withObjectives } from './objectives.ts';

/** It starts as the sum of the variables, which shows the user what to type over. */
export function addProgramObjective(program: LinearProgram): LinearProgram {
  const name = `goal${statedObjectives(program).length + 1}`;
  return withFurther(program, { name, unit: '', sense: 'min', cost: program.cost.map(() => 1) });
}

/** What had to stay under a limit is minimised in its place, and what had to reach one is maximised. */
export function rowAsObjective(program: LinearProgram, row: number): LinearProgram {
  const { start, row: rowOf, value, rowCount, columnCount } = program.matrix;
  const cost = new Float64Array(columnCount);
  const kept = { row: [] as number[], column: [] as number[], value: [] as number[] };
  for (let j = 0; j < columnCount; j++) {
    for (let p = start[j]; p < start[j + 1]; p++) {
      if (rowOf[p] === row) cost[j] = value[p];
      else {
        kept.row.push(rowOf[p] - Number(rowOf[p] > row));
        kept.column.push(j);
        kept.value.push(value[p]);
      }
    }
  }
  const isOther = (_: unknown, at: number): boolean => at !== row;
  const without: LinearProgram = {
    ...program,
    matrix: fromTriplets(rowCount - 1, columnCount, kept),
    rowLower: program.rowLower.filter(isOther),
    rowUpper: program.rowUpper.filter(isOther),
    rowNames: program.rowNames.filter(isOther),
  };
  const sense = program.rowUpper[row] < Infinity ? 'min' : 'max';
  return withFurther(without, { name: program.rowNames[row], unit: '', sense, cost });
}

function withFurther(program: LinearProgram, objective: ProblemObjective): LinearProgram {
  const objectives = statedObjectives(program);
  let { name } = objective;
  for (let k = 2; objectives.some((other) => other.name === name); k++)
    name = `${objective.name}_${k}`;
  return withObjectives(program, [...objectives, { ...objective, name, constant: 0 }]);
}
