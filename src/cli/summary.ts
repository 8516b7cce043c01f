import type { LimitedAnswer } from '../model/objective-limits.ts';
import { objectivesOf } from '../model/objectives.ts';
import { explainAnswer } from '../text/answer.ts';
import { explainLimits } from '../text/trade-offs.ts';
import { plural } from '../text/plural.ts';
import { totalsOf } from '../text/units.ts';
import { explainNotes, verdictTitle } from '../text/verdict.ts';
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
    ...objectivesTable(problem, solution),
    ...explainAnswer(problem, solution),
    ...explainLimits(problem, solution, goalOf(problem, solution, objective).name),
    ...explainNotes(solution),
    ...planTable(problem, solution),
    `${method}: ${work.join(', ')}, ${figure(Math.ceil(milliseconds))} ms`,
  ];
}

function optimum(problem: Problem, solution: Solution, objective: number): string {
  const value = solution.exactObjective ?? String(Number(solution.objective?.toPrecision(9)));
  if (solution.compromise) return `achievement = ${value}`;
  const { name, unit } = goalOf(problem, solution, objective);
  return `${name} = ${value} ${unit}`.trimEnd();
}

/** What was optimised: one objective, or the top level of priority. */
function goalOf(
  problem: Problem,
  { levels }: LimitedAnswer,
  objective: number,
): { name: string; unit: string } {
  const all = totalsOf(problem);
  const top = levels?.[0].objectives.map((q) => objectivesOf(problem)[q]) ?? [];
  if (top.length <= 1 && (top.at(0)?.rank?.weight ?? 1) === 1)
    return all[levels?.[0].objectives[0] ?? objective];
  const terms = top.map(
    ({ name, rank: { weight = 1 } = {} }) =>
      `${weight < 0 ? '−' : '+'} ${Math.abs(weight) === 1 ? '' : `${Math.abs(weight)} `}${name}`,
  );
  return { name: terms.join(' ').replace(/^\+ /, '').replace(/^− /, '−'), unit: '' };
}

function objectivesTable(problem: Problem, { objectives, levels }: LimitedAnswer): string[] {
  if (!objectives) return [];
  const levelOf = (q: number): string[] =>
    levels ? [String(1 + levels.findIndex((level) => level.objectives.includes(q)))] : [];
  return aligned([
    ['', 'Plan', ...(levels ? ['Level'] : [])],
    ...totalsOf(problem).map(({ name, unit }, q) => [
      name,
      rounded(objectives[q], unit),
      ...levelOf(q),
    ]),
  ]);
}

function rounded(value: number, unit = ''): string {
  return figure(Number(value.toPrecision(8)), unit);
}

function compromiseTable(problem: Problem, compromise: Compromise): string[] {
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
