import { Command } from 'commander';
import { adviseOnSupply } from '../text/cut.ts';
import { plural } from '../text/plural.ts';
import { certificateReport } from '../formats/solution/report.ts';
import { totalsOf } from '../text/units.ts';
import { explainNotes, explainVerdict, verdictTitle } from '../text/verdict.ts';
import { frontier, type Frontier, type Problem } from '../index.ts';
import { aligned, EXIT_STATUS, say, warn } from './console.ts';
import { FILE_HELP, type InputOptions, readInput, withInputOptions } from './input.ts';

interface Options extends InputOptions {
  readonly json?: boolean;
}

export function frontierCommand(): Command {
  const command = new Command('frontier')
    .description('list the corners of a two-objective frontier')
    .argument('<file>', FILE_HELP)
    .option('--json', 'print one JSON object, and nothing else, on standard output');
  return withInputOptions(command).action(traceFile);
}

async function traceFile(file: string, options: Options): Promise<void> {
  const { problem } = await readInput(file, options);
  const result = frontier(problem);
  if (result.status === 'optimal' && !result.exact) {
    explainNotes({ notes: ['floating-point-data'] }).forEach(warn);
  }
  if (options.json) process.stdout.write(`${JSON.stringify(asJson(problem, result))}\n`);
  else say(asLines(problem, result));
  process.exitCode = EXIT_STATUS[result.status];
}

function asJson(problem: Problem, result: Frontier): object {
  if (result.status === 'optimal') {
    return { ideal: result.ideal, nadir: result.nadir, corners: result.corners };
  }
  const { status, message, certificate } = result;
  const proof = certificate && certificateReport(problem, certificate);
  return {
    status,
    explanation: [message, ...adviseOnSupply(problem, status)].join(' '),
    certificate: proof,
  };
}

function asLines(problem: Problem, result: Frontier): string[] {
  if (result.status !== 'optimal') {
    const cut = result.certificate?.kind === 'cut' ? [explainVerdict(problem, result)] : [];
    return [
      verdictTitle(result),
      result.message,
      ...cut,
      ...adviseOnSupply(problem, result.status),
    ];
  }
  const { ideal, nadir, corners } = result;
  const table = aligned([
    ['', ...totalsOf(problem).map(({ name, unit }) => (unit ? `${name} (${unit})` : name))],
    ['Ideal', ...ideal.map(String)],
    ['Nadir', ...nadir.map(String)],
    ...corners.map((corner, index) => [index + 1, ...corner].map(String)),
  ]);
  const agreement = corners.length === 1 ? ': the objectives do not conflict' : '';
  return [`The frontier has ${plural(corners.length, 'corner')}${agreement}.`, ...table];
}
