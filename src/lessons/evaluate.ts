import type { Expression, Operator, LessonPage, LessonPassage, LessonQuestion } from './lesson.ts';
import { quantities } from './quantities/quantities.ts';
import type { Evidence, Scope } from './quantities/scope.ts';

/** Values that agree to this share of their size are equal. */
const ROUND_OFF = 1e-9;

/** What a page's quantities mean where they do not say otherwise. */
export function scopeOf(page: LessonPage, evidence: Evidence): Scope {
  const { problem, objective, outcomes, tradeOffs, planFor } = evidence;
  const base: Scope = { problem, objective, outcomes, tradeOffs, planFor, run: page.use };
  const setting = (expression?: Expression): number | undefined => {
    const value = expression ? numberOf(expression, base) : NaN;
    return Number.isFinite(value) ? value : undefined;
  };
  const stop = setting(page.at);
  return {
    ...base,
    stop: stop === undefined ? undefined : Math.max(Math.round(stop), 0),
    selected: setting(page.select),
    mu: setting(page.mu),
    weight: setting(page.weight),
  };
}

/** NaN where the run has no such value, as an infeasible problem has no optimum. */
export function evaluate(expression: Expression, scope: Scope): number | string {
  if (expression.kind === 'number') return expression.value;
  if (expression.kind === 'operation') {
    const { operator, left, right } = expression;
    return operate(operator, numberOf(left, scope), numberOf(right, scope));
  }
  const inRun = { ...scope, run: expression.run ?? scope.run };
  const at = expression.at && numberOf(expression.at, inRun);
  if (at !== undefined && !Number.isFinite(at)) return NaN;
  const there =
    at === undefined ? inRun : { ...inRun, stop: at, mu: at, weight: at, share: at, nth: at };
  return quantities[expression.name](there) ?? NaN;
}

export function numberOf(expression: Expression, scope: Scope): number {
  const value = evaluate(expression, scope);
  return typeof value === 'number' ? value : NaN;
}

/** An `[otherwise]` is shown if the `[if]` paragraphs just before it all failed. */
export function shownParagraphs({ paragraphs }: LessonPage, scope: Scope): LessonPassage[] {
  let anyHeld = false;
  return paragraphs.filter(({ when }) => {
    if (typeof when === 'object') {
      const holds = Boolean(numberOf(when, scope));
      anyHeld ||= holds;
      return holds;
    }
    const shown = when === undefined || !anyHeld;
    anyHeld = false;
    return shown;
  });
}

/** The first choice whose condition holds, else the `[otherwise]`; −1 if the run cannot say. */
export function rightChoice({ choices }: LessonQuestion, scope: Scope): number {
  const truths = choices.map(({ when }) => (typeof when === 'object' ? numberOf(when, scope) : 0));
  if (truths.some(Boolean)) return truths.findIndex(Boolean);
  return truths.some(Number.isNaN) ? -1 : choices.findIndex(({ when }) => when === 'otherwise');
}

function operate(operator: Operator, a: number, b: number): number {
  if (operator === 'or' && (a || b)) return 1;
  if (operator === 'and' && (a === 0 || b === 0)) return 0;
  if (Number.isNaN(a) || Number.isNaN(b)) return NaN;
  const equal = a === b || Math.abs(a - b) <= ROUND_OFF * Math.min(Math.abs(a), Math.abs(b));
  const results: Record<Operator, number | boolean> = {
    '+': a + b,
    '-': equal ? 0 : a - b,
    '*': a * b,
    '/': a / b,
    '<': a < b && !equal,
    '<=': a < b || equal,
    '=': equal,
    '>=': a > b || equal,
    '>': a > b && !equal,
    and: true,
    or: false,
  };
  return Number(results[operator]);
}
