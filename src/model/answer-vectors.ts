import { multiplyTransposed } from '../linalg/sparse-matrix.ts';
import { ArcClass, type FrameVectors } from './frame.ts';
import { lowered, loweredPotentials } from './lowering.ts';
import { signOf, type Network } from './network.ts';
import { objectivesOf, weightedCost } from './objectives.ts';
import type { Problem } from './problem.ts';
import { openBounds } from './sites.ts';
import type { Solution } from './solution.ts';
import { toLinearProgram } from './to-linear-program.ts';

/** How near to a bound, relative to its size, a floating-point value counts as on it. */
const ON_BOUND = 1e-6;

interface Columns {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** In the sense of a minimisation. */
  readonly reducedCost: Float64Array;
}

/** An optimal solution as the limit of the iterates: each arc or variable classed by its value. */
export function answerVectors(
  problem: Problem,
  objective: number,
  solution: Solution,
): FrameVectors | undefined {
  const { primal: x, dual: y, exactObjective } = solution;
  if (!x || !y) return undefined;
  const { lower, upper, reducedCost } =
    problem.kind === 'network'
      ? arcColumns(problem, objective, solution, loweredPotentials(problem, y))
      : matrixColumns(problem, objective, solution, y);
  const tolerance = exactObjective === null ? ON_BOUND : 0;
  const isOn = (value: number, bound: number): boolean =>
    Number.isFinite(bound) && Math.abs(value - bound) <= tolerance * (1 + Math.abs(bound));
  const classes = new Uint8Array(x.length).map((_, j) => {
    if (isOn(x[j], lower[j])) return ArcClass.atLower;
    return isOn(x[j], upper[j]) ? ArcClass.atUpper : ArcClass.active;
  });
  return {
    x,
    y,
    s: upper.map((bound, j) => bound - x[j]),
    z: reducedCost.map((cost) => Math.max(cost, 0)),
    w: reducedCost.map((cost) => Math.max(-cost, 0)),
    theta: new Float64Array(x.length),
    classes,
  };
}

function arcColumns(
  network: Network,
  objective: number,
  { compromise }: Solution,
  potential: Float64Array,
): Columns {
  const { tail, head } = lowered(network).plain;
  const { lower, capacity } = openBounds(network);
  const objectives = objectivesOf(network);
  const prices = compromise?.prices ?? objectives.map((_, k) => (k === objective ? 1 : 0));
  const sign = compromise ? 1 : signOf(objectives[objective].sense);
  const reducedCost = lower.map((_, arc) => sign * (potential[head[arc]] - potential[tail[arc]]));
  objectives.forEach(({ cost, sense }, k) => {
    const price = prices[k] * signOf(sense);
    for (let arc = 0; arc < cost.length; arc++) reducedCost[arc] += price * cost[arc];
  });
  return { lower, upper: capacity, reducedCost };
}

function matrixColumns(
  problem: Problem,
  objective: number,
  { compromise }: Solution,
  duals: Float64Array,
): Columns {
  const { matrix, cost, sense, columnLower, columnUpper } = toLinearProgram(problem, objective);
  const priced = multiplyTransposed(matrix, duals, new Float64Array(cost.length));
  // A compromise's dual values belong to the sum of the objectives at its prices, minimised.
  const sum = compromise && weightedCost(objectivesOf(problem), compromise.prices);
  const reducedCost = cost.map((own, j) =>
    sum ? sum[j] - priced[j] : signOf(sense) * (own - priced[j]),
  );
  return { lower: columnLower, upper: columnUpper, reducedCost };
}
