import type { Sense } from '../../model/network.ts';
import { NAME, type Passage, pattern, SENSE, within, WORD_START } from './words.ts';

export interface TypedObjective {
  readonly sense: Sense;
  readonly name?: string;
  readonly unit?: string;
  /** The letter that stands for it, as in "Z = …", which constraints may use. */
  readonly symbol?: string;
  readonly sum: Passage;
}

/** A label, a number, or words such as "We want to". */
const LEAD = String.raw`(?:([^:<>=]{1,80}): *|\(\w{1,4}\) *|\w{1,8}[.)] +|[^:<>=+]{1,80} (?=m..imi[sz]))?`;
const START = pattern(String.raw`^${LEAD}${SENSE}(?! ?[<>])(?: ?:)?`);
/** "Zmax = …" and "… → max" */
const SUBSCRIPTED = pattern(String.raw`^(\p{L})[_ ]?\(?(max|min)\)? ?=`);
const ARROW = pattern(String.raw`→ ?${SENSE}[ !,]*$`);
/** Words before ":" or "=", or before the first coefficient. */
const HEAD = /^(?:([^:<>=+*]{1,200})[:=]|(\p{L}[\p{L} ]{2,80}) (?=\p{Sc}?\d))/u;
const TAIL = pattern(String.raw`= ?(${NAME})$`);
const UNIT = / ?\[([^\]]{1,40})\]$| \((?:in )?([^)]{1,40})\)$/;

/** Where the objective's own words begin, if this text states one. "Max load: x <= 4" does not. */
export function objectiveStart(text: string): { end: number } | null {
  if (ARROW.test(text.slice(-30))) return { end: 0 };
  const match = START.exec(text) ?? SUBSCRIPTED.exec(text);
  if (!match) return null;
  const first = text
    .slice(match[0].length)
    .replace(/\([^()]{0,80}\)/g, '()')
    .split(/,(?!\d{3})| and /, 1)[0];
  return /[<>]|[-+].*= ?-?[\d.]+$/.test(first.slice(-2000)) ? null : { end: match[0].length };
}

export function readObjective(statement: Passage): TypedObjective {
  const { text } = statement;
  const arrow = ARROW.exec(text);
  const [lead = '', label, word = arrow?.[1]] = arrow
    ? []
    : (START.exec(text) ?? SUBSCRIPTED.exec(text) ?? []);
  let sum = within(statement, lead.length, arrow?.index);
  const heads = label ? [label] : [];
  const tail =
    /[-+*\d].*=/s.test(sum.text.slice(0, 2000)) && !/^\S+ ?=/.test(sum.text) && TAIL.exec(sum.text);
  if (tail) {
    heads.push(tail[1]);
    sum = within(sum, 0, tail.index);
  }
  for (let head; (head = HEAD.exec(sum.text)); sum = within(sum, head[0].length))
    heads.push((head[1] ?? head[2]).trim());
  // f(x, y) is called f.
  const titles = heads.map((head) => head.replace(/(?<=^\p{L}|\s\p{L})\([^)]*\)$/u, ''));
  const unit = titles.map((title) => UNIT.exec(title)).find(Boolean);
  const names = titles.map((title) => title.replace(UNIT, '').replace(/\s+/g, ' '));
  const symbol = pattern(`${WORD_START}${NAME}$`).exec(names.at(-1) ?? '')?.[0];
  const name = names[0]?.replace(/^(?:the|of) |^the$/i, '').replace(/(?<=\p{L}{3}),? \p{L}$/u, '');
  return {
    sense: word?.toLowerCase() === 'max' ? 'max' : 'min',
    name: name || undefined,
    unit: unit?.[1] ?? unit?.[2],
    symbol,
    sum,
  };
}
