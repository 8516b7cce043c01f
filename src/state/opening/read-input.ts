import { FORMATS } from '../../formats/formats.ts';
import { detectFormat, readProblem } from '../../formats/read.ts';
import { Warnings } from '../../formats/reading.ts';
import { isWorkbook } from '../../formats/table/sources.ts';
import { decode } from '../../formats/text/decode.ts';
import { InputError } from '../../model/input-error.ts';
import type { Work } from '../session.ts';
import { looksLikeSavedWork, readSavedWork } from '../saving/saved-work.ts';
import type { Snapshot } from '../saving/snapshot.ts';
import { withTyped } from '../saving/typed-source.ts';
import { excerptOf } from './excerpt.ts';

export type Opened = Partial<Snapshot> & Pick<Work, 'problem'>;

interface Refusal {
  readonly kind: 'refused';
  readonly message: string;
  readonly line?: number;
  /** That line's text. */
  readonly excerpt?: string;
}

export type InputReading =
  | { readonly kind: 'opened'; readonly work: Opened; readonly hasSpareRows?: boolean }
  /** The user should see how its columns are understood. */
  | { readonly kind: 'table' }
  | Refusal;

/** Whatever the user hands over: a problem in any format, or saved work. */
export function readInput(
  bytes: Uint8Array,
  name: string,
  onProgress?: (fraction: number) => void,
): InputReading {
  if (isWorkbook(bytes)) return { kind: 'table' };
  try {
    const decoding = new Warnings();
    const text = decode(bytes, decoding);
    if (looksLikeSavedWork(text)) return { kind: 'opened', work: readSavedWork(text) };
    if (detectFormat(text) === 'csv') return { kind: 'table' };
    const { problem, format, warnings, hasSpareRows } = readProblem(text, { name, onProgress });
    const work = {
      problem: FORMATS[format].syntax ? withTyped(problem, text) : problem,
      warnings: [...decoding.list(), ...warnings],
    };
    return { kind: 'opened', work, hasSpareRows };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, line } = error;
    return { kind: 'refused', message, line, excerpt: line ? excerptOf(bytes, line) : undefined };
  }
}
