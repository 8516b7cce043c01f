import { InputError } from '../../model/input-error.ts';
import { signOf } from '../../model/network.ts';
import { objectiveCount } from '../../model/problem-facts.ts';
import type { Problem } from '../../model/problem.ts';
import type {
  LimitPrice,
  Limits,
  ObjectiveWish,
  NoPlan,
  NoTradeOffs,
  ObjectivePoint,
  Opening,
  Plan,
  Surface,
  TradeOffs,
  Wish,
} from '../../model/trade-off.ts';
import type { MultiobjectiveProgram } from '../../proofs/program-achievement.ts';
import { breaks, checkedAspiration } from './achievement.ts';
import { NetworkSums } from './network-sums.ts';
import { openings, ratesOfChange } from './openings.ts';
import { asMultiobjective, limitedObjectives } from './program/extend.ts';
import { limitConflict } from './program/limit-conflict.ts';
import { sweepFrontier } from './program/sweep.ts';
import { WarmAchievement } from './program/warm-achievement.ts';
import { WeightedSums } from './program/weighted-sums.ts';
import { spreadSample } from './sample.ts';
import { type MeasuredPayoff, SumFailed, type SumOptimiser, withUnits } from './sums.ts';
import { sharpen } from './surface/sharpen.ts';
import { analyseTradeOffs, prepareAll } from './trade-offs.ts';

/** A limit is priced over this share of the way to where it no longer binds. */
const PRICING_STEP = 1e-4;
/** In shares of an objective's value: a limit that takes less away does not bind. */
const LEAST_EFFECT = 1e-9;

/** The pay-off table, and the solver that goes on from it. */
interface Table {
  readonly sums: SumOptimiser;
  readonly measured: MeasuredPayoff | NoTradeOffs;
}

/** Answers a decision maker's questions about one problem, each from the basis of the last. */
export class Decider {
  private readonly model: MultiobjectiveProgram;
  private readonly warm: WarmAchievement;
  private table?: Table;
  private known?: TradeOffs | NoTradeOffs;

  constructor(private readonly problem: Problem) {
    if (objectiveCount(problem) < 2) {
      throw new InputError('Trade-offs need two or more objectives, and this problem has one.');
    }
    this.model = asMultiobjective(problem);
    this.warm = new WarmAchievement(this.model);
  }

  /** The pay-off table, with each ideal value proved; for two objectives, the frontier too. */
  tradeOffs(): TradeOffs | NoTradeOffs {
    return (this.known ??= this.analyse());
  }

  /** For three objectives: ever sharper surfaces if they are watched, and the exact one last. */
  *surfaces(isWatched = true, within = 0): Generator<Surface, void, void> {
    const { sums, measured } = this.payoff();
    if ('payoff' in measured) yield* sharpen(sums, measured, isWatched, within);
  }

  /** Efficient points, of which any first few are evenly spread. */
  *samples(count = 60): Generator<ObjectivePoint, void, void> {
    const { sums, measured } = this.payoff();
    if (!('payoff' in measured)) return;
    const weights = measured.units.map((unit) => 1 / unit);
    yield* spreadSample(sums, measured, count, (reference) => {
      return (
        this.warm.solve({ reference, weights }).compromise?.objectives ?? measured.payoff.rows[0]
      );
    });
  }

  plan(wish: Wish): Plan | NoPlan {
    checkedAspiration(
      wish,
      this.model.objectives.map(({ sense }) => sense),
    );
    const { status, compromise, primal } = this.warm.solve(wish);
    if (compromise && primal) return { status: 'optimal', compromise, values: primal };
    if (status !== 'infeasible') return { status: status === 'unbounded' ? status : 'stopped' };
    const conflict = limitConflict(this.model, wish.limits ?? [], this.units(), this.warm);
    return conflict ? { status, conflict } : { status };
  }

  /**
   * The next plan after `from`. What is to be better aspires to its ideal, and neither that nor
   * what is kept may worsen. The answer's reference point is its own objectives.
   */
  steer(wish: Wish, from: ObjectivePoint, marks: readonly ObjectiveWish[]): Plan | NoPlan {
    const { measured } = this.payoff();
    if (!('payoff' in measured)) return { status: measured.status };
    const reference = from.map((value, q) =>
      marks[q] === 'better' ? measured.payoff.ideal[q] : value,
    );
    const limits = from.map((value, q) => {
      const own = wish.limits?.[q] ?? null;
      return marks[q] === 'give' || breaks(this.model.objectives[q].sense, value, own)
        ? own
        : value;
    });
    const next = this.plan({
      ...wish,
      reference,
      limits,
      weights: measured.units.map((unit) => 1 / unit),
    });
    return next.status === 'optimal'
      ? this.plan({ ...wish, reference: next.compromise.objectives })
      : next;
  }

  /** One for each limit that binds. */
  limitPrices(wish: Wish): LimitPrice[] {
    const { limits = [] } = wish;
    const under = (changed: Limits): ObjectivePoint | undefined =>
      this.warm.solve({ ...wish, limits: changed }).compromise?.objectives;
    const held = under(limits);
    return limitedObjectives(limits).flatMap((objective) => {
      const limit = limits[objective] as number;
      const without = held && under(limits.with(objective, null));
      const sign = signOf(this.model.objectives[objective].sense);
      const excess = without ? sign * (without[objective] - limit) : 0;
      if (!held || !without || excess <= LEAST_EFFECT * Math.abs(limit)) return [];
      const step = PRICING_STEP * excess;
      const eased = under(limits.with(objective, limit + sign * step));
      return eased ? { objective, without, perUnit: ratesOfChange(held, eased, step) } : [];
    });
  }

  /** The bounds whose widening improves the compromise most. */
  worthRaising(wish: Wish, most = 5): Opening[] {
    return openings(this.problem, this.model, this.warm, wish, most);
  }

  private analyse(): TradeOffs | NoTradeOffs {
    if (this.problem.kind === 'network') {
      const result = analyseTradeOffs(this.problem);
      if (result.status !== 'unbounded') return result;
      const measured = new WeightedSums(this.model).payoff();
      return 'ideal' in measured ? { ...result, ideal: measured.ideal } : result;
    }
    const { sums, measured } = this.payoff();
    if (!('payoff' in measured)) return measured;
    const { payoff } = measured;
    if (payoff.senses.length > 2 || !(sums instanceof WeightedSums))
      return { status: 'optimal', exact: false, payoff };
    try {
      const frontier = { senses: payoff.senses, corners: sweepFrontier(sums, measured) };
      return { status: 'optimal', exact: false, payoff, frontier };
    } catch (error) {
      if (error instanceof SumFailed) return { status: 'stopped', objective: 1 };
      throw error;
    }
  }

  private payoff(): Table {
    if (this.table) return this.table;
    const prepared = this.problem.kind === 'network' && prepareAll(this.problem);
    if (!prepared || 'status' in prepared) {
      const sums = new WeightedSums(this.model);
      return (this.table = { sums, measured: sums.payoff() });
    }
    const result = this.tradeOffs();
    const measured =
      result.status === 'optimal'
        ? withUnits(result.payoff, result.payoff.ideal.map(Math.abs))
        : result;
    return (this.table = { sums: new NetworkSums(prepared), measured });
  }

  private units(): readonly number[] {
    const { measured } = this.payoff();
    return 'units' in measured ? measured.units : this.model.objectives.map(() => 1);
  }
}
