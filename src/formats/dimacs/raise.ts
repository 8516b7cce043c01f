/**
 * A DIMACS file that we write holds the lowered network, so that any solver reaches its optimum.
 * `@own NODES ARCS` says how many of its nodes and arcs are the user's.
 */
import { lowered } from '../../model/lowering.ts';
import type { Network } from '../../model/network.ts';
import { upTo, withArcsFrom, withNodesFrom } from '../../model/reshape.ts';
import { tidied } from '../../model/optional-lists.ts';
import { losesDigits } from '../text/numbers.ts';
import type { DimacsFile } from './dimacs-file.ts';
import { withPlanningComments, withTrueWaysBack } from './planning-comments.ts';

/** The network as its user said it. Where lines and comments disagree, the lines count. */
export function raised(written: Network, file: DimacsFile): Network {
  const own = file.annotations.find(({ keyword }) => keyword === 'own');
  if (!own) return withTrueWaysBack(withPlanningComments(written, file), file);
  const [nodeCount, arcCount] = own.values.map(Number);
  if (isCount(nodeCount, written.nodeCount) && isCount(arcCount, written.tail.length)) {
    const stated = withPlanningComments(withoutHelpers(written, nodeCount, arcCount), file);
    const network = withTrueWaysBack(withoutSiteCosts(stated), file);
    const posedAs = own.values[2] === 'assignment' && ({ kind: 'assignment' } as const);
    if (isSame(lowered(network).plain, written)) return { ...network, ...(posedAs && { posedAs }) };
  }
  const message =
    'The lines no longer match the comments on sites and routes, so those were ignored. The network is read as other programs read it, with the extra nodes and arcs that stood for them.';
  file.warnings.add('own', { message, line: own.line, serious: true });
  return written;
}

function withoutHelpers(written: Network, nodeCount: number, arcCount: number): Network {
  // The i-th helper arc joins the i-th helper node to its site.
  const site = (node: number): number => {
    const arc = arcCount + node - nodeCount;
    return node < nodeCount ? node : Math.min(written.tail[arc], written.head[arc]) || 0;
  };
  const joined = { ...written, tail: written.tail.map(site), head: written.head.map(site) };
  return withNodesFrom(withArcsFrom(joined, upTo(arcCount)), upTo(nodeCount));
}

/** Takes the sites' costs off the arcs again, by lowering their opposites. */
function withoutSiteCosts(network: Network): Network {
  const opposites = network.objectives.map((one) => ({
    ...one,
    siteCost: one.siteCost?.map((cost) => -cost),
  }));
  const { plain } = lowered({
    ...network,
    objectives: opposites,
    atMost: undefined,
    throughput: undefined,
  });
  const objectives = network.objectives.map((one, q) => ({
    ...one,
    cost: plain.objectives[q].cost,
  }));
  const longNumbers = plain.longNumbers?.filter(
    ({ field, objective = 0, index, text }) =>
      losesDigits(text, Number(text)) &&
      (field !== 'cost' || Number(text) === objectives[objective].cost[index]),
  );
  return tidied({
    ...network,
    objectives,
    longNumbers: longNumbers?.length ? longNumbers : undefined,
  });
}

function isSame(a: Network, b: Network): boolean {
  const lists = (network: Network): (Int32Array | Float64Array)[] => {
    const { tail, head, supply, lower, capacity, objectives } = network;
    return [tail, head, supply, lower, capacity, ...objectives.map(({ cost }) => cost)];
  };
  const others = lists(b);
  return lists(a).every(
    (list, k) =>
      list.length === others[k].length && list.every((value, i) => value === others[k][i]),
  );
}

function isCount(count: number, most: number): boolean {
  return Number.isInteger(count) && count >= 0 && count <= most;
}
