import { InputError } from '../../model/input-error.ts';
import { asBound } from '../linear/program-builder.ts';
import { excerpt } from '../reading.ts';
import { TypedBounds } from './bounds.ts';
import { type Declaration, qualitiesFrom, readDeclaration } from './declarations.ts';
import { addTo, FUNCTION, type Linear, readChain } from './expression.ts';
import { SIMPLE, type TypedConstraint } from './outline.ts';
import { limitsOf, MIRRORED, rowsOf, type TypedRow } from './rows.ts';
import type { Variables } from './variables.ts';
import { namesIn, RELATION } from './words.ts';

const LINDO_BOUND = /^s([lu])b +(\S+) +(\S+)$/i;
const INTERVAL = /^(.{1,200}?) ?(?:∈| in) ?[[(]([^,]{1,40}),([^,]{1,40})[\])]$/;
/** lp_solve's way to give a second side to a named row. */
const SIDE_ONLY = /^[<>=]/;

/** "x ≤ 4 y ≤ 6" */
const RUN_TOGETHER = /[<>=] ?-?[\d.]+ [-\p{L}][^<>=]*[<>=]/u;

/** Turns each typed constraint into rows, bounds or both. */
export class TypedConstraints {
  readonly rows: TypedRow[] = [];
  readonly bounds: TypedBounds;
  /** The variables that stand before the last relation of some constraint. */
  readonly onTheLeft = new Set<string>();
  private readonly definitions = new Map<string, Linear>();

  constructor(private readonly variables: Variables) {
    this.bounds = new TypedBounds(variables.notation, variables.warnings);
  }

  /** After "max Z = 3x + 2y", a constraint may say "Z ≥ 10". */
  define(symbol: string, sum: Linear): void {
    if (
      !this.variables.met.has(symbol) &&
      this.variables.notation === 'textbook' &&
      !this.variables.isVerbatim
    )
      this.definitions.set(symbol, sum);
  }

