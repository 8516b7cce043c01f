import { InputError } from '../model/input-error.ts';
import { allOf } from '../text/lists.ts';
import { type FormatName, formatNames, FORMATS, readableFormats } from './formats.ts';
import { findHeader } from './table/header.ts';
import { subjectOf } from './table/roles.ts';
import { LineScanner } from './text/line-scanner.ts';

/** How many lines, other than comments, may pass before a format shows itself. */
const LINES_SEARCHED = 40;
const LONGEST_CLUE = 2000;
const KNOWN_FORMATS = `The formats that can be read are ${allOf(readableFormats)}.`;

const COMMENT = /^([*\\#%]|\/\/|c(?!\S))/i;

/** Other languages for models, and other kinds of text, by a line of theirs. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^<(!doctype|html|\?xml|svg)/i, 'an HTML or XML document'],
  [/^(\{( ?"|$)|\[( ?[[{"\d]|$))/, 'a JSON document'],
  [/^(var|param|set) \w.*;/, 'an AMPL or MathProg model, which glpsol can write as MPS'],
  [/^[sf]( -?[\d.]+)+$/, 'a DIMACS solution, not the problem that it solves'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the file that it stands for'],
];

/** The format, by content. Throws if the text is in none. */
export function formatOf(text: string, fileName = ''): FormatName {
  const header = findHeader(text);
  const subject = header && subjectOf(header.cells);
  const lines = new LineScanner(text);
  let seen = 0;
  let comments = 0;
  while (seen < LINES_SEARCHED && lines.next()) {
    const line = lines.fields().join(' ').slice(0, LONGEST_CLUE);
    // DIMACS comments need no blank after their c.
    if (COMMENT.test(line) || /^c[^a-z,;]/i.test(line)) {
      comments++;
      continue;
    }
    const foreign = FOREIGN.find(([pattern]) => pattern.test(line));
    if (foreign && (seen === 0 || line.endsWith(';'))) {
      throw new InputError(`This is ${foreign[1]}. ${KNOWN_FORMATS}`, lines.line);
    }
    const isArcHeader = subject === 'routes' ? lines.line === header?.line : undefined;
    const clue = { line, isFirst: seen === 0, text, fileName, isArcHeader };
    const format = formatNames.find((name) => FORMATS[name].recognises?.(clue));
    if (format) return format;
    seen++;
  }
  if (!subject && text.slice(0, LONGEST_CLUE).includes('\0')) {
    throw new InputError('This is a binary file, not a problem file.');
  }
  const likely = subject ? undefined : formatNames.find((name) => FORMATS[name].resembles?.(text));
  if (likely) return likely;
  if (header && (seen > 0 || subject)) return 'csv';
  if (seen === 0) {
    throw new InputError(comments > 0 ? 'The file holds only comments.' : 'The file is empty.');
  }
  throw new InputError(
    `This is plain text, with no problem in it that can be recognised. ${KNOWN_FORMATS}`,
  );
}
