import { statSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { fillTable } from './fill-table.ts';
import { figure, print, printTable, takePrinted } from './report.ts';
import { achievement } from './suites/achievement.ts';
import { deciding } from './suites/deciding.ts';
import { largePrograms, linearPrograms, simplex } from './suites/linear-programs.ts';
import { networks } from './suites/networks.ts';
import { page } from './suites/page.ts';
import { scale } from './suites/scale.ts';

const PAGE = join(import.meta.dirname, '../docs/benchmarks.md');

const suites = {
  page,
  networks,
  'linear-programs': linearPrograms,
  'large-programs': largePrograms,
  simplex,
  achievement,
  deciding,
  scale,
};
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
  .description(
    'Times the page, and our solvers beside highs-js and LEMON, and prints Markdown tables.',
  )
  .argument('[folder]', 'problem files; without it, generated problems', existingFolder)
  .addOption(
    new Option('--suite <names...>', 'what to run').choices(suiteNames).default(suiteNames),
  )
  .option('--repeats <count>', 'runs of each solve', positiveInteger, 3)
  .option('--seconds <limit>', 'the time limit of each solve', positiveInteger, 120)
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
  console.log(`## ${name}\n`);
  print(
    `${processors[0]?.model}, ${processors.length} cores, Node ${process.version}. ` +
      `Medians of ${effort.repeats} runs, with a limit of ${effort.seconds} s.`,
  );
  const summary = await suites[name](folder, effort);
  const rows = summary.map(([measure, value]) => [measure, figure(value)]);
  if (rows.length > 0) printTable('In short', ['Measure', 'Figure'], rows);
  if (docs) await fillTable(PAGE, name, takePrinted());
}
