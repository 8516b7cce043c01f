import { greatest } from 'd3-array';
import { boundOf, rowDatum } from '../../model/datum.ts';
import { multiply } from '../../linalg/sparse-matrix.ts';
import { ArcClass } from '../../model/frame.ts';
import { columnCount } from '../../model/problem-facts.ts';
import type { Saving } from '../../model/sensitivity.ts';
import type { Solution } from '../../model/solution.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { Analysis } from '../../solvers/sensitivity/analysis.ts';
import { finish } from '../../solvers/solver.ts';
import { datumLabel } from '../../text/datum.ts';
import { outcomeOf, vectorsOf, type Quantities, type Quantity, type Scope } from './scope.ts';

/** The analysis runs while the page waits, so it is kept to problems that a class can look at. */
const MOST_VARIABLES = 2000;

/** Of the optimum's prices, and of what loosening a limit really saves. */
export const ofPrices: Quantities = {
  'row-name': ({ problem, nth = NaN }) => toLinearProgram(problem).rowNames[nth - 1],
  'row-price': (scope) => outcomeOf(scope)?.solution.dual?.[(scope.nth ?? NaN) - 1],
  'row-limit': (scope) => rowAt(scope)?.limit,
  'row-slack': (scope) => rowAt(scope)?.slack,
  'worth-raising': (scope) => savingsOf(scope)?.length,
  'raise-name': ofSaving(({ datum }, { problem, objective = 0 }) =>
    datumLabel(problem, objective, datum),
  ),
  'raise-row': ofSaving(({ datum }) => (datum.of === 'row' ? datum.index + 1 : undefined)),
  'raise-saves': ofSaving(({ rate }) => rate),
  'raise-from': ofSaving(({ value }) => value),
  'raise-to': ofSaving(({ upTo }) => upTo),
  'idly-priced': idlyPriced,
};

function rowAt(scope: Scope): { limit: number; slack: number } | undefined {
  const program = toLinearProgram(scope.problem);
  const { primal, dual } = outcomeOf(scope)?.solution ?? {};
  const row = (scope.nth ?? NaN) - 1;
  if (!primal || !dual || !(row in dual)) return undefined;
  const activity = multiply(program.matrix, primal, new Float64Array(dual.length))[row];
  const limit = boundOf(program, rowDatum(scope.problem, program, row, activity));
  return { limit, slack: Math.abs(limit - activity) };
}

const found = new WeakMap<Solution, Saving[]>();

function savingsOf(scope: Scope): Saving[] | undefined {
  const solution = outcomeOf(scope)?.solution;
  if (!solution?.dual || solution.compromise || columnCount(scope.problem) > MOST_VARIABLES)
    return undefined;
  if (!found.has(solution)) {
    found.set(
      solution,
      finish(new Analysis(scope.problem, solution, scope.objective).worthRaising()),
    );
  }
  return found.get(solution);
}

/** Of the limit that saves most, or of the one `at` another rank. */
function ofSaving(read: (saving: Saving, scope: Scope) => ReturnType<Quantity>): Quantity {
  return (scope) => {
    const saving = savingsOf(scope)?.[(scope.nth ?? 1) - 1];
    return saving && read(saving, scope);
  };
}

/** The full arc with the highest price in the last iterate, of those that are not worth widening. */
function idlyPriced(scope: Scope): number | undefined {
  const savings = savingsOf(scope);
  const { w, classes } = vectorsOf({ ...scope, stop: undefined }) ?? {};
  if (!savings || !w || !classes) return undefined;
  const pays = (arc: number): boolean =>
    savings.some(({ datum }) => datum.of === 'column' && datum.index === arc);
  const idle = [...w.keys()].filter((arc) => classes[arc] === ArcClass.atUpper && !pays(arc));
  return (greatest(idle, (arc) => w[arc]) ?? -1) + 1;
}
