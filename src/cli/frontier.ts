import { Command } from 'commander';
import { certificateReport } from '../formats/solution/report.ts';
import { frontier, type Frontier, type Problem } from '../index.ts';
import { objectiveCount } from '../model/problem-facts.ts';
import { adviseOnSupply } from '../text/cut.ts';
import { plural } from '../text/plural.ts';
import { nameWithUnit, totalsOf } from '../text/units.ts';
import { explainNotes, explainVerdict, verdictTitle } from '../text/verdict.ts';
import { share } from './arguments.ts';
import { aligned, EXIT_STATUS, say, warn } from './console.ts';
import { FILE_HELP, type InputOptions, readInput, withInputOptions } from './input.ts';
import { CLEAR_LINE } from './progress.ts';

interface Options extends InputOptions {
  readonly within?: number;
  readonly json?: boolean;
}

export function frontierCommand(): Command {
  const command = new Command('frontier')
    .description('list the corners of the frontier; from four objectives on, a sample of it')
    .argument('<file>', FILE_HELP)
    .option(
      '--within <share>',
      'three objectives: stop this near to the surface, such as 0.001',
      share,
    )
    .option('--json', 'print one JSON object, and nothing else, on standard output');
  return withInputOptions(command).action(traceFile);
}

async function traceFile(file: string, options: Options): Promise<void> {
  const { problem } = await readInput(file, options);
  const onProgress = process.stderr.isTTY ? showProgress : undefined;
  const result = frontier(problem, { within: options.within, onProgress });
  if (onProgress) process.stderr.write(CLEAR_LINE);
  const isUsuallyExact = problem.kind === 'network' && objectiveCount(problem) === 2;
  if (result.status === 'optimal' && isUsuallyExact && !result.exact) {
    explainNotes({ notes: ['floating-point-data'] }).forEach(warn);
  }
  if (options.json) process.stdout.write(`${JSON.stringify(asJson(problem, result))}\n`);
  else say(asLines(problem, result));
  process.exitCode = EXIT_STATUS[result.status];
}

function showProgress(corners: number, error: number): void {
  const found = `${plural(corners, 'corner')} so far, within ${error} of the surface`;
  process.stderr.write(`${CLEAR_LINE}${found} (--within stops sooner)`);
}

function asJson(problem: Problem, result: Frontier): object {
  if (result.status === 'optimal') {
    const { ideal, nadir, corners, faces, error, sample } = result;
    return sample ? { ideal, nadir, sample } : { ideal, nadir, corners, faces, error };
  }
  const { status, message, ideal, certificate } = result;
  const proof = certificate && certificateReport(problem, certificate);
  const explanation = [message, ...adviseOnSupply(problem, status)].join(' ');
  return { status, explanation, ideal, certificate: proof };
}

function asLines(problem: Problem, result: Frontier): string[] {
  const header = totalsOf(problem).map(({ name, unit }) => nameWithUnit(name, unit));
  const table = (rows: (readonly [string, readonly number[]])[]): string[] =>
    aligned([['', ...header], ...rows.map(([label, point]) => [label, ...point.map(printed)])]);
  const printed = (value: number): string =>
    String(result.status === 'optimal' && result.exact ? value : Number(value.toPrecision(12)));

  if (result.status !== 'optimal') {
    const { message, certificate, ideal } = result;
    const proof =
      certificate && certificate.kind !== 'cycle' ? [explainVerdict(problem, result)] : [];
    return [
      verdictTitle(result),
      message,
      ...proof,
      ...adviseOnSupply(problem, result.status),
      ...(ideal ? table([['Ideal', ideal]]) : []),
    ];
  }
  const { ideal, nadir, corners, faces, error, sample } = result;
  const points = sample ?? corners;
  const size = sample
    ? `Here ${points.length === 1 ? 'is' : 'are'} ${plural(points.length, 'efficient plan')}, evenly spread; the nadir is an estimate`
    : `The frontier has ${plural(corners.length, 'corner')}${faces?.length ? ` and ${plural(faces.length, 'face')}` : ''}`;
  const agreement = points.length === 1 ? ': the objectives do not conflict' : '';
  return [
    `${size}${error ? `, to within ${error} of the ranges` : agreement}.`,
    ...table([
      ['Ideal', ideal],
      ['Nadir', nadir],
      ...points.map((point, k) => [String(k + 1), point] as const),
    ]),
  ];
}
