import { plural } from '../text/plural.ts';
import { explainNotes, explainVerdict, verdictTitle } from '../text/verdict.ts';
import { figure } from '../text/numbers.ts';
import { givenArcCount, type Network } from '../model/network.ts';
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
  return [
    problem.name ? `${problem.name}: ${sizeOf(problem)}` : sizeOf(problem),
    solution.status === 'optimal'
      ? `${verdictTitle(solution)}: ${optimum(problem, solution, objective)}`
      : verdictTitle(solution),
    ...(compromise ? compromiseTable(problem as Network, compromise) : []),
    explainVerdict(problem, solution),
    ...explainNotes(solution),
    ...planTable(problem, solution),
    `${method}: ${work.join(', ')}, ${figure(Math.ceil(milliseconds))} ms`,
  ];
}

function sizeOf(problem: Problem): string {
  if (problem.kind === 'lp') {
    const { rowCount, columnCount } = problem.matrix;
    return `${plural(columnCount, 'variable')}, ${plural(rowCount, 'constraint')}`;
  }
  const parts = [plural(problem.nodeCount, 'node'), plural(givenArcCount(problem), 'arc')];
  const more = problem.kind === 'network' ? problem.objectives : problem.commodities;
  if (more.length > 1)
    parts.push(`${more.length} ${problem.kind === 'network' ? 'objectives' : 'commodities'}`);
  return parts.join(', ');
}

function optimum(problem: Problem, solution: Solution, objective: number): string {
  const value = solution.exactObjective ?? String(Number(solution.objective?.toPrecision(9)));
  if (solution.compromise) return `achievement = ${value}`;
  if (problem.kind === 'lp') return `${problem.objectiveName} = ${value}`;
  if (problem.kind === 'multicommodity') return `Cost = ${value}`;
  const { name, unit } = problem.objectives[objective];
  return `${name} = ${value} ${unit}`.trimEnd();
}

function compromiseTable({ objectives }: Network, compromise: Compromise): string[] {
  const rounded = (value: number, unit = ''): string => figure(Number(value.toPrecision(8)), unit);
  return aligned([
    ['', 'Plan', 'Reference', 'Weight'],
    ...objectives.map(({ name, unit }, k) => [
      name,
      rounded(compromise.objectives[k], unit),
      rounded(compromise.reference[k], unit),
      compromise.weights[k].toPrecision(3),
    ]),
  ]);
}
