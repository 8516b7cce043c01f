import { timesPowerOfTen } from '../../model/decimal.ts';
import type { FrontierLine, PivotLog } from '../../model/trade-off.ts';
import type { PreparedNetwork } from '../network/flow-problem.ts';
import { Simplex } from '../network/simplex/simplex.ts';
import { userFlows } from '../network/user-units.ts';
import { compareRatios } from './cheapest-trade.ts';
import { exactTotal, toUserObjective } from './exact-objective.ts';
import { type CycleMove, parametricPivots } from './parametric-simplex.ts';

/** A move as it is kept: long frontiers have many. */
type KeptMove = Omit<CycleMove, 'cycle'> & { readonly arcs: Int32Array };

/** The exact frontier of a feasible problem with two objectives. */
export function traceFrontier(prepared: PreparedNetwork): FrontierLine {
  const simplex = new Simplex(prepared);
  simplex.run();
  const first = simplex.flows();
  const edges: KeptMove[][] = [];
  for (const { cycle, ...move } of parametricPivots(prepared, simplex)) {
    if (move.loss === 0) {
      // What is gained for nothing comes before the first corner.
      for (const arc of cycle) first[arc < 0 ? ~arc : arc] += arc < 0 ? -move.amount : move.amount;
      continue;
    }
    const arcs = Int32Array.from(cycle, (arc) =>
      arc < 0 ? ~prepared.arcs[~arc] : prepared.arcs[arc],
    );
    const edge = edges.at(-1);
    const collinear = edge && compareRatios(move.loss, move.gain, edge[0].loss, edge[0].gain) === 0;
    if (collinear) edge.push({ ...move, arcs });
    else edges.push([{ ...move, arcs }]);
  }
  return {
    senses: prepared.network.objectives.map(({ sense }) => sense),
    corners: corners(prepared, first, edges),
    pivots: pivotLog(prepared, first, edges),
  };
}

function corners(
  prepared: PreparedNetwork,
  first: Float64Array,
  edges: KeptMove[][],
): [number, number][] {
  const [toFirst, toSecond] = [toUserObjective(prepared, 0), toUserObjective(prepared, 1)];
  let [lost, left] = prepared.costs.map((cost) => exactTotal(cost, first));
  return [[], ...edges].map((edge) => {
    for (const { amount, loss, gain } of edge) {
      lost += BigInt(amount) * BigInt(loss);
      left -= BigInt(amount) * BigInt(gain);
    }
    return [toFirst(lost), toSecond(left)];
  });
}

function pivotLog(prepared: PreparedNetwork, first: Float64Array, edges: KeptMove[][]): PivotLog {
  const steps = edges.flat();
  const start = Int32Array.from(runningTotals(steps.map(({ arcs }) => arcs.length)));
  const arcs = new Int32Array(start[steps.length]);
  steps.forEach((step, k) => arcs.set(step.arcs, start[k]));
  const reach = edges.flatMap((edge) => {
    const gained = runningTotals(edge.map(({ amount, gain }) => amount * gain));
    return gained.slice(1).map((total) => total / gained[edge.length]);
  });
  const flowScale = timesPowerOfTen(1, prepared.flowExponent);
  const scaled = (flow: number): number => {
    const whole = Math.round(flow * flowScale);
    return whole / flowScale === flow ? whole : flow * flowScale;
  };
  return {
    flowScale,
    firstFlows: userFlows(prepared, first).map(scaled),
    amount: Float64Array.from(steps, ({ amount }) => amount),
    start,
    arcs,
    pivotsBefore: Int32Array.from(runningTotals(edges.map((edge) => edge.length))),
    reach: Float64Array.from(reach),
  };
}

/** 0, then the sum so far after each value. */
function runningTotals(values: readonly number[]): number[] {
  let total = 0;
  return [0, ...values.map((value) => (total += value))];
}
