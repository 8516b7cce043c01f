import { assignedArcs } from '../model/posed-answer.ts';
import { plural } from '../text/plural.ts';
import { columnLabel } from '../text/verdict.ts';
import { figure } from '../text/numbers.ts';
import { arcLabel, givenArcCount } from '../model/network.ts';
import type { Problem } from '../model/problem.ts';
import type { Solution } from '../model/solution.ts';
import { aligned } from './console.ts';

const MOST_ROWS = 20;
/** In floating point, what is this much smaller than the largest value is shown as nothing. */
const NOISE = 1e-7;
const DIGITS = 7;

interface Listing {
  readonly title: string;
  readonly items: readonly number[];
  readonly cells: (item: number) => string[];
}

/** What the optimum is made of, in the problem's own terms, if that fits on a screen. */
export function planTable(problem: Problem, solution: Solution): string[] {
  if (!solution.primal) return [];
  const { title, items, cells } = listing(problem, solution, solution.primal);
  if (items.length > MOST_ROWS) return ['For the whole solution, add --output FILE or --json.'];
  return items.length === 0 ? [] : [`${title}:`, ...aligned(items.map(cells))];
}

function listing(problem: Problem, solution: Solution, primal: Float64Array): Listing {
  const exact = solution.exactObjective !== null;
  const noise = exact ? 0 : NOISE * primal.reduce((most, x) => Math.max(most, Math.abs(x)), 1);
  const used = [...primal.keys()].filter((index) => Math.abs(primal[index]) > noise);
  const amount = (index: number): string =>
    figure(exact ? primal[index] : Number(primal[index].toPrecision(DIGITS)));
  if (problem.kind !== 'network') {
    const cells = (column: number): string[] => [columnLabel(problem, column), amount(column)];
    return { title: 'Values other than 0', items: used, cells };
  }
  const cells = (arc: number): string[] => [arcLabel(problem, arc), amount(arc)];
  const pairs = assignedArcs(problem, solution);
  if (pairs) {
    const title = plural(pairs.length, 'pair');
    return { title, items: pairs, cells: (arc) => [arcLabel(problem, arc)] };
  }
  return { title: 'Flows', items: used.filter((arc) => arc < givenArcCount(problem)), cells };
}
