/** The patterns that several parts of the reader share, as sources of regular expressions. */

/** With any indices, as in x_1, x[2,3], ship(a,b), x' or d⁺. */
export const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]{0,255}(?:[.#@~&][\p{L}\p{N}_]{1,255}|\[[\p{L}\p{N}_, ]{1,80}\]|\([\p{L}\p{N}_, ]{1,80}\)|['⁺⁻]){0,20}`;
export const WORD_END = String.raw`(?![\p{L}\p{N}_])`;
export const WORD_START = String.raw`(?<![\p{L}\p{N}_])`;
export const SENSE = String.raw`(max|min)(?:imi[sz](?:e|er|ar|ing)|imiere|imum)?${WORD_END}\.?`;
export const RELATION = /[<>=≠]/;
export const INFINITY = /^(?:inf|infinity|∞)$/i;

const NAMES = new RegExp(NAME, 'gu');

export function namesIn(text: string): string[] {
  return text.match(NAMES) ?? [];
}

/** Case is ignored, and letters are those of any alphabet. */
export function pattern(source: string, flags = ''): RegExp {
  return new RegExp(source, `iu${flags}`);
}

/** Some of the text, which may run over several lines, and the line on which it starts. */
export interface Passage {
  readonly text: string;
  readonly line: number;
}

/** Cuts a passage, and counts the lines that were cut from its start. */
export function within({ text, line }: Passage, from: number, to = text.length): Passage {
  const rest = text.slice(from, to);
  const start = from + rest.length - rest.trimStart().length;
  return { text: rest.trim(), line: line + text.slice(0, start).split('\n').length - 1 };
}

/** Whose rules hold. They differ on what bounds a variable, and on the case of names. */
export type Notation = 'textbook' | 'lp_solve' | 'LINDO';

export const LINDO_ROW = /^[ \t]*\w{1,40}\)[ \t]+(?!free\b)[-+.\w]/m;
const LINDO_STATEMENT =
  /^[ \t]*(?:(?:free|gin|int|inte|integer)[ \t]+(\S+)|s[lu]b[ \t]+(\S+)[ \t]+[-+.\d]\S*)[ \t]*(?:!.*)?$/gim;

/** Where the last line that says "End" stops, or −1. */
export function endOfEnd(text: string): number {
  let end = -1;
  for (const match of text.matchAll(/^[ \t]*end[ \t]*(?:[\\!].*)?$/gim))
    end = match.index + match[0].length;
  return end;
}

/** Whether one of LINDO's statements about a variable follows "End". */
export function hasLindoStatement(text: string): boolean {
  const end = endOfEnd(text);
  const statements = end < 0 ? [] : [...text.slice(end).matchAll(LINDO_STATEMENT)];
  if (statements.length === 0) return false;
  const names = new Set(namesIn(text.slice(0, end).toLowerCase()));
  return statements.some(([, a, b]) => /^\d+$/.test(a) || names.has((a ?? b).toLowerCase()));
}

export function notationOf(plain: string): Notation {
  const hasEnd = endOfEnd(plain) >= 0;
  const isLindoLike = LINDO_ROW.test(plain) || /[<>](?!=)/.test(plain);
  if (hasLindoStatement(plain) || (hasEnd && isLindoLike)) return 'LINDO';
  return /^\s*(?:max|min)\w* ?:[^;<>=]*;/i.test(plain) ? 'lp_solve' : 'textbook';
}

/** lp_solve minimises a first statement that has no sense. */
export function lacksSense(plain: string): boolean {
  const [first, second = ''] = plain.split(';', 3);
  const isSum = /^[^<>=:,"]*$/.test(first) && /[-+] ?[\d.]* ?[a-z]/i.test(first.slice(0, 2000));
  return (
    isSum && !/max|min/i.test(first) && /[a-z].*[<>=]|[<>=].*[a-z]/is.test(second.slice(0, 2000))
  );
}
