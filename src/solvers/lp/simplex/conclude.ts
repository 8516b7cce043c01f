import { maxAbs } from '../../../linalg/vector.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import {
  findCrossedBounds,
  LAST_DIGITS,
  proveInfeasible,
  proveUnbounded,
} from '../../../proofs/linear-certificates.ts';
import { finish } from '../../solver.ts';
import { loneRay } from '../lone-ray.ts';
import { normalised, withoutNoise } from '../simplest-proof.ts';
import { provedOptimum, refuted, stopped, withAllowedSigns, type Verdict } from '../verdict.ts';
import { solveExactly } from './exact.ts';
import type { Optimiser } from './optimiser.ts';
import type { SimplexEnding } from './pivoting.ts';
import { enterFreeVariables, polishedDuals, polishedValues } from './polish.ts';
import { refine } from './refine.ts';

/** Where a result fails its check or is not clean, pivoting goes on with each of these in turn. */
const RETRIES = [
  { feasibility: 1e-12, pivot: 1e-11 },
  { feasibility: 1e-14, pivot: 1e-14 },
  { feasibility: 1e-7, pivot: 1e-7 },
];

const ROUND_OFF = 8 * Number.EPSILON;

/** Some seconds' worth of exact arithmetic, which is spent only on a result that is in doubt. */
const EXACT_WORK = 2e8;

interface Judged {
  readonly verdict: Verdict | null;
  readonly isClean: boolean;
}

/** The checked answer to `program`, on which the optimiser has just come to this ending. */
export function conclude(
  program: LinearProgram,
  optimiser: Optimiser,
  ending: SimplexEnding,
): Verdict {
  const crossed = findCrossedBounds(program);
  if (crossed) return refuted(crossed);
  let best = judge(program, optimiser, ending);
  for (const tolerances of RETRIES) {
    if (best.isClean) break;
    optimiser.tableau.factorise();
    const next = judge(program, optimiser, finish(optimiser.run(tolerances)));
    if (next.isClean || !best.verdict) best = next;
  }
  const exact = best.isClean ? null : settleExactly(program, optimiser.tableau.place, best.verdict);
  return exact ?? best.verdict ?? stopped(ending === 'stalled' ? 'stalled' : 'proof-failed');
}

/** A verdict that was reached without the program's dust, with a note unless it holds with it too. */
export function despiteDust(program: LinearProgram, verdict: Verdict): Verdict {
  const { primal, dual, certificate } = verdict;
  const optimum = primal && dual && provedOptimum(program, primal, dual);
  if (optimum) return { ...verdict, accuracy: optimum.accuracy };
  const holds =
    certificate?.kind === 'farkas'
      ? proveInfeasible(program, certificate.multipliers)
      : certificate?.kind === 'ray'
        ? proveUnbounded(program, certificate.point, certificate.direction)
        : !primal;
  return holds ? verdict : { ...verdict, notes: ['dust-as-zero'] };
}

/**
 * Null if the program is too large. A proof that rests on the data's last digits does not overrule
 * an answer that holds within the tolerance, since those digits are seldom meant.
 */
function settleExactly(
  program: LinearProgram,
  places: Uint8Array,
  found: Verdict | null,
): Verdict | null {
  const exact = solveExactly(program, places, isNearlyExact(found) ? EXACT_WORK / 50 : EXACT_WORK);
  if (!exact) return null;
  if (exact.status === 'optimal') {
    const optimum = provedOptimum(program, exact.values, exact.duals, ROUND_OFF);
    return optimum && { ...optimum, objective: exact.objective };
  }
  const fineness = found ? 1 : LAST_DIGITS;
  const proof =
    exact.status === 'infeasible'
      ? proveInfeasible(program, normalised(exact.multipliers), fineness)
      : proveUnbounded(program, exact.values, normalised(exact.ray), fineness);
  return proof && refuted(proof);
}

function isNearlyExact(verdict: Verdict | null): boolean {
  const { primalResidual = 0, dualResidual = 0, gap = 0 } = verdict?.accuracy ?? {};
  return verdict !== null && Math.max(primalResidual, dualResidual, gap) < 1e-11;
}

function judge(program: LinearProgram, optimiser: Optimiser, ending: SimplexEnding): Judged {
  const { tableau } = optimiser;
  const { program: scaled, columnCount } = tableau;
  if (ending === 'stalled') return { verdict: null, isClean: false };
  if (ending === 'infeasible') {
    const units = scaled.unit.subarray(columnCount).map((unit) => 1 / unit);
    const multipliers = withoutNoise(
      withAllowedSigns(program, optimiser.proof, 1),
      units,
      (vector) => proveInfeasible(program, vector) !== null,
    );
    const proof = multipliers && proveInfeasible(program, multipliers);
    return { verdict: proof && refuted(proof), isClean: proof !== null };
  }
  if (ending === 'optimal') enterFreeVariables(tableau);
  refine(tableau);
  const values = polishedValues(tableau);
  const primal = scaled.userValues(values.vector);
  if (ending === 'unbounded') {
    const direction = withoutNoise(
      optimiser.proof.subarray(0, columnCount),
      scaled.unit,
      (vector) => proveUnbounded(program, primal, vector) !== null,
    );
    const proof =
      loneRay(program, primal) ?? (direction && proveUnbounded(program, primal, direction));
    return { verdict: proof && refuted(proof), isClean: proof !== null && values.isClean };
  }
  const duals = polishedDuals(tableau);
  const verdict = tidyOptimum(program, primal, scaled.userPrices(duals.vector, columnCount));
  return { verdict, isClean: verdict !== null && values.isClean && duals.isClean };
}

/** 0.1 + 0.2 is not 0.3 in binary, but a user who typed the first two expects the third. */
export function tidyOptimum(
  program: LinearProgram,
  values: Float64Array,
  duals: Float64Array,
): Verdict | null {
  const short = (x: number): number => shortDecimal(x, Math.abs(x));
  const verdict =
    provedOptimum(program, values.map(short), duals.map(short)) ??
    provedOptimum(program, values, duals);
  if (!verdict?.primal || verdict.objective === null) return null;
  const { primal, objective } = verdict;
  const largestTerm = maxAbs(primal.map((x, j) => x * program.cost[j]));
  return {
    ...verdict,
    objective: shortDecimal(objective, Math.max(largestTerm, Math.abs(objective))),
  };
}

/** A decimal of up to 11 digits, if there is one within the round-off of numbers of this size. */
function shortDecimal(x: number, size: number): number {
  if (Number.isInteger(x) || size > 1e9) return x;
  const roundOff = 1e-14 * size;
  const rounded = Math.abs(x) <= roundOff / 10 ? 0 : Number(x.toPrecision(11));
  return Math.abs(rounded - x) <= roundOff ? rounded : x;
}
