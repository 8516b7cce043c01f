import { InputError } from '../../model/input-error.ts';
import { checkCommodityLimits, checkLimit } from '../../model/limits.ts';
import type { Multicommodity } from '../../model/multicommodity.ts';
import { statedObjectives, withObjectives } from '../../model/objectives.ts';
import { DimacsFile } from '../dimacs/dimacs-file.ts';
import { defaultLabel, readObjectiveLabels } from '../dimacs/labels.ts';
import { raised } from '../dimacs/raise.ts';
import { nameFromFile, type Reading, type ReadOptions } from '../reading.ts';
import { annotatedText } from '../text/annotation.ts';
import { NumberList } from '../text/number-list.ts';
import { parseNumber } from '../text/numbers.ts';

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
  const names = commodityNames(file);
  // Our own files name their commodities, and mean it so.
  if (names.size === 0 && lower.view().some((bound) => bound > 0)) {
    const message = "An arc's lower bound is taken to hold for all commodities together.";
    file.warnings.add('lower bound', { message });
  }
  const flowUnit = annotatedText(file.annotations, 'flow-unit');
  const problem: Multicommodity = {
    kind: 'multicommodity',
    name: annotatedText(file.annotations, 'name') ?? nameFromFile(options),
    ...file.graph(),
    ...(flowUnit && { flowUnit }),
    lower: lower.toArray(),
    capacity: shared.toArray(),
    commodities: supplies.map((supply, k) => ({
      name: names.get(k + 1) ?? `Commodity ${k + 1}`,
      supply: file.byNode(supply),
      capacity: capacities[k % capacities.length].toArray(),
      cost: costs[k % costs.length].toArray(),
    })),
  };
  return {
    problem: raised(withObjectiveComments(problem, file), file),
    warnings: file.warnings.list(),
  };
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

/** Above an `a` line, `@cost OBJECTIVE COST…` gives each commodity's under a further objective. */
function withObjectiveComments(problem: Multicommodity, file: DimacsFile): Multicommodity {
  const labels = readObjectiveLabels(file.annotations);
  const [first] = statedObjectives(problem);
  const [arcCount, count] = [problem.tail.length, problem.commodities.length];
  const length = Math.max(0, ...labels.keys()) + 1;
  checkLimit('costs', length * first.cost.length, file.lines.line);
  const objectives = Array.from({ length }, (_, q) => {
    const { name, unit, sense } = labels.get(q) ?? defaultLabel('min', q, length);
    return { name, unit, sense, constant: 0, cost: q === 0 ? first.cost : first.cost.map(() => 0) };
  });
  for (const { keyword, values, line, nextArc } of file.annotations) {
    if (keyword !== 'cost' && keyword !== 'constant') continue;
    const [number, ...figures] = values.map(parseNumber);
    const isCost = keyword === 'cost';
    const fits = isCost
      ? figures.length === count && number > 1 && nextArc < arcCount
      : figures.length === 1;
    if (!fits || !(number - 1 in objectives) || !figures.every(Number.isFinite)) {
      const shape = isCost ? `COST×${count} above an "a" line` : 'VALUE';
      throw new InputError(`Expected @${keyword} OBJECTIVE ${shape}, of an @objective.`, line);
    }
    if (isCost)
      figures.forEach((cost, k) => (objectives[number - 1].cost[k * arcCount + nextArc] = cost));
    else objectives[number - 1].constant = figures[0];
  }
  return withObjectives(
    problem,
    objectives.map(({ constant, ...one }) => ({ ...one, ...(constant && { constant }) })),
  );
}
