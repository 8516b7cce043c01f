import type { Frame, Watch } from '../model/frame.ts';
import type { Solution } from '../model/solution.ts';
import type { Limits } from '../model/trade-off.ts';

/** A solve in progress: a frame for each iteration, then the checked answer. */
export type Run = Generator<Frame, Solution, void>;

/** What every method is told, with its parameters already checked and filled in. */
export interface Settings<Parameters> {
  readonly parameters: Parameters;
  /** Which of the problem's objectives to optimise, from 0. */
  readonly objective: number;
  readonly watch: Watch;
  /** Flows or values to start from, in place of the method's own. Ignored unless inside the bounds. */
  readonly start?: Float64Array;
}

/** What the decision maker hopes for, by objective, in the objectives' own senses and units. */
export interface Aspiration {
  readonly reference: readonly number[] | 'ideal' | 'nadir';
  /** Positive; by default 1 / (nadir − ideal). */
  readonly weights?: readonly number[];
  /** The barely acceptable values, in place of weights. */
  readonly reservation?: readonly number[];
  readonly limits?: Limits;
}

/** Drives a generator to its end, and returns what it returns. */
export function finish<Result>(run: Generator<unknown, Result, void>): Result {
  for (;;) {
    const step = run.next();
    if (step.done) return step.value;
  }
}
