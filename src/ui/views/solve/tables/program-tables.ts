import type { FrameVectors } from '../../../../model/frame.ts';
import type { LinearProgram } from '../../../../model/linear-program.ts';
import { tidy } from '../../../../model/tidy.ts';
import { toLinearProgram } from '../../../../model/to-linear-program.ts';
import { MEANINGS } from '../../../figures/progress/meanings.ts';
import { activities, reducedCosts, slack } from '../program-sums.ts';
import { classColumn, isAt, numbers, type ProblemTable } from './columns.ts';

export function programTables(
  problem: LinearProgram,
  objective: number,
  vectors?: FrameVectors,
  isCompromise = false,
): ProblemTable[] {
  const program = toLinearProgram(problem, objective);
  const { matrix, rowLower, rowUpper, columnLower, columnUpper } = program;
  const x = vectors?.x;
  const activity = x && activities(program, x);
  const binds = (i: number): boolean =>
    isAt(activity?.[i], rowLower[i]) || isAt(activity?.[i], rowUpper[i]);
  // A compromise's dual values price a blend of the objectives, which only its iterate knows.
  const reduced =
    vectors &&
    (isCompromise
      ? vectors.z.map((z, j) => tidy(z - vectors.w[j], program.cost[j]))
      : reducedCosts(program, vectors.y));
  const variables: ProblemTable = {
    title: 'Variables',
    kind: 'column',
    count: matrix.columnCount,
    columns: [
      { title: 'Variable', text: true, value: (j) => program.columnNames[j] },
      numbers('Value', x),
      numbers('At least', columnLower),
      numbers('At most', columnUpper),
      numbers('Coefficient', program.cost, 'In the objective'),
      numbers('Reduced cost', reduced, MEANINGS.reducedCost),
      classColumn(program, vectors),
    ],
    filters: [
      { label: 'In use', test: (j) => x !== undefined && !isAt(x[j], 0) },
      { label: 'At upper bound', test: (j) => isAt(x?.[j], columnUpper[j]) },
      { label: 'At lower bound', test: (j) => isAt(x?.[j], columnLower[j]) },
    ],
  };
  const constraints: ProblemTable = {
    title: 'Constraints',
    kind: 'row',
    count: matrix.rowCount,
    columns: [
      { title: 'Constraint', text: true, value: (i) => program.rowNames[i] },
      numbers('Value', activity),
      numbers('At least', rowLower),
      numbers('At most', rowUpper),
      numbers(
        'Slack',
        activity?.map((value, i) => slack(program, i, value)),
        MEANINGS.slack,
      ),
      numbers('Dual value', vectors?.y, MEANINGS.dualValue),
    ],
    filters: [
      { label: 'Binding', test: binds },
      { label: 'Not binding', test: (i) => !binds(i) },
    ],
  };
  return [variables, constraints];
}
