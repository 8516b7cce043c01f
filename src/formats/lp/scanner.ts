import { InputError } from '../../model/input-error.ts';
import { excerpt } from '../reading.ts';
import { parseNumber, whyNotANumber } from '../text/numbers.ts';

export type Relation = '<=' | '>=' | '=';

/** In "end - start >= 3", the first word is a variable. */
const NO_SIGN = String.raw`(?![ \t]*[+-])`;

const SECTIONS = {
  min: 'minimi[sz]e|minimum|min',
  max: 'maximi[sz]e|maximum|max',
  rows: String.raw`subject[ \t]+to|such[ \t]+that|subjectto|s\.t\.?|st\.?|lazy[ \t]+constraints|user[ \t]+cuts`,
  bounds: 'bounds?',
  integer: `(?:generals?|gen|integers?|int)${NO_SIGN}`,
  binary: `(?:binary|binaries|bin)${NO_SIGN}`,
  semi: `(?:semi-continuous|semis?)${NO_SIGN}`,
  unsupported: String.raw`sos[12]?|pwl(?:obj)?|general[ \t]+constraints|gencons`,
  end: `end${NO_SIGN}`,
} as const;

export type LpSection = keyof typeof SECTIONS;

/** "general constraints" must be tried before "general". */
const SECTION_ORDER = ['unsupported', ...Object.keys(SECTIONS)] as LpSection[];
/** A keyword, unless what follows shows it to be the name of a row or a variable. */
const HEADING = new RegExp(
  `(?:${SECTION_ORDER.map((section) => `(${SECTIONS[section]})`).join('|')})` +
    String.raw`(?:[ \t]*:(?=[ \t]*(?:[\r\n\\]|$))|(?![^\s\\])(?![ \t]*(?:[:<>=]|free\b)))`,
  'iy',
);
const KEYWORD = new RegExp(
  `^(?:${Object.values(SECTIONS).join('|')}|free|inf|infinity|subject|such|lazy|user)$`,
  'i',
);

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?:[.,]\d+)*/iy;
const INFINITY = /(?:infinity|inf|∞)(?![^\s+\-<>=\\])/iy;
/** Within square brackets, as in x[a-b], a name may hold signs. */
const NAME = /[^\s+\-−–<>=≤≥:\\*×·⋅^[\d](?:\[[^\s\]]{0,255}\]|[^\s+\-−–<>=≤≥:\\*×·⋅^]){0,1000}/y;
const DIVISION = /\/\s?[\d.]/y;
const LABEL = /[^\s:<>=\\]{1,1000}(?=[ \t]*:)/y;
const RELATION = /<=?|=<|≤|>=?|=>|≥|==?/y;
const COMMENT = /[^\r\n]*/y;
const LATER_END = /[\r\n][ \t]*end[ \t]*(?:\\|$)/gim;
const LINES_PER_REPORT = 1 << 15;

export function isKeyword(name: string): boolean {
  return KEYWORD.test(name);
}

/** The words of a CPLEX LP file. Each method takes its kind of word if that comes next. */
export class LpScanner {
  /** Of the next word. */
  line = 1;
  /** Whether the next word is the first on its line. */
  startsLine = true;
  /** Of the word last taken. */
  lastLine = 1;
  /** Set where a variable may stand alone on its line, so that `gen` or `End` can be one. */
  variables?: ReadonlyMap<string, number>;
  private position = 0;

  constructor(
    private readonly source: string,
    private readonly onComment: (comment: string, line: number) => void,
    private readonly onProgress?: (fraction: number) => void,
  ) {
    this.skipBlanks();
  }

  get done(): boolean {
    return this.position >= this.source.length;
  }

  /** Whether the current section is over. */
  atHeading(): boolean {
    if (!this.startsLine || this.done) return this.done;
    const word = this.peek(HEADING)?.[0];
    if (word === undefined || !this.variables?.has(word)) return word !== undefined;
    return /^end$/i.test(word) && this.peek(LATER_END) === null;
  }

  heading(): { section: LpSection; text: string } | null {
    const match = this.peek(HEADING);
    if (!match) return null;
    this.take(HEADING);
    return { section: SECTION_ORDER[match.slice(1).findIndex(Boolean)], text: match[0] };
  }

  atLabel(): boolean {
    return this.peek(LABEL) !== null;
  }

  label(): string | null {
    const label = this.take(LABEL);
    if (label !== null) this.take(/::?/y); // MOSEK doubles it before a range
    return label;
  }

  name(): string | null {
    if (this.peek(DIVISION)) this.fail('The format has no fractions. Write the decimal number.');
    return this.atHeading() ? null : this.take(NAME);
  }

  /** The product of the signs that come next, or 0 if there are none. */
  sign(): number {
    for (let sign = 0; ; this.advance(1)) {
      const character = this.source[this.position];
      if (character === '+') sign ||= 1;
      else if (character === '-' || character === '−' || character === '–') sign = -sign || -1;
      else return sign;
    }
  }

  number(): number | null {
    const text = this.take(NUMBER);
    if (text === null) return this.take(INFINITY) === null ? null : Infinity;
    const value = parseNumber(text);
    if (Number.isNaN(value)) this.fail(`${excerpt(text)} ${whyNotANumber(text)}.`);
    return value;
  }

  signedNumber(): number | null {
    const sign = this.sign();
    const number = this.number();
    if (number === null) return sign ? this.expected('a number') : null;
    return sign < 0 ? 0 - number : number;
  }

  relation(): Relation | null {
    const text = this.take(RELATION);
    if (text === null) return null;
    return /[<≤]/.test(text) ? '<=' : /[>≥]/.test(text) ? '>=' : '=';
  }

  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    return pattern.exec(this.source);
  }

  take(pattern: RegExp): string | null {
    const text = this.peek(pattern)?.[0] ?? null;
    if (text !== null) this.advance(text.length);
    return text;
  }

  /** Blames the word last taken. */
  fail(message: string): never {
    throw new InputError(message, this.lastLine);
  }

  expected(what: string): never {
    if (this.atHeading()) this.fail(`Expected ${what} before the end of the section.`);
    const found = excerpt(this.peek(/\S{1,50}/y)?.[0] ?? '');
    throw new InputError(`Expected ${what}, but found ${found}.`, this.line);
  }

  private advance(length: number): void {
    this.position += length;
    this.lastLine = this.line;
    this.startsLine = false;
    this.skipBlanks();
  }

  private skipBlanks(): void {
    const { source } = this;
    for (; this.position < source.length; this.position++) {
      const character = source[this.position];
      if (character === '\\') {
        const comment = this.peek(COMMENT)?.[0] ?? '';
        this.onComment(comment.slice(1), this.line);
        this.position += comment.length - 1;
      } else if (character === '\n' || (character === '\r' && source[this.position + 1] !== '\n')) {
        this.startsLine = true;
        if (++this.line % LINES_PER_REPORT === 0) this.onProgress?.(this.position / source.length);
      } else if (character > ' ' && (character < '\x7f' || /\S/.test(character))) return;
    }
  }
}
