import { loweredCommodities } from '../../model/lowered-commodities.ts';
import type { Multicommodity } from '../../model/multicommodity.ts';
import { statedObjectives } from '../../model/objectives.ts';
import { graphComments } from '../dimacs/labels.ts';
import { routeComments, siteComments } from '../dimacs/planning-comments.ts';
import { quoted } from '../text/annotation.ts';
import { joinLines } from '../text/join-lines.ts';
import { unlimited } from '../dimacs/write.ts';

export function writeMulticommodity(problem: Multicommodity): string {
  return joinLines(multicommodityLines(problem, loweredCommodities(problem)));
}

/** For the editor: the user's own nodes and arcs alone. */
export function writeMulticommodityAsStated(problem: Multicommodity): string {
  return joinLines(multicommodityLines(problem, problem));
}

/** The lines are those of `problem`, which is `stated` or its lowering. */
function* multicommodityLines(stated: Multicommodity, problem: Multicommodity): Generator<string> {
  const { commodities, nodeCount, tail, head, lower } = problem;
  const capacities = oneIfAlike(commodities.map(({ capacity }) => capacity));
  const costs = oneIfAlike(commodities.map(({ cost }) => cost));
  const flags = [capacities, costs].map((lists) => Number(lists.length > 1)).join(' ');
  yield* graphComments(stated);
  yield* commodities.map(({ name }, k) => `c @commodity ${k + 1} ${quoted(name)}`);
  yield* objectiveComments(problem);
  yield* siteComments(stated);
  if (stated !== problem) yield `c @own ${stated.nodeCount} ${stated.tail.length}`;
  yield `p min ${nodeCount} ${tail.length} ${commodities.length} ${flags} 0 0`;
  for (let node = 0; node < nodeCount; node++) {
    const supplies = commodities.map(({ supply }) => supply[node]);
    const total = supplies.reduce((sum, supply) => sum + supply);
    if (supplies.some((supply) => supply !== 0))
      yield `n ${node + 1} ${total} ${supplies.join(' ')}`;
  }
  const limit = (value: number, least: number): string =>
    value === Infinity ? unlimited(least) : String(value);
  for (let arc = 0; arc < tail.length; arc++) {
    yield* routeComments(stated, arc, stated !== problem);
    for (const [q, { cost }] of (problem.moreObjectives ?? []).entries()) {
      const own = commodities.map((_, k) => cost[k * tail.length + arc]);
      if (own.some(Boolean)) yield `c @cost ${q + 2} ${own.join(' ')}`;
    }
    yield [
      `a ${tail[arc] + 1} ${head[arc] + 1} ${lower[arc]}`,
      limit(problem.capacity[arc], lower[arc]),
      ...capacities.map((capacity) => limit(capacity[arc], 0)),
      ...costs.map((cost) => cost[arc]),
    ].join(' ');
  }
}

function oneIfAlike(lists: Float64Array[]): Float64Array[] {
  const alike = lists.every((list) => list.every((value, arc) => value === lists[0][arc]));
  return alike ? lists.slice(0, 1) : lists;
}

function* objectiveComments(problem: Multicommodity): Generator<string> {
  if (problem.flowUnit) yield `c @flow-unit ${quoted(problem.flowUnit)}`;
  const objectives = statedObjectives(problem);
  for (const [q, { name, unit, sense, constant }] of objectives.entries()) {
    const isUsual = objectives.length === 1 && name === 'Cost' && sense === 'min' && !unit;
    if (!isUsual) yield `c @objective ${q + 1} ${sense} ${quoted(name)} ${quoted(unit)}`;
    if (constant) yield `c @constant ${q + 1} ${constant}`;
  }
}
