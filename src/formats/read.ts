import { SUPPLY_MEANINGS, withSupplies } from '../model/edit.ts';
import { InputError } from '../model/input-error.ts';
import type { Problem } from '../model/problem.ts';
import { formatOf } from './detect.ts';
import type { ParseOptions } from './format.ts';
import { type FormatName, FORMATS } from './formats.ts';
import { type Reading, Warnings } from './reading.ts';
import { isWorkbook } from './table/sources.ts';
import { decode } from './text/decode.ts';

export interface ReadResult extends Omit<Reading<Problem>, 'format'> {
  readonly format: FormatName;
}

/** Given by the caller, since the page loads its library only when it must. */
type WorkbookReader = (input: Uint8Array | string, options: ParseOptions) => Reading<Problem>;

/** Reads a problem in any format, told by its content. Throws an `InputError` if it cannot. */
export function readProblem(
  input: Uint8Array | string,
  options: ParseOptions = {},
  readWorkbook?: WorkbookReader,
): ReadResult {
  const { supply } = options;
  if (supply !== undefined && !SUPPLY_MEANINGS.includes(supply))
    throw new InputError(`Supplies are ${SUPPLY_MEANINGS.join(' or ')}, not "${supply}".`);
  const result = readAnyFormat(input, options, readWorkbook);
  if (supply === undefined) return result;
  if (result.problem.kind === 'lp') throw new InputError('A linear program has no supplies.');
  return { ...result, problem: withSupplies(result.problem, supply) };
}

function readAnyFormat(
  input: Uint8Array | string,
  options: ParseOptions,
  readWorkbook?: WorkbookReader,
): ReadResult {
  if (readWorkbook && (isWorkbook(input) || isWorkbook(options.nodes ?? '')))
    return { ...readWorkbook(input, options), format: isWorkbook(input) ? 'xlsx' : 'csv' };
  const decoding = new Warnings();
  const text = decode(input, decoding);
  const format = formatOf(text, options.name);
  if (options.nodes !== undefined && format !== 'csv') {
    throw new InputError('A table of nodes goes only with a table of arcs.');
  }
  if (options.maximise?.length && format !== 'csv') {
    throw new InputError('Only a table can be told what to maximise: this file says so itself.');
  }
  const reading = readAs(format, text, options);
  return { format, ...reading, warnings: [...decoding.list(), ...reading.warnings] };
}

export function readAs(format: FormatName, text: string, options: ParseOptions): Reading<Problem> {
  const { read, label } = FORMATS[format];
  if (!read) throw new InputError(`${label} is not text.`);
  return read(text, options);
}

export function detectFormat(input: Uint8Array | string): FormatName {
  return formatOf(decode(input, new Warnings()));
}
