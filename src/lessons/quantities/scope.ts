import type { FrameVectors } from '../../model/frame.ts';
import type { Problem } from '../../model/problem.ts';
import type { FrontierPlan, TradeOffs } from '../../model/trade-off.ts';
import type { RunResult, TimedFrame } from '../../model/run-result.ts';

/** What the solvers found for the problem that is open. A lesson's numbers come from here alone. */
export interface Evidence {
  readonly problem: Problem;
  readonly objective?: number;
  /** By the lesson's name for each run, with all of its frames. */
  readonly outcomes: ReadonlyMap<string, RunResult>;
  readonly tradeOffs?: TradeOffs;
  /** With two objectives: the plan that a reference point picks; by default, the one on show. */
  readonly planFor?: (reference?: readonly number[]) => FrontierPlan;
}

export interface Scope extends Evidence {
  readonly run: string;
  /** On the timeline; by default the last iterate. */
  readonly stop?: number;
  /** An arc's or a variable's number, from 1. */
  readonly selected?: number;
  readonly mu?: number;
  /** The first objective's share in a weighted sum. */
  readonly weight?: number;
  /** A reference point, as a share of the way from the ideal point to the nadir. */
  readonly share?: number;
  /** A constraint's number, or a place in a ranking, from 1. */
  readonly nth?: number;
}

/** Undefined where the run has no such value. */
export type Quantity = (scope: Scope) => number | string | undefined;
export type Quantities = Readonly<Record<string, Quantity>>;

export function outcomeOf({ outcomes, run }: Scope): RunResult | undefined {
  return outcomes.get(run);
}

/** The method's own last iterate: the pivots that end a linear program's path come after it. */
export function lastIterate(scope: Scope): number {
  const { frames = [], solution } = outcomeOf(scope) ?? {};
  const pivoting = solution?.exactObjective
    ? -1
    : frames.findIndex(({ pivots }) => pivots !== undefined);
  return (pivoting > 0 ? pivoting : frames.length) - 1;
}

/** Past the end, the last frame, as on the timeline. */
export function frameOf(scope: Scope): TimedFrame | undefined {
  const frames = outcomeOf(scope)?.frames ?? [];
  return frames[Math.min(Math.round(scope.stop ?? lastIterate(scope)), frames.length - 1)];
}

/** Past the end, the optimum. */
export function vectorsOf(scope: Scope): FrameVectors | undefined {
  const outcome = outcomeOf(scope);
  const atAnswer = outcome && (scope.stop ?? -1) >= outcome.frames.length;
  return atAnswer ? outcome.answer : frameOf(scope)?.vectors;
}
