import type { Frame, FrameEvent } from '../model/frame.ts';
import type { Problem } from '../model/problem.ts';
import { objectivesOf } from '../model/objectives.ts';
import type { Feasibility } from '../model/run-result.ts';
import { typicalSize } from './lp/scaling.ts';

/** A residual below this share of the data's typical size is rounding. */
const NEGLIGIBLE = 1e-8;

/** Says of each frame of one run which side is feasible, and marks where each first becomes so. */
export function feasibilityMarker(
  problem: Problem,
): (frame: Frame) => { feasible: Feasibility; events: FrameEvent[] } {
  const primal = tolerance(amountsOf(problem));
  const dual = tolerance(objectivesOf(problem).map(({ cost }) => cost));
  let reached: Feasibility | undefined;
  return (frame) => {
    const isOwn = frame.phase !== 'certificate';
    const balances = frame.events.includes('primal-feasible');
    const feasible = {
      primal: isOwn && (balances || frame.primalResidual <= primal),
      dual: isOwn && frame.dualResidual <= dual,
    };
    const before = reached ?? feasible;
    reached = { primal: before.primal || feasible.primal, dual: before.dual || feasible.dual };
    const events: FrameEvent[] = frame.events.filter((event) => event !== 'primal-feasible');
    // At an optimal vertex both go without saying.
    const isEnd = events.includes('crossover') || (events.includes('converged') && frame.mu === 0);
    if (feasible.dual && !before.dual && !isEnd) events.unshift('dual-feasible');
    if (feasible.primal && !before.primal && (balances || !isEnd))
      events.unshift('primal-feasible');
    return { feasible, events };
  };
}

function amountsOf(problem: Problem): Float64Array[] {
  if (problem.kind === 'lp') return [problem.rowLower, problem.rowUpper];
  return problem.kind === 'network'
    ? [problem.supply]
    : problem.commodities.map(({ supply }) => supply);
}

function tolerance(lists: readonly Float64Array[]): number {
  const count = lists.reduce((total, list) => total + list.length, 1);
  const sizes = lists
    .filter((list) => list.some((value) => value !== 0 && Number.isFinite(value)))
    .map(typicalSize);
  return NEGLIGIBLE * Math.sqrt(count) * (sizes.length > 0 ? Math.min(...sizes) : 1);
}
