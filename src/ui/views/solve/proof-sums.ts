import { helpsCut, neededAt } from '../../../model/lifting.ts';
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
import type { Datum } from '../../../model/sensitivity.ts';
import { toLinearProgram } from '../../../model/to-linear-program.ts';
import { CANCELLED } from '../../../proofs/linear-certificates.ts';
import { columnSums } from '../../../proofs/linear-sums.ts';
import { largestPartFirst } from '../../../text/conflict.ts';
import { columnLabel, rowLabel } from '../../../text/verdict.ts';
import { selectionOf } from './sensitivity/chosen-datum.ts';

interface ProofTerm {
  readonly of: Selection;
  readonly text: string;
  readonly value: number;
}

/** One side of a proof, as terms that a reader can add up. */
export interface ProofSum {
  readonly title: string;
  readonly total: number;
  readonly terms: readonly ProofTerm[];
}

export function proofSums(
  problem: Problem,
  objective: number,
  certificate: Certificate,
): ProofSum[] {
  if (problem.kind === 'network' && certificate.kind === 'cut')
    return cutSums(problem, certificate);
  if (problem.kind === 'network' && certificate.kind === 'cycle')
    return cycleSums(problem, objective, certificate);
  if (certificate.kind === 'farkas') return farkasSums(problem, certificate);
  return certificate.kind === 'ray' ? raySums(problem, objective, certificate) : [];
}

function cutSums(network: Network, cut: CutCertificate): ProofSum[] {
  const { side, nodes, arcs, limitedSites = new Int32Array(), needed, available } = cut;
  const short = side === 'demand';
  const helps = helpsCut(network, cut);
  const { lower, capacity } = openBounds(network);
  return [
    {
      title: short ? 'The marked nodes need' : 'The marked nodes must send',
      total: needed,
      terms: largestFirst(
        termsOf(
          'node',
          nodes,
          (node) => neededAt(network, side, node),
          (node) => nodeLabel(network, node) + (network.atMost?.[node] ? ', at most' : ''),
        ),
      ),
    },
    {
      title: short ? 'At most this can arrive' : 'At most this can leave',
      total: available,
      terms: largestFirst([
        ...termsOf(
          'node',
          limitedSites,
          (node) => network.throughput?.[node] ?? 0,
          (node) => `${nodeLabel(network, node)}, at its throughput limit`,
        ),
        ...termsOf(
          'arc',
          arcs,
          (arc) => (helps(arc) ? capacity[arc] : -lower[arc]),
          (arc) => `${arcLabel(network, arc)}, ${helps(arc) ? 'full' : 'at its least'}`,
        ),
      ]),
    },
  ];
}

/** With a reference point, the objective that has no limit need not be the chosen one. */
function cycleSums(network: Network, chosen: number, { arcs }: CycleCertificate): ProofSum[] {
  const lap = ({ cost }: Objective): number => arcs.reduce((sum, arc) => sum + cost[arc], 0);
  const objective = [objectivesOf(network)[chosen], ...objectivesOf(network)].find(
    (candidate) => signOf(candidate.sense) * lap(candidate) < 0,
  );
  if (!objective) return [];
  return [
    {
      title: `${objective.name} of one lap`,
      total: lap(objective),
      terms: termsOf(
        'arc',
        arcs,
        (arc) => objective.cost[arc],
        (arc) => arcLabel(network, arc),
      ),
    },
  ];
}

/** Both sides come largest part first, and the rows in the order in which the verdict names them. */
function farkasSums(
  problem: Problem,
  { multipliers, needed, available }: FarkasCertificate,
): ProofSum[] {
  const { matrix, rowLower, rowUpper, columnLower, columnUpper } = toLinearProgram(problem);
  const part = (of: Datum['of'], index: number, factor: number, isLower: boolean): ProofTerm => {
    const [lower, upper] = (of === 'row' ? [rowLower, rowUpper] : [columnLower, columnUpper]).map(
      (bounds) => bounds[index],
    );
    const [bound, relation] = isLower ? [lower, '≥'] : [upper, '≤'];
    const name = (of === 'row' ? rowLabel : columnLabel)(problem, index);
    return {
      of: selectionOf(problem, { of, index }),
      value: factor * bound + 0,
      text: `${formatNumber(factor, 3)} × (${name} ${lower === upper ? '=' : relation} ${formatNumber(bound)})`,
    };
  };
  const { total, bulk } = columnSums(matrix, multipliers);
  const bounds = [...total.keys()]
    .filter((j) => Math.abs(total[j]) > CANCELLED * bulk[j])
    .map((j) => part('column', j, total[j], total[j] < 0));
  return [
    {
      title: 'Added up, they ask for at least',
      total: needed,
      terms: largestPartFirst(problem, multipliers).map((i) =>
        part('row', i, multipliers[i], multipliers[i] > 0),
      ),
    },
    { title: 'The variables’ bounds allow', total: available, terms: largestFirst(bounds) },
  ];
}

function raySums(problem: Problem, objective: number, { direction }: RayCertificate): ProofSum[] {
  const { cost } = objectivesOf(problem)[objective];
  const terms = [...direction.keys()]
    .filter((j) => direction[j] !== 0)
    .map((index) => ({
      of: selectionOf(problem, { of: 'column', index }),
      value: direction[index] * cost[index] + 0,
      text: `${columnLabel(problem, index)} ${direction[index] > 0 ? 'rises' : 'falls'} by ${formatNumber(Math.abs(direction[index]), 3)}`,
    }));
  const total = terms.reduce((sum, { value }) => sum + value, 0);
  return [{ title: 'Each step changes the objective by', total, terms: terms.sort(bySize) }];
}

function termsOf(
  kind: Selection['kind'],
  indices: Int32Array,
  valueOf: (index: number) => number,
  describe: (index: number) => string,
): ProofTerm[] {
  return Array.from(
    indices.filter((index) => valueOf(index) !== 0),
    (index) => ({ of: { kind, index }, value: valueOf(index), text: describe(index) }),
  );
}

function bySize(a: ProofTerm, b: ProofTerm): number {
  return Math.abs(b.value) - Math.abs(a.value);
}

function largestFirst(terms: ProofTerm[]): ProofTerm[] {
  return terms.filter(({ value }) => value !== 0).sort(bySize);
}
