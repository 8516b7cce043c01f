import { objectivesOf } from '../../../model/objectives.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Compromise } from '../../../model/solution.ts';
import type { WholePlan } from '../../../model/trade-off.ts';
import { shortfalls } from '../../../solvers/multiobjective/achievement.ts';
import { tradeAt, type Trade } from '../../../solvers/multiobjective/frontier-search.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import type { Kept } from '../../../state/decision/kept-plans.ts';
import { inConflict, type Measure } from '../../../state/decision/measure.ts';
import { formatAmount, formatNumber, withUnit } from '../../../text/numbers.ts';
import { amount, difference, isNegligible } from '../../figures/trade-off/figures.ts';

/** Plain words, some of them stressed. */
export type Sentence = readonly (string | { readonly strong: string })[];

type Told = Pick<Decision, 'network' | 'tradeOffs' | 'measures' | 'sigma' | 'plan' | 'whole'>;

/** An objective with less of the dual weight than this does not hold the plan back. */
const LEAST_BINDING_SHARE = 1e-3;
const RATE_DIGITS = 3;
const all = new Intl.ListFormat('en-GB', { type: 'conjunction' });
const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** How the plan stands to the aspiration, what can be traded from there, and how it was rounded. */
export function explainDecision(decision: Told): Sentence[] {
  const { network, measures, plan, whole } = decision;
  if (!plan) return [];
  const { compromise } = plan;
  const values = whole?.objectives ?? compromise.objectives;

  return [
    [
      ...explainReach(measures, compromise),
      ' ',
      explainGaps(measures, values, compromise.reference),
    ],
    explainTrade(decision, compromise),
    ...(whole === undefined ? [] : [explainWhole(whole, network.flowUnit)]),
    ...explainBlanks(network, measures),
  ];
}

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? part : part.strong)).join('');
}

/** "Against A, B is better on CO₂ by 290 kg, and worse on Cost by €185." */
export function explainDifference(
  measures: readonly Measure[],
  [before, after]: readonly Pick<Kept, 'letter' | 'objectives' | 'outdated'>[],
): string {
  const other = [before, after].find(({ objectives }) => objectives.length !== measures.length);
  if (other) return `${other.letter} was kept with other objectives, so only the routes compare.`;
  const { better, worse } = sides(measures, after.objectives, before.objectives);
  const parts = [
    better.length > 0 && `better on ${all.format(better)}`,
    worse.length > 0 && `worse on ${all.format(worse)}`,
  ].filter(Boolean);
  const verdict =
    parts.length === 0
      ? `${after.letter} and ${before.letter} are equal on every count.`
      : `Against ${before.letter}, ${after.letter} is ${parts.join(', and ')}.`;
  const old = [before, after].filter(({ outdated }) => outdated).map(({ letter }) => letter);
  return old.length > 0 ? `${verdict} The figures of ${all.format(old)} predate an edit.` : verdict;
}

/** What the weights mean: the misses that they hold to be equally bad. */
export function explainWeights(measures: readonly Measure[], weights: readonly number[]): string {
  const [first, ...others] = measures.map(
    ({ name, unit }, q) => `${name} by ${formatAmount(weights[0] / weights[q], unit, RATE_DIGITS)}`,
  );
  return `Missing ${first} counts as much as missing ${either.format(others)}.`;
}

/** An objective that has just been added has no figures yet. */
function explainBlanks(problem: Problem, measures: readonly Measure[]): Sentence[] {
  const objectives = objectivesOf(problem);
  const blank = measures.filter((_, q) => objectives[q].cost.every((cost) => cost === 0));
  if (blank.length === 0 || objectives[0].cost.length === 0) return [];
  const strong = `Every route has 0 for ${all.format(blank.map(({ name }) => name))}`;
  return [[{ strong }, ': fill in the figures in Edit, under Arcs.']];
}

