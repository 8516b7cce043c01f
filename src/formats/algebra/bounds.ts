import { allOf } from '../../text/lists.ts';
import { plural } from '../../text/plural.ts';
import type { ProgramBuilder } from '../linear/program-builder.ts';
import { excerpt, type Warnings } from '../reading.ts';
import type { Quality } from './declarations.ts';
import type { Notation } from './words.ts';

interface Said {
  lower?: number;
  upper?: number;
  /** The greatest lower and the least upper limit among the constraints on this variable alone. */
  floor?: number;
  ceiling?: number;
  isFree?: boolean;
  isInteger?: boolean;
  line: number;
}

const MOST_NAMED = 6;

/** A variable is non-negative unless the text bounds it otherwise. */
export class TypedBounds {
  private readonly said = new Map<string, Said>();

  constructor(
    private readonly notation: Notation,
    private readonly warnings: Warnings,
  ) {}

  /** Whether a bound or a declaration names it. */
  has(name: string): boolean {
    const { lower, upper, isFree, isInteger } = this.said.get(name) ?? {};
    return (lower ?? upper ?? isFree ?? isInteger) !== undefined;
  }

  /** All the bounds of a variable hold together. NaN is no bound on that side. */
  bound(name: string, lower: number, upper: number, line: number): void {
    const said = this.of(name, line);
    if (
      this.notation === 'lp_solve' &&
      (lower < (said.lower ?? NaN) || upper > (said.upper ?? NaN))
    ) {
      const message = `${excerpt(name)} is bounded twice on one side. Both bounds hold here, but lp_solve keeps only the last.`;
      this.warnings.add('bounded twice', { message, line });
    }
    if (!Number.isNaN(lower)) said.lower = Math.max(said.lower ?? lower, lower);
    if (!Number.isNaN(upper)) said.upper = Math.min(said.upper ?? upper, upper);
  }

  /** A constraint on this variable alone, which stays a constraint. */
  limit(name: string, lower: number, upper: number, line: number): void {
    const said = this.of(name, line);
    if (lower > -Infinity) said.floor = Math.max(said.floor ?? lower, lower);
    if (upper < Infinity) said.ceiling = Math.min(said.ceiling ?? upper, upper);
  }

  declare(name: string, quality: Quality, line: number): void {
    const said = this.of(name, line);
    if (quality === 'free' || quality === 'real') said.isFree = true;
    if (quality === 'integer' || quality === 'binary') said.isInteger = true;
    if (quality === 'binary') this.bound(name, 0, 1, line);
    if (quality === 'nonnegative') this.bound(name, 0, NaN, line);
    if (quality === 'nonpositive') this.bound(name, NaN, 0, line);
  }

  /** Sets the bounds of the model's columns, and says which were taken as non-negative. */
  settle(model: ProgramBuilder): void {
    const assumed: string[] = [];
    for (const [name, j] of model.columns) {
      const said = this.said.get(name) ?? { line: 0 };
      const lower = said.lower ?? (said.isFree ? -Infinity : this.defaultLower(name, said));
      if (said.lower === undefined && lower === 0 && said.floor === undefined) assumed.push(name);
      model.columnLower[j] = lower;
      model.columnUpper[j] = said.upper ?? Infinity;
      model.checkBounds(lower, model.columnUpper[j], said.line);
      if (said.isInteger) model.integers.add(j);
    }
    if (assumed.length > 0)
      this.warnings.add('non-negative', { message: nonNegativeNote(assumed), assumed: true });
  }

  private defaultLower(
    name: string,
    { floor = NaN, ceiling = NaN, upper = NaN, line }: Said,
  ): number {
    const asksForNegative = floor < 0 || (Number.isNaN(floor) && (upper <= 0 || ceiling < 0));
    if (!asksForNegative) return 0;
    if (this.notation === 'textbook') return -Infinity;
    const message = `${excerpt(name)} stays at least 0, as it does in ${this.notation}. Declare it free if it may be negative.`;
    if (upper !== 0) this.warnings.add('stays', { message, line, serious: true });
    return 0;
  }

  private of(name: string, line: number): Said {
    const said = this.said.get(name) ?? { line };
    this.said.set(name, said);
    return said;
  }
}

function nonNegativeNote(names: readonly string[]): string {
  const shown = names.slice(0, names.length > MOST_NAMED ? MOST_NAMED - 1 : undefined);
  const others = names.length - shown.length;
  const list = allOf(others > 0 ? [...shown, plural(others, 'other variable')] : shown);
  const [verb, them] = names.length === 1 ? ['was', 'it'] : ['were', 'them'];
  return `${list} ${verb} taken as non-negative, as the text does not bound ${them} otherwise.`;
}
