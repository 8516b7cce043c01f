import type { Problem } from '../model/problem.ts';
import { readTables } from './table/read.ts';
import { formatOf } from './detect.ts';
import { readDimacs } from './dimacs/read.ts';
import type { FormatName } from './format-name.ts';
import { readLp } from './lp/read.ts';
import { readMps } from './mps/read.ts';
import { readMulticommodity } from './multicommodity/read.ts';
import { type Reading, type ReadOptions, Warnings } from './reading.ts';
import type { DecimalMark } from './table/cell-numbers.ts';
import { tablesIn } from './table/sheet.ts';
import { understandTable } from './table/table.ts';
import { decode } from './text/decode.ts';
import { InputError } from '../model/input-error.ts';

export interface ParseOptions extends ReadOptions {
  /** A table of nodes that goes with a table of arcs. */
  readonly nodes?: Uint8Array | string;
  /** For a table whose numbers do not show it. */
  readonly decimalMark?: DecimalMark;
}

export interface ReadResult extends Reading<Problem> {
  readonly format: FormatName;
}

const READERS: Record<FormatName, (text: string, options: ParseOptions) => Reading<Problem>> = {
  dimacs: readDimacs,
  multicommodity: readMulticommodity,
  mps: readMps,
  lp: readLp,
  csv: readCsv,
};

/** Reads a problem in any format, told by its content. Throws an `InputError` if it cannot. */
export function readProblem(input: Uint8Array | string, options: ParseOptions = {}): ReadResult {
  const decoding = new Warnings();
  const text = decode(input, decoding);
  const format = formatOf(text);
  if (options.nodes !== undefined && format !== 'csv') {
    throw new InputError('A table of nodes goes only with a table of arcs.');
  }
  const { problem, warnings } = READERS[format](text, options);
  return { problem, format, warnings: [...decoding.list(), ...warnings] };
}

export function detectFormat(input: Uint8Array | string): FormatName {
  return formatOf(decode(input, new Warnings()));
}

function readCsv(text: string, options: ParseOptions): Reading<Problem> {
  const { nodes, decimalMark } = options;
  const texts = nodes === undefined ? tablesIn(text) : [text, decode(nodes, new Warnings())];
  return readTables(
    texts.map((each) => understandTable(each, { decimalMark })),
    options,
  );
}
