import { InputError } from '../../model/input-error.ts';
import { excerpt, type Warnings } from '../reading.ts';
import { parseNumber, whyNotANumber } from '../text/numbers.ts';
import { INFINITY, NAME, type Notation, type Passage, within } from './words.ts';

export interface Token {
  readonly kind: 'number' | 'name' | 'sign' | 'end';
  readonly text: string;
  readonly start: number;
  readonly value: number;
}

/** What the text as a whole tells about each of its words. */
export interface Vocabulary {
  readonly notation: Notation;
  readonly warnings: Warnings;
  /** Somewhere a comma can only be a decimal mark. */
  readonly hasDecimalComma: boolean;
  /** Whether the name stands anywhere that it cannot be the exponent of a number. */
  standsAlone(name: string): boolean;
  /** The one spelling of the variable that this word names. */
  variable(word: string): string;
}

const GROUPED = String.raw`[1-9]\d{0,2}(?:(?:,\d{3})+|(?: \d{3})+)(?!\d|,\d)(?:\.\d+)?`;
const NUMBER = new RegExp(
  String.raw`(?:(\d+) )?(\d+)⁄(\d+)|(${GROUPED})|(\d+,\d+)|(\d+(?:\.(?!\.)\d*)?|\.\d+)(e[+-]?\d+)?`,
  'iy',
);
const MIXED = /(\d+) (\d)\/(\d{1,2})(?![\d.])/y;
const SCALE = / ?(%)| (thousand|million|billion)\b/iy;
const SCALES: Readonly<Record<string, number>> = { '%': -2, thousand: 3, million: 6, billion: 9 };
const WORD = new RegExp(`${NAME}|∞`, 'uy');
const SIGN = /[<>]=?|\.\.\.|[^]/uy;
const PASSED_OVER = /(?:[\s\p{Sc}]|Rs\.? ?(?=\d))*/uy;

export function tokensOf(passage: Passage, vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  const peek = (pattern: RegExp, at = start): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(passage.text);
  };
  const add = (kind: Token['kind'], text: string, value = NaN): void => {
    tokens.push({ kind, text, start, value });
    start += text.length;
  };
  while ((start += peek(PASSED_OVER)?.[0].length ?? 0) < passage.text.length) {
    const number = peek(MIXED) ?? peek(NUMBER);
    const word = number ? undefined : peek(WORD)?.[0];
    if (number) {
      const { text, value } = readNumber(number, vocabulary, () => within(passage, start).line);
      const scale = peek(SCALE, start + text.length);
      if (scale?.[0] === ' %') {
        const message = `${excerpt(`${text} %`)} was read as a percentage, and not as the start of a comment.`;
        vocabulary.warnings.add('percent', { message, line: passage.line });
      }
      const power = scale ? SCALES[(scale[1] ?? scale[2]).toLowerCase()] : 0;
      add(
        'number',
        text + (scale?.[0] ?? ''),
        power ? Number((value * 10 ** power).toPrecision(15)) : value,
      );
    } else if (word === undefined) add('sign', peek(SIGN)?.[0] ?? ' ');
    else if (INFINITY.test(word)) add('number', word, Infinity);
    else add('name', word);
  }
  add('end', '');
  return tokens;
}

function readNumber(
  [all, whole = '0', above, below, grouped, comma, digits, exponent = '']: RegExpExecArray,
  vocabulary: Vocabulary,
  line: () => number,
): { text: string; value: number } {
  const warn = (kind: string, doubt: string, serious: boolean): void => {
    if (vocabulary.warnings.has(kind)) return;
    vocabulary.warnings.add(kind, { message: `${excerpt(all)} ${doubt}.`, line: line(), serious });
  };
  let [text, plain] = [all, digits + exponent];
  if (below) plain = String((Number(whole) * Number(below) + Number(above)) / Number(below));
  else if (comma || (grouped && vocabulary.hasDecimalComma && /^\d+,\d+$/.test(all))) {
    plain = all.replace(',', '.');
    if (comma) warn('decimal comma', `was read as ${plain}`, false);
    else warn('comma', `was read as ${plain}, as the text has other decimal commas`, true);
  } else if (grouped) plain = all.replace(/[, ]/g, '');
  else if (vocabulary.hasDecimalComma && /^[1-9]\d{0,2}\.\d{3}$/.test(all))
    warn('point', 'was read as a decimal, though the text has decimal commas', true);
  // Beside a variable e or e1, "2e + 3f" and "2e1" are terms.
  else if (exponent && vocabulary.standsAlone(exponent.replace(/[+-].*/, ''))) {
    warn('exponent', `was read as ${digits} times a variable, and not as a power of ten`, false);
    text = plain = digits;
  }
  const value = parseNumber(plain);
  if (Number.isFinite(value)) return { text, value };
  throw new InputError(`${excerpt(all)} ${whyNotANumber(plain)}.`, line());
}
