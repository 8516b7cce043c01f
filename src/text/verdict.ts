import { arcLabel, givenArcCount, type Graph, type Network, nodeLabel } from '../model/network.ts';
import type { Problem } from '../model/problem.ts';
import type {
  BoundsCertificate,
  Certificate,
  CutCertificate,
  CycleCertificate,
  FarkasCertificate,
  RayCertificate,
  Solution,
  SolutionNote,
  Status,
  StopReason,
} from '../model/solution.ts';
import { isAssignment, minimumCut } from '../model/posed-answer.ts';
import { figure } from './numbers.ts';
import { plural } from './plural.ts';
import { explainTakeOver } from './simplex-finish.ts';
import { columnCount } from '../model/problem-facts.ts';

const TITLES: Record<Status, string> = {
  optimal: 'Optimal',
  infeasible: 'Infeasible',
  unbounded: 'Unbounded',
  stopped: 'Stopped',
};

const STOP_REASONS: Record<StopReason, string> = {
  'iteration-limit':
    'The method reached its limit on iterations before it could prove anything. Raise the limit, or try another method.',
  stalled: 'The method stopped making progress before it could prove anything. Try another method.',
  'numerical-trouble':
    'Rounding errors overwhelmed the method before it could prove anything. Try another method, or rescale the data.',
  'proof-failed':
    'The method came to an end, but its answer did not pass the independent check. Try another method, or a tighter tolerance.',
  'too-large': 'The Cholesky factor that this method needs would not fit in memory.',
  'no-webassembly':
    'This method needs WebAssembly, which is missing here or cannot reserve its memory. The simplex method does not.',
};

const NOTES: Record<SolutionNote, string> = {
  'dust-as-zero':
    'This takes the coefficients below 1e-14 for 0, as they look like rounding errors. If they are meant, rescale their variables.',
  'floating-point-data':
    'The data have too many digits to scale to integers, so the answer is in floating point.',
  'self-dual-embedding':
    'The method found no central path to follow in the problem itself, so it followed that of the homogeneous self-dual embedding.',
  'no-interior':
    'Phase I found no point strictly inside the region, so an artificial variable widened it until the end.',
  'bounding-row':
    'The barrier had no lowest point, as the optima have no end, so a large bounding row was added.',
};

const NAMES_SHOWN = 6;

export function verdictTitle({ status }: Pick<Solution, 'status'>): string {
  return TITLES[status];
}

/** Why the verdict holds, or why there is none, in a sentence or two. */
export function explainVerdict(
  problem: Problem,
  solution: Pick<Solution, 'status'> & Partial<Solution>,
): string {
  return [explainProof(problem, solution), ...explainTakeOver(solution.finish)].join(' ');
}

function explainProof(problem: Problem, solution: Partial<Solution>): string {
  const { status, certificate, reason, accuracy } = solution;
  if (certificate) return explainCertificate(problem, certificate);
  if (status !== 'optimal') return STOP_REASONS[reason ?? 'proof-failed'];
  if (accuracy) {
    const within = accuracy.tolerance.toExponential(0);
    return `The constraints hold, and the dual values show that nothing better exists, to within ${within}.`;
  }
  return `Checked exactly: ${explainExactOptimum(problem as Network, solution)}.`;
}

function explainExactOptimum(network: Network, solution: Partial<Solution>): string {
  if (isAssignment(network)) {
    return 'everyone is paired, and the potentials show that no exchange of partners does better';
  }
  const cut = minimumCut(network, solution);
  if (!cut) return 'the flows balance, and the potentials show that no rerouting does better';
  if (cut.arcs.length === 0) return 'no path leads from the source to the sink';
  const arcs = listed(cut.arcs, (arc) => arcLabel(network, arc));
  const verb = cut.arcs.length === 1 ? 'is' : 'are';
  return `no more can pass the bottleneck, where ${arcs} ${verb} full`;
}

export function explainNotes({ notes = [] }: Pick<Solution, 'notes'>): string[] {
  return notes.map((note) => NOTES[note]);
}

function explainCertificate(problem: Problem, certificate: Certificate): string {
  switch (certificate.kind) {
    case 'cut':
      return explainCut(problem as Network, certificate);
    case 'cycle':
      return explainCycle(problem as Network, certificate);
    case 'farkas':
      return explainFarkas(problem, certificate);
    case 'bounds':
      return explainBounds(problem, certificate);
    case 'ray':
      return explainRay(problem, certificate);
  }
}

function explainCut(network: Network, cut: CutCertificate): string {
  const amount = (value: number): string => figure(value, network.flowUnit);
  if (cut.imbalance) return explainImbalance(network, cut.imbalance);
  if (isAssignment(network)) return explainLackOfPartners(network, cut);
  const many = cut.nodes.length > 1;
  const names = listed(cut.nodes, (node) => nodeLabel(network, node));
  const [nodes, them] = many
    ? [`These nodes (${names})`, 'them']
    : [nodeTitle(network, cut.nodes[0]), 'it'];
  const verb = (stem: string): string => (many ? stem : `${stem}s`);
  const [needed, available] = [amount(cut.needed), amount(cut.available)];
  if (cut.available < 0 || cut.needed <= 0) {
    const [net, way] = cut.side === 'demand' ? ['demand', 'inflow'] : ['supply', 'outflow'];
    return `${nodes} ${many ? 'have' : 'has'} a net ${net} of ${needed}, and the arcs' bounds allow a net ${way} of at most ${available}.`;
  }
  return cut.side === 'demand'
    ? `${nodes} ${verb('need')} ${needed}, and at most ${available} can reach ${them}.`
    : `${nodes} ${verb('hold')} ${needed}, and at most ${available} can leave ${them}.`;
}

