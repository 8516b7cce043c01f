import { objectivesOf } from '../../../model/objectives.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Compromise } from '../../../model/solution.ts';
import type { LimitPrice } from '../../../model/trade-off.ts';
import { tradeAt, type Trade } from '../../../solvers/multiobjective/frontier-search.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import type { Kept } from '../../../state/decision/kept-plans.ts';
import { inConflict, type Measure } from '../../../state/decision/measure.ts';
import { allOf, anyOf } from '../../../text/lists.ts';
import { formatAmount } from '../../../text/numbers.ts';
import { hasLimits } from '../../../state/decision/preferences.ts';
import { amount, isNegligible } from '../../figures/trade-off/figures.ts';
import { explainConflict, explainLimitPrices, explainWhatIfs } from './limit-sentences.ts';
import {
  betterAndWorse,
  exchange,
  plainText,
  RATE_DIGITS,
  sides,
  type Sentence,
} from './phrases.ts';

type Told = Pick<
  Decision,
  'problem' | 'tradeOffs' | 'measures' | 'question' | 'plan' | 'conflict' | 'whole' | 'before'
>;

/** An objective with less of the dual weight than this does not hold the plan back. */
const LEAST_BINDING_SHARE = 1e-3;

/** How the plan stands to the aspiration, what can be traded from there, and how it was rounded. */
export function explainDecision(decision: Told, prices?: readonly LimitPrice[]): Sentence[] {
  const { problem, measures, question, plan, conflict, whole } = decision;
  if (conflict) return explainConflict(decision, conflict);
  if (!plan) return [];
  const { compromise } = plan;
  const values = (typeof whole === 'object' && whole?.objectives) || compromise.objectives;
  const isLimited = hasLimits(question.limits) && prices?.length !== 0;
  const flowUnit = problem.kind === 'lp' ? '' : problem.flowUnit;
  return [
    ...explainWhatIfs(decision),
    [
      ...explainReach(measures, compromise, isLimited),
      ' ',
      explainGaps(measures, values, compromise.reference),
    ],
    ...(prices ? explainLimitPrices(decision, compromise.objectives, prices) : []),
    // A limit that binds has given the rate of trade already.
    ...(isLimited ? [] : [explainTrade(decision, compromise)]),
    ...(whole === undefined ? [] : [explainWhole(whole, flowUnit)]),
    ...explainBlanks(problem, measures),
  ];
}

/** "Against A, B is better on CO₂ by 290 kg, and worse on Cost by €185." */
export function explainDifference(
  measures: readonly Measure[],
  [before, after]: readonly Pick<Kept, 'letter' | 'objectives' | 'outdated'>[],
): string {
  const other = [before, after].find(({ objectives }) => objectives.length !== measures.length);
  if (other) return `${other.letter} was kept with other objectives, so only the routes compare.`;
  const change = betterAndWorse(measures, after.objectives, before.objectives);
  const verdict = change
    ? `Against ${before.letter}, ${after.letter} is ${change}.`
    : `${after.letter} and ${before.letter} are equal on every count.`;
  const old = [before, after].filter(({ outdated }) => outdated).map(({ letter }) => letter);
  return old.length > 0 ? `${verdict} The figures of ${allOf(old)} predate an edit.` : verdict;
}

/** What the weights mean: the misses that they hold to be equally bad. */
export function explainWeights(measures: readonly Measure[], weights: readonly number[]): string {
  const [first, ...others] = measures.map(
    ({ name, unit }, q) => `${name} by ${formatAmount(weights[0] / weights[q], unit, RATE_DIGITS)}`,
  );
  return `Missing ${first} counts as much as missing ${anyOf(others)}.`;
}

/** An objective that has just been added has no figures yet. */
function explainBlanks(problem: Problem, measures: readonly Measure[]): Sentence[] {
  const objectives = objectivesOf(problem);
  const blank = measures.filter((_, q) => objectives[q].cost.every((cost) => cost === 0));
  if (blank.length === 0 || objectives[0].cost.length === 0) return [];
  const [part, place] = problem.kind === 'lp' ? ['variable', ''] : ['route', ', under Arcs'];
  const strong = `Every ${part} has 0 for ${allOf(blank.map(({ name }) => name))}`;
  return [[{ strong }, `: fill in the figures in Edit${place}.`]];
}

