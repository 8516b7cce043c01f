import { InputError } from '../../model/input-error.ts';
import { lowered, loweredFlows, loweredPotentials } from '../../model/lowering.ts';
import type { Network } from '../../model/network.ts';
import type { Problem } from '../../model/problem.ts';
import type { Solution } from '../../model/solution.ts';
import { tidy } from '../../model/tidy.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { checkShortOptimum } from '../../proofs/network-short-decimals.ts';
import { provedOptimum } from '../lp/verdict.ts';
import { Analysis } from './analysis.ts';

/** The answer with another optimal plan, which its dual values prove too; null if there is none. */
export function otherAnswer(
  problem: Problem,
  solution: Solution,
  objective = 0,
  seed = 0,
): Solution | null {
  const plan = new Analysis(problem, solution, objective).otherPlan(seed);
  if (plan === null) return null;
  const { ranges, worthRaising, dual = new Float64Array(), ...rest } = solution;
  const largest = plan?.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const program = toLinearProgram(problem, objective);
  for (const primal of plan ? [plan.map((value) => tidy(value, largest)), plan] : []) {
    const other = { ...rest, primal, dual, unique: false };
    if (problem.kind === 'network' && isExact(problem, objective, other)) return other;
    const proved = provedOptimum(program, primal, dual);
    if (proved) return { ...other, ...proved, objective: solution.objective, exactObjective: null };
  }
  throw new InputError('Rounding errors leave it open whether another plan is optimal.');
}

function isExact(
  network: Network,
  objective: number,
  { primal, dual, exactObjective }: Solution & { primal: Float64Array; dual: Float64Array },
): boolean {
  if (exactObjective === null) return false;
  const [flows, potentials] = [loweredFlows(network, primal), loweredPotentials(network, dual)];
  return checkShortOptimum(lowered(network).plain, objective, flows, potentials) !== null;
}
