import { joined } from '../../../linalg/vector.ts';
import type { Frame } from '../../../model/frame.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { signOf } from '../../../model/network.ts';
import { objectivesOf, type ProblemObjective } from '../../../model/objectives.ts';
import type { Problem } from '../../../model/problem.ts';
import { toLinearProgram } from '../../../model/to-linear-program.ts';
import type { Limits } from '../../../model/trade-off.ts';
import type { MultiobjectiveProgram } from '../../../proofs/program-achievement.ts';

/** coefficients · x ≤ most */
interface Ceiling {
  readonly name: string;
  readonly coefficients: Float64Array;
  readonly most: number;
}

/** The program is a minimisation with no cost, ready for whichever sum is asked of it. */
export function asMultiobjective(problem: Problem): MultiobjectiveProgram {
  const { moreObjectives, objectiveRank, ...program } = toLinearProgram(problem);
  const cost = new Float64Array(program.cost.length);
  return {
    program: { ...program, sense: 'min', cost, constant: 0 },
    objectives: objectivesOf(problem),
  };
}

/** The objective, times a positive weight, is no worse than the value. */
export function ceilingOn(objective: ProblemObjective, value: number, weight = 1): Ceiling {
  const factor = signOf(objective.sense) * weight;
  return {
    name: `limit on ${objective.name}`,
    coefficients: objective.cost.map((cost) => factor * cost),
    most: ceilingHeight(objective, value, weight),
  };
}

export function ceilingHeight(
  { sense, constant = 0 }: ProblemObjective,
  value: number,
  weight = 1,
): number {
  return signOf(sense) * weight * (value - constant);
}

/** The objectives that have a limit, in order. */
export function limitedObjectives(limits: Limits): number[] {
  return [...limits.keys()].filter((q) => typeof limits[q] === 'number');
}

export function limitCeilings(objectives: readonly ProblemObjective[], limits: Limits): Ceiling[] {
  return limitedObjectives(limits).map((q) => ceilingOn(objectives[q], limits[q] as number));
}

/** The program with these rows after its own. */
export function withCeilings(program: LinearProgram, ceilings: readonly Ceiling[]): LinearProgram {
  const { rowCount, columnCount, start, row, value } = program.matrix;
  const most = start[columnCount] + ceilings.length * columnCount;
  const [starts, rows, values] = [
    new Int32Array(columnCount + 1),
    new Int32Array(most),
    new Float64Array(most),
  ];
  let count = 0;
  for (let j = 0; j < columnCount; j++) {
    for (let p = start[j]; p < start[j + 1]; p++) {
      rows[count] = row[p];
      values[count++] = value[p];
    }
    for (let k = 0; k < ceilings.length; k++) {
      if (ceilings[k].coefficients[j] === 0) continue;
      rows[count] = rowCount + k;
      values[count++] = ceilings[k].coefficients[j];
    }
    starts[j + 1] = count;
  }
  const entries = { start: starts, row: rows.slice(0, count), value: values.slice(0, count) };
  return {
    ...program,
    matrix: { rowCount: rowCount + ceilings.length, columnCount, ...entries },
    rowLower: joined([program.rowLower, Float64Array.from(ceilings, () => -Infinity)]),
    rowUpper: joined([program.rowUpper, Float64Array.from(ceilings, ({ most }) => most)]),
    rowNames: [...program.rowNames, ...ceilings.map(({ name }) => name)],
  };
}

/** A frame of an extended program, without the rows and the columns that the user did not write. */
export function withinProgram(frame: Frame, { matrix }: LinearProgram): Frame {
  const { vectors, detail } = frame;
  if (!vectors) return frame;
  const own = (vector: Float64Array): Float64Array => vector.slice(0, matrix.columnCount);
  const { x, s, y, z, w, theta, classes } = vectors;
  const curve = detail && 'curve' in detail ? detail.curve : undefined;
  return {
    ...frame,
    vectors: {
      ...{ x: own(x), s: own(s), z: own(z), w: own(w), theta: own(theta) },
      y: y.slice(0, matrix.rowCount),
      rowSlack: vectors.rowSlack?.slice(0, matrix.rowCount),
      rowDual: vectors.rowDual?.slice(0, matrix.rowCount),
      classes: classes.slice(0, matrix.columnCount),
    },
    // Any other detail is numbered by the extended program.
    detail:
      detail && curve
        ? ({ ...detail, curve: { ...curve, terms: curve.terms.map(own) } } as typeof detail)
        : undefined,
  };
}
