import { signOf } from '../../../model/network.ts';
import type { LimitedAnswer } from '../../../model/objective-limits.ts';
import type { Limits } from '../../../model/trade-off.ts';
import { proveInfeasible } from '../../../proofs/linear-certificates.ts';
import type { MultiobjectiveProgram } from '../../../proofs/program-achievement.ts';
import { refuted, stopped, type Verdict } from '../../lp/verdict.ts';
import { limitCeilings, limitedObjectives, withCeilings } from './extend.ts';
import { limitConflict } from './limit-conflict.ts';
import { WeightedSums } from './weighted-sums.ts';

/**
 * The verdict on a problem that has no plan within the limits: either it has none at all, or the
 * limits conflict. `multipliers` refute the program's rows followed by those of the limits.
 */
export function whyNoPlan(
  model: MultiobjectiveProgram,
  limits: Limits,
  multipliers: Float64Array,
): Verdict & LimitedAnswer {
  const { program, objectives } = model;
  const measured = new WeightedSums(model).payoff();
  if ('status' in measured && measured.status === 'infeasible' && measured.certificate) {
    return refuted(measured.certificate);
  }
  const proof = proveInfeasible(
    withCeilings(program, limitCeilings(objectives, limits)),
    multipliers,
  );
  const conflict =
    proof &&
    limitConflict(model, limits, 'units' in measured ? measured.units : objectives.map(() => 1));
  if (!proof || !conflict) return stopped('proof-failed');
  const { rowCount } = program.matrix;
  const certificate = {
    ...proof,
    multipliers: multipliers.slice(0, rowCount),
    limitMultipliers: byObjective(model, limits, multipliers.subarray(rowCount)).map((y) => y ?? 0),
  };
  return { ...refuted(certificate), limitConflict: conflict };
}

/** The duals of the limits' rows, as those of rows that hold the objectives as they were written. */
export function byObjective(
  { objectives }: MultiobjectiveProgram,
  limits: Limits,
  duals: Float64Array,
): (number | null)[] {
  const limited = limitedObjectives(limits);
  return objectives.map(({ sense }, q) =>
    limited.includes(q) ? signOf(sense) * duals[limited.indexOf(q)] + 0 : null,
  );
}
