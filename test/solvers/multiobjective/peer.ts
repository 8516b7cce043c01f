import loadHighs from 'highs';
import { solveWithHighs } from '../../../bench/highs.ts';
import { fromTriplets } from '../../../src/linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../../src/model/linear-program.ts';
import { signOf } from '../../../src/model/network.ts';
import { objectivesOf, withObjectives } from '../../../src/model/objectives.ts';
import type { Problem } from '../../../src/model/problem.ts';
import { toLinearProgram } from '../../../src/model/to-linear-program.ts';
import type { Limits } from '../../../src/model/trade-off.ts';
import { boxed, randomProgram, seededDraw } from '../../support/random-programs.ts';

const highs = await loadHighs();

/** Small integers, so that ties and degenerate vertices are common. Most are bounded. */
export function randomModel(seed: number, count: number, size = 12): LinearProgram {
  const draw = seededDraw(seed + 5e5);
  const program = seed % 5 ? boxed(randomProgram(seed, size), 30) : randomProgram(seed, size);
  const objectives = Array.from({ length: count }, (_, q) => {
    const [most, unit] = [[1, 3, 40][draw(0, 2)], 10 ** draw(-2, 3)];
    return {
      name: `f${q + 1}`,
      unit: '',
      sense: draw(0, 1) ? ('min' as const) : ('max' as const),
      cost: program.cost.map(() => draw(-most, most) * unit),
      constant: draw(-9, 9) * unit,
    };
  });
  return withObjectives(program, objectives);
}

/**
 * HiGHS on the problem with a column for each objective's value, times its sign, and a last one for
 * α. Each of `rows` bounds a sum of those columns from above, and `cost` is a sum of them too.
 */
export function byPeer(
  problem: Problem,
  cost: number[],
  rows: [number[], number][] = [],
  limits: Limits = [],
) {
  const program = toLinearProgram(problem);
  const objectives = objectivesOf(problem);
  const { rowCount, columnCount, start, row, value } = program.matrix;
  const entries = { row: [...row], value: [...value], column: [] as number[] };
  for (let j = 0; j < columnCount; j++)
    entries.column.push(...Array(start[j + 1] - start[j]).fill(j));
  const [rowLower, rowUpper] = [[...program.rowLower], [...program.rowUpper]];
  const addRow = (first: number, terms: Iterable<number>, lower: number, upper: number) => {
    [...terms].forEach((term, k) => {
      entries.row.push(rowLower.length);
      entries.column.push(first + k);
      entries.value.push(term);
    });
    rowLower.push(lower);
    rowUpper.push(upper);
  };
  objectives.forEach(({ sense, cost, constant = 0 }, q) => {
    addRow(
      0,
      [...cost, ...objectives.map((_, k) => (k === q ? -signOf(sense) : 0))],
      -constant,
      -constant,
    );
  });
  for (const [terms, most] of rows) addRow(columnCount, terms, -Infinity, most);
  const most = objectives.map(
    ({ sense }, q) => (limits[q] ?? signOf(sense) * Infinity) * signOf(sense),
  );
  const width = columnCount + objectives.length + 1;
  const extended: LinearProgram = {
    ...program,
    sense: 'min',
    constant: 0,
    cost: new Float64Array(width).map((_, j) => cost[j - columnCount] ?? 0),
    matrix: fromTriplets(rowCount + objectives.length + rows.length, width, entries),
    rowLower: Float64Array.from(rowLower),
    rowUpper: Float64Array.from(rowUpper),
    columnLower: Float64Array.from([
      ...program.columnLower,
      ...most.map(() => -Infinity),
      -Infinity,
    ]),
    columnUpper: Float64Array.from([...program.columnUpper, ...most, Infinity]),
  };
  return solveWithHighs(highs, extended, { presolve: 'off', dual_feasibility_tolerance: 1e-10 });
}

export function signed(problem: Problem, point: readonly number[]): number[] {
  return objectivesOf(problem).map(({ sense }, q) => signOf(sense) * point[q]);
}

export function achievementByPeer(
  problem: Problem,
  wish: { reference: readonly number[]; weights: readonly number[]; limits?: Limits },
) {
  const total = wish.weights.reduce((a, b) => a + b);
  const weights = wish.weights.map((weight) => weight / total);
  const heights = signed(problem, wish.reference).map((value, q) => weights[q] * value);
  const rows = heights.map((height, q): [number[], number] => [
    [...weights.map((w, k) => (k === q ? w : 0)), -1],
    height,
  ]);
  const { status, objective } = byPeer(
    problem,
    [...weights.map((w) => 1e-4 * w), 1],
    rows,
    wish.limits,
  );
  return {
    status,
    objective: objective === null ? null : objective - 1e-4 * heights.reduce((a, b) => a + b),
  };
}

/** The most that a plan can gain on the point without losing in anything, in these units. */
export function domination(
  problem: Problem,
  point: readonly number[],
  units: readonly number[],
): number {
  const eased = signed(
    problem,
    signed(problem, point).map((value, q) => value + 1e-11 * units[q]),
  );
  const { objective } = byPeer(
    problem,
    units.map((unit) => 1 / unit),
    [],
    eased,
  );
  return (
    signed(problem, point).reduce((sum, value, q) => sum + value / units[q], 0) - (objective ?? NaN)
  );
}
