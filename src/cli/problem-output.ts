import { Option } from 'commander';
import { type FormatName, FORMATS, lostIn, writtenFormats } from '../formats/formats.ts';
import { write } from '../index.ts';
import type { Problem } from '../model/problem.ts';
import { located, warn } from './console.ts';
import { formatByExtension, writeWhole } from './output.ts';

const EXTENSIONS = Object.fromEntries(
  writtenFormats.map((name) => [name, FORMATS[name].extensions]),
) as Record<FormatName, readonly string[]>;

export function formatOption(description: string): Option {
  return new Option('--format <name>', description).choices(writtenFormats);
}

export function problemFormatOf(file: string): FormatName {
  return formatByExtension(file, EXTENSIONS);
}

/** Writes to the file, or to standard output for -, and says what the format cannot hold. */
export function emitProblem(problem: Problem, format: FormatName, file: string): void {
  const text = write(problem, format);
  for (const loss of lostIn(problem, format)) {
    warn(located(file === '-' ? '<stdout>' : file, { message: `warning: ${loss}` }));
  }
  if (file === '-') process.stdout.write(text);
  else writeWhole(file, text, format);
}
