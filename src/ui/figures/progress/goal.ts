import { useMemo } from 'react';
import type { Objective } from '../../../model/network.ts';
import type { Problem } from '../../../model/problem.ts';
import type { MethodName } from '../../../model/solution.ts';
import { useSession } from '../../../state/session.ts';
import { COMPROMISE_METHOD } from '../../../solvers/methods.ts';
import { totalsOf } from '../../../text/units.ts';

/** What a run optimises. */
type RunGoal = Omit<Objective, 'cost'>;

export function goalOf(problem: Problem, method: MethodName, objective: number): RunGoal {
  if (method === COMPROMISE_METHOD) return { name: 'Shortfall', unit: '', sense: 'min' };
  const totals = totalsOf(problem);
  return totals[objective] ?? totals[0];
}

export function useGoal(): RunGoal {
  const problem = useSession((session) => session.problem);
  const method = useSession((session) => session.method);
  const objective = useSession((session) => session.objective);
  return useMemo(() => goalOf(problem, method, objective), [problem, method, objective]);
}
