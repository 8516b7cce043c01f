import { ArcClass, type Frame, type FrameVectors, type Watch } from '../../../model/frame.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { signOf } from '../../../model/network.ts';
import type { PivotStep } from '../../../model/step-detail.ts';
import { columnSums } from '../../../proofs/linear-sums.ts';
import { objectiveValue } from '../../../proofs/linear-optimum.ts';
import type { Presolved } from '../presolve/presolve.ts';
import { Place } from './place.ts';
import type { RevisedTableau } from './tableau.ts';
import { ratioOf } from './textbook.ts';

/** Smaller violations and gains are round-off, in scaled units. */
const NOISE = 1e-9;

/**
 * The basic solution of the user's own data, whatever the method has shifted. Its values and prices
 * are complementary, so there is no gap: what it lacks of being optimal is in the two residuals.
 */
export function basisFrame(
  program: LinearProgram,
  presolved: Presolved,
  tableau: RevisedTableau,
  watch: Watch,
): Frame {
  const { program: scaled, columnCount, place, way } = tableau;
  const { lower, upper, unit } = scaled;
  const value = tableau.value.slice();
  const price = new Float64Array(value.length);
  for (let k = 0; k < value.length; k++) {
    if (place[k] === Place.basic || place[k] === Place.atZero) continue;
    const [own, other] = place[k] === Place.atLower ? [lower[k], upper[k]] : [upper[k], lower[k]];
    value[k] = Number.isFinite(own) ? own : Number.isFinite(other) ? other : 0;
  }
  tableau.computeValues(value);
  tableau.computePrices(scaled.cost, price);
  let [violations, gains] = [0, 0];
  for (let k = 0; k < value.length; k++) {
    const violation = Math.max(lower[k] - value[k], value[k] - upper[k]);
    const gain = place[k] === Place.atZero ? Math.abs(price[k]) : -way[k] * price[k];
    if (violation > NOISE) violations += (violation * unit[k]) ** 2;
    if (gain > NOISE) gains += (gain * scaled.priceUnit(k)) ** 2;
    if (Math.abs(value[k]) < 1e-13) value[k] = 0;
  }
  const x = presolved.values(scaled.userValues(value.subarray(0, columnCount)));
  const objective = objectiveValue(program, x);
  const duals = (): Float64Array =>
    presolved.duals(scaled.userPrices(price.subarray(columnCount), columnCount));
  return {
    ...vertexFigures(objective, tableau.pivots),
    primalResidual: Math.sqrt(violations),
    dualResidual: Math.sqrt(gains),
    ...(watch !== 'figures' && { vectors: vertexVectors(program, x, duals()) }),
  };
}

/** A frame at a vertex that is feasible on both sides. */
export function vertexFigures(objective: number, pivots: number): Frame {
  return {
    iteration: pivots,
    phase: 'simplex',
    mu: 0,
    gap: 0,
    primalObjective: objective,
    dualObjective: objective,
    primalResidual: 0,
    dualResidual: 0,
    primalStep: Math.min(1, pivots),
    dualStep: Math.min(1, pivots),
    linearSolver: 'none',
    linearIterations: 0,
    events: [],
  };
}

/** z and w are the two signs of the reduced costs, and θ is 1 on the variables inside their bounds. */
export function vertexVectors(
  { matrix, cost, sense, columnLower, columnUpper }: LinearProgram,
  x: Float64Array,
  y: Float64Array,
): FrameVectors {
  const { total, bulk } = columnSums(matrix, y);
  const reduced = cost.map((c, j) =>
    Math.abs(c - total[j]) <= 1e-12 * bulk[j] ? 0 : signOf(sense) * (c - total[j]),
  );
  const classes = new Uint8Array(x.length).map((_, j) => {
    if (x[j] === columnLower[j]) return ArcClass.atLower;
    return x[j] === columnUpper[j] ? ArcClass.atUpper : ArcClass.active;
  });
  return {
    x,
    s: x.map((value, j) => columnUpper[j] - value),
    y,
    z: reduced.map((price) => Math.max(price, 0)),
    w: reduced.map((price) => Math.max(-price, 0)),
    theta: x.map((_, j) => +(classes[j] === ArcClass.active)),
    classes,
  };
}

/** The pivot that the tableau has just made, worked back from its row and column. */
export function lastPivot(
  tableau: RevisedTableau,
  method: PivotStep['method'],
  rule: PivotStep['rule'],
): PivotStep {
  const { entering, leaving, step, price } = tableau.last;
  const { program } = tableau;
  return {
    kind: 'pivot',
    method,
    rule,
    entering,
    leaving,
    places: tableau.place.slice(),
    reducedCost: price * program.priceUnit(entering) + 0,
    step: step * program.unit[entering] + 0,
    ratios: (method === 'primal' ? primalRatios(tableau) : dualRatios(tableau)).sort(
      (a, b) => a.variable - b.variable,
    ),
  };
}

type Ratios = PivotStep['ratios'][number][];

function primalRatios(tableau: RevisedTableau): Ratios {
  const { column, basic, value, program } = tableau;
  const { entering, leaving, step, price } = tableau.last;
  const { unit } = program;
  const direction = price < 0 ? 1 : -1;
  return [...column.index.subarray(0, column.count)].flatMap((i) => {
    const k = basic[i] === entering ? leaving : basic[i];
    const fall = column.value[i];
    const entry = ratioOf(program, k, value[k] + step * fall, -direction * fall);
    if (!entry) return [];
    const rate = (entry.rate * unit[k]) / unit[entering];
    return [{ variable: k, rate, ratio: entry.ratio * unit[entering] }];
  });
}

function dualRatios(tableau: RevisedTableau): Ratios {
  const { row, price, place, lower, upper, program } = tableau;
  const { entering, leaving } = tableau.last;
  const direction = place[leaving] === Place.atLower ? 1 : -1;
  const priceStep = tableau.last.price / row.value[entering];
  return [...row.index.subarray(0, row.count)].flatMap((k) => {
    const rate = row.value[k];
    const ratio = (price[k] + priceStep * rate) / (direction * rate);
    const wasOpen = k === entering || ratio > 0 || tableau.way[k] * direction * rate > 0;
    if (Math.abs(rate) <= NOISE || lower[k] === upper[k] || !wasOpen) return [];
    return {
      variable: k,
      rate: (rate * program.unit[leaving]) / program.unit[k],
      ratio: Math.max(0, ratio) * Math.abs(program.priceUnit(leaving)),
    };
  });
}
