import { InvalidArgumentError } from 'commander';
import { otherPlan, type SolveOptions, valueCurve } from '../index.ts';
import { multiply } from '../linalg/sparse-matrix.ts';
import { capacityData, rowDatum } from '../model/datum.ts';
import { InputError } from '../model/input-error.ts';
import type { Problem } from '../model/problem.ts';
import type { Datum, ValueCurve } from '../model/sensitivity.ts';
import type { Solution } from '../model/solution.ts';
import { toLinearProgram } from '../model/to-linear-program.ts';
import { checkAnalysable, followUp } from '../solvers/sensitivity/follow-up.ts';
import { followTask } from './progress.ts';

const CURVE = /^(cost|lower|upper|capacity|bound):(.+)$/s;

/** What can be asked about an answer, besides its ranges or its conflict. */
export interface Questions {
  readonly curve?: CurveRequest;
  readonly otherPlan?: boolean;
}

interface CurveRequest {
  readonly what: string;
  readonly name: string;
}

export function curveRequest(text: string): CurveRequest {
  const [, what, name] = CURVE.exec(text) ?? [];
  if (what) return { what, name };
  throw new InvalidArgumentError(
    'Expected cost:, lower: or upper: and a variable or an arc’s number, capacity: and an arc’s number, or bound: and a constraint.',
  );
}

/** Before a long solve. */
export function checkQuestions(problem: Problem, options: Questions & SolveOptions): void {
  if (options.ranges || options.curve || options.otherPlan) checkAnalysable(problem, options);
  if (options.curve) datumNamed(problem, options.curve);
}

export function answerQuestions(
  problem: Problem,
  found: Solution,
  options: Questions & SolveOptions,
): { solution: Solution; curve?: ValueCurve } {
  const isOptimal = found.status === 'optimal';
  const chosen =
    isOptimal && options.otherPlan
      ? (otherPlan(problem, found, options) ?? { ...found, unique: true })
      : found;
  const solution = followTask(followUp(problem, chosen, options));
  const datum = isOptimal && options.curve && datumNamed(problem, options.curve, solution.primal);
  return { solution, curve: datum ? valueCurve(problem, solution, datum, options) : undefined };
}

/** A constraint's bound is the one nearest to the plan, if one is given. */
function datumNamed(problem: Problem, { what, name }: CurveRequest, plan?: Float64Array): Datum {
  const program = toLinearProgram(problem);
  const { matrix, rowNames, columnNames } = program;
  const capacities = capacityData(problem);
  const arc = /^\d+$/.test(name) && Number(name) <= capacities.length ? Number(name) - 1 : -1;
  const column = problem.kind === 'network' && arc >= 0 ? arc : columnNames.indexOf(name);
  const row = rowNames.indexOf(name);
  if (what === 'capacity' && arc >= 0) return capacities[arc];
  if (what === 'bound' && row >= 0) {
    const activity = plan ? multiply(matrix, plan, new Float64Array(matrix.rowCount))[row] : 0;
    return rowDatum(problem, program, row, activity);
  }
  if ((what === 'cost' || what === 'lower' || what === 'upper') && column >= 0) {
    return { kind: what, of: 'column', index: column };
  }
  const isArc = what === 'capacity' || problem.kind === 'network';
  const missing = what === 'bound' ? 'constraint' : isArc ? 'arc with the number' : 'variable';
  throw new InputError(`There is no ${missing} "${name}".`);
}
