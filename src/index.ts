import type { ParseOptions } from './formats/format.ts';
import type { FormatName } from './formats/formats.ts';
import { readProblem, type ReadResult } from './formats/read.ts';
import { readWorkbook } from './formats/workbook/read.ts';
import { writeProblem } from './formats/write.ts';
import type { Frame, Watch } from './model/frame.ts';
import type { Problem } from './model/problem.ts';
import type { Datum, ValueCurve } from './model/sensitivity.ts';
import type { Certificate, Solution, Status } from './model/solution.ts';
import { validateProblem } from './model/validate.ts';
import {
  type EfficientSet,
  efficientSet,
  type FrontierOptions,
} from './solvers/multiobjective/efficient-set.ts';
import { run, type RunOptions } from './solvers/run.ts';
import { Analysis } from './solvers/sensitivity/analysis.ts';
import { checkAnalysable, followUp, type FollowUps } from './solvers/sensitivity/follow-up.ts';
import { otherAnswer } from './solvers/sensitivity/other-answer.ts';
import { finish, type Run } from './solvers/solver.ts';
import { explainNoTradeOffs } from './text/trade-offs.ts';

export type { FormatName } from './formats/formats.ts';
export type { ParseOptions } from './formats/format.ts';
export type { ReadResult as Parsed } from './formats/read.ts';
export { type SolutionFormat, writeSolution } from './formats/solution/write-solution.ts';
export { ArcClass, type Frame } from './model/frame.ts';
export { type Diagnostic, InputError } from './model/input-error.ts';
export type { LinearProgram } from './model/linear-program.ts';
export type { Multicommodity } from './model/multicommodity.ts';
export type { Network } from './model/network.ts';
export type { Problem } from './model/problem.ts';
export type { Datum, ValueCurve } from './model/sensitivity.ts';
export type { Certificate, MethodName, Solution } from './model/solution.ts';

export type SolveOptions = Pick<
  RunOptions,
  'method' | 'parameters' | 'objective' | 'reference' | 'weights' | 'reservation' | 'limits'
> &
  FollowUps;

export interface IterateOptions extends SolveOptions {
  /** Whether each frame carries a copy of the iterate. */
  readonly vectors?: boolean;
}

/** The efficient plans, or why there are none. For three objectives, give `Corner` as a triple. */
export type Frontier<Corner = readonly [number, number]> =
  | EfficientSet<Corner>
  | {
      readonly status: Exclude<Status, 'optimal'>;
      readonly message: string;
      readonly certificate?: Certificate;
      /** Unbounded: each objective's best value, ±Infinity where it has none. */
      readonly ideal?: readonly number[];
    };

/** Reads a problem in any format, told by its content. Throws an `InputError` if it cannot. */
export function parse(input: Uint8Array | string, options: ParseOptions = {}): ReadResult {
  return readProblem(input, options, readWorkbook);
}

/** The answer with its proof, checked. Throws an `InputError` for a wrong model or option. */
export function solve(problem: Problem, options: SolveOptions = {}): Solution {
  return finish(iterate(problem, options));
}

/** Yields a frame for each iteration, computed when asked for, and returns the solution. */
export function iterate(
  problem: Problem,
  options: IterateOptions = {},
): Generator<Frame, Solution, void> {
  validateProblem(problem);
  const { method, parameters, objective, reference, weights, reservation, limits, vectors } =
    options;
  const watch: Watch = vectors ? 'vectors' : 'figures';
  if (options.ranges) checkAnalysable(problem, options);
  const running = run(problem, {
    method,
    parameters,
    objective,
    reference,
    weights,
    reservation,
    limits,
    watch,
  });
  return options.ranges || options.conflict ? followed(problem, running, options) : running;
}

function* followed(problem: Problem, running: Run, options: SolveOptions): Run {
  return finish(followUp(problem, yield* running, options));
}

/** The optimum as a function of one cost or bound. `solution` is optimal for that objective. */
export function valueCurve(
  problem: Problem,
  solution: Solution,
  datum: Datum,
  { objective, mostPieces }: { readonly objective?: number; readonly mostPieces?: number } = {},
): ValueCurve {
  validateProblem(problem);
  return new Analysis(problem, solution, objective).valueCurve(datum, mostPieces);
}

/** An optimal solution with another plan, or null if there is none. Seeds may lead to different ones. */
export function otherPlan(
  problem: Problem,
  solution: Solution,
  { objective, seed }: { readonly objective?: number; readonly seed?: number } = {},
): Solution | null {
  validateProblem(problem);
  return otherAnswer(problem, solution, objective, seed);
}

export function frontier<Corner extends readonly number[] = readonly [number, number]>(
  problem: Problem,
  options: FrontierOptions = {},
): Frontier<Corner> {
  validateProblem(problem);
  const result = efficientSet(problem, options);
  if (result.status === 'optimal') return result as EfficientSet<Corner>;
  const { objective, ...verdict } = result;
  return { ...verdict, message: explainNoTradeOffs(problem, result) };
}

/** The problem as a file's text. A network written as `mps` or `lp` becomes a linear program. */
export function write(problem: Problem, format: FormatName): string {
  validateProblem(problem);
  return writeProblem(problem, format);
}
