/**
 * What a planner says, in comments. Those on a route stand above its `a` line.
 *
 *     @place NODE LATITUDE LONGITUDE      @route "IDENTIFIER" "MODE"
 *     @throughput NODE LIMIT              @way-back
 *     @at-most NODE [COMMODITY…]          @closed [LOWER CAPACITY]
 *     @site-cost NODE OBJECTIVE COST…     @unavailable [LOWER CAPACITY]
 */
import { InputError } from '../../model/input-error.ts';
import { ArcStatus, type Graph } from '../../model/network.ts';
import { statedObjectives, withObjectives } from '../../model/objectives.ts';
import { limitedSites, suppliesOf, type FlowModel } from '../../model/sites.ts';
import { changeSupplies, tidied } from '../../model/optional-lists.ts';
import { quoted, type Annotation } from '../text/annotation.ts';
import { parseNumber } from '../text/numbers.ts';
import type { DimacsFile } from './dimacs-file.ts';

const ON_SITES = new Set(['place', 'throughput', 'at-most', 'site-cost']);
const ON_ROUTES = new Set(['route', 'way-back', 'closed', 'unavailable']);

export function* siteComments(problem: FlowModel): Generator<string> {
  const { nodeCount, coordinates, throughput = [] } = problem;
  const supplies = suppliesOf(problem);
  const objectives = statedObjectives(problem);
  for (const node of limitedSites(problem)) yield `c @throughput ${node + 1} ${throughput[node]}`;
  for (let node = 0; node < nodeCount; node++) {
    const place = coordinates?.subarray(2 * node, 2 * node + 2);
    if (place?.some(Number.isFinite)) yield `c @place ${node + 1} ${place.join(' ')}`;
    const ceilings = supplies.flatMap(({ atMost }, k) => (atMost?.[node] ? [k + 1] : []));
    if (ceilings.length === supplies.length) yield `c @at-most ${node + 1}`;
    else if (ceilings.length > 0) yield `c @at-most ${node + 1} ${ceilings.join(' ')}`;
    for (const [q, { siteCost }] of objectives.entries()) {
      const costs = siteCost && supplies.map((_, k) => siteCost[k * nodeCount + node]);
      if (costs?.some(Boolean)) yield `c @site-cost ${node + 1} ${q + 1} ${costs.join(' ')}`;
    }
  }
}

/** `withBounds` keeps those of a closed arc whose own line has none. */
export function* routeComments(
  problem: FlowModel,
  arc: number,
  withBounds = false,
): Generator<string> {
  const [id = '', mode = ''] = [problem.arcIds?.[arc], problem.arcModes?.[arc]];
  if (id || mode) yield `c @route ${quoted(id)} ${quoted(mode)}`;
  if (problem.wayBack?.[arc]) yield 'c @way-back';
  const status = problem.arcStatus?.[arc];
  if (!status) return;
  const bounds = withBounds ? ` ${problem.lower[arc]} ${problem.capacity[arc]}` : '';
  yield `c @${status === ArcStatus.closed ? 'closed' : 'unavailable'}${bounds}`;
}

/** The problem with all that the file's comments say of its sites and routes. */
export function withPlanningComments<Model extends FlowModel>(
  problem: Model,
  file: DimacsFile,
): Model {
  const among = (keywords: Set<string>): DimacsFile['annotations'] =>
    file.annotations.filter(({ keyword }) => keywords.has(keyword));
  const [sites, routes] = [among(ON_SITES), among(ON_ROUTES)];
  if (sites.length + routes.length === 0) return problem;
  return tidied(withRoutes(withSites(problem, sites, file.base), routes));
}

/** A way back that differs from its way out is an arc of its own. */
export function withTrueWaysBack<Model extends FlowModel>(problem: Model, file: DimacsFile): Model {
  const { tail, head, capacity, arcStatus, arcIds, arcModes } = problem;
  if (!problem.wayBack) return problem;
  const own = problem.kind === 'network' ? [] : problem.commodities.map((one) => one.capacity);
  const costs = statedObjectives(problem).flatMap(({ cost }) =>
    suppliesOf(problem).map((_, k) => cost.subarray(k * tail.length)),
  );
  const figures = [capacity, arcStatus, arcIds, arcModes, ...own, ...costs];
  const wayBack = problem.wayBack.map((flag, arc, flags) => {
    const mirrors = tail[arc] === head[arc - 1] && head[arc] === tail[arc - 1] && !flags[arc - 1];
    if (!flag || (mirrors && figures.every((values) => values?.[arc] === values?.[arc - 1])))
      return flag;
    const message = `Arc ${arc + 1} does not mirror the one before it, so it was read as a one-way route of its own.`;
    file.warnings.add('way back', { message });
    return 0;
  });
  return tidied({ ...problem, wayBack });
}

