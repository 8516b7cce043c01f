import { dot, norm } from '../../../linalg/vector.ts';
import {
  ArcClass,
  type Frame,
  type FrameEvent,
  type FrameVectors,
  type Watch,
} from '../../../model/frame.ts';
import { signOf } from '../../../model/network.ts';
import type { SimplexStep } from '../../../model/step-detail.ts';
import type { PreparedNetwork } from '../flow-problem.ts';
import { frameVectors } from '../pdnet/frames.ts';
import { costUnit, flowUnit, userObjective } from '../user-units.ts';
import { ARTIFICIAL, AT_UPPER, IN_TREE } from './arc-state.ts';
import type { Simplex } from './simplex.ts';

/**
 * A basis as a primal-dual point: z and w are the positive and negative parts of the reduced costs,
 * so the gap is what the arcs at the wrong bound could save if each moved alone.
 */
export function describeBasis(
  prepared: PreparedNetwork,
  simplex: Simplex,
  watch: Watch,
  previous?: Frame,
): Frame {
  const { primal, dual, gap } = totals(prepared, simplex);
  const unrouted = norm(Float64Array.from(simplex.tree.artificialFlows()));
  const events: FrameEvent[] = [];
  if (unrouted === 0 && previous?.primalResidual !== 0) events.push('primal-feasible');
  if (unrouted === 0 && simplex.entering() < 0) events.push('converged');
  return {
    iteration: simplex.pivots,
    phase: 'simplex',
    mu: 0,
    primalObjective: userObjective(prepared, primal),
    dualObjective: userObjective(prepared, dual),
    gap: gap * flowUnit(prepared) * costUnit(prepared),
    primalResidual: unrouted * flowUnit(prepared),
    dualResidual: 0,
    primalStep: previous ? 1 : 0,
    dualStep: previous ? 1 : 0,
    linearSolver: 'none',
    linearIterations: 0,
    events,
    ...(watch !== 'figures' && { vectors: basisVectors(prepared, simplex) }),
  };
}

function totals(
  prepared: PreparedNetwork,
  simplex: Simplex,
): { primal: number; dual: number; gap: number } {
  const { tail, head, capacity, cost, supply } = prepared;
  const { state, tree } = simplex;
  const y = simplex.potentials();
  let primal = 0;
  let dual = dot(supply, y);
  let gap = 0;
  for (let arc = 0; arc < cost.length; arc++) {
    const atCapacity = (cost[arc] - (y[tail[arc]] - y[head[arc]])) * capacity[arc];
    if (state[arc] === AT_UPPER) primal += cost[arc] * capacity[arc];
    dual += Math.min(atCapacity, 0);
    gap -= Math.min(state[arc] * atCapacity, 0);
  }
  for (let node = 0; node < tree.root; node++) {
    if (tree.arc[node] !== ARTIFICIAL) primal += cost[tree.arc[node]] * tree.flowAbove(node);
  }
  return { primal, dual, gap };
}

/** Makes up to `count` pivots, at least one, and describes the last. */
export function watchPivots(
  prepared: PreparedNetwork,
  simplex: Simplex,
  count: number,
): SimplexStep {
  const { arcs, network, objectives } = prepared;
  const limit = simplex.pivots + count;
  for (;;) {
    const entering = simplex.entering();
    const cycle = simplex.cycle(entering);
    const reducedCost = simplex.reducedCost(entering);
    simplex.pivot(entering);
    if (simplex.pivots < limit && simplex.entering() >= 0) continue;
    const { leaving, amount } = simplex.lastPivot;
    const { sense } = network.objectives[objectives[0]];
    return {
      kind: 'simplex',
      entering: arcs[entering],
      leaving: leaving === ARTIFICIAL ? -1 : arcs[leaving],
      reducedCost: signOf(sense) * reducedCost * costUnit(prepared),
      amount: amount * flowUnit(prepared),
      cycle: Int32Array.from(cycle, (arc) => arcs[arc < 0 ? ~arc : arc]),
    };
  }
}

/** θ is 1 on the tree, whose arcs are the active ones, and 0 elsewhere. */
function basisVectors(prepared: PreparedNetwork, simplex: Simplex): FrameVectors {
  const x = simplex.flows();
  const reduced = x.map((_, arc) => simplex.reducedCost(arc));
  const point = {
    x,
    s: prepared.capacity.map((limit, arc) => limit - x[arc]),
    y: simplex.potentials(),
    z: reduced.map((value) => Math.max(value, 0)),
    w: reduced.map((value) => Math.max(-value, 0)),
  };
  const classes = Uint8Array.from(simplex.state, (state) => {
    if (state === IN_TREE) return ArcClass.active;
    return state === AT_UPPER ? ArcClass.atUpper : ArcClass.atLower;
  });
  const theta = Float64Array.from(simplex.treeMask());
  return frameVectors(prepared, point, theta, classes, { parentArc: simplex.tree.arc });
}
