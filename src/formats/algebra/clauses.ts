/** A statement's label, the constraints that share its line, and the remark after each. */
import { qualitiesFrom, readDeclaration } from './declarations.ts';
import { NAME, namesIn, type Notation, type Passage, pattern, RELATION, within } from './words.ts';

export interface Clause extends Passage {
  readonly label?: string;
}

export interface Habits {
  readonly notation: Notation;
  /** Somewhere a coefficient touches its variable, as in 3x. */
  readonly writesTight: boolean;
}

const COLON_LABEL = /^([^:<>=]{1,200}):(?=\s*\S)/;
const NUMBERING =
  /^(?:\((\d{1,3}(?:\.\d+)?[a-z]?|[a-z]|[ivx]+|[A-Z]\d+)\)|\[(\w+)\]|(\d{1,3})\.(?= ))\s+(?![*/<>=])|^(\w{1,40})\)/;
const SEPARATOR = /[([{]|[)\]}]|,\s*(?:(?:and|with|where)\s)?|\s(?:and|with|where)\s|\s+/g;
const BARE_SIDE = /[<>=]\s?[-+]?\s?\p{Sc}?(?:\d[\d,]*(?:\.\d*)?|\.\d+)$/u;
const RANGE_OF_LIST = pattern(String.raw`^-?[\d.]+ ?[<>]=? ?${NAME}$`);
const NAMES_TO_END = pattern(
  String.raw`^(?:${NAME}, ?){0,50}${NAME}(?: ?[<>]=? ?-?[\d.]+)?(?:$|,| {2})`,
);
const LOOK_AHEAD = 400;

/** "x ≥ 0, y ≥ 0" and "x ≥ 0   y ≥ 0" are two clauses each; "x, y ≥ 0" and "x ≤ 3,000" are one. */
export function clausesOf(statement: Passage, habits: Habits, isObjective = false): Clause[] {
  const { text } = statement;
  const clauses: Clause[] = [];
  let [start, depth, scanned, line] = [0, 0, 0, statement.line];
  let isComplete = isObjective;
  const cut = (end: number, next: number): void => {
    const clause = within({ text: text.slice(start, end), line }, 0);
    const bare = { ...clause, text: clause.text.replace(/(?<!\.\.)[.,]$/, '').trimEnd() };
    if (bare.text) clauses.push(isObjective && start === 0 ? bare : labelled(bare));
    line += text.slice(start, next).split('\n').length - 1;
    [start, isComplete] = [next, false];
  };
  for (const { 0: mark, index } of text.matchAll(SEPARATOR)) {
    isComplete ||= RELATION.test(text.slice(scanned, index));
    scanned = index;
    if ('([{'.includes(mark)) depth++;
    else if (')]}'.includes(mark)) depth = Math.max(depth - 1, 0);
    else if (depth === 0) {
      const before = text.slice(Math.max(start, index - LOOK_AHEAD), index);
      const after = text.slice(index + mark.length, index + LOOK_AHEAD);
      const ends = mark.trim()
        ? (isComplete || readDeclaration(before)?.names.startsWith(before[0])) &&
          endsAtComma(before, mark, after)
        : isComplete && endsAtGap(before, mark, after, habits);
      if (ends && !qualitiesFrom(after, 0)) cut(index, index + mark.length);
    }
  }
  cut(text.length, text.length);
  return clauses;
}

function endsAtComma(before: string, mark: string, after: string): boolean {
  if (mark === ',' && /\d$/.test(before) && /^\d/.test(after))
    return BARE_SIDE.test(before) && /^[\d.]+ ?\p{L}[^,]*[<>=]/u.test(after);
  // "0 ≤ x, y ≤ 5" bounds both.
  if (RANGE_OF_LIST.test(before) && NAMES_TO_END.test(after)) return false;
  if (/^-?[\d.]+ ?[<>][^<>]*,[^<>]*$/.test(before)) return false;
  return !/^[^,:=]*,$/.test(before + mark) || !/^\p{L} ?=/u.test(after) || RELATION.test(before);
}

