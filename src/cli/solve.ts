import { Command, Option } from 'commander';
import { checkSolutionFormat } from '../formats/solution/write-solution.ts';
import { iterate, type SolveOptions, writeSolution } from '../index.ts';
import { allowedValues } from '../solvers/check-parameters.ts';
import { type Method, methodNames, methods } from '../solvers/methods.ts';
import { limit, numberList, referencePoint, setting, wholeNumber } from './arguments.ts';
import { aligned, EXIT_STATUS, say } from './console.ts';
import { FILE_HELP, type InputOptions, readInput, withInputOptions } from './input.ts';
import { checkWritable, formatByExtension, writeWhole } from './output.ts';
import { follow } from './progress.ts';
import { answerQuestions, checkQuestions, curveRequest, type Questions } from './questions.ts';
import { curveLines, followUpLines } from './sensitivity.ts';
import { summary } from './summary.ts';

interface Options extends InputOptions, Questions, Omit<SolveOptions, 'parameters' | 'limits'> {
  readonly limit?: SolveOptions['limits'];
  readonly set?: Record<string, string>;
  readonly trace?: boolean;
  readonly output?: string;
  readonly json?: boolean;
}

const SOLUTION_EXTENSIONS = {
  dimacs: ['sol', 'dimacs', 'flow', 'out', 'txt', 'min', 'max', 'asn', 'dmx'],
  csv: ['csv'],
  json: ['json'],
};

export function solveCommand(): Command {
  const command = new Command('solve')
    .description('solve a problem, and check the proof of the answer')
    .argument('<file>', FILE_HELP)
    .option('--method <name>', methodNames.join(', '))
    .option('--set <name=value>', 'a parameter of the method; repeatable', setting)
    .addOption(
      new Option('--objective <k>', 'which to optimise (default: 1, or by the priorities)')
        .argParser(wholeNumber)
        .conflicts('reference'),
    )
    .option(
      '--reference <point>',
      'solve the achievement problem for a,b,… or ideal or nadir',
      referencePoint,
    )
    .option('--weights <a,b,…>', 'with --reference (default: 1 / (nadir − ideal))', numberList)
    .option(
      '--reservation <a,b,…>',
      'in place of --weights: the barely acceptable levels',
      numberList,
    )
    .option('--limit <k=value>', 'objective k may be no worse than this; repeatable', limit)
    .option('--ranges', 'add the sensitivity report, and whether the plan is the only optimal one')
    .option(
      '--curve <what:name>',
      'the optimum as a function of one number, such as cost:x1, bound:row1 or capacity:3',
      curveRequest,
    )
    .option('--other-plan', 'give another optimal plan than the method’s own, if there is one')
    .option('--conflict', 'if infeasible, find a set of constraints from which none can go')
    .option('--trace', 'one line per iteration on standard error')
    .option('--output <file>', 'write the solution as .sol (DIMACS), .csv or .json')
    .option('--json', 'print one JSON object, and nothing else, on standard output');
  return withInputOptions(command).addHelpText('after', methodsHelp).action(solveFile);
}

async function solveFile(file: string, options: Options): Promise<void> {
  const { output, set: parameters, limit: limits } = options;
  const format = output === undefined ? 'json' : formatByExtension(output, SOLUTION_EXTENSIONS);
  if (output) checkWritable(output, [file, options.nodes]);
  const { problem, warnings } = await readInput(file, options);
  checkSolutionFormat(problem, format);

  const objective = options.objective === undefined ? undefined : options.objective - 1;
  const asked = { ...options, parameters, objective, limits };
  checkQuestions(problem, asked);
  const started = performance.now();
  const found = follow(
    iterate(problem, { ...asked, ranges: false, conflict: false }),
    options.trace,
  );
  const solveMilliseconds = Number((performance.now() - started).toFixed(3));
  const { solution, curve } = answerQuestions(problem, found, asked);

  const details = { warnings, solveMilliseconds, curve };
  if (output) writeWhole(output, writeSolution(problem, solution, format, details), format);
  if (options.json) process.stdout.write(writeSolution(problem, solution, 'json', details));
  else {
    say(summary(problem, solution, objective ?? 0, solveMilliseconds));
    say(followUpLines(problem, solution));
    if (curve) say(curveLines(problem, objective ?? 0, curve));
  }
  process.exitCode = EXIT_STATUS[solution.status];
}

function methodsHelp(): string {
  const sections = Object.entries<Method>(methods).map(([name, method]) => {
    const rows = Object.entries(method.parameters).flatMap(([key, parameter]) => [
      [`${key}=${parameter.default}`, parameter.meaning],
      ['', `(${allowedValues(parameter)})`],
    ]);
    return [`${name}: ${method.summary}`, ...aligned(rows)].join('\n');
  });
  return ['\nMethods, and the parameters of each with their defaults:', ...sections].join('\n\n');
}
