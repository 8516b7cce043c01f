/** A problem as text to edit, and back. */

import { writeDimacsAsStated } from '../../../formats/dimacs/write.ts';
import { type FormatName, FORMATS } from '../../../formats/formats.ts';
import { writeMulticommodityAsStated } from '../../../formats/multicommodity/write.ts';
import { detectFormat, readAs } from '../../../formats/read.ts';
import { writeProblem } from '../../../formats/write.ts';
import { sharingUnchanged } from '../../../model/edit-sharing.ts';
import { InputError, type Diagnostic } from '../../../model/input-error.ts';
import type { Problem } from '../../../model/problem.ts';
import { messageOf } from '../../../state/notices.ts';
import { columnCount, rowCount } from '../../../model/problem-facts.ts';

export interface TextDraft {
  readonly text: string;
  readonly format: FormatName;
}

export interface Parsed {
  readonly format: FormatName;
  /** Missing if there is an error. */
  readonly problem?: Problem;
  readonly error?: Diagnostic;
  readonly warnings: readonly Diagnostic[];
}

/** Text is read as it is typed, and beyond these sizes that would hold up the page. */
export const MOST_ENTRIES = 40_000;
const MOST_CHARACTERS = 3_000_000;

/** The text that each problem was read from, comments and all, so that undo finds it. */
export const drafts = new WeakMap<Problem, TextDraft>();

export function ownFormat({ kind }: Problem): FormatName {
  return kind === 'network' ? 'dimacs' : kind;
}

/** A DIMACS file for other solvers has helper nodes, which the user should not have to edit. */
export function textOf(problem: Problem, format: FormatName): string {
  if (problem.kind === 'network' && format === 'dimacs') return writeDimacsAsStated(problem);
  if (problem.kind === 'multicommodity' && format === 'multicommodity')
    return writeMulticommodityAsStated(problem);
  return writeProblem(problem, format);
}

export function fitsEditor(problem: Problem): boolean {
  const coefficients = problem.kind === 'lp' ? problem.matrix.value.length : 0;
  return Math.max(columnCount(problem), rowCount(problem), coefficients) <= MOST_ENTRIES;
}

/** The result shares with `before` all that the text has left as it was. */
export function parse(draft: TextDraft, before: Problem): Parsed {
  const format = formatOf(draft);
  try {
    if (draft.text.length > MOST_CHARACTERS) {
      throw new InputError('This is too much text to edit here. Open it as a file instead.');
    }
    const { problem, warnings, format: read = format } = readAs(format, draft.text, {});
    const named = { ...problem, name: problem.name || before.name };
    return { format: read, problem: sharingUnchanged(before, named), warnings };
  } catch (error) {
    const line = error instanceof InputError ? error.line : undefined;
    return { format, error: { message: messageOf(error), line }, warnings: [] };
  }
}

/** Half-typed text may look like no format at all; it is then still in the one that it was. */
function formatOf({ text, format }: TextDraft): FormatName {
  try {
    const detected = detectFormat(text);
    return FORMATS[detected].syntax ? detected : format;
  } catch {
    return format;
  }
}

/** The one stretch in which two texts differ, so that the editor keeps its place. */
export function changeBetween(
  before: string,
  after: string,
): { from: number; to: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let [from, kept] = [0, 0];
  while (from < shorter && before[from] === after[from]) from++;
  while (kept < shorter - from && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}
