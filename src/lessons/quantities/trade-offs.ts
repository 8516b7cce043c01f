import { objectivesOf } from '../../model/objectives.ts';
import type { FrontierPlan } from '../../model/trade-off.ts';
import { cornerOfWeightedSum } from '../../solvers/multiobjective/weighted-sum.ts';
import type { Quantities, Scope } from './scope.ts';

/** Of a network with two objectives. */
export const ofTradeOffs: Quantities = {
  'efficient-corners': ({ tradeOffs }) => tradeOffs?.frontier?.corners.length,
  'sum-weight': ({ weight }) => weight,
  'plan-along': (scope) => planOf(scope)?.along,
  ...ofObjective('first', 0),
  ...ofObjective('second', 1),
};

function ofObjective(which: string, q: number): Quantities {
  return {
    [`${which}-name`]: ({ problem }) => objectivesOf(problem).at(q)?.name,
    [`${which}-ideal`]: ({ tradeOffs }) => tradeOffs?.payoff.ideal[q],
    [`${which}-nadir`]: ({ tradeOffs }) => tradeOffs?.payoff.nadir[q],
    [`${which}-hope`]: (scope) => planOf(scope)?.reference[q],
    [`${which}-plan`]: (scope) => planOf(scope)?.objectives[q],
    [`${which}-by-sum`]: ({ tradeOffs, weight }) => {
      const frontier = tradeOffs?.frontier;
      if (!frontier || weight === undefined) return undefined;
      return frontier.corners[cornerOfWeightedSum(frontier, [weight, 1 - weight])][q];
    },
  };
}

function planOf({ tradeOffs, planFor, share }: Scope): FrontierPlan | undefined {
  if (!tradeOffs || share === undefined) return planFor?.();
  const { ideal, nadir } = tradeOffs.payoff;
  return planFor?.(ideal.map((best, q) => best + share * (nadir[q] - best)));
}
