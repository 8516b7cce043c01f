import { signOf } from '../../../model/network.ts';
import { weightedCost } from '../../../model/objectives.ts';
import type { NoTradeOffs, ObjectivePoint } from '../../../model/trade-off.ts';
import {
  bulkOf,
  type MultiobjectiveProgram,
  objectiveValues,
} from '../../../proofs/program-achievement.ts';
import type { SimplexEngine } from '../../lp/simplex/engine.ts';
import { provedOptimum } from '../../lp/verdict.ts';
import { type MeasuredPayoff, SumFailed, type SumOptimiser, withUnits } from '../sums.ts';
import { breakTies, startedEngine } from './engines.ts';

/** Values that differ by less than this share of an objective's terms are the same value. */
const ROUND_OFF = 1e-11;
/** Setting a solve going costs about as much as so many pivots. */
const PIVOTS_PER_START = 5;

/** Weighted sums of any problem's objectives, by the simplex engine. */
export class WeightedSums implements SumOptimiser {
  readonly engine: SimplexEngine;
  /** By objective, to be minimised. */
  readonly costs: readonly Float64Array[];
  private solves = 0;

  constructor(readonly model: MultiobjectiveProgram) {
    this.costs = model.objectives.map((objective) => weightedCost([objective], [1]));
    this.engine = startedEngine({ ...model.program, cost: this.costs[0] });
  }

  get work(): number {
    const { columnCount, rowCount, value } = this.model.program.matrix;
    const steps = this.engine.pivots + PIVOTS_PER_START * this.solves;
    return steps * (columnCount + rowCount + value.length / 10);
  }

  /** Among equals, the best for each objective of `ties` in turn. */
  best(weights: readonly number[], ties: readonly number[] = []): ObjectivePoint {
    const { engine, model, costs } = this;
    engine.setCosts(weightedCost(model.objectives, weights));
    this.solves++;
    const ending = engine.solve();
    if (ending !== 'optimal' && engine.verdict(ending).status !== 'optimal') throw new SumFailed();
    return objectiveValues(
      model.objectives,
      breakTies(
        engine,
        ties.map((q) => costs[q]),
      ),
    );
  }

  /** The worst value that any plan has in an objective; infinite if there is none. */
  worst(q: number): number {
    const { engine, model, costs } = this;
    engine.setCosts(costs[q].map((cost) => -cost));
    if (engine.solve() !== 'optimal') return signOf(model.objectives[q].sense) * Infinity;
    return objectiveValues(model.objectives, engine.values())[q];
  }

  /** Each ideal value is proved, and so is the lack of one. */
  payoff(): MeasuredPayoff | NoTradeOffs {
    const { engine, model, costs } = this;
    const plans: (Float64Array | null)[] = [];
    let unbounded: NoTradeOffs | undefined;
    for (const [objective, cost] of costs.entries()) {
      engine.setCosts(cost);
      const { status, certificate, primal, dual } = engine.verdict(engine.solve());
      if (status === 'unbounded') {
        unbounded ??= { status, objective, certificate };
        plans.push(null);
      } else if (status !== 'optimal' || !primal || !dual) {
        return { status: status === 'infeasible' ? status : 'stopped', objective, certificate };
      } else {
        const values = breakTies(engine, costs.toSpliced(objective, 1));
        plans.push(provedOptimum({ ...model.program, cost }, values, dual)?.primal ?? primal);
      }
    }
    if (!unbounded) return tableOf(model, plans as Float64Array[]);
    const ideal = model.objectives.map((objective, q) => {
      const plan = plans[q];
      return plan ? objectiveValues([objective], plan)[0] : -signOf(objective.sense) * Infinity;
    });
    const { certificate } = unbounded;
    if (certificate?.kind !== 'ray') return { ...unbounded, ideal };
    const costPerUnit =
      signOf(model.objectives[unbounded.objective].sense) * certificate.costPerUnit;
    return { ...unbounded, ideal, certificate: { ...certificate, costPerUnit } };
  }
}

function tableOf({ objectives }: MultiobjectiveProgram, plans: Float64Array[]): MeasuredPayoff {
  const senses = objectives.map(({ sense }) => sense);
  const bulks = objectives.map(
    ({ cost, constant = 0 }) =>
      Math.abs(constant) + Math.max(...plans.map((plan) => bulkOf(cost, plan))),
  );
  const found = plans.map((plan) => objectiveValues(objectives, plan));
  const ideal = found.map((row, q) => row[q]);
  const rows = found.map((row) =>
    row.map((value, q) =>
      signOf(senses[q]) * (value - ideal[q]) > ROUND_OFF * bulks[q] ? value : ideal[q],
    ),
  );
  const nadir = senses.map((sense, q) =>
    Math[sense === 'min' ? 'max' : 'min'](...rows.map((row) => row[q])),
  );
  return withUnits({ senses, rows, ideal, nadir, nadirIsExact: senses.length === 2 }, bulks);
}
