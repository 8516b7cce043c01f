import { tickStep } from 'd3-array';
import type { Sense } from '../../model/network.ts';
import type { Problem } from '../../model/problem.ts';
import type { Payoff } from '../../model/trade-off.ts';
import { totalsOf } from '../../text/units.ts';

/** An objective as the decision maker meets it: a named scale from best to worst. */
export interface Measure {
  readonly name: string;
  readonly unit: string;
  readonly sense: Sense;
  readonly best: number;
  readonly worst: number;
  /** From best to worst, or a stand-in of sensible size where the two coincide. */
  readonly span: number;
  /** Values are dragged and shown in multiples of 10^−decimals: some hundreds across the span. */
  readonly decimals: number;
}

/** Where the first aspiration lies between best and worst: ambitious, and clear of the ideal. */
const FIRST_ASPIRATION = 0.2;
const STEPS_ACROSS = 50;
const ROUND_OFF = 1e-12;

export function measuresOf(problem: Problem, { ideal, nadir }: Payoff): Measure[] {
  return totalsOf(problem).map(({ name, unit, sense }, q) => {
    const varies = Math.abs(nadir[q] - ideal[q]) > ROUND_OFF * Math.abs(ideal[q]);
    const [best, worst] = [ideal[q], varies ? nadir[q] : ideal[q]];
    const span = Math.abs(worst - best) || Math.abs(best) / 5 || 1;
    const decimals = 2 - Math.floor(Math.log10(span));
    return { name: name || `Objective ${q + 1}`, unit, sense, best, worst, span, decimals };
  });
}

/** The nearest value that is round on this scale. */
export function snap(value: number, { decimals }: Pick<Measure, 'decimals'>): number {
  if (decimals >= 0) return Number(value.toFixed(Math.min(decimals, 100))) + 0;
  return Math.round(value / 10 ** -decimals) * 10 ** -decimals + 0;
}

/** 0 at the best value and 1 at the worst. */
export function shareOf(value: number, { best, span, sense }: Measure): number {
  return (sense === 'min' ? value - best : best - value) / span;
}

export function valueAtShare(share: number, { best, span, sense }: Measure): number {
  return sense === 'min' ? best + share * span : best - share * span;
}

/** Like `valueAtShare`, but round, and held at exactly the best or the worst beyond the ends. */
export function roundValueAtShare(share: number, measure: Measure): number {
  if (share <= 0) return measure.best;
  return share >= 1 ? valueAtShare(1, measure) : snap(valueAtShare(share, measure), measure);
}

/** A round step that is large enough to see. */
export function strideOf({ span }: Measure): number {
  return tickStep(0, span, STEPS_ACROSS);
}

export function firstAspiration(measures: readonly Measure[]): number[] {
  return measures.map((measure) => {
    if (measure.best === measure.worst) return measure.best;
    const stride = strideOf(measure);
    return snap(Math.round(valueAtShare(FIRST_ASPIRATION, measure) / stride) * stride, measure);
  });
}

export function inConflict(measures: readonly Measure[]): boolean {
  return measures.some(({ best, worst }) => best !== worst);
}