function explainReach(
  measures: readonly Measure[],
  compromise: Compromise,
  isLimited: boolean,
): Sentence {
  const { objectives, reference, achievement } = compromise;
  const { better, worse } = sides(measures, objectives, reference);
  if (worse.length === 0) {
    const ending = better.length > 0 ? ', and you can ask for more.' : '.';
    return ['Your aspiration is ', { strong: 'within reach' }, ending];
  }
  // A plan that met the aspiration would have an achievement of 0 at most.
  const ideal = measures.map(({ best }) => best);
  if (achievement > 0 || sides(measures, ideal, reference).worse.length > 0) {
    const subject = isLimited ? 'Within your limits, your' : 'Your';
    return [`${subject} aspiration is `, { strong: 'out of reach' }, '; this plan comes closest.'];
  }
  return [
    'This plan gives up part of your aspiration for larger gains elsewhere; a smaller σ (under Weights) holds it closer.',
  ];
}

function explainGaps(
  measures: readonly Measure[],
  values: readonly number[],
  reference: readonly number[],
): string {
  const { better, worse, level } = sides(measures, values, reference);
  if (level.length === measures.length) return 'The plan meets it exactly.';
  const parts = [
    worse.length > 0 && `misses it on ${allOf(worse)}`,
    better.length > 0 && `beats it on ${allOf(better)}`,
    level.length > 0 && `meets it on ${allOf(level)}`,
  ].filter(Boolean);
  return `The plan ${parts.join(', and ')}.`;
}

export function explainWhole(
  whole: Exclude<Decision['whole'], undefined>,
  flowUnit = '',
): Sentence {
  if (whole === 'over-limit')
    return [
      'The nearest plan ',
      { strong: 'in whole units breaks a limit' },
      ', so this one is not rounded.',
    ];
  if (!whole) return [{ strong: 'No plan in whole units' }, ' fits these supplies and limits.'];
  const label = { strong: 'In whole units' };
  if (whole.largestChange < 1e-6) return [label, ' as it stands: nothing had to be rounded.'];
  const [total, most] = [whole.distance, whole.largestChange].map((size) =>
    formatAmount(size, flowUnit, 2),
  );
  return [label, `: rounding changes a route by at most ${most}, and all together by ${total}.`];
}

function explainTrade(
  { tradeOffs, measures, question: { sigma }, plan }: Told,
  compromise: Compromise,
): Sentence {
  if (!inConflict(measures)) {
    return [
      { strong: 'The objectives do not conflict' },
      ': this one plan is best on every count.',
    ];
  }
  if (!tradeOffs.frontier || !plan?.place) return explainPrices(measures, compromise, sigma);
  const { giveFirst, giveSecond } = tradeAt(tradeOffs.frontier, plan.place);
  const [first, second] = measures;
  const forward = giveFirst && offer(first, second, giveFirst);
  const back = giveSecond && offer(second, first, giveSecond);
  if (forward && back) return ['From here, ', ...forward, ' The other way, ', plainText(back)];
  return [
    `${(forward ? first : second).name} is at its best. From here, `,
    ...(forward ?? back ?? []),
  ];
}

function offer(given: Measure, gained: Measure, { rate, until }: Trade): Sentence {
  const limit = `${given.sense === 'min' ? 'up' : 'down'} to ${amount(until, given)}`;
  return [{ strong: exchange(given, [[gained, rate]]) }, `, ${limit}.`];
}

/** The plan is best by the weighted sum of its prices, so their ratios bound what a trade yields. */
function explainPrices(
  measures: readonly Measure[],
  compromise: Compromise,
  sigma: number,
): Sentence {
  const { prices, weights, objectives } = compromise;
  const indices = measures.map((_, q) => q);
  const binding = indices.filter((q) => prices[q] / weights[q] - sigma > LEAST_BINDING_SHARE);
  const top = binding.length === 1 ? measures[binding[0]] : undefined;
  if (top && isNegligible(objectives[binding[0]] - top.best, top)) {
    return [
      { strong: `${top.name} is at its best` },
      ': giving up on the others cannot improve it.',
    ];
  }
  const [given, ...gained] = binding.length > 1 ? binding : indices;
  const gains = gained.map((q) => [measures[q], prices[given] / prices[q]] as const);
  return ['From here, ', { strong: exchange(measures[given], gains, 'at most ') }, '.'];
}
