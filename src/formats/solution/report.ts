import type { LinearProgram } from '../../model/linear-program.ts';
import type { Multicommodity } from '../../model/multicommodity.ts';
import { givenArcCount, type Network } from '../../model/network.ts';
import type { LimitedAnswer } from '../../model/objective-limits.ts';
import type { Problem } from '../../model/problem.ts';
import { limitedSites } from '../../model/sites.ts';
import type { ValueCurve } from '../../model/sensitivity.ts';
import { type SensitivityFields, sensitivityFields } from './sensitivity-fields.ts';
import type {
  Accuracy,
  Certificate,
  MethodName,
  Solution,
  Status,
  StopReason,
} from '../../model/solution.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { assignedArcs, type MinimumCut, minimumCut } from '../../model/posed-answer.ts';
import { explainAnswer } from '../../text/answer.ts';
import { explainNotes } from '../../text/verdict.ts';

/** What a solution does not know about its own making. */
export interface ReportDetails {
  readonly warnings?: readonly string[];
  readonly solveMilliseconds?: number;
  readonly curve?: ValueCurve;
}

type ByName = Record<string, number>;

/** Nodes go by their numbers in the file, and arcs by their place in it, from 1. */
type CertificateReport =
  | {
      kind: 'cut';
      side: string;
      nodes: number[];
      arcs: number[];
      limitedSites?: number[];
      needed: number;
      available: number;
      imbalance?: number;
    }
  | { kind: 'cycle'; arcs: number[]; costPerUnit: number }
  | { kind: 'farkas'; multipliers: ByName; needed: number; available: number }
  | { kind: 'bounds'; of: 'column' | 'row'; name: string }
  | { kind: 'ray'; point: ByName; direction: ByName; costPerUnit: number };

interface Answer {
  flows?: number[];
  potentials?: number[];
  /** By node number: how the optimum changes with each limit. */
  throughputPrices?: ByName;
  pairs?: number[][];
  minimumCut?: MinimumCut;
  commodities?: { name: string; flows: number[]; potentials: number[] }[];
  values?: ByName;
  duals?: ByName;
}

/** The JSON that scripts rely on. A field that does not apply is left out. */
export interface Report extends Answer, SensitivityFields, Omit<LimitedAnswer, 'limits'> {
  status: Status;
  method: MethodName;
  objective: number | null;
  exactObjective: string | null;
  explanation: string;
  iterations: number;
  linearIterations: number;
  finish?: Solution['finish'];
  solveMilliseconds?: number;
  warnings: string[];
  reason?: StopReason;
  accuracy?: Accuracy;
  achievement?: number;
  reference?: readonly number[];
  weights?: readonly number[];
  certificate?: CertificateReport;
}

export function report(problem: Problem, solution: Solution, details: ReportDetails = {}): Report {
  const { compromise, certificate, limitConflict } = solution;
  return {
    status: solution.status,
    method: solution.method,
    objective: solution.objective,
    exactObjective: solution.exactObjective,
    explanation: explainAnswer(problem, solution).join(' '),
    iterations: solution.iterations,
    linearIterations: solution.linearIterations,
    solveMilliseconds: details.solveMilliseconds,
    warnings: [...(details.warnings ?? []), ...explainNotes(solution)],
    reason: solution.reason,
    accuracy: solution.accuracy,
    finish: solution.finish,
    achievement: compromise?.achievement,
    objectives: compromise?.objectives ?? solution.objectives,
    reference: compromise?.reference,
    weights: compromise?.weights,
    limitPrices: solution.limitPrices,
    levels: solution.levels?.map(countedFromOne),
    limitConflict: limitConflict && countedFromOne(limitConflict),
    ...answer(problem, solution),
    ...sensitivityFields(problem, solution, details.curve),
    certificate: certificate && certificateReport(problem, certificate),
  };
}

function countedFromOne<Part extends { readonly objectives: readonly number[] }>(part: Part): Part {
  return { ...part, objectives: part.objectives.map((q) => q + 1) };
}

