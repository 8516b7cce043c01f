/** From the plain network of `lowering.ts` back to the user's own nodes and arcs. */
import { decimalSum } from './decimal.ts';
import type { Frame, FrameVectors } from './frame.ts';
import { lowered } from './lowering.ts';
import { signOf, type Network } from './network.ts';
import { supplyRange } from './sites.ts';
import type { Certificate, CutCertificate, Solution } from './solution.ts';
import type { StepDetail } from './step-detail.ts';
import type { FrontierLine } from './trade-off.ts';

/** Totals that differ by less than this share may be printed doubles that were meant to match. */
const ROUND_OFF = 1e-9;

export function liftSolution(network: Network, solution: Solution, objective = 0): Solution {
  if (lowered(network).helpers.length === 0) return solution;
  const { primal, dual, certificate, compromise } = solution;
  // An idle site's limit has no price, whatever would be lost by sending a unit through it.
  const sign = compromise ? 1 : signOf(network.objectives[objective].sense);
  const priced = (value: number, row: number): number =>
    row >= network.nodeCount && sign * value > 0 ? 0 : value;
  return {
    ...solution,
    ...(primal && { primal: primal.slice(0, network.tail.length) }),
    ...(dual && { dual: liftPotentials(network, dual, (a, b) => decimalSum([a, -b])).map(priced) }),
    ...(certificate && { certificate: liftCertificate(network, certificate) }),
  };
}

export function liftFrame(network: Network, frame: Frame): Frame {
  if (lowered(network).helpers.length === 0) return frame;
  const { vectors, detail } = frame;
  return {
    ...frame,
    ...(vectors && { vectors: liftVectors(network, vectors) }),
    ...(detail && { detail: liftDetail(network.tail.length, detail) }),
  };
}

/** Helper arcs have limits, so that only a cut can hold any. */
export function liftCertificate(network: Network, certificate: Certificate): Certificate {
  if (certificate.kind !== 'cut' || lowered(network).helpers.length === 0) return certificate;
  return (
    cutRoundAll(network, 'demand') ??
    cutRoundAll(network, 'supply') ??
    liftCut(network, certificate)
  );
}

export function liftFrontier(network: Network, frontier: FrontierLine): FrontierLine {
  const log = frontier.pivots;
  const arcCount = network.tail.length;
  if (!log || lowered(network).helpers.length === 0) return frontier;
  const isOwn = (arc: number): boolean => (arc < 0 ? ~arc : arc) < arcCount;
  let kept = 0;
  const keptBefore = [0, ...log.arcs.map((arc) => (kept += Number(isOwn(arc))))];
  const pivots = {
    ...log,
    firstFlows: log.firstFlows.slice(0, arcCount),
    start: log.start.map((at) => keptBefore[at]),
    arcs: log.arcs.filter(isOwn),
  };
  return { ...frontier, pivots };
}

/** What a node adds to a cut's `needed`. A ceiling asks for nothing, and offers all it has. */
export function neededAt(network: Network, side: CutCertificate['side'], node: number): number {
  const [least, most] = supplyRange(network, node);
  return side === 'supply' ? least : 0 - most;
}

/** Whether an arc of the cut crosses it in the direction that helps. */
export function helpsCut(network: Network, cut: CutCertificate): (arc: number) => boolean {
  const { plain, helpers } = lowered(network);
  const inside = new Set(cut.nodes);
  helpers.forEach(({ kind, node }, i) => {
    const isParted = cut.limitedSites?.includes(node) ?? false;
    if (kind === 'throughput' && inside.has(node) !== isParted) inside.add(network.nodeCount + i);
  });
  return (arc) => inside.has((cut.side === 'demand' ? plain.head : plain.tail)[arc]);
}

/** Measured from the spare node, and followed by the price of each throughput limit. */
function liftPotentials(
  network: Network,
  potentials: Float64Array,
  minus: (a: number, b: number) => number,
): Float64Array {
  const { plain, spareNode } = lowered(network);
  const rows = spareNode < 0 ? potentials : potentials.subarray(0, spareNode);
  return rows.map((potential, row) => {
    if (row < network.nodeCount) return minus(potential, potentials[spareNode] ?? 0);
    const arc = network.tail.length + row - network.nodeCount;
    return minus(potentials[plain.head[arc]], potentials[plain.tail[arc]]);
  });
}

function liftVectors(network: Network, vectors: FrameVectors): FrameVectors {
  const arcCount = network.tail.length;
  const own = (values: Float64Array): Float64Array => values.slice(0, arcCount);
  const { x, s, y, z, w, theta, classes, tree } = vectors;
  return {
    x: own(x),
    s: own(s),
    y: liftPotentials(network, y, (a, b) => a - b),
    z: own(z),
    w: own(w),
    theta: own(theta),
    classes: classes.slice(0, arcCount),
    ...(tree && { tree: tree.slice(0, arcCount) }),
  };
}

/** A pivot and the tree test may still speak of helper arcs, which `arcName` names. */
function liftDetail(arcCount: number, detail: StepDetail): StepDetail {
  if (detail.kind === 'simplex')
    return { ...detail, cycle: detail.cycle.filter((arc) => arc < arcCount) };
  if (detail.kind !== 'network') return detail;
  const { curve, maxFlowTest } = detail;
  return {
    ...detail,
    curve: curve && { ...curve, terms: curve.terms.map((term) => term.slice(0, arcCount)) },
    maxFlowTest: maxFlowTest && {
      ...maxFlowTest,
      restricted: maxFlowTest.restricted.slice(0, arcCount),
    },
  };
}

/** The plainest cause, where it holds: the totals do not match. */
function cutRoundAll(network: Network, side: CutCertificate['side']): CutCertificate | undefined {
  const nodes = Int32Array.from(network.supply.keys());
  const needed = decimalSum(Array.from(nodes, (node) => neededAt(network, side, node)));
  const size = network.supply.reduce((total, supply) => total + Math.abs(supply), 0);
  if (needed <= ROUND_OFF * size) return;
  const imbalance = side === 'supply' ? needed : -needed;
  return { kind: 'cut', side, nodes, arcs: new Int32Array(), needed, available: 0, imbalance };
}

function liftCut(network: Network, cut: CutCertificate): CutCertificate {
  const { helpers, spareNode } = lowered(network);
  const arcCount = network.tail.length;
  // Both sides of a cut prove the same. The one without the spare node is in the user's terms.
  const inside = new Set(cut.nodes);
  const turns = inside.has(spareNode);
  const side = turns === (cut.side === 'demand') ? 'supply' : 'demand';
  const nodes = Int32Array.from(network.supply.keys()).filter((node) => inside.has(node) !== turns);
  const crossed = Array.from(
    cut.arcs.filter((arc) => arc >= arcCount),
    (arc) => helpers[arc - arcCount],
  );
  const sites = crossed.filter(({ kind }) => kind === 'throughput').map(({ node }) => node);
  // A ceiling on the cut's own side was counted as needed, and again as available.
  const twice = crossed
    .filter(({ kind, node }) => kind === 'spare' && neededAt(network, side, node) === 0)
    .map(({ node }) => -Math.abs(network.supply[node]));
  return {
    ...cut,
    side,
    nodes,
    arcs: cut.arcs.filter((arc) => arc < arcCount),
    ...(sites.length > 0 && { limitedSites: Int32Array.from(sites) }),
    needed: decimalSum([cut.needed, ...twice]),
    available: decimalSum([cut.available, ...twice]),
  };
}
