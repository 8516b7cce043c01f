import { checkCommodityLimits } from '../../model/limits.ts';
import type { Multicommodity } from '../../model/multicommodity.ts';
import { DimacsFile } from '../dimacs/dimacs-file.ts';
import { graphComments } from '../dimacs/labels.ts';
import { nameFromFile, type Reading, type ReadOptions } from '../reading.ts';
import { annotatedText, quoted } from '../text/annotation.ts';
import { joinLines } from '../text/join-lines.ts';
import { NumberList } from '../text/number-list.ts';
import { unlimited } from '../dimacs/write.ts';

/** How far a node's stated total may lie from the sum of its supplies, relative to their size. */
const TOTAL_TOLERANCE = 1e-9;

/**
 *     p min NODES ARCS COMMODITIES OWN-CAPACITIES OWN-COSTS …
 *     n NODE TOTAL SUPPLIES
 *     a TAIL HEAD LOWER SHARED CAPACITIES COSTS
 */
export function readMulticommodity(text: string, options: ReadOptions): Reading<Multicommodity> {
  const file = new DimacsFile(text, options);
  const { lines, nodeCount } = file;
  const count = lines.whole(4, 'number of commodities');
  if (count === 0) lines.fail('There must be at least one commodity.');
  const checkSize = (arcs: number): void =>
    checkCommodityLimits({ nodes: nodeCount, arcs, commodities: count }, lines.line);
  checkSize(file.announcedArcs);
  const capacities = listsFor(file, 5, 'flag for own capacities', count);
  const costs = listsFor(file, 6, 'flag for own costs', count);
  const supplies = Array.from({ length: count }, () => new Float64Array(nodeCount + 1));
  const [lower, shared] = [new NumberList(), new NumberList()];
  const firstCost = 5 + capacities.length;
  const shape = `a TAIL HEAD LOWER SHARED CAPACITY×${capacities.length} COST×${costs.length}`;

  file.readBody(
    (node) => readSupplies(file, node, supplies),
    () => {
      checkSize(file.tail.length);
      file.expectFields(firstCost + costs.length, shape);
      const least = lines.finite(3, 'lower bound');
      lower.push(least);
      shared.push(file.capacity(4, least));
      capacities.forEach((list, k) => list.push(file.capacity(5 + k, 0)));
      costs.forEach((list, k) => list.push(lines.finite(firstCost + k, 'cost')));
    },
  );
  if (lower.view().some((bound) => bound > 0)) {
    const message = "An arc's lower bound is taken to hold for all commodities together.";
    file.warnings.add('lower bound', { message });
  }
  const names = commodityNames(file);
  const problem: Multicommodity = {
    kind: 'multicommodity',
    name: annotatedText(file.annotations, 'name') ?? nameFromFile(options),
    ...file.graph(),
    lower: lower.toArray(),
    capacity: shared.toArray(),
    commodities: supplies.map((supply, k) => ({
      name: names.get(k + 1) ?? `Commodity ${k + 1}`,
      supply: file.byNode(supply),
      capacity: capacities[k % capacities.length].toArray(),
      cost: costs[k % costs.length].toArray(),
    })),
  };
  return { problem, warnings: file.warnings.list() };
}

/** One list for each commodity if the problem line's flag is set, else one for all. */
function listsFor({ lines }: DimacsFile, at: number, flag: string, count: number): NumberList[] {
  const own = lines.whole(at, flag);
  if (own > 1) lines.fail(`The ${flag} must be 0 or 1.`);
  return Array.from({ length: own ? count : 1 }, () => new NumberList());
}

function readSupplies(file: DimacsFile, node: number, supplies: Float64Array[]): void {
  const { lines } = file;
  file.expectFields(3 + supplies.length, `n NODE TOTAL SUPPLY×${supplies.length}`);
  let [sum, size] = [0, 0];
  supplies.forEach((supply, k) => {
    supply[node] = lines.finite(3 + k, 'supply');
    sum += supply[node];
    size += Math.abs(supply[node]);
  });
  const total = lines.number(2, 'total supply');
  if (Math.abs(total - sum) > TOTAL_TOLERANCE * size) {
    const message = `The supplies sum to ${sum}, not to the stated ${total}. The total was ignored.`;
    file.warnings.add('total', { message, line: lines.line });
  }
}

function commodityNames({ annotations }: DimacsFile): Map<number, string> {
  const named = annotations.filter(({ keyword }) => keyword === 'commodity');
  return new Map(named.map(({ values }) => [Number(values[0]), values.slice(1).join(' ')]));
}

export function writeMulticommodity(problem: Multicommodity): string {
  return joinLines(multicommodityLines(problem));
}

function* multicommodityLines(problem: Multicommodity): Generator<string> {
  const { commodities, nodeCount, tail, head, lower } = problem;
  const capacities = oneIfAlike(commodities.map(({ capacity }) => capacity));
  const costs = oneIfAlike(commodities.map(({ cost }) => cost));
  const flags = [capacities, costs].map((lists) => Number(lists.length > 1)).join(' ');
  yield* graphComments(problem);
  yield* commodities.map(({ name }, k) => `c @commodity ${k + 1} ${quoted(name)}`);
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
