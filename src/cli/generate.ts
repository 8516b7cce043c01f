import { Argument, Command } from 'commander';
import { type FormatName, formatsFor } from '../formats/formats.ts';
import { families, type Family, type FamilyName, familyNames } from '../generators/families.ts';
import { generate } from '../generators/generate.ts';
import { wholeNumber } from './arguments.ts';
import { aligned } from './console.ts';
import { emitProblem, formatOption, problemFormatOf } from './problem-output.ts';

interface Options {
  readonly format?: FormatName;
  readonly output?: string;
}

export function generateCommand(): Command {
  const command = new Command('generate')
    .description('write a seeded problem to standard output')
    .addArgument(new Argument('<family>', 'the kind of problem').choices(familyNames));
  const names = Object.values<Family>(families).flatMap(({ parameters }) =>
    Object.keys(parameters),
  );
  for (const name of new Set(names))
    command.option(`--${name} <n>`, 'see the families below', wholeNumber);
  return command
    .addOption(formatOption('the format to write (default: DIMACS for networks, else lp)'))
    .option('--output <file>', 'write to a file, in the format of its extension')
    .addHelpText('after', familiesHelp)
    .action(generateFile);
}

function generateFile(family: FamilyName, { format, output = '-', ...values }: Options): void {
  const chosen = format ?? (output === '-' ? undefined : problemFormatOf(output));
  const problem = generate(family, values);
  emitProblem(problem, chosen ?? formatsFor(problem)[0], output);
}

function familiesHelp(): string {
  const sections = Object.entries<Family>(families).map(([name, { summary, parameters }]) => {
    const rows = Object.entries(parameters).map(([key, each]) => [
      `--${key} ${each.default}`,
      each.meaning,
    ]);
    return [`${name}: ${summary}`, ...aligned(rows)].join('\n');
  });
  return ['\nFamilies, and the options of each with their defaults:', ...sections].join('\n\n');
}