/** Hall's condition. Their partners lie inside the cut, or at the far end of an arc across it. */
function explainLackOfPartners(network: Network, cut: CutCertificate): string {
  const side = cut.side === 'supply' ? 1 : -1;
  const seekers = cut.nodes.filter((node) => network.supply[node] === side);
  const partners = cut.nodes.length - seekers.length + cut.available;
  if (seekers.length === 1) return `${nodeTitle(network, seekers[0])} has no possible partner.`;
  const names = listed(seekers, (node) => nodeLabel(network, node));
  return `These ${plural(seekers.length, 'node')} (${names}) have at most ${plural(partners, 'possible partner')} between them.`;
}

function explainImbalance(network: Network, imbalance: number): string {
  if (isAssignment(network)) {
    const sides = [1, -1].map((sign) => (network.nodeCount + sign * imbalance) / 2);
    return `The two sides have ${figure(sides[0])} and ${figure(sides[1])} nodes, so they cannot all be paired.`;
  }
  const excess = imbalance > 0 ? 'Supply exceeds demand' : 'Demand exceeds supply';
  return `${excess} by ${figure(Math.abs(imbalance), network.flowUnit)}. The two must be equal.`;
}

function explainCycle(network: Network, { arcs, costPerUnit }: CycleCertificate): string {
  const returnArc = arcs.indexOf(givenArcCount(network));
  if (returnArc >= 0) {
    const path = [...arcs.subarray(returnArc + 1), ...arcs.subarray(0, returnArc)];
    return `The path ${route(network, path)} has no limit on any arc.`;
  }
  return `The cycle ${route(network, [...arcs])} has no limit, and each unit sent round it improves the objective by ${figure(Math.abs(costPerUnit))}.`;
}

function route(graph: Graph, arcs: readonly number[]): string {
  const nodes = [graph.tail[arcs[0]], ...arcs.map((arc) => graph.head[arc])];
  const names = nodes.map((node) => nodeLabel(graph, node));
  if (names.length > NAMES_SHOWN + 2)
    names.splice(NAMES_SHOWN, names.length - NAMES_SHOWN - 1, '…');
  return names.join(' → ');
}

function explainFarkas(problem: Problem, proof: FarkasCertificate): string {
  const rows = heaviestFirst(proof.multipliers);
  const names = listed(rows, (row) => rowLabel(problem, row));
  const subject =
    rows.length === 1
      ? `The constraint ${names} cannot hold: scaled, it asks`
      : `These ${plural(rows.length, 'constraint')} cannot all hold: ${names}. Weighted and added, they ask`;
  const [needed, available] = toldApart(proof.needed, proof.available);
  return `${subject} for at least ${needed}, where the variables' bounds allow at most ${available}.`;
}

/** Both figures, to the fewest digits from four up that show them to differ. */
function toldApart(a: number, b: number): string[] {
  const digits = [4, 6, 8, 10].find((count) => a.toPrecision(count) !== b.toPrecision(count));
  return [a, b].map((value) => figure(Number(value.toPrecision(digits))));
}

function explainBounds(problem: Problem, { of, index }: BoundsCertificate): string {
  const name = of === 'row' ? rowLabel(problem, index) : columnLabel(problem, index);
  return `The lower bound of ${name} lies above its upper bound.`;
}

function explainRay(problem: Problem, { direction }: RayCertificate): string {
  const moves = listed(
    heaviestFirst(direction),
    (column) => `${direction[column] > 0 ? 'raising' : 'lowering'} ${columnLabel(problem, column)}`,
  );
  return `From a feasible point, ${moves} breaks no constraint and improves the objective without end.`;
}

function heaviestFirst(weights: Float64Array): number[] {
  const used = [...weights.keys()].filter((index) => weights[index] !== 0);
  return used.sort((a, b) => Math.abs(weights[b]) - Math.abs(weights[a]));
}

function nodeTitle(graph: Graph, node: number): string {
  return graph.nodeNames?.[node] || `Node ${nodeLabel(graph, node)}`;
}

function rowLabel(problem: Problem, row: number): string {
  if (problem.kind === 'lp') return problem.rowNames[row];
  if (problem.kind === 'network') return `the balance at ${nodeLabel(problem, row)}`;
  const { commodities, nodeCount } = problem;
  const arc = row - commodities.length * nodeCount;
  if (arc >= 0) return `the shared limit on ${arcLabel(problem, arc)}`;
  const { name } = commodities[Math.floor(row / nodeCount)];
  return `the balance of ${name} at ${nodeLabel(problem, row % nodeCount)}`;
}

/** The simplex method numbers the columns first, and then the rows' slacks. */
export function variableLabel(problem: Problem, variable: number): string {
  const row = variable - columnCount(problem);
  return row < 0 ? columnLabel(problem, variable) : `the slack of ${rowLabel(problem, row)}`;
}

export function columnLabel(problem: Problem, column: number): string {
  if (problem.kind === 'lp') return problem.columnNames[column];
  const arcCount = problem.tail.length;
  const flow =
    problem.kind === 'network'
      ? 'the flow'
      : problem.commodities[Math.floor(column / arcCount)].name;
  return `${flow} on ${arcLabel(problem, column % arcCount)}`;
}

function listed(items: ArrayLike<number>, label: (item: number) => string): string {
  const shown = items.length > NAMES_SHOWN + 1 ? NAMES_SHOWN : items.length;
  const names = Array.from({ length: shown }, (_, index) => label(items[index]));
  if (shown < items.length) names.push(`${figure(items.length - shown)} more`);
  return new Intl.ListFormat('en-GB').format(names);
}