function answer(problem: Problem, solution: Solution): Answer {
  const { primal, dual } = solution;
  if (!primal) return {};
  switch (problem.kind) {
    case 'network':
      return { ...networkAnswer(problem, primal, dual), ...posedAnswer(problem, solution) };
    case 'multicommodity':
      return commodityAnswer(problem, primal, dual);
    case 'lp':
      return programAnswer(problem, primal, dual);
  }
}

function networkAnswer(network: Network, primal: Float64Array, dual?: Float64Array): Answer {
  return {
    flows: Array.from(primal.subarray(0, givenArcCount(network))),
    potentials: dual && Array.from(dual.subarray(0, network.nodeCount)),
    throughputPrices: dual && throughputPrices(network, dual),
  };
}

function throughputPrices(network: Network, dual: Float64Array): ByName | undefined {
  const numbers = limitedSites(network).map((node) => String(node + network.firstNodeNumber));
  return numbers.length > 0 ? byName(numbers, dual.subarray(network.nodeCount)) : undefined;
}

function posedAnswer(network: Network, solution: Solution): Answer {
  const { tail, head, firstNodeNumber: first } = network;
  const cut = minimumCut(network, solution);
  return {
    pairs: assignedArcs(network, solution)?.map((arc) => [tail[arc] + first, head[arc] + first]),
    minimumCut: cut && {
      nodes: cut.nodes.map((node) => node + first),
      arcs: cut.arcs.map((arc) => arc + 1),
    },
  };
}

function programAnswer(program: LinearProgram, primal: Float64Array, dual?: Float64Array): Answer {
  return {
    values: byName(program.columnNames, primal),
    duals: dual && byName(program.rowNames, dual),
  };
}

function commodityAnswer(
  problem: Multicommodity,
  primal: Float64Array,
  dual?: Float64Array,
): Answer {
  const block = (values: Float64Array | undefined, k: number, size: number): number[] =>
    Array.from(values?.subarray(k * size, (k + 1) * size) ?? []);
  const commodities = problem.commodities.map(({ name }, k) => ({
    name,
    flows: block(primal, k, problem.tail.length),
    potentials: block(dual, k, problem.nodeCount),
  }));
  return {
    flows: Array.from(problem.tail, (_, arc) =>
      commodities.reduce((sum, { flows }) => sum + flows[arc], 0),
    ),
    commodities,
    ...programAnswer(toLinearProgram(problem), primal, dual),
  };
}

export function certificateReport(problem: Problem, proof: Certificate): CertificateReport {
  if (proof.kind === 'cut' || proof.kind === 'cycle') {
    const network = problem as Network;
    const given = proof.arcs.filter((arc) => arc < givenArcCount(network));
    const arcs = Array.from(given, (arc) => arc + 1);
    if (proof.kind === 'cycle') return { ...proof, arcs };
    const numbers = (nodes: Int32Array): number[] =>
      Array.from(nodes, (node) => node + network.firstNodeNumber);
    const { nodes, limitedSites: sites } = proof;
    return { ...proof, nodes: numbers(nodes), arcs, limitedSites: sites && numbers(sites) };
  }
  const { rowNames, columnNames } = toLinearProgram(problem);
  switch (proof.kind) {
    case 'farkas':
      return { ...proof, multipliers: byName(rowNames, proof.multipliers) };
    case 'bounds':
      return {
        kind: 'bounds',
        of: proof.of,
        name: (proof.of === 'row' ? rowNames : columnNames)[proof.index],
      };
    case 'ray':
      return {
        ...proof,
        point: byName(columnNames, proof.point),
        direction: byName(columnNames, proof.direction),
      };
  }
}

/** `fromEntries` makes even "__proto__" an ordinary key. */
function byName(names: readonly string[], values: Float64Array): ByName {
  return Object.fromEntries(names.map((name, index) => [name, values[index]]));
}
