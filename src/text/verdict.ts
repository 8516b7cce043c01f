import {
  arcLabel,
  givenArcCount,
  type Graph,
  isOpen,
  type Network,
  nodeLabel,
} from '../model/network.ts';
import type { Problem } from '../model/problem.ts';
import { limitedSites, suppliesOf } from '../model/sites.ts';
import type {
  BoundsCertificate,
  Certificate,
  CycleCertificate,
  FarkasCertificate,
  RayCertificate,
  Solution,
  SolutionNote,
  Status,
  StopReason,
} from '../model/solution.ts';
import { isAssignment, minimumCut } from '../model/posed-answer.ts';
import { explainIrreducible, largestPartFirst } from './conflict.ts';
import { explainCut, explainImbalance } from './cut.ts';
import { listed, NAMES_SHOWN } from './lists.ts';
import { figure } from './numbers.ts';
import { plural } from './plural.ts';
import { explainTakeOver } from './simplex-finish.ts';
import { columnCount, rowCount } from '../model/problem-facts.ts';
import { explainLimitConflict } from './trade-offs.ts';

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
  'incomplete-ranges':
    'Parts of the sensitivity report were too hard to settle. What it says holds, but a range may go further than is given, or a limit worth raising be missing.',
  'dust-as-zero':
    'This takes the coefficients below 1e-14 for 0, as they look like rounding errors. If they are meant, rescale their variables.',
  'floating-point-data':
    'The data have too many digits to scale to integers, so the answer is in floating point.',
  'self-dual-embedding':
    'Finding no central path, the method followed that of the homogeneous self-dual embedding.',
  'no-interior':
    'Phase I found no point strictly inside the region, so an artificial variable widened it until the end.',
  'bounding-row':
    'The barrier had no lowest point, as the optima have no end, so a large bounding row was added.',
};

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
  if (solution.limitConflict) return explainLimitConflict(problem, solution.limitConflict);
  const { status, certificate, reason, accuracy } = solution;
  if (certificate)
    return explainCertificate(problem, certificate) + explainIrreducible(certificate);
  if (status !== 'optimal') return STOP_REASONS[reason ?? 'proof-failed'];
  if (accuracy) {
    const within = accuracy.tolerance.toExponential(0);
    return `The constraints hold, and the dual values show that nothing better exists, to within ${within}.`;
  }
  return `Checked exactly: ${explainExactOptimum(problem as Network, solution)}.`;
}

function explainExactOptimum(network: Network, solution: Partial<Solution>): string {
  if (isAssignment(network)) {
    const paired = network.atMost ? 'the smaller side is all paired' : 'everyone is paired';
    return `${paired}, and the potentials show that no exchange of partners does better`;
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
      return [explainImbalance(problem), explainFarkas(problem, certificate)].join(' ').trim();
    case 'bounds':
      return explainBounds(problem, certificate);
    case 'ray':
      return explainRay(problem, certificate);
  }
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
  const rows = largestPartFirst(problem, proof.multipliers);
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

export function rowLabel(problem: Problem, row: number): string {
  if (problem.kind === 'lp') return problem.rowNames[row];
  const sites = limitedSites(problem);
  const site = row - rowCount(problem) + sites.length;
  if (site >= 0) return `the throughput limit of ${nodeLabel(problem, sites[site])}`;
  const supplies = suppliesOf(problem);
  const { nodeCount } = problem;
  const arc = row - supplies.length * nodeCount;
  if (arc >= 0)
    return `the ${isOpen(problem, arc) ? 'shared limit on' : 'closure of'} ${arcLabel(problem, arc)}`;
  const [k, node] = [Math.floor(row / nodeCount), row % nodeCount];
  const { supply, atMost } = supplies[k];
  const what = !atMost?.[node] ? 'balance' : supply[node] < 0 ? 'demand limit' : 'supply limit';
  const of = problem.kind === 'network' ? '' : ` of ${problem.commodities[k].name}`;
  return `the ${what}${of} at ${nodeLabel(problem, node)}`;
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
