/** Sentences about what would happen if one number changed. */
import { signOf } from '../model/network.ts';
import { statedObjectives } from '../model/objectives.ts';
import type { Problem } from '../model/problem.ts';
import type { CurvePiece, CurveSide, Datum, Saving, ValueCurve } from '../model/sensitivity.ts';
import { tidy } from '../model/tidy.ts';
import { datumWords, optimumUnit } from './datum.ts';
import { formatAmount } from './numbers.ts';

const DIGITS = 6;
const UNIT_NAMES = new Map([
  ['t', 'tonne'],
  ['kg', 'kilogram'],
  ['l', 'litre'],
  ['h', 'hour'],
  ['m3', 'cubic metre'],
  ['m³', 'cubic metre'],
]);

/** "Each tonne more saves €3, up to 52 t." */
export function explainSaving(problem: Problem, objective: number, saving: Saving): string {
  const { datum, value, rate, upTo } = saving;
  const { sign } = datumWords(problem, objective, datum);
  const way = sign * Math.sign(upTo - value);
  const slope = -signOf(statedObjectives(problem)[objective].sense) * way * rate;
  const voice = new Voice(problem, objective, datum);
  return sentence(voice.eachUnit({ slope, to: sign * upTo }, way));
}

/** What follows if the number rises, and if it falls. */
export function explainCurve(problem: Problem, objective: number, given: ValueCurve): string {
  const curve = asStated(problem, objective, given);
  const voice = new Voice(problem, objective, curve.datum);
  const sentences =
    curve.datum.kind === 'cost'
      ? voice.ofCost(curve)
      : [voice.ofBound(curve.above, 1), voice.ofBound(curve.below, -1)];
  return sentences.filter(Boolean).map(sentence).join(' ');
}

/** The curve over the number as its user gave it: a demand is positive, and amounts end at 0. */
export function asStated(problem: Problem, objective: number, curve: ValueCurve): ValueCurve {
  const { sign } = datumWords(problem, objective, curve.datum);
  const turned = ({ pieces, beyond }: CurveSide): CurveSide => ({
    pieces: pieces.map(({ slope, to, optimum }) => ({
      slope: sign * slope + 0,
      to: sign * to + 0,
      optimum,
    })),
    beyond,
  });
  const [below, above] = (sign > 0 ? [curve.below, curve.above] : [curve.above, curve.below]).map(
    turned,
  );
  const [value, planned] = [curve.value, curve.planned].map((amount) => sign * amount + 0);
  const isAmount =
    problem.kind !== 'lp' &&
    curve.datum.kind !== 'cost' &&
    value >= 0 &&
    (curve.datum.of === 'row' || curve.datum.kind === 'upper');
  return { ...curve, value, planned, above, below: isAmount ? downToZero(below, value) : below };
}

/** Below 0 a demand would be a supply, and a capacity nothing at all. */
function downToZero(side: CurveSide, value: number): CurveSide {
  if (value === 0) return { pieces: [] };
  const last = side.pieces.findIndex(({ to }) => to <= 0);
  if (last < 0) return side;
  const { slope, to, optimum } = side.pieces[last];
  if (to === -Infinity) return side;
  return {
    pieces: [...side.pieces.slice(0, last), { slope, to: 0, optimum: tidy(optimum - slope * to) }],
  };
}

export function explainUniqueness(unique: boolean): string {
  return unique ? 'No other plan is as good.' : 'Other plans are just as good.';
}

class Voice {
  private readonly unit: string;
  private readonly flowUnit: string;
  private readonly sign: number;

  constructor(
    private readonly problem: Problem,
    private readonly objective: number,
    private readonly datum: Datum,
  ) {
    this.unit = datumWords(problem, objective, datum).unit;
    this.flowUnit = problem.kind === 'lp' ? '' : (problem.flowUnit ?? '');
    this.sign = signOf(statedObjectives(problem)[objective].sense);
  }

  eachUnit({ slope, to }: Omit<CurvePiece, 'optimum'>, way: number): string {
    const [better, worse] = this.verbs();
    const verb = this.sign * way * slope < 0 ? better : worse;
    const rate = formatAmount(Math.abs(slope), optimumUnit(this.problem, this.objective), DIGITS);
    const end = Number.isFinite(to) ? `${towards(way)} ${this.amount(to)}` : 'without limit';
    return `each ${unitName(this.flowUnit)} ${more(way)} ${verb} ${rate}, ${end}`;
  }

  ofBound({ pieces: [first, second], beyond }: CurveSide, way: number): string {
    if (!first) return beyond === 'infeasible' ? `with any ${more(way)}, no plan is possible` : '';
    const ends = !second && beyond === 'infeasible';
    const then = ends ? `; ${way > 0 ? 'above' : 'below'} that, no plan is possible` : '';
    if (first.slope !== 0) return this.eachUnit(first, way) + then;
    if (!Number.isFinite(first.to)) return `${more(way)} ${this.verbs()[0]} nothing`;
    const flat = `${towards(way)} ${this.amount(first.to)} nothing changes`;
    return second ? `${flat}; then ${this.eachUnit(second, way)}` : flat + then;
  }

  /** The slope of the optimum is the best plan's amount of what the cost is paid on. */
  ofCost({ value, planned, below, above }: ValueCurve): string[] {
    const isKept = ({ slope }: CurvePiece): boolean =>
      Math.abs(slope - planned) <= 1e-9 * Math.abs(planned);
    const subject =
      this.problem.kind === 'lp' ? this.problem.columnNames[this.datum.index] : 'the flow';
    const [low, high] = [below, above].map(({ pieces, beyond }, side) => {
      const keeps = pieces.length > 0 && isKept(pieces[0]);
      const next = pieces.at(Number(keeps));
      const end = keeps ? pieces[0].to : value;
      const past = `${side ? 'above' : 'below'} ${this.amount(end)}`;
      if (!next) return { end, then: beyond === 'unbounded' ? `${past}, there is no optimum` : '' };
      const verb = next.slope > planned ? 'rises' : 'falls';
      const amount = formatAmount(next.slope, this.flowUnit, DIGITS);
      return { end, then: `${past}, ${subject} ${verb} to ${amount}` };
    });
    return [`this plan is optimal ${this.span(low.end, high.end)}`, high.then, low.then];
  }

  private span(low: number, high: number): string {
    const [from, to] = [this.amount(low), this.amount(high)];
    if (low === high) return `only at ${from}`;
    if (low === -Infinity) return high === Infinity ? 'at any value' : `up to ${to}`;
    return high === Infinity ? `from ${from} upwards` : `from ${from} to ${to}`;
  }

  private verbs(): [better: string, worse: string] {
    return this.sign > 0 ? ['saves', 'costs'] : ['gains', 'loses'];
  }

  private amount(value: number): string {
    // "€3/t" is written round the number, where "€/t" would follow it.
    const [, currency, per] = /^(\p{Sc})(\/.+)$/u.exec(this.unit) ?? [];
    return formatAmount(value, currency ?? this.unit, DIGITS) + (per ?? '');
  }
}

const more = (way: number): string => (way > 0 ? 'more' : 'less');
const towards = (way: number): string => (way > 0 ? 'up to' : 'down to');

export function unitName(flowUnit: string): string {
  const singular = flowUnit.replace(/^(\p{Ll}{3,}?)(?:(?<=x|ch)e)?s$/u, '$1');
  return UNIT_NAMES.get(flowUnit) ?? (singular || 'unit');
}

function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}
