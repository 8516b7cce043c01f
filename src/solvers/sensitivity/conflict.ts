import { indicesWhere, pick } from '../../graph/digraph.ts';
import { selectColumns } from '../../linalg/select-columns.ts';
import { transpose } from '../../linalg/sparse-matrix.ts';
import { liftCertificate } from '../../model/lifting.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { lowered } from '../../model/lowering.ts';
import type { Network } from '../../model/network.ts';
import type { Problem } from '../../model/problem.ts';
import { limitedSites } from '../../model/sites.ts';
import type {
  Certificate,
  CutCertificate,
  FarkasCertificate,
  Solution,
} from '../../model/solution.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { proveInfeasible } from '../../proofs/linear-certificates.ts';
import { checkCut } from '../../proofs/network-certificates.ts';
import { support } from '../lp/simplest-proof.ts';
import { SimplexEngine } from '../lp/simplex/engine.ts';
import type { Task } from './task.ts';

/** An infeasible answer whose proof has no constraint to spare; any other as it is. */
export function* withConflict(problem: Problem, solution: Solution): Task<Solution> {
  const { certificate } = solution;
  if (certificate?.kind === 'farkas') {
    const program = toLinearProgram(problem);
    // Limits on objectives may be the cause, and have a conflict of their own.
    if (certificate.multipliers.length !== program.matrix.rowCount) return solution;
    if (!proveInfeasible(program, certificate.multipliers)) return solution;
    return { ...solution, certificate: yield* conflict(program, certificate) };
  }
  // Supplies that do not add up are a plainer cause than any set of nodes.
  if (certificate?.kind !== 'cut' || certificate.imbalance) return solution;
  return { ...solution, certificate: yield* leastCut(problem as Network, certificate) };
}

/**
 * The deletion filter (Chinneck and Dravnieks, 1991). Each row is dropped in turn: if the rest can
 * hold, the row is needed; if not, their proof tells which other rows can go with it.
 */
function* conflict(program: LinearProgram, given: FarkasCertificate): Task<FarkasCertificate> {
  const rows = support(given.multipliers);
  const part = restrictedTo(program, rows);
  const engine = new SimplexEngine(part);
  const first = part.cost.length;
  const drop = (i: number): void => engine.setBounds(first + i, -Infinity, Infinity);
  let [proof, irreducible] = [given, true];
  const open = new Set(rows.keys());

  function* attempt(): Task<Solution['status']> {
    const steps = engine.steps();
    let step = steps.next();
    for (; !step.done; step = steps.next()) yield 1 - open.size / rows.length;
    const { status, certificate } = engine.verdict(step.value);
    if (certificate?.kind !== 'farkas') return status === 'optimal' ? status : 'stopped';
    const multipliers = new Float64Array(given.multipliers.length);
    rows.forEach((row, i) => (multipliers[row] = certificate.multipliers[i]));
    const shorter = proveInfeasible(program, multipliers);
    if (!shorter) return 'stopped';
    proof = shorter;
    for (const i of open) if (multipliers[rows[i]] === 0 && open.delete(i)) drop(i);
    return status;
  }

  yield* attempt();
  const weight = (i: number): number => Math.abs(proof.multipliers[rows[i]]);
  for (const i of [...open].sort((a, b) => weight(a) - weight(b))) {
    if (!open.delete(i)) continue;
    drop(i);
    const status = yield* attempt();
    if (status !== 'infeasible') engine.setBounds(first + i, part.rowLower[i], part.rowUpper[i]);
    if (status === 'stopped') irreducible = false;
    yield 1 - open.size / rows.length;
  }
  return { ...proof, irreducible };
}

/** A cut is a proof with the multiplier 1, or −1, on each of its nodes, and so is any least one. */
function* leastCut(network: Network, cut: CutCertificate): Task<Certificate> {
  const { plain } = lowered(network);
  const program = toLinearProgram(plain);
  const multipliers = new Float64Array(plain.nodeCount);
  for (const node of cut.nodes) multipliers[node] = cut.side === 'supply' ? 1 : -1;
  limitedSites(network).forEach((site, i) => {
    const isInside = (multipliers[site] !== 0) !== (cut.limitedSites?.includes(site) ?? false);
    if (isInside) multipliers[network.nodeCount + i] = cut.side === 'supply' ? 1 : -1;
  });
  const given = proveInfeasible(program, multipliers);
  if (!given) return { ...cut, irreducible: false };
  const { multipliers: least, irreducible } = yield* conflict(program, given);
  const inside = Uint8Array.from(least, (y) => Number(y !== 0));
  const found = checkCut(plain, inside, 'demand') ?? checkCut(plain, inside, 'supply');
  return found
    ? liftCertificate(network, { ...found, irreducible })
    : { ...cut, irreducible: false };
}

/** These rows alone, with the columns that they use and nothing to optimise. */
function restrictedTo(program: LinearProgram, rows: Int32Array): LinearProgram {
  const matrix = transpose(selectColumns(transpose(program.matrix), rows));
  const columns = indicesWhere(matrix.columnCount, (j) => matrix.start[j + 1] > matrix.start[j]);
  return {
    ...program,
    matrix: selectColumns(matrix, columns),
    cost: new Float64Array(columns.length),
    rowLower: pick(program.rowLower, rows),
    rowUpper: pick(program.rowUpper, rows),
    columnLower: pick(program.columnLower, columns),
    columnUpper: pick(program.columnUpper, columns),
  };
}
