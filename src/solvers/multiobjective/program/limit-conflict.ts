import { signOf } from '../../../model/network.ts';
import type { LimitConflict, Limits } from '../../../model/trade-off.ts';
import {
  type MultiobjectiveProgram,
  objectiveValues,
} from '../../../proofs/program-achievement.ts';
import { breaks } from '../achievement.ts';
import { limitedObjectives } from './extend.ts';
import { WarmAchievement } from './warm-achievement.ts';

/** Why some limits cannot all hold, and what can. Null if the problem has no plan even without them. */
export function limitConflict(
  model: MultiobjectiveProgram,
  limits: Limits,
  units: readonly number[],
  warm = new WarmAchievement(model),
): LimitConflict | null {
  const { objectives } = model;
  const asked = objectives.map((_, q) => limits[q] ?? null);
  const only = (kept: readonly number[]): Limits =>
    asked.map((limit, q) => (kept.includes(q) ? limit : null));

  /** The least that the limits of `giving` must give way, while those of `held` hold. */
  const loosen = (giving: readonly number[], held: readonly number[]): Limits | null => {
    const reference = objectives.map(({ sense }, q) => only(giving)[q] ?? signOf(sense) * Infinity);
    const weights = units.map((unit) => 1 / unit);
    const engine = warm.engineFor(
      warm.completed({ reference, weights, sigma: 0, limits: only(held) }),
    );
    const alpha = engine.columnCount - 1;
    engine.setBounds(alpha, 0, Infinity);
    const { primal } = engine.verdict(engine.solve());
    engine.setBounds(alpha, -Infinity, Infinity);
    if (!primal) return null;
    const reached = objectiveValues(objectives, primal);
    return asked.map((limit, q) =>
      giving.includes(q) && breaks(objectives[q].sense, reached[q], limit) ? reached[q] : limit,
    );
  };

  const limited = limitedObjectives(asked);
  const without = (list: readonly number[], q: number): number[] => list.filter((k) => k !== q);
  if (!loosen([], [])) return null;
  let atFault = limited;
  for (const q of limited.toReversed()) {
    if (!loosen([], without(atFault, q))) atFault = without(atFault, q);
  }
  const nearest =
    loosen(
      atFault,
      limited.filter((q) => !atFault.includes(q)),
    ) ?? loosen(limited, []);
  const alone = asked.map((_, q) =>
    atFault.includes(q) ? (loosen([q], without(limited, q))?.[q] ?? null) : null,
  );
  return nearest && { objectives: atFault, asked, nearest, alone };
}
