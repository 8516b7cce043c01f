import { Command } from 'commander';
import { type FormatName, FORMATS, writtenFormats } from '../formats/formats.ts';
import { InputError } from '../model/input-error.ts';
import { FILE_HELP, type InputOptions, readInput, withInputOptions } from './input.ts';
import { checkWritable } from './output.ts';
import { emitProblem, formatOption, problemFormatOf } from './problem-output.ts';

interface Options extends InputOptions {
  readonly format?: FormatName;
}

export function convertCommand(): Command {
  const endings = writtenFormats.map((name) => `.${FORMATS[name].extensions[0]}`).join(', ');
  const command = new Command('convert')
    .description('write a problem in another format')
    .argument('<in>', FILE_HELP)
    .argument('<out>', `ending in ${endings}, and then .gz to compress; - for standard output`)
    .addOption(formatOption("the format to write, in place of the extension's"));
  return withInputOptions(command).action(convert);
}

async function convert(input: string, output: string, options: Options): Promise<void> {
  if (output === '-' && !options.format) throw new InputError('Standard output needs --format.');
  const format = options.format ?? problemFormatOf(output);
  if (output !== '-') checkWritable(output, [input, options.nodes]);
  const { problem } = await readInput(input, options);
  emitProblem(problem, format, output);
}
