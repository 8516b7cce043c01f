import type { Frame } from '../../model/frame.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import type { Settings } from '../solver.ts';
import { searchCertificate } from './certificate-search.ts';
import type { DriveParameters } from './drive.ts';
import { handOverIfCostly } from './hand-over.ts';
import type { PrimalDualPoint } from './point.ts';
import { prepare, type PreparedProgram } from './prepare.ts';
import {
  provedOptimum,
  stopped,
  type PathEnd,
  type PrimalDualPair,
  type Verdict,
} from './verdict.ts';

/** From this error on, iterates are kept, in case no better one follows. */
const WORTH_KEEPING = 1e-7;
/** From this error on, an iterate shows the optimal basis well enough to start pivoting from it. */
const NEARLY_OPTIMAL = 1e-4;

export type Attempt<Result> = Generator<Frame, Result, void>;

/** Where no simplex method follows, a presolved program that gives no verdict is tried again as typed. */
export function* attempts(
  program: LinearProgram,
  settings: Settings<DriveParameters>,
  attempt: (prepared: PreparedProgram, search: Attempt<Verdict | null>) => Attempt<PathEnd>,
): Attempt<PathEnd> {
  const { parameters, watch } = settings;
  // A generator that has finished yields nothing more, so the search runs once at most.
  const search = searchCertificate(program, watch);
  let verdict: PathEnd = stopped('numerical-trouble');
  for (const presolve of parameters.presolve ? [true, false] : [false]) {
    const prepared = prepare(program, { presolve, scaling: parameters.scaling });
    if (prepared)
      verdict = (yield* handOverIfCostly(prepared, settings)) ?? (yield* attempt(prepared, search));
    else verdict = (yield* search) ?? verdict;
    if (verdict.status !== 'stopped' || (prepared && parameters.crossover)) break;
  }
  return verdict;
}

/** Iterates that may be optimal, and have not yet been put to the proof; the best comes last. */
export class Candidates {
  private readonly kept: { error: number; x: Float64Array; y: Float64Array }[] = [];
  private sinceCloser = 0;
  private closest?: { error: number; x: Float64Array; y: Float64Array };

  constructor(
    private readonly prepared: PreparedProgram,
    private readonly tolerance: number,
  ) {}

  offer(point: PrimalDualPoint, error: number): void {
    const isKept = error <= (this.kept.at(-1)?.error ?? Math.max(WORTH_KEEPING, this.tolerance));
    const isClosest = error <= (this.closest?.error ?? NEARLY_OPTIMAL);
    this.sinceCloser = error < (this.closest?.error ?? Infinity) / 2 ? 0 : this.sinceCloser + 1;
    if (!isKept && !isClosest) return;
    const copy = { error, x: point.x.slice(), y: point.y.slice() };
    if (isKept) this.kept.push(copy);
    if (isClosest) this.closest = copy;
  }

  /** Whether the path has come so near, and for so long no nearer, that pivots are the quicker way. */
  get hasSettled(): boolean {
    return this.closest !== undefined && this.sinceCloser >= (this.closest.error < 1e-6 ? 3 : 6);
  }

  /** The best so far, proved or not, if it is nearly optimal. */
  nearest(): PrimalDualPair | undefined {
    const { closest, prepared } = this;
    return closest && { values: prepared.values(closest.x), duals: prepared.duals(closest.y) };
  }

  /** The best whose error is within the tolerance and that passes the independent check. */
  prove(tolerance: number): Verdict | null {
    const { kept, prepared } = this;
    for (let best = kept.at(-1); best && best.error <= tolerance; best = kept.at(-1)) {
      kept.pop();
      const optimum = provedOptimum(
        prepared.program,
        prepared.values(best.x),
        prepared.duals(best.y),
      );
      if (optimum) return optimum;
    }
    return null;
  }
}

/** Mehrotra's (8.1) in the user's units, but stricter where those are so small that 1 would swamp them. */
export function gapSize(prepared: PreparedProgram): (objective: number) => number {
  const unit = Math.abs(prepared.substitution.objectiveFactor);
  return (objective) => (Math.min(1, unit) + Math.abs(prepared.objective(objective))) / unit;
}
