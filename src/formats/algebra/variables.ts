import { InputError } from '../../model/input-error.ts';
import { excerpt, type Warnings } from '../reading.ts';
import { notLinear } from './expression.ts';
import type { Vocabulary } from './tokens.ts';
import { NAME, namesIn, type Notation, type Passage, pattern } from './words.ts';

const EVERY =
  /^(?:all|all (?:the |other |decision )?(?:variables|vars)|both|each variable|variables)$/i;
const LISTED = pattern(String.raw`${NAME}|\.\.\.`, 'g');
const INDEXED = /^(\p{L}+)_?(\d+)$/u;
const MOST_IN_RANGE = 10_000;

/** The variables of a typed model, under their several spellings and in lists. */
export class Variables implements Vocabulary {
  /** By its spelling where it first stood, the line of each variable that has been read. */
  readonly met = new Map<string, number>();
  /** The line that is being read. */
  line = 1;
  hasDecimalComma = false;
  private readonly spellings = new Map<string, string>();
  /** Those that stand in a sum, and not only in a bound or a list. */
  private readonly inSums = new Set<string>();
  private readonly alone: ReadonlySet<string>;

  constructor(
    plain: string,
    readonly notation: Notation,
    readonly warnings: Warnings,
    /** Our own writer's names and their order need no second thoughts. */
    readonly isVerbatim: boolean,
  ) {
    this.alone = new Set(
      plain.match(/(?<![\w.])e\d*(?![\w.])|(?<=(?<![\w.])[\d.]{1,20})e(?![+-]?\d|\w)/gi),
    );
  }

  readonly standsAlone = (name: string): boolean => this.alone.has(name);

  /** Takes note of the names in a text that is known to hold only mathematics. */
  learn(text: string): void {
    for (const word of namesIn(text.replace(/(?<![\p{L}\d_.])[\d.]+e[+-]?\d+/giu, '1')))
      this.inSums.add(this.spelling(word));
  }

  readonly knows = (word: string): boolean =>
    this.inSums.has(this.spellings.get(this.key(word)) ?? word);

  variable(word: string): string {
    const name = this.spelling(word);
    if (!this.met.has(name)) this.met.set(name, this.line);
    return name;
  }

  /** The variables of a list such as "x, y", "x1, …, x4", "x_j" or "all variables". */
  listed({ text, line }: Passage): string[] {
    const words = EVERY.test(text) ? [...this.inSums] : (text.match(LISTED) ?? []);
    const items = words.filter((word) => !/^(and|all)$/i.test(word) || this.knows(word));
    const names = items.flatMap((word, at) => {
      if (word !== '...')
        return items[at - 1] === '...' && !INDEXED.test(word) ? [] : this.family(word);
      const [from, to] = [at - 1, at + 1].map((place) => INDEXED.exec(items[place] ?? ''));
      if (!from)
        throw new InputError(`${excerpt(text)} does not say which variables it means.`, line);
      return this.range(from[1], Number(from[2]), to ? Number(to[2]) : Infinity);
    });
    return [...new Set(names.map((name) => this.variable(name)))];
  }

  /** Those of x1, x2, … that the model has, from one index to another. */
  range(stem: string, first: number, last: number): string[] {
    return [...this.inSums].slice(0, MOST_IN_RANGE).filter((name) => {
      const [, own, index] = INDEXED.exec(name) ?? [];
      return own === stem && Number(index) >= first && Number(index) <= last;
    });
  }

  /** x1, x2, x3 and x, y, z stand in that order, whichever was typed first. */
  ordered(): string[] {
    const names = [...this.met.keys()];
    return this.notation === 'textbook' && !this.isVerbatim ? naturalOrder(names) : names;
  }

  /** "xy" and "x(y)" are products, unless a list of variables has them. */
  refuseProducts(isListed: (name: string) => boolean): void {
    if (this.notation !== 'textbook') return;
    for (const [name, line] of this.met) {
      const parts = /^(\p{L}_?\d*)(?:(\p{L}_?\d*)|\((\p{L}_?\d*)\))$/u
        .exec(name)
        ?.slice(1)
        .filter(Boolean);
      if (!parts || isListed(name)) continue;
      if (
        !parts.every((part) => this.met.has(this.spelling(part))) &&
        !/^\p{L}_?\d+\p{L}_?\d+$/u.test(name)
      )
        continue;
      if (!parts.some((part) => this.met.has(this.spelling(part)))) continue;
      const advice = `If it is one variable, say so with "${name} >= 0"`;
      throw notLinear(name, `it multiplies ${parts[0]} by ${parts[1]}. ${advice}`, line);
    }
  }

  /** x_j, x_ij and the vector x stand for all of x1, x2, …, if no variable has that name. */
  private family(word: string): string[] {
    if (this.knows(word) || this.notation !== 'textbook') return [word];
    const stem = /^(\p{L}+?)(?:_?[ijkt](?:_?[ijkt])?)?$/u.exec(word)?.[1];
    const isMember = (name: string): boolean =>
      stem !== undefined &&
      name.startsWith(stem) &&
      /^(?:[_\d[(]|\p{Lu})/u.test(name.slice(stem.length));
    const members = [...this.inSums].filter(isMember);
    return members.length > 0 ? members : [word];
  }

  private spelling(word: string): string {
    const key = this.key(word);
    if (!this.spellings.has(key)) this.spellings.set(key, word);
    return this.spellings.get(key) ?? word;
  }

  /** LINDO ignores case, and in a textbook x_1, x₁ and x1 are one. */
  private key(word: string): string {
    if (this.notation === 'LINDO') return word.toUpperCase();
    return this.notation === 'textbook' && !this.isVerbatim ? subscriptKey(word) : word;
  }
}

export function subscriptKey(name: string): string {
  return name.replace(/^(\p{L}+)_(\d+)$/u, '$1$2');
}

export function naturalOrder(names: readonly string[]): string[] {
  const parts = names.map((name) => /^(\p{L})_?(\d*)$/u.exec(name));
  const stems = new Set(parts.map((part) => part?.[1]));
  const index = (at: number): number => Number(parts[at]?.[2]);
  if (parts.includes(null)) return [...names];
  if (stems.size === 1)
    return [...names.keys()].sort((a, b) => index(a) - index(b)).map((at) => names[at]);
  return names.every((name) => /^[xyz]$/i.test(name)) ? names.toSorted() : [...names];
}
