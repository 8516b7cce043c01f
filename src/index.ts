import type { FormatName } from './formats/formats.ts';
import { writeProblem } from './formats/write.ts';
import type { Frame, Watch } from './model/frame.ts';
import { InputError } from './model/input-error.ts';
import { objectiveCount } from './model/problem-facts.ts';
import type { Problem } from './model/problem.ts';
import type { Certificate, Solution, Status } from './model/solution.ts';
import { validateProblem } from './model/validate.ts';
import { analyseTradeOffs } from './solvers/multiobjective/trade-offs.ts';
import { run, type RunOptions } from './solvers/run.ts';
import { finish } from './solvers/solver.ts';
import { explainNoTradeOffs } from './text/trade-offs.ts';

export type { FormatName } from './formats/formats.ts';
export type { ParseOptions } from './formats/format.ts';
export { type ReadResult as Parsed, readProblem as parse } from './formats/read.ts';
export { type SolutionFormat, writeSolution } from './formats/solution/write-solution.ts';
export { ArcClass, type Frame } from './model/frame.ts';
export { type Diagnostic, InputError } from './model/input-error.ts';
export type { LinearProgram } from './model/linear-program.ts';
export type { Multicommodity } from './model/multicommodity.ts';
export type { Network } from './model/network.ts';
export type { Problem } from './model/problem.ts';
export type { Certificate, MethodName, Solution } from './model/solution.ts';

export type SolveOptions = Pick<
  RunOptions,
  'method' | 'parameters' | 'objective' | 'reference' | 'weights'
>;

export interface IterateOptions extends SolveOptions {
  /** Whether each frame carries a copy of the iterate. */
  readonly vectors?: boolean;
}

/** The efficient plans for two objectives, or why there are none. */
export type Frontier =
  | {
      readonly status: 'optimal';
      readonly ideal: readonly number[];
      readonly nadir: readonly number[];
      /** By rising first objective, with no three in a line. */
      readonly corners: readonly (readonly [number, number])[];
      /** False if the data have too many digits to scale to integers. */
      readonly exact: boolean;
    }
  | {
      readonly status: Exclude<Status, 'optimal'>;
      readonly message: string;
      readonly certificate?: Certificate;
    };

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
  const { method, parameters, objective, reference, weights, vectors } = options;
  const watch: Watch = vectors ? 'vectors' : 'figures';
  return run(problem, { method, parameters, objective, reference, weights, watch });
}

export function frontier(problem: Problem): Frontier {
  validateProblem(problem);
  const count = objectiveCount(problem);
  if (problem.kind !== 'network' || count !== 2) {
    throw new InputError(
      `A frontier needs a network with two objectives, and this problem has ${count}.`,
    );
  }
  const result = analyseTradeOffs(problem);
  if (result.status !== 'optimal') {
    const { status, certificate } = result;
    return { status, message: explainNoTradeOffs(problem, result), certificate };
  }
  const { status, exact, payoff } = result;
  const corners = (result.frontier?.corners ?? []).toSorted((a, b) => a[0] - b[0]);
  return { status, ideal: payoff.ideal, nadir: payoff.nadir, corners, exact };
}

/** The problem as a file's text. A network written as `mps` or `lp` becomes a linear program. */
export function write(problem: Problem, format: FormatName): string {
  validateProblem(problem);
  return writeProblem(problem, format);
}
