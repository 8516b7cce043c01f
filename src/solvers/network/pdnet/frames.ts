import type { SpanningForest } from '../../../graph/spanning-forest.ts';
import { addScaled, norm } from '../../../linalg/vector.ts';
import { ArcClass, type Frame, type FrameEvent, type FrameVectors } from '../../../model/frame.ts';
import type { ResidualHistory } from '../../../model/step-detail.ts';
import type { PreparedNetwork } from '../flow-problem.ts';
import {
  byUserArc,
  costUnit,
  flowUnit,
  userFlows,
  userObjective,
  userPotentials,
} from '../user-units.ts';
import type { FlowPoint, FlowStanding } from './point.ts';

/** ‖Ax − b‖ counts as 0 below this share of the supplies and capacities. */
const BALANCED = 1e-10;

type Figures = Pick<
  Frame,
  'mu' | 'primalObjective' | 'dualObjective' | 'gap' | 'primalResidual' | 'dualResidual'
>;

export function frameFigures(
  prepared: PreparedNetwork,
  standing: FlowStanding,
  dualResidual: number,
): Figures {
  const money = flowUnit(prepared) * costUnit(prepared);
  return {
    mu: standing.mu * money,
    primalObjective: userObjective(prepared, standing.primalObjective),
    dualObjective: userObjective(prepared, standing.dualObjective),
    gap: standing.gap * money,
    primalResidual: standing.infeasibility * flowUnit(prepared),
    dualResidual: dualResidual * costUnit(prepared),
  };
}

export function frameVectors(
  prepared: PreparedNetwork,
  point: FlowPoint,
  theta: Float64Array,
  classes: Uint8Array,
  forest: Pick<SpanningForest, 'parentArc'>,
): FrameVectors {
  const tree = new Uint8Array(prepared.baseFlow.length);
  for (const arc of forest.parentArc) if (arc >= 0) tree[prepared.arcs[arc]] = 1;
  const { capacity } = prepared.network;
  const { arcs, baseFlow } = prepared;
  const s = capacity.slice();
  addScaled(s, -1, baseFlow);
  const unit = flowUnit(prepared);
  for (let a = 0; a < arcs.length; a++) s[arcs[a]] = point.s[a] * unit;
  return {
    x: userFlows(prepared, point.x),
    s,
    y: userPotentials(prepared, point.y),
    z: byUserArc(prepared, point.z, costUnit(prepared)),
    w: byUserArc(prepared, point.w, costUnit(prepared)),
    theta: byUserArc(prepared, theta, unit / costUnit(prepared)),
    classes: userClasses(prepared, classes),
    tree,
  };
}

/** An arc that was set aside is inactive, at the bound where it was put. */
export function userClasses(
  { network, baseFlow, arcs }: PreparedNetwork,
  classes: Uint8Array,
): Uint8Array {
  const all = new Uint8Array(baseFlow.length);
  for (let arc = 0; arc < all.length; arc++) {
    all[arc] = baseFlow[arc] > network.lower[arc] ? ArcClass.atUpper : ArcClass.atLower;
  }
  for (let a = 0; a < arcs.length; a++) all[arcs[a]] = classes[a];
  return all;
}

export function userHistories(
  prepared: PreparedNetwork,
  histories: readonly ResidualHistory[] = [],
): ResidualHistory[] {
  return histories.map((history) => ({
    ...history,
    residuals: history.residuals.map((residual) => residual * flowUnit(prepared)),
  }));
}

/** Lets each event through once, and adds that of the flows coming into balance. */
export class FirstTimes {
  private readonly seen = new Set<FrameEvent>();
  private readonly balanced: number;

  constructor({ supply, capacity }: PreparedNetwork) {
    this.balanced = BALANCED * (norm(supply) || norm(capacity));
  }

  among(events: readonly FrameEvent[], { infeasibility }: FlowStanding): FrameEvent[] {
    const all: FrameEvent[] = infeasibility <= this.balanced ? ['primal-feasible'] : [];
    const fresh = all.concat(events).filter((event) => !this.seen.has(event));
    for (const event of fresh) this.seen.add(event);
    return fresh;
  }
}
