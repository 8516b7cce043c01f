import { adviseOnSupply } from '../text/cut.ts';
import { plural } from '../text/plural.ts';
import { totalsOf } from '../text/units.ts';
import { explainNotes, explainVerdict, verdictTitle } from '../text/verdict.ts';
import { figure } from '../text/numbers.ts';
import { describeFinish } from '../text/simplex-finish.ts';
import { describeSize } from '../text/size.ts';
import type { Problem } from '../model/problem.ts';
import type { Compromise, Solution } from '../model/solution.ts';
import { aligned } from './console.ts';
import { planTable } from './plan-table.ts';

/** The answer for a person: the problem, the verdict, its proof and the work that it took. */
export function summary(
  problem: Problem,
  solution: Solution,
  objective: number,
  milliseconds: number,
): string[] {
  const { compromise, method, iterations, linearIterations } = solution;
  const work = [plural(iterations, 'iteration')];
  if (linearIterations > 0) work.push(plural(linearIterations, 'CG step'));
  if (solution.finish) work.push(describeFinish(solution.finish));
  const size = describeSize(problem).replace(' · 1 commodity', '').replaceAll(' · ', ', ');
  return [
    problem.name ? `${problem.name}: ${size}` : size,
    solution.status === 'optimal'
      ? `${verdictTitle(solution)}: ${optimum(problem, solution, objective)}`
      : verdictTitle(solution),
    ...(compromise ? compromiseTable(problem, compromise) : []),
    explainVerdict(problem, solution),
    ...adviseOnSupply(problem, solution.status),
    ...explainNotes(solution),
    ...planTable(problem, solution),
    `${method}: ${work.join(', ')}, ${figure(Math.ceil(milliseconds))} ms`,
  ];
}

function optimum(problem: Problem, solution: Solution, objective: number): string {
  const value = solution.exactObjective ?? String(Number(solution.objective?.toPrecision(9)));
  if (solution.compromise) return `achievement = ${value}`;
  const { name, unit } = totalsOf(problem)[objective];
  return `${name} = ${value} ${unit}`.trimEnd();
}

function compromiseTable(problem: Problem, compromise: Compromise): string[] {
  const rounded = (value: number, unit = ''): string => figure(Number(value.toPrecision(8)), unit);
  return aligned([
    ['', 'Plan', 'Reference', 'Weight'],
    ...totalsOf(problem).map(({ name, unit }, k) => [
      name,
      rounded(compromise.objectives[k], unit),
      rounded(compromise.reference[k], unit),
      compromise.weights[k].toPrecision(3),
    ]),
  ]);
}
