import { explainVerdict } from '../../text/verdict.ts';
import type { Network } from '../../model/network.ts';
import type { Compromise } from '../../model/solution.ts';
import type { ParameterValues } from '../../solvers/check-parameters.ts';
import { run } from '../../solvers/run.ts';

/** All that decides which plan a reference point picks. */
export interface Question {
  readonly network: Network;
  readonly reference: readonly number[];
  readonly weights: readonly number[];
  readonly parameters: ParameterValues;
}

export interface Solved {
  readonly compromise: Compromise;
  readonly flows: Float64Array;
  /** The objectives' values at each iterate. */
  readonly trail: readonly (readonly number[])[];
}

/** Runs the interior point method. Throws, with the reason, if it proves no optimum. */
export function solveAspiration({ network, ...options }: Question): Solved {
  const solver = run(network, options);
  const trail = [];
  let step = solver.next();
  for (; !step.done; step = solver.next()) {
    if (step.value.objectives) trail.push(step.value.objectives);
  }
  const { compromise, primal } = step.value;
  if (!compromise || !primal) throw new Error(explainVerdict(network, step.value));
  return { compromise, flows: primal, trail };
}

/** The question's answer for other reference points in turn, for as long as there is time. */
export function solveAspirations(
  question: Question,
  references: readonly (readonly number[])[],
  milliseconds = Infinity,
): Compromise[] {
  const deadline = performance.now() + milliseconds;
  const answers = [];
  for (const reference of references) {
    if (performance.now() > deadline) break;
    answers.push(solveAspiration({ ...question, reference }).compromise);
  }
  return answers;
}