  read(typed: TypedConstraint): void {
    this.variables.line = typed.line;
    const declaration = readDeclaration(typed.text);
    if (declaration) return this.declare(declaration, typed);
    const lindo = LINDO_BOUND.exec(typed.text);
    const interval = INTERVAL.exec(typed.text);
    if (lindo && !RELATION.test(typed.text)) {
      const text = `${lindo[2]} ${/l/i.test(lindo[1]) ? '>=' : '<='} ${lindo[3]}`;
      return this.read({ ...typed, text, section: 'bounds' });
    }
    if (interval)
      return this.read({
        ...typed,
        text: `${interval[2].trim()} <= ${interval[1]} <= ${interval[3].trim()}`,
      });
    if (SIDE_ONLY.test(typed.text) && typed.label) return this.addSide(typed);
    // As in "x, y ≤ 5 and integer".
    const figureEnd = /\d(?=[\s,]+\(?\p{L}[^<>=]{0,60}$)/u.exec(typed.text.slice(-80));
    const end = figureEnd
      ? Math.max(typed.text.length - 80, 0) + figureEnd.index + 1
      : typed.text.length;
    const qualities = qualitiesFrom(typed.text, end);
    const simple = SIMPLE.exec(qualities ? typed.text.slice(0, end) : typed.text);
    if (
      simple &&
      RELATION.test(typed.text) &&
      !this.definitions.has(simple[2]) &&
      !FUNCTION.test(simple[2])
    ) {
      this.readSimple(simple, typed);
      if (qualities) this.declare({ names: simple[2], qualities }, typed);
    } else this.readRows(typed);
  }

  private declare({ names, qualities }: Declaration, typed: TypedConstraint): void {
    const { variables, bounds } = this;
    const isLindo = variables.notation === 'LINDO';
    // To LINDO, INT means 0 or 1, and "GIN 3" the first three variables.
    const meant =
      isLindo && typed.section === 'after end' && /^int/i.test(typed.text)
        ? (['binary'] as const)
        : qualities;
    const count = isLindo && /^\d+$/.test(names) ? Number(names) : NaN;
    const listed = count ? variables.ordered().slice(0, count) : this.listed(names, typed);
    for (const name of listed)
      for (const quality of meant) bounds.declare(name, quality, typed.line);
  }

  private listed(text: string, { line, indices }: TypedConstraint): string[] {
    const names = this.variables.listed({ text, line });
    if (!indices || !Number.isFinite(indices[1])) return names;
    const isInside = (digit: string): boolean =>
      Number(digit) >= indices[0] && Number(digit) <= indices[1];
    return /[ijkt]_?[ijkt]$/.test(text)
      ? names
      : names.filter((name) => isInside(/\d*$/.exec(name)?.[0] ?? ''));
  }

  /** Variables alone between numbers: "x ≤ 4", "x, y ≥ 0", "−2 ≤ x ≤ 5". */
  private readSimple([, before, list, after]: RegExpExecArray, typed: TypedConstraint): void {
    const { variables } = this;
    if (
      /\p{L}\d* +\p{L}/u.test(
        list.replace(/\band\b|^all .*|^(?:both|each) .*|\(.*\)|\[.*\]/gi, ','),
      )
    )
      return this.readRows(typed);
    const names = this.listed(list, typed);
    for (const name of names) {
      const chain = readChain(
        { ...typed, text: `${before} x ${after}` },
        { ...variables, variable: () => name },
      );
      const [row, ...others] = rowsOf(chain, typed, this.variables);
      this.onTheLeft.add(name);
      const [lower, upper] =
        row.terms.get(name) === 1 ? [row.lower, row.upper] : [0 - row.upper, 0 - row.lower];
      const relations = chain.relations.map((relation, at) =>
        before && at === 0 ? MIRRORED[relation[0]] : relation[0],
      );
      if (others.length > 0 || !this.isBound(typed, relations, lower, upper, names.length)) {
        for (const each of [row, ...others])
          this.addRow(
            names.length > 1 && each.label ? { ...each, label: `${each.label} ${name}` } : each,
          );
        continue;
      }
      const given = (sign: string, value: number): number =>
        relations.some((own) => own === sign || own === '=') ? asBound(value) : NaN;
      this.bounds.bound(name, given('>', lower), given('<', upper), typed.line);
    }
  }

  /** In a textbook "x ≤ 4" is a constraint with a price, and "x ≥ 0" is not. */
  private isBound(
    { section, label }: TypedConstraint,
    relations: readonly string[],
    lower: number,
    upper: number,
    count: number,
  ): boolean {
    const { notation } = this.variables;
    if (section === 'bounds') return true;
    if (notation === 'LINDO' || relations.includes('=')) return false;
    if (notation === 'lp_solve') return label === undefined;
    if (relations.length === 2) return label === undefined || count > 1;
    return relations[0] === '>' ? lower <= 0 : upper === 0 || upper === Infinity;
  }

  private readRows(typed: TypedConstraint): void {
    const { text, line, indices } = typed;
    if (!RELATION.test(text)) {
      readChain(typed, this.variables);
      throw new InputError(`${excerpt(text)} is no constraint: it needs ≤, ≥ or =.`, line);
    }
    if (indices)
      throw new InputError(
        'Only a bound can be stated for every index. Write out each constraint.',
        line,
      );
    const chain = readChain(typed, this.variables);
    if (chain.sides[0].terms.size > 0 && RUN_TOGETHER.test(text)) {
      const message = `${excerpt(text)} was read as one chain. If it is two constraints, put a comma between them.`;
      this.variables.warnings.add('chain', { message, line, serious: true });
    }
    for (const side of chain.sides) this.substitute(side);
    for (const side of chain.sides.slice(0, chain.sides[0].terms.size > 0 ? -1 : undefined))
      for (const name of side.terms.keys()) this.onTheLeft.add(name);
    if (!typed.label && namesIn(text).length === 0)
      throw new InputError(`${excerpt(text)} has no variable.`, line);
    for (const row of rowsOf(chain, typed, this.variables)) {
      const [name] = row.terms.keys();
      const isBound =
        typed.section === 'bounds' ||
        (this.variables.notation === 'lp_solve' &&
          !typed.label &&
          row.lower !== row.upper &&
          namesIn(text).length === 1);
      const own = isBound ? limitsOf(row) : null;
      if (own)
        this.bounds.bound(
          name,
          own[0] > -Infinity ? own[0] : NaN,
          own[1] < Infinity ? own[1] : NaN,
          line,
        );
      else this.addRow(row);
    }
  }

  private substitute(side: Linear): void {
    for (const [symbol, sum] of this.definitions) {
      const factor = side.terms.get(symbol);
      if (factor === undefined) continue;
      side.terms.delete(symbol);
      this.variables.met.delete(symbol);
      addTo(side, factor, sum);
    }
  }

  private addRow(row: TypedRow): void {
    this.rows.push(row);
    const limits = limitsOf(row);
    if (limits) this.bounds.limit([...row.terms.keys()][0], ...limits, row.line);
  }

  private addSide(typed: TypedConstraint): void {
    const row = this.rows.findLast(({ label }) => label === typed.label);
    if (!row)
      throw new InputError(
        `No constraint before this is named ${excerpt(typed.label ?? '')}.`,
        typed.line,
      );
    const [{ lower, upper, terms }] = rowsOf(
      readChain({ ...typed, text: `0 ${typed.text}` }, this.variables),
      typed,
      this.variables,
      true,
    );
    if (terms.size > 0) throw new InputError('Expected a number as the other side.', typed.line);
    if (lower > -Infinity) row.lower = lower;
    if (upper < Infinity) row.upper = upper;
  }
}
