import type { Objective } from '../model/network.ts';
import { objectivesOf } from '../model/objectives.ts';
import type { Problem } from '../model/problem.ts';

const PER = /^(.*\S)\s*(?:\/|\bper\b)\s*([^/]+)$/i;
const DISTANCE = /^(km|mi|miles?)$/i;
const SHORT_FORMS: Record<string, string> = {
  tonne: 't',
  ton: 't',
  mt: 't',
  kilogram: 'kg',
  kilo: 'kg',
  litre: 'l',
  liter: 'l',
  'm³': 'm3',
};
/** Divisors that stand for whatever the amounts are counted in. */
const ANY_UNIT = new Set(['unit', 'item', 'piece', 'pc', 'each', 'ea']);

/** The unit of a sum over all flows, given that of the figure for one unit: "€/t" sums to "€". */
export function totalUnit(unit: string, flowUnit = ''): string {
  const [, numerator, divisor] = PER.exec(unit.trim()) ?? [];
  if (!numerator) return flowUnit && DISTANCE.test(unit) ? `${flowUnit}·${unit}` : unit;
  const [, amount = flowUnit, period] = PER.exec(flowUnit) ?? [];
  const cancels = !amount || stem(divisor) === stem(amount) || ANY_UNIT.has(stem(divisor));
  if (!cancels) return `${unit} × ${flowUnit}`;
  return period ? `${numerator}/${period}` : numerator;
}

/** The objectives, each with the unit of its total. A linear program's are totals as they stand. */
export function totalsOf(problem: Problem): readonly Objective[] {
  const objectives = objectivesOf(problem);
  if (problem.kind === 'lp') return objectives;
  return objectives.map((one) => ({ ...one, unit: totalUnit(one.unit, problem.flowUnit) }));
}

/** The unit of a figure for one unit of flow, such as a price: "€" and "t" give "€/t". */
export function rateUnit(unit: string, flowUnit = ''): string {
  if (!unit || !flowUnit || PER.test(unit) || DISTANCE.test(unit)) return unit;
  return `${unit}/${PER.exec(flowUnit)?.[1] ?? flowUnit}`;
}

function stem(unit: string): string {
  const singular = unit
    .trim()
    .toLowerCase()
    .replace(/(?<=..)(?:(?<=x|ch)e)?s$/, '');
  return Object.hasOwn(SHORT_FORMS, singular) ? SHORT_FORMS[singular] : singular;
}

/** "Cost (€)", for a column or a field. */
export function nameWithUnit(name: string, unit?: string): string {
  return unit ? `${name} (${unit})` : name;
}
