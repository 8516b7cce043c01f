import { isLimit } from '../../model/datum.ts';
import type { Problem } from '../../model/problem.ts';
import type { Datum } from '../../model/sensitivity.ts';
import type { ObjectivePoint, Opening, Wish } from '../../model/trade-off.ts';
import { type MultiobjectiveProgram, objectiveValues } from '../../proofs/program-achievement.ts';
import { Analysis } from '../sensitivity/analysis.ts';
import { finish } from '../solver.ts';
import type { WarmAchievement } from './program/warm-achievement.ts';

/**
 * The user's bounds whose widening improves a compromise, the best first. The achievement's own
 * sensitivity says which and how far, and a solve on the way there what each objective gains.
 */
export function openings(
  problem: Problem,
  { program, objectives }: MultiobjectiveProgram,
  warm: WarmAchievement,
  wish: Wish,
  most: number,
): Opening[] {
  const engine = warm.engineFor(warm.completed(wish));
  const answer = engine.verdict(engine.solve());
  if (!answer.primal) return [];
  const before = objectiveValues(objectives, answer.primal);
  const { rowCount, columnCount } = program.matrix;
  const isOwnLimit = (datum: Datum): boolean =>
    datum.index < (datum.of === 'row' ? rowCount : columnCount) && isLimit(problem, program, datum);
  const savings = finish(new Analysis(engine.program, answer).worthRaising(most, isOwnLimit));

  return savings.flatMap(({ datum: { kind, of, index }, value, upTo }) => {
    const k = of === 'row' ? engine.columnCount + index : index;
    const [lower, upper] = [engine.lower(k), engine.upper(k)];
    const reach = Math.abs(upTo - value);
    const step = reach < Infinity ? reach / 2 : Math.abs(value) || 1;
    const moved = value + Math.sign(upTo - value) * step;
    engine.setBounds(k, kind === 'upper' ? lower : moved, kind === 'lower' ? upper : moved);
    const after = engine.solve() === 'optimal' && objectiveValues(objectives, engine.values());
    engine.setBounds(k, lower, upper);
    const side = upTo > value ? 'upper' : 'lower';
    return after
      ? { of, index, side, perUnit: ratesOfChange(before, after, step), upTo: reach }
      : [];
  });
}

/** Changes that are the round-off of the values count as none. */
export function ratesOfChange(from: ObjectivePoint, to: ObjectivePoint, step: number): number[] {
  return from.map((value, q) => {
    const change = to[q] - value;
    return Math.abs(change) <= 1e-12 * Math.abs(value) ? 0 : Number((change / step).toPrecision(7));
  });
}
