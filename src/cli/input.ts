import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { type Command, Option } from 'commander';
import { readableFormats } from '../formats/formats.ts';
import type { DecimalMark } from '../formats/table/grid/cell-numbers.ts';
import { CellError } from '../formats/table/grid/sheet.ts';
import { NODES_SHEET } from '../formats/table/sources.ts';
import { parse } from '../index.ts';
import { SUPPLY_MEANINGS, type SupplyMeaning } from '../model/edit.ts';
import { InputError } from '../model/input-error.ts';
import { checkByteCount } from '../model/limits.ts';
import type { Problem } from '../model/problem.ts';
import { wholeNumber } from './arguments.ts';
import { FileError, located, warn } from './console.ts';

export interface InputOptions {
  readonly nodes?: string;
  readonly decimalMark?: DecimalMark;
  readonly allObjectives?: boolean;
  readonly supply?: SupplyMeaning;
  readonly maximise?: readonly number[];
}

export interface Input {
  readonly problem: Problem;
  readonly warnings: readonly string[];
}

export const FILE_HELP = `${readableFormats.join(', ')}, plain or gzipped; - for standard input`;

export function withInputOptions(command: Command): Command {
  return command
    .option('--all-objectives', 'take every N row of an MPS file as an objective')
    .option('--nodes <file>', 'a table of nodes, to go with a table of arcs')
    .addOption(
      new Option(
        '--supply <meaning>',
        'whether supplies are ceilings, or must all be sent',
      ).choices(SUPPLY_MEANINGS),
    )
    .option(
      '--maximise <k>',
      'objective k of a table is to be maximised; repeatable',
      (text, earlier: number[] = []) => [...earlier, wholeNumber(text)],
    )
    .addOption(
      new Option('--decimal-mark <mark>', 'for a table whose numbers do not show it').choices([
        '.',
        ',',
      ]),
    );
}

/** Reads the problem, and prints its warnings. */
export async function readInput(file: string, options: InputOptions): Promise<Input> {
  const bytes = await load(file);
  const nodes = options.nodes === undefined ? undefined : await load(options.nodes);
  try {
    const parsed = parse(bytes, {
      name: file === '-' ? '' : file,
      nodes,
      decimalMark: options.decimalMark,
      allObjectives: options.allObjectives,
      supply: options.supply,
      maximise: options.maximise?.map((k) => k - 1),
    });
    const warnings = parsed.warnings.map(({ message, line, serious }) =>
      located(shownName(file), { message: `${serious ? 'WARNING' : 'warning'}: ${message}`, line }),
    );
    warnings.forEach(warn);
    return { problem: parsed.problem, warnings };
  } catch (error) {
    const isOfNodes =
      error instanceof CellError && error.sheet.text && error.sheet.name === NODES_SHEET;
    const faulty = isOfNodes ? options.nodes : file;
    throw new FileError(shownName(faulty ?? file), error);
  }
}

function shownName(file: string): string {
  return file === '-' ? '<stdin>' : file;
}

async function load(file: string): Promise<Uint8Array> {
  try {
    if (file === '-') return await drain(process.stdin);
    const status = await stat(file);
    if (status.isDirectory()) throw new InputError('This is a folder, not a file.');
    checkByteCount(status.size);
    return await (status.isFile() ? readFile(file) : drain(createReadStream(file)));
  } catch (error) {
    throw new FileError(shownName(file), error);
  }
}

/** A pipe does not tell its size, and may have no end. */
async function drain(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkByteCount((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
