import { InputError } from '../model/input-error.ts';
import type { Problem } from '../model/problem.ts';
import { formatOf } from './detect.ts';
import type { ParseOptions } from './format.ts';
import { type FormatName, formatNames, FORMATS } from './formats.ts';
import { type Reading, Warnings } from './reading.ts';
import { decode } from './text/decode.ts';

export interface ReadResult extends Reading<Problem> {
  readonly format: FormatName;
}

/** Reads a problem in any format, told by its content. Throws an `InputError` if it cannot. */
export function readProblem(input: Uint8Array | string, options: ParseOptions = {}): ReadResult {
  for (const format of formatNames) {
    const { binary } = FORMATS[format];
    if (typeof input !== 'string' && binary?.recognises(input))
      return { ...binary.read(input, options), format };
  }
  const decoding = new Warnings();
  const text = decode(input, decoding);
  const format = formatOf(text, options.name);
  if (options.nodes !== undefined && format !== 'csv') {
    throw new InputError('A table of nodes goes only with a table of arcs.');
  }
  const reading = readAs(format, text, options);
  return { ...reading, format, warnings: [...decoding.list(), ...reading.warnings] };
}

export function readAs(format: FormatName, text: string, options: ParseOptions): Reading<Problem> {
  const { read, label } = FORMATS[format];
  if (!read) throw new InputError(`${label} is not text.`);
  return read(text, options);
}

export function detectFormat(input: Uint8Array | string): FormatName {
  return formatOf(decode(input, new Warnings()));
}
