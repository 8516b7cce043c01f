/** What limits cost, what what-ifs change, and what would be worth changing. */
import { figureValue } from '../../../model/model-figures.ts';
import { signOf } from '../../../model/network.ts';
import type {
  LimitConflict,
  LimitPrice,
  Limits,
  ObjectivePoint,
} from '../../../model/trade-off.ts';
import type { Bottleneck } from '../../../state/decision/advice.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { snap, type Measure } from '../../../state/decision/measure.ts';
import { allOf, anyOf } from '../../../text/lists.ts';
import { unitName } from '../../../text/sensitivity.ts';
import { formatAmount } from '../../../text/numbers.ts';
import { figureWords, limitWords, partName } from '../../../text/what-if.ts';
import { betterAndWorse, exchange, sides, yields, type Sentence } from './phrases.ts';

type Limited = Pick<Decision, 'measures' | 'question'>;

/** In spans: rates below this are round-off beside the largest. */
const LEAST_RATE = 1e-7;
const FIGURE_DIGITS = 5;

/** The conflict's nearest limits, rounded to the side on which they still hold. */
export function nearestLimits({ measures, question }: Limited, { nearest }: LimitConflict): Limits {
  return measures.map((measure, q) => {
    const limit = nearest[q] ?? null;
    return limit === null || limit === question.limits[q] ? limit : loosened(limit, measure);
  });
}

export function explainConflict(decision: Limited, conflict: LimitConflict): Sentence[] {
  const { measures, question } = decision;
  const stated = (limits: Limits, which = conflict.objectives): string[] =>
    which.map((q) => `${measures[q].name} ${limitWords(limits[q] ?? NaN, measures[q])}`);
  const count = conflict.objectives.length;
  const strong = ['This limit cannot hold', 'These limits cannot both hold'][count - 1];
  const singly = count > 1 ? conflict.objectives.filter((q) => conflict.alone[q] !== null) : [];
  const alone = measures.map((measure, q) => loosened(conflict.alone[q] ?? 0, measure));
  return [
    [{ strong: strong ?? 'These limits cannot all hold' }, `: ${allOf(stated(question.limits))}.`],
    [
      `The nearest that can ${count > 1 ? 'are' : 'is'} ${allOf(stated(nearestLimits(decision, conflict)))}.`,
      singly.length > 0 ? ` Or loosen just one: ${anyOf(stated(alone, singly))}.` : '',
    ],
  ];
}

export function explainLimitPrices(
  { measures, question }: Limited,
  objectives: ObjectivePoint,
  prices: readonly LimitPrice[],
): Sentence[] {
  const limited = measures.filter((_, q) => question.limits[q] !== null).map(({ name }) => name);
  if (limited.length === 0) return [];
  if (prices.length === 0) {
    const [subject, verb] = limited.length > 1 ? ['limits', 'cost'] : ['limit', 'costs'];
    return [
      [`Your ${subject} on ${allOf(limited)} `, { strong: `${verb} this plan nothing` }, '.'],
    ];
  }
  return prices.map(({ objective, without, perUnit }) => {
    const { worse } = sides(measures, objectives, without);
    const given = measures[objective];
    const gains = improvements(measures, perUnit).filter(([measure]) => measure !== given);
    return [
      `Your limit on ${given.name} `,
      { strong: worse.length > 0 ? `worsens ${allOf(worse)}` : 'is just met' },
      gains.length > 0 ? `. If you loosen it, ${exchange(given, gains, '', allOf)}.` : '.',
    ];
  });
}

/** Against the plan that the same aspiration picks without the what-ifs. */
export function explainWhatIfs(
  decision: Pick<Decision, 'measures' | 'plan' | 'before'>,
): Sentence[] {
  const { measures, plan, before } = decision;
  if (before?.conflict)
    return [['Without the what-ifs, ', { strong: 'your limits could not hold' }, '.']];
  if (!plan || !before?.plan) return [];
  const change = betterAndWorse(
    measures,
    plan.compromise.objectives,
    before.plan.compromise.objectives,
  );
  return [
    ['With the what-ifs, this plan is ', { strong: change || 'no better and no worse' }, '.'],
  ];
}

/** "Mill → Port, capacity 8 t: each tonne more saves €3 of Cost, up to 12 t." */
export function explainBottleneck(
  { problem, measures }: Pick<Decision, 'problem' | 'measures'>,
  { figure, side, perUnit, upTo }: Bottleneck,
): Sentence {
  const { title, unit, sign } = figureWords(problem, figure);
  const now = sign * (figureValue(problem, figure) ?? 0);
  const way = sign * (side === 'upper' ? 1 : -1);
  const gains = yields(improvements(measures, perUnit), ['saves ', 'gains ']);
  const losses = yields(
    improvements(
      measures,
      perUnit.map((rate) => -rate),
    ),
    ['adds ', 'loses '],
  );
  const end =
    upTo < Infinity
      ? `, ${way > 0 ? 'up' : 'down'} to ${formatAmount(now + way * upTo, unit, FIGURE_DIGITS)}`
      : '';
  return [
    { strong: partName(problem, figure) },
    `, ${title} ${formatAmount(now, unit, FIGURE_DIGITS)}: each ${unitName(unit)} ${way > 0 ? 'more' : 'less'} ${allOf(gains)}`,
    losses.length > 0 ? ` (but ${allOf(losses)})` : '',
    `${end}.`,
  ];
}

/** The objectives that these rates improve, each with its rate. */
function improvements(measures: readonly Measure[], rates: ObjectivePoint): [Measure, number][] {
  const largest = Math.max(...measures.map(({ span }, q) => Math.abs(rates[q]) / span));
  return measures
    .map((measure, q): [Measure, number] => [measure, -signOf(measure.sense) * rates[q]])
    .filter(([{ span }, rate]) => rate / span > LEAST_RATE * largest);
}

function loosened(limit: number, measure: Measure): number {
  const sign = signOf(measure.sense);
  const scale = { decimals: Math.max(measure.decimals, 0) };
  const round = snap(limit, scale);
  return sign * (round - limit) >= 0 ? round : snap(round + sign * 10 ** -scale.decimals, scale);
}
