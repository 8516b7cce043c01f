import { expect, test } from 'vitest';
import type { Limits, NoPlan, Plan, TradeOffs } from '../../../../src/model/trade-off.ts';
import { figureBehind } from '../../../../src/model/what-if.ts';
import { Decider } from '../../../../src/solvers/multiobjective/decider.ts';
import { measuresOf } from '../../../../src/state/decision/measure.ts';
import { reservationOf } from '../../../../src/state/decision/preferences.ts';
import { reservationWeights } from '../../../../src/solvers/multiobjective/achievement.ts';
import {
  explainBottleneck,
  explainConflict,
  explainLimitPrices,
  explainWhatIfs,
  nearestLimits,
} from '../../../../src/ui/views/decide/limit-sentences.ts';
import { plainText, type Sentence } from '../../../../src/ui/views/decide/phrases.ts';
import { threeRoutes } from '../../../support/three-routes.ts';

const problem = threeRoutes();
const decider = new Decider(problem);
const measures = measuresOf(problem, (decider.tradeOffs() as TradeOffs).payoff);
const asked = (limits: Limits) => ({
  reference: [14, 22],
  weights: [0.5, 0.5],
  sigma: 1e-4,
  limits,
});
const planFor = (limits: Limits) => decider.plan(asked(limits)) as Plan;
const text = (sentences: Sentence[]) =>
  sentences.map(plainText).join(' ').replaceAll('\u00a0', ' ');

function priced(limits: Limits) {
  const question = asked(limits);
  const { objectives } = planFor(limits).compromise;
  return text(
    explainLimitPrices({ measures, question }, objectives, decider.limitPrices(question)),
  );
}

test('a limit that binds has a price in all, and one for each unit', () => {
  expect(priced([null, 14])).toBe(
    'Your limit on CO₂ worsens Cost by €18. If you loosen it, each extra kg of CO₂ saves €3 of Cost.',
  );
  expect(priced([null, 40])).toBe('Your limit on CO₂ costs this plan nothing.');
});

test('limits that clash are named, with nearest ones that do hold', () => {
  const question = asked([20, 21]);
  const conflict = (decider.plan(question) as NoPlan).conflict!;
  expect(text(explainConflict({ measures, question }, conflict))).toMatch(
    /^These limits cannot both hold: Cost at most €20 and CO₂ at most 21 kg. The nearest .* Or loosen just one: Cost at most €27(.10)? or CO₂ at most 28(.1)? kg.$/,
  );
  expect(planFor(nearestLimits({ measures, question }, conflict)).status).toBe('optimal');
});

test('a what-if is measured against the plan before it', () => {
  const before = { plan: planFor([]), pending: false };
  expect(text(explainWhatIfs({ measures, plan: planFor([null, 14]), before }))).toBe(
    'With the what-ifs, this plan is better on CO₂ by 14 kg, and worse on Cost by €18.',
  );
});

test('a tonne more by rail replaces a mix of road and water, and so saves on both counts', () => {
  const [opening] = decider.worthRaising(asked([]));
  const bottleneck = { ...opening, figure: figureBehind(problem, opening)! };
  expect(text([explainBottleneck({ problem, measures }, bottleneck)])).toBe(
    'Mill → Town, capacity 6 t: each tonne more saves €1 of Cost and 1 kg of CO₂, up to 8 t.',
  );
});

test('reservation levels first stand where they leave the weights as they are', () => {
  const question = { ...asked([]), weights: [0.8, 0.2] };
  const [first] = reservationWeights(question.reference, reservationOf(question, measures));
  expect(first).toBeCloseTo(0.8, 2);
});
