import { statSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { fillTable } from './fill-table.ts';
import { print, printTargets, takePrinted } from './report.ts';
import { achievement } from './suites/achievement.ts';
import { deciding } from './suites/deciding.ts';
import { linearPrograms } from './suites/linear-programs.ts';
import { networks } from './suites/networks.ts';
import { scale } from './suites/scale.ts';

const PAGE = join(import.meta.dirname, '../docs/benchmarks.md');

const suites = { networks, 'linear-programs': linearPrograms, achievement, deciding, scale };
type SuiteName = keyof typeof suites;
const suiteNames = Object.keys(suites) as SuiteName[];

function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

function existingFolder(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
  throw new InvalidArgumentError('There is no such folder.');
}

const command = new Command('npm run bench --')
  .description('Times our solvers beside highs-js and LEMON, and prints Markdown tables.')
  .argument('[folder]', 'problem files; without it, generated problems', existingFolder)
  .addOption(
    new Option('--suite <names...>', 'what to run').choices(suiteNames).default(suiteNames),
  )
  .option('--repeats <count>', 'runs of each solve', positiveInteger, 3)
  .option('--seconds <limit>', 'the time limit of each solve', positiveInteger, 30)
  .option('--docs', 'also write the tables into docs/benchmarks.md')
  .parse();

const [folder] = command.processedArgs as [string | undefined];
const { suite, docs, ...effort } = command.opts<{
  suite: SuiteName[];
  docs?: true;
  repeats: number;
  seconds: number;
}>();
const processors = cpus();
for (const name of suite) {
  print(
    `${processors[0]?.model}, ${processors.length} cores, Node ${process.version}. ` +
      `Medians of ${effort.repeats} runs, with a limit of ${effort.seconds} s.`,
  );
  const targets = suites[name](folder, effort);
  if (targets.length > 0) printTargets(targets);
  if (docs) await fillTable(PAGE, name, takePrinted());
}
