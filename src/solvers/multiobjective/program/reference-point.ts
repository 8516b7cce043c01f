import { joined } from '../../../linalg/vector.ts';
import type { Frame } from '../../../model/frame.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Solution } from '../../../model/solution.ts';
import type { NoTradeOffs } from '../../../model/trade-off.ts';
import {
  type MultiobjectiveProgram,
  objectiveValues,
} from '../../../proofs/program-achievement.ts';
import { checkParameters } from '../../check-parameters.ts';
import { mehrotra } from '../../lp/mehrotra/mehrotra.ts';
import { mehrotraParameters } from '../../lp/mehrotra/parameters.ts';
import { refuted, stopped, type Verdict } from '../../lp/verdict.ts';
import type { Aspiration, Run, Settings } from '../../solver.ts';
import {
  type WeightedReference,
  normalised,
  resolveAspiration,
  withNadir,
} from '../achievement.ts';
import type { ReferencePointParameters } from '../parameters.ts';
import { achievementProgram, type FullWish, provedCompromise } from './achievement-program.ts';
import { asMultiobjective, withinProgram } from './extend.ts';
import { nadirOfThree } from './nadir.ts';
import { whyNoPlan } from './over-limits.ts';
import { WeightedSums } from './weighted-sums.ts';

const NO_WORK = {
  method: 'reference-point',
  exactObjective: null,
  iterations: 0,
  linearIterations: 0,
} as const;

/** The reference point method on any problem: Mehrotra's path through its achievement program. */
export function* programReferencePoint(
  problem: Problem,
  aspiration: Aspiration,
  { parameters: own, watch }: Settings<ReferencePointParameters>,
): Run {
  const model = asMultiobjective(problem);
  const goal = goalOf(model, aspiration, problem.kind !== 'network');
  if ('status' in goal) {
    return {
      ...NO_WORK,
      ...(goal.certificate ? refuted(goal.certificate) : stopped('proof-failed')),
    };
  }
  const wish = { ...goal, sigma: own.sigma, limits: aspiration.limits ?? [] };
  const parameters = {
    ...checkParameters(mehrotraParameters),
    tolerance: Math.min(own.tolerance, mehrotraParameters.tolerance.max),
    maxIterations: own.maxIterations,
    // Presolve may fix variables, which a watcher wants to see move.
    presolve: watch === 'figures',
  };
  const path = mehrotra(achievementProgram(model, wish), {
    parameters,
    objective: 0,
    watch: watch === 'figures' ? 'vectors' : watch,
  });
  let step = path.next();
  for (; !step.done; step = path.next()) {
    const { vectors, ...frame } = described(step.value, model);
    yield watch === 'figures' ? frame : { ...frame, vectors };
  }
  const { iterations, linearIterations } = step.value;
  return { ...NO_WORK, iterations, linearIterations, ...verdictOf(model, wish, step.value) };
}

/** The pay-off table is made only if the aspiration refers to it. */
function goalOf(
  model: MultiobjectiveProgram,
  aspiration: Aspiration,
  wantsExactNadir: boolean,
): WeightedReference | NoTradeOffs {
  const { reference, weights, reservation } = aspiration;
  if (typeof reference !== 'string' && weights) return { reference, weights: normalised(weights) };
  const sums = new WeightedSums(model);
  const measured = sums.payoff();
  if ('status' in measured) return measured;
  const { payoff } = measured;
  const usesNadir = reference === 'nadir' || !(weights ?? reservation);
  const isWorthFinding = usesNadir && wantsExactNadir && payoff.senses.length === 3;
  return resolveAspiration(
    isWorthFinding ? withNadir(payoff, nadirOfThree(sums, measured)) : payoff,
    aspiration,
  );
}

function described(frame: Frame, { program, objectives }: MultiobjectiveProgram): Frame {
  const own = withinProgram(frame, program);
  const x = frame.phase === 'certificate' ? undefined : own.vectors?.x;
  return x ? { ...own, objectives: objectiveValues(objectives, x) } : own;
}

/** The achievement program's answer, said of the user's own rows and columns. */
function verdictOf(model: MultiobjectiveProgram, wish: FullWish, solution: Solution): Verdict {
  const { primal, dual, certificate, reason } = solution;
  if (primal && dual) return provedCompromise(model, wish, primal, dual);
  if (!certificate) return stopped(reason ?? 'proof-failed');
  const { rowCount, columnCount } = model.program.matrix;
  if (certificate.kind === 'ray') {
    const [point, direction] = [certificate.point, certificate.direction].map((vector) =>
      vector.slice(0, columnCount),
    );
    return refuted({ ...certificate, point, direction });
  }
  if (certificate.kind !== 'farkas') return refuted(certificate);
  // α is free, so the rows of the shortfalls have no part in a refutation.
  const { multipliers } = certificate;
  const ofLimits = multipliers.subarray(rowCount + model.objectives.length);
  return whyNoPlan(model, wish.limits, joined([multipliers.subarray(0, rowCount), ofLimits]));
}
