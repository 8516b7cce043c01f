import { FactorRefused } from '../../linalg/factor-limit.ts';
import type { Frame } from '../../model/frame.ts';
import type { Settings } from '../solver.ts';
import type { DriveParameters } from './drive.ts';
import { takeOver } from './ending.ts';
import { leastOperations, planFactor } from './factor-plan.ts';
import type { PreparedProgram } from './prepare.ts';
import type { RevisedTableau } from './simplex/tableau.ts';
import type { Verdict } from './verdict.ts';

/** With a factorisation of so many operations, a path takes a few seconds. */
const COSTLY = 4e8;
/** The entries that the trial may read, for each of those operations: about half the path's time. */
const TRIAL_SHARE = 0.25;
/** A variable outside its bounds takes about so many pivots to mend. */
const PIVOTS_PER_VIOLATION = 3;

/**
 * The path's cost is known before any arithmetic, but the simplex method's is not: it may be a
 * hundredth of that, or a hundred times. So where the path is costly, the simplex method has a
 * trial. If it gets through, the run is its own; if not, this yields nothing and returns null.
 */
export function* handOverIfCostly(
  prepared: PreparedProgram,
  { parameters, watch }: Settings<DriveParameters>,
  measure = (): number => planFactor(prepared.form.matrix, parameters.ordering).operations,
): Generator<Frame, Verdict | null, void> {
  if (!parameters.crossover) return null;
  let operations = leastOperations(prepared.form.matrix);
  let isMeasured = operations < COSTLY / 4;
  if (isMeasured && (operations = measure()) < COSTLY) return null;

  let last = { pivots: 0, work: 0 };
  const mayGoOn = (tableau: RevisedTableau): boolean => {
    const { pivots, factor, basic } = tableau;
    const perPivot = (factor.work - last.work) / Math.max(1, pivots - last.pivots);
    const outside = basic.reduce((count, k) => count + +(tableau.violation(k) > 1e-7), 0);
    const expected = factor.work + perPivot * Math.max(PIVOTS_PER_VIOLATION * outside, pivots / 4);
    last = { pivots, work: factor.work };
    if (!isMeasured) {
      // Ordering so full a matrix takes longer than this much pivoting.
      if (expected <= operations) return true;
      operations = measureOrEndless(measure);
      isMeasured = true;
    }
    return expected <= budget(operations);
  };
  const { program, presolved } = prepared;
  const run = takeOver(program, 'too-slow', { ...parameters, watch }, { presolved, mayGoOn });
  const frames: Frame[] = [];
  let step = run.next();
  for (; !step.done; step = run.next()) {
    frames.push(step.value);
    // With no path to go back to, there is no reason to hold the frames back.
    if (operations === Infinity) yield* frames.splice(0);
  }
  if (step.value.status === 'stopped' && operations < Infinity) return null;
  yield* frames;
  return step.value;
}

/** The trial shows no frames, so before a very long path it gets a smaller share. */
function budget(operations: number): number {
  return TRIAL_SHARE * Math.min(operations, Math.sqrt(2 * COSTLY * operations));
}

function measureOrEndless(measure: () => number): number {
  try {
    return measure();
  } catch (error) {
    if (error instanceof FactorRefused) return Infinity;
    throw error;
  }
}
