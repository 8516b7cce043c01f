/** Sums, products and brackets, multiplied out. A term that is not linear is refused by name. */
import { InputError } from '../../model/input-error.ts';
import { excerpt } from '../reading.ts';
import { type Token, tokensOf, type Vocabulary } from './tokens.ts';
import { type Passage, within } from './words.ts';

export interface Linear {
  readonly terms: Map<string, number>;
  constant: number;
}

/** Sums with a relation between each two. */
export interface Chain {
  readonly sides: readonly Linear[];
  readonly relations: readonly string[];
}

/** The text was understood, and is no linear program. */
export class NonLinearError extends InputError {}

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
export const FUNCTION = /^(sqrt|log|log10|ln|exp|sin|cos|tan|abs|max|min|floor|ceil)(?:\(|$)/i;
const MOST_DEPTH = 50;

export function notLinear(term: string, reason: string, line: number): NonLinearError {
  return new NonLinearError(`${excerpt(term)} is not linear: ${reason}.`, line);
}

export function readChain(passage: Passage, vocabulary: Vocabulary): Chain {
  return new ExpressionReader(passage, vocabulary).chain();
}

/** Adds `factor` times `other` to `sum`. */
export function addTo(sum: Linear, factor: number, other: Linear): Linear {
  for (const [name, value] of other.terms)
    sum.terms.set(name, plus(sum.terms.get(name) ?? 0, times(factor, value)));
  sum.constant = plus(sum.constant, times(factor, other.constant));
  return sum;
}

export function constant(value: number): Linear {
  return { terms: new Map(), constant: value };
}

/** People mean decimals: 0.1 + 0.2 is 0.3, and 0.3 − 0.1 − 0.2 is 0. */
function plus(a: number, b: number): number {
  return a === 0 || b === 0 ? a + b + 0 : tidy(a + b, Math.max(Math.abs(a), Math.abs(b)));
}

function times(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return Math.abs(a) === 1 || Math.abs(b) === 1 ? a * b : tidy(a * b, Math.abs(a * b));
}

function tidy(value: number, size: number): number {
  const short = Number(value.toPrecision(12));
  if (!Number.isFinite(value) || Number.isInteger(value)) return value;
  if (Math.abs(value) <= size * Number.EPSILON) return 0;
  return Math.abs(short - value) <= 2 * size * Number.EPSILON ? short : value;
}

class ExpressionReader {
  private readonly tokens: Token[];
  private at = 0;
  private depth = 0;

  constructor(
    private readonly passage: Passage,
    private readonly vocabulary: Vocabulary,
  ) {
    this.tokens = tokensOf(passage, vocabulary);
  }

  chain(): Chain {
    const sides = [this.sum()];
    const relations: string[] = [];
    while (/^[<>=]/.test(this.next.text)) {
      relations.push(this.tokens[this.at++].text);
      sides.push(this.sum());
    }
    if (this.next.text === '≠') this.refuse(0, 'a constraint can say ≤, ≥ or =, but not ≠', true);
    if (this.next.kind !== 'end') this.expected('+, −, ≤, ≥ or =');
    return { sides, relations };
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private sum(): Linear {
    const sum = constant(0);
    do addTo(sum, this.sign(), this.product());
    while (/^[-+]$/.test(this.next.text) || this.impliesPlus());
    return sum;
  }

  /** lp_solve reads "3 x 2 y" as a sum. */
  private impliesPlus(): boolean {
    const isOperand = this.next.kind === 'number' || this.next.kind === 'name';
    const followsName = this.tokens[this.at - 1].kind === 'name';
    return this.vocabulary.notation === 'lp_solve' && isOperand && followsName;
  }

  private sign(): number {
    let sign = 1;
    for (; /^[-+]$/.test(this.next.text); this.at++) if (this.next.text === '-') sign = -sign;
    return sign;
  }

  /** From left to right, so that 1/2 y is half of y. */
  private product(): Linear {
    const start = this.at;
    let product = this.power();
    for (;;) {
      const { text, kind } = this.next;
      const isWritten = text === '*' || text === '/';
      if (
        !isWritten &&
        (this.impliesPlus() || !(kind === 'name' || text in CLOSING || text === '√'))
      )
        return product;
      if (isWritten) this.at++;
      const factor = addTo(constant(0), isWritten ? this.sign() : 1, this.power());
      product =
        text === '/' ? this.divide(product, factor, start) : this.multiply(product, factor, start);
    }
  }

  private multiply(a: Linear, b: Linear, start: number): Linear {
    if (a.terms.size > 0 && b.terms.size > 0) {
      const [before, last] = this.tokens.slice(this.at - 2, this.at);
      const doubt = ' (if a sum or one name was meant, add the sign or close the gap)';
      const areWords = before.kind === 'name' && last.kind === 'name';
      this.refuse(start, `it multiplies two variables${areWords ? doubt : ''}`);
    }
    return a.terms.size > 0 ? addTo(constant(0), b.constant, a) : addTo(constant(0), a.constant, b);
  }

  private divide(a: Linear, b: Linear, start: number): Linear {
    if (b.terms.size > 0)
      this.refuse(
        start,
        'it divides by a variable. In a constraint, multiply both sides by the divisor',
      );
    if (b.constant === 0) this.fail('This divides by 0.');
    const over = (value: number): number => tidy(value / b.constant, Math.abs(value / b.constant));
    const terms = new Map(Array.from(a.terms, ([name, value]) => [name, over(value)]));
    return { terms, constant: over(a.constant) };
  }

  private power(): Linear {
    const start = this.at;
    const base = this.operand();
    if (this.next.text !== '^') return base;
    this.at++;
    const exponent = addTo(constant(0), this.sign(), this.operand());
    if (exponent.terms.size > 0) this.refuse(start, 'it has a variable in an exponent');
    if (exponent.constant === 1) return base;
    if (base.terms.size > 0) this.refuse(start, 'it raises a variable to a power');
    const value = base.constant ** exponent.constant;
    return constant(tidy(value, Math.abs(value)));
  }

  private operand(): Linear {
    const start = this.at;
    const { kind, text, value } = this.next;
    if (text === '|') this.refuse(start, 'it has an absolute value', true);
    if (/^[∑Σ]/.test(text)) this.fail('A sum with ∑ cannot be read. Write out its terms.');
    if (text === '...') this.fail('Terms cannot be left out with "…". Write them all.');
    if (kind === 'end' || (kind === 'sign' && !(text in CLOSING) && text !== '√'))
      this.expected('a number or a variable');
    this.at++;
    if (kind === 'number') return constant(value);
    if (
      text === '√' ||
      (FUNCTION.test(text) && (text.includes('(') || !/^[-+<>=)]|^$/.test(this.next.text)))
    )
      return this.call(text, start);
    if (kind === 'name')
      return { terms: new Map([[this.vocabulary.variable(text), 1]]), constant: 0 };
    if (++this.depth > MOST_DEPTH) this.fail('The brackets are nested too deeply.');
    const inner = this.sum();
    if (this.next.text !== CLOSING[text]) this.expected(`"${CLOSING[text]}"`);
    this.at++;
    this.depth--;
    return inner;
  }

  /** The only function that a linear program can hold is the root of a number. */
  private call(text: string, start: number): Linear {
    const name = FUNCTION.exec(text)?.[1] ?? 'sqrt';
    const inline = /\((\d+)\)$/.exec(text)?.[1];
    if (name === 'sqrt' && inline) return constant(Math.sqrt(Number(inline)));
    const canRead = name === 'sqrt' && !text.includes('(') && ++this.depth <= MOST_DEPTH;
    const argument = canRead ? this.operand() : null;
    this.depth--;
    if (argument?.terms.size === 0) return constant(Math.sqrt(argument.constant));
    this.refuse(start, `it has the function ${name}`, !argument && !text.includes('('));
  }

  private refuse(start: number, reason: string, toTheEnd = false): never {
    const end = toTheEnd ? undefined : this.next.start;
    const { text, line } = within(this.passage, this.tokens[start].start, end);
    throw notLinear(text, reason, line);
  }

  private expected(what: string): never {
    const { text, line } = within(this.passage, this.next.start);
    const before = excerpt(this.passage.text.slice(-30));
    const where = text ? `, but found ${excerpt(text)}` : ` after ${before}`;
    throw new InputError(`Expected ${what}${where}.`, line);
  }

  private fail(message: string): never {
    throw new InputError(message, within(this.passage, this.next.start).line);
  }
}
