/** The parts that Decide's sentences are made of. */
import { shortfalls } from '../../../solvers/multiobjective/achievement.ts';
import type { Measure } from '../../../state/decision/measure.ts';
import { allOf, anyOf } from '../../../text/lists.ts';
import { formatNumber, withUnit } from '../../../text/numbers.ts';
import { difference, isNegligible } from '../../figures/trade-off/figures.ts';

/** Plain words, some of them stressed. */
export type Sentence = readonly (string | { readonly strong: string })[];

export const RATE_DIGITS = 3;

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? part : part.strong)).join('');
}

/** The objectives, each with its margin, by how `values` stand to `yardstick`. */
export function sides(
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

/** "better on CO₂ by 290 kg, and worse on Cost by €185"; empty if the two are level. */
export function betterAndWorse(
  measures: readonly Measure[],
  values: readonly number[],
  yardstick: readonly number[],
): string {
  const { better, worse } = sides(measures, values, yardstick);
  return [
    better.length > 0 && `better on ${allOf(better)}`,
    worse.length > 0 && `worse on ${allOf(worse)}`,
  ]
    .filter(Boolean)
    .join(', and ');
}

/** "each extra €100 of Cost saves 5.7 h of Time or 4.6 kg of CO₂" */
export function exchange(
  given: Measure,
  gains: readonly (readonly [Measure, number])[],
  hedge = '',
  list = anyOf,
): string {
  const lot = lotFor(Math.min(...gains.map(([, rate]) => rate)), given.span);
  const gained = yields(
    gains.map(([measure, rate]) => [measure, lot * rate]),
    [`saves ${hedge}`, `gains ${hedge}`],
  );
  const conceded = `${quantity(lot, given.unit).replace(/^1\s/, '')} of ${given.name}`;
  const concession = given.sense === 'min' ? `each extra ${conceded}` : `each ${conceded} given up`;
  return `${concession} ${list(gained)}`;
}

/** "saves 5 h of Time", "4 kg of CO₂": the verb for a minimum or a maximum, unless it has just been said. */
export function yields(
  amounts: readonly (readonly [Measure, number])[],
  [forLess, forMore]: readonly [string, string],
): string[] {
  const verbs = amounts.map(([{ sense }]) => (sense === 'min' ? forLess : forMore));
  return amounts.map(
    ([{ name, unit }, size], k) =>
      `${verbs[k] === verbs[k - 1] ? '' : verbs[k]}${quantity(size, unit)} of ${name}`,
  );
}

/** One unit, or ten, a hundred or more where that yields too little to picture; within the span. */
function lotFor(rate: number, span: number): number {
  const order = (value: number): number =>
    Math.floor(Math.log10(Number(value.toPrecision(RATE_DIGITS))));
  return 10 ** Math.min(rate >= 0.1 || !(rate > 0) ? 0 : -order(rate), order(span));
}

export function quantity(value: number, unit: string): string {
  const number = formatNumber(Number(value.toPrecision(RATE_DIGITS)), RATE_DIGITS);
  const word = unit || 'units';
  return withUnit(number, number === '1' ? word.replace(/(?<=^[a-z]{3,})s(?= |$)/, '') : word);
}
