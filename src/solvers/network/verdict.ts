import type { Certificate, Solution, StopReason } from '../../model/solution.ts';

/** A solution, less the record of how it was reached. */
export type FlowVerdict = Omit<Solution, 'method' | 'iterations' | 'linearIterations'>;

export function stopped(reason: StopReason): FlowVerdict {
  return { status: 'stopped', objective: null, exactObjective: null, reason };
}

/** There is no optimum, provided that the check gave a certificate. */
export function noOptimum(
  status: 'infeasible' | 'unbounded',
  certificate: Certificate | null,
): FlowVerdict {
  if (!certificate) return stopped('proof-failed');
  return { status, objective: null, exactObjective: null, certificate };
}
