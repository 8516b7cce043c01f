import { helpsCut, neededAt } from '../../../model/lifting.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import {
  arcLabel,
  nodeLabel,
  signOf,
  type Network,
  type Objective,
} from '../../../model/network.ts';
import { objectivesOf } from '../../../model/objectives.ts';
import type { Problem } from '../../../model/problem.ts';
import { openBounds } from '../../../model/sites.ts';
import type {
  Certificate,
  CutCertificate,
  CycleCertificate,
  FarkasCertificate,
  RayCertificate,
} from '../../../model/solution.ts';
import type { Selection } from '../../../state/focus.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { inProof } from './tables/in-proof.ts';

interface Term {
  readonly of: Selection;
  readonly value: number;
}

/** One side of a proof, as terms that a reader can add up. */
export interface Sum {
  readonly title: string;
  readonly total: number;
  readonly terms: readonly Term[];
  readonly describe: (index: number, kind: Selection['kind']) => string;
}

export function proofSums(problem: Problem, objective: number, certificate: Certificate): Sum[] {
  if (problem.kind === 'network' && certificate.kind === 'cut')
    return cutSums(problem, certificate);
  if (problem.kind === 'network' && certificate.kind === 'cycle')
    return cycleSums(problem, objective, certificate);
  if (problem.kind === 'lp' && certificate.kind === 'farkas')
    return farkasSums(problem, certificate);
  if (problem.kind === 'lp' && certificate.kind === 'ray') return raySums(problem, certificate);
  return [];
}

function cutSums(network: Network, cut: CutCertificate): Sum[] {
  const { side, nodes, arcs, limitedSites = new Int32Array(), needed, available } = cut;
  const short = side === 'demand';
  const helps = helpsCut(network, cut);
  const { lower, capacity } = openBounds(network);
  return [
    {
      title: short ? 'The marked nodes need' : 'The marked nodes must send',
      total: needed,
      terms: termsOf('node', nodes, (node) => neededAt(network, side, node)),
      describe: (node) => nodeLabel(network, node) + (network.atMost?.[node] ? ', at most' : ''),
    },
    {
      title: short ? 'At most this can arrive' : 'At most this can leave',
      total: available,
      terms: [
        ...termsOf('node', limitedSites, (node) => network.throughput?.[node] ?? 0),
        ...termsOf('arc', arcs, (arc) => (helps(arc) ? capacity[arc] : -lower[arc])),
      ],
      describe: (index, kind) =>
        kind === 'node'
          ? `${nodeLabel(network, index)}, at its throughput limit`
          : `${arcLabel(network, index)}, ${helps(index) ? 'full' : 'at its least'}`,
    },
  ];
}

/** With a reference point, the objective that has no limit need not be the chosen one. */
function cycleSums(network: Network, chosen: number, { arcs }: CycleCertificate): Sum[] {
  const lap = ({ cost }: Objective): number => arcs.reduce((sum, arc) => sum + cost[arc], 0);
  const objective = [objectivesOf(network)[chosen], ...objectivesOf(network)].find(
    (candidate) => signOf(candidate.sense) * lap(candidate) < 0,
  );
  if (!objective) return [];
  return [
    {
      title: `${objective.name} of one lap`,
      total: lap(objective),
      terms: termsOf('arc', arcs, (arc) => objective.cost[arc]),
      describe: (arc) => arcLabel(network, arc),
    },
  ];
}

function farkasSums(program: LinearProgram, certificate: FarkasCertificate): Sum[] {
  const { multipliers, needed, available } = certificate;
  const bound = (row: number): number =>
    (multipliers[row] > 0 ? program.rowLower : program.rowUpper)[row];
  return [
    {
      title: 'Added up, they ask for at least',
      total: needed,
      terms: [...inProof(certificate, 'row')].map((index) => ({
        of: { kind: 'row', index },
        value: multipliers[index] * bound(index),
      })),
      describe: (row) =>
        `${formatNumber(multipliers[row], 3)} × (${program.rowNames[row]} ${multipliers[row] > 0 ? '≥' : '≤'} ${formatNumber(bound(row))})`,
    },
    { title: 'The variables’ bounds allow', total: available, terms: [], describe: String },
  ];
}

function raySums(program: LinearProgram, certificate: RayCertificate): Sum[] {
  const { direction } = certificate;
  const terms = [...inProof(certificate, 'column')].map((index): Term => ({
    of: { kind: 'column', index },
    value: direction[index] * program.cost[index],
  }));
  return [
    {
      title: 'Each step changes the objective by',
      total: terms.reduce((sum, { value }) => sum + value, 0),
      terms,
      describe: (j) =>
        `${program.columnNames[j]} ${direction[j] > 0 ? 'rises' : 'falls'} by ${formatNumber(Math.abs(direction[j]), 3)}`,
    },
  ];
}

function termsOf(
  kind: Selection['kind'],
  indices: Int32Array,
  valueOf: (index: number) => number,
): Term[] {
  return Array.from(
    indices.filter((index) => valueOf(index) !== 0),
    (index) => ({ of: { kind, index }, value: valueOf(index) }),
  );
}