function explainReach(measures: readonly Measure[], compromise: Compromise): Sentence {
  const { objectives, reference, achievement } = compromise;
  const { better, worse } = sides(measures, objectives, reference);
  if (worse.length === 0) {
    const ending = better.length > 0 ? ', and you can ask for more.' : '.';
    return ['Your aspiration is ', { strong: 'within reach' }, ending];
  }
  // A plan that met the aspiration would have an achievement of 0 at most.
  const ideal = measures.map(({ best }) => best);
  if (achievement > 0 || sides(measures, ideal, reference).worse.length > 0) {
    return ['Your aspiration is ', { strong: 'out of reach' }, '; this plan comes closest.'];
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
    worse.length > 0 && `misses it on ${all.format(worse)}`,
    better.length > 0 && `beats it on ${all.format(better)}`,
    level.length > 0 && `meets it on ${all.format(level)}`,
  ].filter(Boolean);
  return `The plan ${parts.join(', and ')}.`;
}

/** The objectives, each with its margin, by how `values` stand to `yardstick`. */
function sides(
  measures: readonly Measure[],
  values: readonly number[],
  yardstick: readonly number[],
): Record<'better' | 'worse' | 'level', string[]> {
  const found = { better: [] as string[], worse: [] as string[], level: [] as string[] };
  const senses = measures.map(({ sense }) => sense);
  shortfalls(senses, values, yardstick).forEach((gap, q) => {
    const measure = measures[q];
    const margin = `${measure.name} by ${withUnit(difference(gap, measure), measure.unit)}`;
    if (isNegligible(gap, measure)) found.level.push(measure.name);
    else found[gap > 0 ? 'worse' : 'better'].push(margin);
  });
  return found;
}

export function explainWhole(whole: WholePlan | null, flowUnit = ''): Sentence {
  if (!whole) return [{ strong: 'No plan in whole units' }, ' fits these supplies and limits.'];
  const label = { strong: 'In whole units' };
  if (whole.largestChange < 1e-6) return [label, ' as it stands: nothing had to be rounded.'];
  const [total, most] = [whole.distance, whole.largestChange].map((size) =>
    formatAmount(size, flowUnit, 2),
  );
  return [label, `: rounding changes a route by at most ${most}, and all together by ${total}.`];
}

function explainTrade(
  { tradeOffs, measures, sigma, plan }: Told,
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

/** "each extra €100 of Cost saves 5.7 h of Time or 4.6 kg of CO₂" */
function exchange(
  given: Measure,
  gains: readonly (readonly [Measure, number])[],
  hedge = '',
): string {
  const lot = lotFor(Math.min(...gains.map(([, rate]) => rate)), given.span);
  const verbs = gains.map(([{ sense }]) => `${sense === 'min' ? 'saves' : 'gains'} ${hedge}`);
  const yields = gains.map(([{ name, unit }, rate], k) => {
    const verb = verbs[k] === verbs[k - 1] ? '' : verbs[k];
    return `${verb}${quantity(lot * rate, unit)} of ${name}`;
  });
  const conceded = `${quantity(lot, given.unit).replace(/^1\s/, '')} of ${given.name}`;
  const concession = given.sense === 'min' ? `each extra ${conceded}` : `each ${conceded} given up`;
  return `${concession} ${either.format(yields)}`;
}

/** One unit, or ten, a hundred or more where that yields too little to picture; within the span. */
function lotFor(rate: number, span: number): number {
  const order = (value: number): number =>
    Math.floor(Math.log10(Number(value.toPrecision(RATE_DIGITS))));
  return 10 ** Math.min(rate >= 0.1 || !(rate > 0) ? 0 : -order(rate), order(span));
}

function quantity(value: number, unit: string): string {
  const number = formatNumber(Number(value.toPrecision(RATE_DIGITS)), RATE_DIGITS);
  const word = unit || 'units';
  return withUnit(number, number === '1' ? word.replace(/(?<=^[a-z]{3,})s(?= |$)/, '') : word);
}
