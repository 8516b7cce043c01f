import { fromTriplets } from '../src/linalg/sparse-matrix.ts';
import type { LinearProgram } from '../src/model/linear-program.ts';
import { type Network, signOf } from '../src/model/network.ts';
import { toLinearProgram } from '../src/model/to-linear-program.ts';
import type { WeightedReference } from '../src/solvers/multiobjective/achievement.ts';

/**
 * The achievement problem for a general solver, with the flows and then a free α as its columns:
 * minimise α + σ Σ dq, where each weighted shortfall dq is at most α. The weights sum to 1.
 */
export function achievementProgram(
  network: Network,
  goal: WeightedReference,
  sigma: number,
): LinearProgram {
  const flows = toLinearProgram(network);
  const { rowCount, columnCount: alpha, start } = flows.matrix;
  const row = Array.from(flows.matrix.row);
  const value = Array.from(flows.matrix.value);
  const column = Array.from(flows.cost.keys()).flatMap((arc) =>
    new Array<number>(start[arc + 1] - start[arc]).fill(arc),
  );
  const cost = new Float64Array(alpha + 1).fill(1, alpha);
  const limits = network.objectives.map((objective, q) => {
    const factor = signOf(objective.sense) * goal.weights[q];
    for (let j = 0; j <= alpha; j++) {
      row.push(rowCount + q);
      column.push(j);
      value.push(j < alpha ? factor * objective.cost[j] : -1);
      if (j < alpha) cost[j] += sigma * factor * objective.cost[j];
    }
    return factor * goal.reference[q];
  });
  const followedBy = (values: Float64Array, more: readonly number[]): Float64Array =>
    Float64Array.from([...values, ...more]);
  return {
    ...flows,
    sense: 'min',
    objectiveName: 'achievement',
    cost,
    constant: -sigma * limits.reduce((total, limit) => total + limit),
    matrix: fromTriplets(rowCount + limits.length, alpha + 1, { row, column, value }),
    rowLower: followedBy(
      flows.rowLower,
      limits.map(() => -Infinity),
    ),
    rowUpper: followedBy(flows.rowUpper, limits),
    columnLower: followedBy(flows.columnLower, [-Infinity]),
    columnUpper: followedBy(flows.columnUpper, [Infinity]),
    rowNames: [...flows.rowNames, ...limits.map((_, q) => `shortfall${q + 1}`)],
    columnNames: [...flows.columnNames, 'alpha'],
  };
}
