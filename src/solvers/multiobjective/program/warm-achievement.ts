import type { Solution } from '../../../model/solution.ts';
import type { Wish } from '../../../model/trade-off.ts';
import type { MultiobjectiveProgram } from '../../../proofs/program-achievement.ts';
import { SimplexEngine } from '../../lp/simplex/engine.ts';
import type { Verdict } from '../../lp/verdict.ts';
import { DEFAULT_SIGMA, normalised } from '../achievement.ts';
import {
  achievementProgram,
  everyLimit,
  type FullWish,
  provedCompromise,
} from './achievement-program.ts';
import { startedEngine } from './engines.ts';
import { ceilingHeight } from './extend.ts';

/**
 * The achievement program in a simplex engine. A new reference point or limit only moves bounds, so
 * the dual simplex method goes on from the last basis.
 */
export class WarmAchievement {
  private last?: { readonly engine: SimplexEngine; readonly wish: FullWish };

  constructor(private readonly model: MultiobjectiveProgram) {}

  /** A certificate is that of the achievement program. */
  solve(given: Wish): Verdict & Pick<Solution, 'compromise'> {
    const wish = this.completed(given);
    const engine = this.engineFor(wish);
    const verdict = engine.verdict(engine.solve());
    const { primal, dual } = verdict;
    return primal && dual ? provedCompromise(this.model, wish, primal, dual) : verdict;
  }

  completed({ reference, weights, sigma = DEFAULT_SIGMA, limits }: Wish): FullWish {
    return {
      reference,
      weights: normalised(weights),
      sigma,
      limits: everyLimit(this.model, limits),
    };
  }

  /** Set up for the wish, and not yet solved. */
  engineFor(wish: FullWish): SimplexEngine {
    const { model, last } = this;
    const isSameMatrix =
      last?.wish.sigma === wish.sigma &&
      wish.weights.every((weight, q) => weight === last.wish.weights[q]);
    let engine = last?.engine;
    if (!engine) engine = startedEngine(achievementProgram(model, wish));
    else if (!isSameMatrix) {
      const basis = engine.basis();
      engine = new SimplexEngine(achievementProgram(model, wish));
      engine.setBasis(basis);
    }
    const firstRow = engine.columnCount + model.program.matrix.rowCount;
    for (const [q, objective] of model.objectives.entries()) {
      const height = ceilingHeight(objective, wish.reference[q], wish.weights[q]);
      engine.setBounds(firstRow + q, -Infinity, height);
      const limit = ceilingHeight(objective, wish.limits[q] as number);
      engine.setBounds(firstRow + model.objectives.length + q, -Infinity, limit);
    }
    this.last = { engine, wish };
    return engine;
  }
}