function withSites<Model extends FlowModel>(
  problem: Model,
  comments: readonly Annotation[],
  base: number,
): Model {
  const { nodeCount } = problem;
  const count = suppliesOf(problem).length;
  const coordinates = new Float64Array(2 * nodeCount).fill(NaN);
  const throughput = new Float64Array(nodeCount).fill(Infinity);
  const ceilings = suppliesOf(problem).map(() => new Uint8Array(nodeCount));
  const objectives = statedObjectives(problem).map((one) => ({
    ...one,
    siteCost: new Float64Array(count * nodeCount),
  }));
  for (const comment of comments) {
    const [number, ...values] = comment.values.map(parseNumber);
    const node = number - base;
    const expect = (holds: boolean, shape: string): void =>
      demand(holds && node in throughput, comment, `NODE${shape}, of a node that exists`);
    if (comment.keyword === 'place') {
      const isKnown = (value: number, k: number): boolean =>
        Math.abs(value) <= 90 * (k + 1) || comment.values[k + 1] === 'NaN';
      expect(values.length === 2 && values.every(isKnown), ' LATITUDE LONGITUDE');
      coordinates.set(values, 2 * node);
    } else if (comment.keyword === 'throughput') {
      expect(values.length === 1 && values[0] >= 0, ' LIMIT');
      throughput[node] = values[0];
    } else if (comment.keyword === 'at-most') {
      expect(
        values.every((k) => k - 1 in ceilings),
        count > 1 ? ' [COMMODITY…]' : '',
      );
      ceilings.forEach(
        (atMost, k) => (values.length === 0 || values.includes(k + 1)) && (atMost[node] = 1),
      );
    } else {
      const [objective, ...costs] = values;
      const fits =
        objective - 1 in objectives && costs.length === count && costs.every(Number.isFinite);
      expect(fits, ` OBJECTIVE COST${count > 1 ? `×${count}` : ''}`);
      costs.forEach((cost, k) => (objectives[objective - 1].siteCost[k * nodeCount + node] = cost));
    }
  }
  const placed = withObjectives({ ...problem, coordinates, throughput }, objectives);
  return ceilings.reduce((edited, atMost, k) => changeSupplies(edited, k, { atMost }), placed);
}

function withRoutes<Model extends FlowModel>(
  problem: Model,
  comments: DimacsFile['annotations'],
): Model {
  const arcCount = problem.tail.length;
  const [arcIds, arcModes] = [0, 1].map(() => new Array<string>(arcCount).fill(''));
  const [wayBack, arcStatus] = [0, 1].map(() => new Uint8Array(arcCount));
  const [lower, capacity] = [problem.lower.slice(), problem.capacity.slice()];
  for (const comment of comments) {
    const { keyword, values, nextArc: arc } = comment;
    demand(arc < arcCount, comment, 'above an "a" line');
    if (keyword === 'route') [arcIds[arc] = '', arcModes[arc] = ''] = values;
    else if (keyword === 'way-back') wayBack[arc] = 1;
    else {
      arcStatus[arc] = keyword === 'closed' ? ArcStatus.closed : ArcStatus.unavailable;
      const [least = lower[arc], most = capacity[arc]] = values.map(parseNumber);
      demand(Number.isFinite(least) && least <= most, comment, '[LOWER CAPACITY]');
      [lower[arc], capacity[arc]] = [least, most];
    }
  }
  const said: Partial<Graph> = { arcIds, arcModes, wayBack, arcStatus };
  return { ...problem, ...said, lower, capacity };
}

function demand(holds: boolean, { keyword, line }: Annotation, shape: string): void {
  if (!holds) throw new InputError(`Expected @${keyword} ${shape}.`, line);
}