function endsAtGap(before: string, gap: string, after: string, habits: Habits): boolean {
  const endsInNote = /[\d\p{L}] +\(\w{1,20}\)$/u.test(before) && RELATION.test(before);
  if (!(BARE_SIDE.test(before) || endsInNote) || !/\p{L}/u.test(before)) return false;
  const isWide = gap.length > 1 || habits.notation === 'LINDO';
  const next = after.replace(/^\([^()]*\)$|^\([^()]*\) /, (note) => (endsInNote ? note : '\0'));
  const hasMore = RELATION.test(next.replace(/\([^()]*\)/g, '')) || readDeclaration(next)?.names;
  if (!hasMore || !(isWide ? /^[\p{L}\d(]|^-\S/u : /^[\p{L}\d]/u).test(next)) return false;
  if (/^\d{3}(?![\p{L}\d.])|^\d\/\d|^\d+⁄/u.test(next) && !isWide) return false;
  return (
    isWide ||
    endsInNote ||
    (habits.writesTight && /[<>=].*[^<>=][<>=]/.test(next)) ||
    /^\d|^\w+[:,]/.test(next) ||
    /\D0$/.test(before)
  );
}

function labelled(clause: Passage): Clause {
  const numbering = NUMBERING.exec(clause.text);
  const rest = numbering ? within(clause, numbering[0].length) : clause;
  const colon = readDeclaration(rest.text) ? null : COLON_LABEL.exec(rest.text);
  if (colon) return { ...within(rest, colon[0].length), label: colon[1].trim() };
  const mark = numbering?.slice(1).find(Boolean);
  return { ...rest, label: mark && (/^(\d|[a-z]$|[ivx]+$)/.test(mark) ? `(${mark})` : mark) };
}

interface Remarked extends Passage {
  /** What stood in brackets at the end, which names the constraint. */
  readonly note?: string;
  /** Other words at the end, such as a unit. */
  readonly words?: string;
}

const NOTE =
  /(?<=[\p{L}\p{N})%])(?: {0,2}(?:\.{2,40}|-{2,40}|→) {0,2}|\.?\s{1,2})(?:\(((?:[^()]|\([^()]*\)){1,200})\)|\[([^[\]]{1,200})\])$/u;
const WORDS =
  /(?<=[\p{L}\p{N})%])(?: {0,2}(?:←|→|--) {0,2}| {1,2})(?=(\p{L}[\p{L}\p{N} /'^.-]{0,200})$)/gu;

/** In "x ≤ 2 (y + 1)" and "x ≤ 2 y" the end is no remark, as it has variables and nothing else. */
export function withoutRemark(clause: Passage, isVariable: (name: string) => boolean): Remarked {
  const offset = Math.max(clause.text.length - LOOK_AHEAD, 0);
  const bracket = NOTE.exec(clause.text.slice(offset));
  const inner = bracket?.[1] ?? bracket?.[2] ?? '';
  const names = namesIn(inner);
  const isSum = /[-+*/]/.test(inner)
    ? !/\p{L}{2} \p{L}|\p{L}-\p{L}{3}|^\p{Sc}|\/\p{L}/u.test(inner)
    : names.length === 1 &&
      isVariable(names[0]) &&
      !/^\S+ \d/.test(inner) &&
      !bracket?.[0].startsWith('  ');
  const note = bracket && !isSum ? inner.trim() : undefined;
  const rest = note === undefined ? clause : within(clause, 0, offset + (bracket?.index ?? 0));
  const side = Math.max(rest.text.search(/[<>=][^<>=]*$/), rest.text.length - LOOK_AHEAD, 0);
  for (const { 1: words, index } of rest.text.slice(side).matchAll(WORDS)) {
    const [first] = namesIn(words);
    const kept = within(rest, 0, side + index);
    const isTerm =
      isVariable(first) ||
      / - /.test(words) ||
      /^(\p{L}\d+|[^hgtlm]|inf.*|\w+illion.*|thousand.*)$/iu.test(words);
    if (isTerm || qualitiesFrom(words, 0) || !namesIn(kept.text).some(isVariable)) continue;
    return { ...kept, note, words };
  }
  return { ...rest, note };
}
