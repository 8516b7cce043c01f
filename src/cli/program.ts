import { createRequire } from 'node:module';
import { Command } from 'commander';
import { convertCommand } from './convert.ts';
import { examplesCommand } from './examples.ts';
import { frontierCommand } from './frontier.ts';
import { generateCommand } from './generate.ts';
import { serveCommand } from './serve.ts';
import { solveCommand } from './solve.ts';

const EXIT_HELP = `
Exit status: 0 optimal or done, 1 unreadable input or wrong usage, 2 infeasible,
3 unbounded, 4 stopped.`;

export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('central-path/package.json') as {
    version: string;
  };
  return new Command('central-path')
    .description(
      'Solve network flows and linear programs, and watch interior point methods at work.',
    )
    .version(version)
    .addCommand(serveCommand(), { isDefault: true })
    .addCommand(solveCommand())
    .addCommand(frontierCommand())
    .addCommand(convertCommand())
    .addCommand(generateCommand())
    .addCommand(examplesCommand())
    .addHelpText('after', EXIT_HELP);
}
