import { followedBy } from '../../../linalg/vector.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { signOf } from '../../../model/network.ts';
import { weightedCost } from '../../../model/objectives.ts';
import type { Solution } from '../../../model/solution.ts';
import type { Wish } from '../../../model/trade-off.ts';
import {
  checkProgramAchievement,
  type MultiobjectiveProgram,
} from '../../../proofs/program-achievement.ts';
import { stopped, type Verdict } from '../../lp/verdict.ts';
import { ceilingOn, limitCeilings, limitedObjectives, withCeilings } from './extend.ts';

/** A wish with nothing left to default. */
export type FullWish = Required<Wish>;

/**
 *     minimise α + σ Σ dq   subject to   the program's rows,  each dq ≤ α,  the limits
 *
 * in that order of rows, where dq is objective q's weighted shortfall. α is the last column.
 */
export function achievementProgram(
  { program, objectives }: MultiobjectiveProgram,
  { reference, weights, sigma, limits }: FullWish,
): LinearProgram {
  const shortfalls = objectives.map((objective, q) =>
    ceilingOn(objective, reference[q], weights[q]),
  );
  const rows = withCeilings(program, [...shortfalls, ...limitCeilings(objectives, limits)]);
  const { start, row, value, rowCount, columnCount } = rows.matrix;
  const shortfallRows = objectives.map((_, q) => program.matrix.rowCount + q);
  const sum = weightedCost(
    objectives,
    weights.map((weight) => sigma * weight),
  );
  return {
    ...rows,
    objectiveName: 'achievement',
    cost: followedBy(sum, [1]),
    constant: sigma && -sigma * shortfalls.reduce((total, { most }) => total + most, 0),
    matrix: {
      rowCount,
      columnCount: columnCount + 1,
      start: appended(start, [value.length + objectives.length]),
      row: appended(row, shortfallRows),
      value: followedBy(
        value,
        objectives.map(() => -1),
      ),
    },
    columnLower: followedBy(program.columnLower, [-Infinity]),
    columnUpper: followedBy(program.columnUpper, [Infinity]),
    columnNames: [...program.columnNames, 'largest shortfall'],
  };
}

/** An optimum of the achievement program as an answer to the user's, if the check accepts it. */
export function provedCompromise(
  model: MultiobjectiveProgram,
  wish: FullWish,
  primal: Float64Array,
  dual: Float64Array,
): Verdict & Pick<Solution, 'compromise'> {
  const { objectives, program } = model;
  const { rowCount, columnCount } = program.matrix;
  const multiplier = (row: number): number => Math.max(-dual[rowCount + row], 0);
  const limited = limitedObjectives(wish.limits);
  const claim = {
    values: primal.slice(0, columnCount),
    duals: dual.slice(0, rowCount),
    multipliers: objectives.map((_, q) => multiplier(q)),
    limitMultipliers: objectives.map((_, q) =>
      limited.includes(q) ? multiplier(objectives.length + limited.indexOf(q)) : 0,
    ),
  };
  const proof = checkProgramAchievement(model, wish, claim);
  if (!proof) return stopped('proof-failed');
  const objective = proof.compromise.achievement;
  return { status: 'optimal', objective, primal: claim.values, dual: claim.duals, ...proof };
}

/** A limit for every objective, infinite where there is none, so that each has its row. */
export function everyLimit(
  { objectives }: MultiobjectiveProgram,
  limits: Wish['limits'],
): number[] {
  return objectives.map(({ sense }, q) => limits?.[q] ?? signOf(sense) * Infinity);
}

function appended(list: Int32Array, more: readonly number[]): Int32Array {
  const whole = new Int32Array(list.length + more.length);
  whole.set(list);
  whole.set(more, list.length);
  return whole;
}
