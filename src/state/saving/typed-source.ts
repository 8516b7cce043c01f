/** A program's own text goes with it into Edit, links, saved files and storage. */
import { quoted } from '../../formats/text/annotation.ts';
import type { Problem } from '../../model/problem.ts';

/** Longer text came from a program, not a person, and would crowd the problem out of a link. */
const MOST_CHARACTERS = 20_000;
/** A comment after the end of an LP file, which the first release passes over. */
const MARK = '\\ typed as ';

export function withTyped<Given extends Problem>(problem: Given, text: string): Given {
  if (problem.kind !== 'lp' || text.length > MOST_CHARACTERS) return problem;
  return { ...problem, typed: text.replace(/\r\n?/g, '\n') };
}

export function typedComment(problem: Problem): string {
  return problem.kind === 'lp' && problem.typed ? `${MARK}${quoted(problem.typed)}\n` : '';
}

/** The problem, with the text that the last line of its saved form holds, if it does. */
export function withSavedTyped(problem: Problem, saved: Uint8Array | string): Problem {
  if (problem.kind !== 'lp') return problem;
  const tail = saved.slice(-(6 * MOST_CHARACTERS + 100));
  const text = typeof tail === 'string' ? tail : new TextDecoder().decode(tail);
  const last = text.trimEnd().split('\n').at(-1) ?? '';
  if (!last.startsWith(`${MARK}"`)) return problem;
  try {
    return withTyped(problem, JSON.parse(last.slice(MARK.length)) as string);
  } catch {
    return problem;
  }
}
