import type { SupplyMeaning } from '../model/edit.ts';
import type { Problem } from '../model/problem.ts';
import type { Reading, ReadOptions } from './reading.ts';
import type { DecimalMark } from './table/grid/cell-numbers.ts';

export interface ParseOptions extends ReadOptions {
  /** A table of nodes that goes with a table of arcs. */
  readonly nodes?: Uint8Array | string;
  /** For a table whose numbers do not show it. */
  readonly decimalMark?: DecimalMark;
  /** How a network's supplies are meant, whatever its file says. */
  readonly supply?: SupplyMeaning;
  /** The objectives of a table that are to be maximised, from 0. */
  readonly maximise?: readonly number[];
  /** Takes every N row of an MPS file as an objective, as the extension .mop does. */
  readonly allObjectives?: boolean;
}

/** One of a text's first lines, other than comments, with single blanks between its words. */
export interface Clue {
  readonly line: string;
  readonly isFirst: boolean;
  readonly text: string;
  readonly fileName: string;
  /** Where the text has the header of a table of arcs: whether this line is it. */
  readonly isArcHeader?: boolean;
}

/** What a text editor must know of a format. */
export interface Syntax {
  readonly commentSign: string;
  /** Matches a whole line. Its groups are what stands before the comment, and its words. */
  readonly comment: RegExp;
  /** Tried at the start of a line. */
  readonly heading: RegExp;
  readonly reminder: string;
}

/** All that is known of a format. One that is text has `recognises` and `read`. */
export interface Format {
  readonly label: string;
  /** Its name in a list of what can be read, unless another format's name covers it. */
  readonly listedAs?: string;
  /** The first is the one that we give to a file. */
  readonly extensions: readonly string[];
  /** The first line that any format recognises decides. */
  readonly recognises?: (clue: Clue) => boolean;
  /** Asked of the whole text, if no line has decided and it is no table that we know. */
  readonly resembles?: (text: string) => boolean;
  readonly read?: (text: string, options: ParseOptions) => Reading<Problem>;
  /** For each kind of problem that it holds. A format that is only read has none. */
  readonly writers?: { readonly [P in Problem as P['kind']]?: (problem: P) => string };
  /** What a written file would not hold of the problem, in a sentence each. */
  readonly losses?: (problem: Problem) => Iterable<string>;
  /** Without one, the format cannot be typed in Edit. */
  readonly syntax?: Syntax;
}
