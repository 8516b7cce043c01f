/**
 * A DIMACS file that we write holds the lowered network, so that any solver reaches its optimum.
 * `@own NODES ARCS` says how many of its nodes and arcs are the user's.
 */
import { loweredCommodities } from '../../model/lowered-commodities.ts';
import { lowered } from '../../model/lowering.ts';
import { objectivesOf, statedObjectives, withObjectives } from '../../model/objectives.ts';
import { upTo, withArcsFrom, withNodesFrom } from '../../model/reshape.ts';
import { tidied } from '../../model/optional-lists.ts';
import { suppliesOf, type FlowModel } from '../../model/sites.ts';
import { losesDigits } from '../text/numbers.ts';
import type { DimacsFile } from './dimacs-file.ts';
import { withPlanningComments, withTrueWaysBack } from './planning-comments.ts';

/** The problem as its user said it. Where lines and comments disagree, the lines count. */
export function raised<Model extends FlowModel>(written: Model, file: DimacsFile): Model {
  const own = file.annotations.find(({ keyword }) => keyword === 'own');
  if (!own) return withTrueWaysBack(withPlanningComments(written, file), file);
  const [nodeCount, arcCount] = own.values.map(Number);
  if (isCount(nodeCount, written.nodeCount) && isCount(arcCount, written.tail.length)) {
    const halves = file.annotations.filter(({ keyword }) => keyword === 'throughput').length;
    const stated = withPlanningComments(withoutHelpers(written, nodeCount, arcCount, halves), file);
    const problem = withTrueWaysBack(withoutSiteCosts(stated), file);
    const posed = own.values[2] === 'assignment' && { posedAs: { kind: 'assignment' } };
    const plain = problem.kind === 'network' ? lowered(problem).plain : loweredCommodities(problem);
    const isFree = statedObjectives(written).every(({ cost }) =>
      cost.every((value, column) => value === 0 || column % written.tail.length < arcCount),
    );
    if (isFree && hasSameLimits(plain, written)) return { ...problem, ...posed };
  }
  const message =
    'The lines no longer match the comments on sites and routes, so those were ignored. The network is read as other programs read it, with the extra nodes and arcs that stood for them.';
  file.warnings.add('own', { message, line: own.line, serious: true });
  return written;
}

function withoutHelpers<Model extends FlowModel>(
  written: Model,
  nodeCount: number,
  arcCount: number,
  halves: number,
): Model {
  // The i-th helper arc joins the i-th helper node to its site.
  const site = (node: number): number => {
    const arc = arcCount + node - nodeCount;
    return node < nodeCount ? node : Math.min(written.tail[arc], written.head[arc]) || 0;
  };
  const joined = { ...written, tail: written.tail.map(site), head: written.head.map(site) };
  const own = withNodesFrom(withArcsFrom(joined, upTo(arcCount)), upTo(nodeCount));
  // With several commodities, a limited site's supplies stand at its other half.
  suppliesOf(own).forEach(({ supply }, k) => {
    const given = suppliesOf(written)[k].supply;
    for (let half = nodeCount; half < nodeCount + halves; half++)
      if (given[half] > 0) supply[site(half)] = given[half];
  });
  return own;
}

/** Takes the sites' costs off the arcs again, by adding their opposites. */
function withoutSiteCosts<Model extends FlowModel>(problem: Model): Model {
  const stated = statedObjectives(problem);
  const opposites = stated.map((one) => ({ ...one, siteCost: one.siteCost?.map((cost) => -cost) }));
  const opposed: FlowModel = withObjectives(problem, opposites);
  // The lowering keeps every digit of a network's costs.
  const plain =
    opposed.kind === 'network'
      ? lowered({ ...opposed, atMost: undefined, throughput: undefined }).plain
      : undefined;
  const objectives = objectivesOf(plain ?? opposed).map(({ cost }, q) => ({ ...stated[q], cost }));
  const longNumbers = plain?.longNumbers?.filter(
    ({ field, objective = 0, index, text }) =>
      losesDigits(text, Number(text)) &&
      (field !== 'cost' || Number(text) === objectives[objective].cost[index]),
  );
  return tidied({
    ...withObjectives(problem, objectives),
    longNumbers: longNumbers?.length ? longNumbers : undefined,
  });
}

function hasSameLimits(plain: FlowModel, written: FlowModel): boolean {
  const lists = (problem: FlowModel): (Int32Array | Float64Array)[] => [
    ...[problem.tail, problem.head, problem.lower, problem.capacity],
    ...suppliesOf(problem).map(({ supply }) => supply),
    ...(problem.kind === 'network' ? [] : problem.commodities.map(({ capacity }) => capacity)),
  ];
  const others = lists(written);
  return lists(plain).every(
    (list, k) =>
      list.length === others[k].length && list.every((value, i) => value === others[k][i]),
  );
}

function isCount(count: number, most: number): boolean {
  return Number.isInteger(count) && count >= 0 && count <= most;
}
