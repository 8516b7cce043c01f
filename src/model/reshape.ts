/** Every list by arc, node or commodity, rearranged at once, so that no edit can forget one. */
import type { Multicommodity } from './multicommodity.ts';
import type { Graph, LongNumber } from './network.ts';
import { statedObjectives, withObjectives } from './objectives.ts';
import { suppliesOf, type FlowModel } from './sites.ts';

/** For each new arc, node or commodity, the old one that it copies, or −1 for a blank. */
export type Sources = readonly number[];

type Numbers = Float64Array | Int32Array | Uint8Array;

/** A blank arc is open, unlimited and free, and its ends are for the caller to set. */
export function withArcsFrom<Model extends FlowModel>(problem: Model, sources: Sources): Model {
  const blocks = suppliesOf(problem).length;
  const { tail, head, lower, capacity, arcStatus, wayBack, arcIds, arcModes } = problem;
  const objectives = statedObjectives(problem).map((objective) => ({
    ...objective,
    cost: gathered(objective.cost, sources, 0, blocks),
  }));
  const own =
    problem.kind === 'network'
      ? { longNumbers: renumbered(problem.longNumbers, sources, ({ field }) => field !== 'supply') }
      : {
          commodities: problem.commodities.map((commodity) => ({
            ...commodity,
            capacity: gathered(commodity.capacity, sources, Infinity),
          })),
        };
  const arcs = {
    tail: gathered(tail, sources),
    head: gathered(head, sources),
    lower: gathered(lower, sources),
    capacity: gathered(capacity, sources, Infinity),
    arcStatus: arcStatus && gathered(arcStatus, sources),
    wayBack: wayBack && gathered(wayBack, sources),
    arcIds: texts(arcIds, sources),
    arcModes: texts(arcModes, sources),
  };
  return withObjectives({ ...problem, ...arcs, ...own }, objectives);
}

/** Every arc's ends must stay. A blank node's position is for the caller to set. */
export function withNodesFrom<Model extends FlowModel>(problem: Model, sources: Sources): Model {
  const blocks = suppliesOf(problem).length;
  const objectives = statedObjectives(problem).map(({ siteCost, ...objective }) => ({
    ...objective,
    ...(siteCost && { siteCost: gathered(siteCost, sources, 0, blocks) }),
  }));
  const supplies = suppliesOf(problem).map(({ supply, atMost }) => ({
    supply: gathered(supply, sources),
    atMost: atMost && gathered(atMost, sources),
  }));
  const own =
    problem.kind === 'network'
      ? {
          ...supplies[0],
          longNumbers: renumbered(problem.longNumbers, sources, ({ field }) => field === 'supply'),
        }
      : {
          commodities: problem.commodities.map((commodity, k) => ({
            ...commodity,
            ...supplies[k],
          })),
        };
  return withObjectives({ ...problem, ...nodesOf(problem, sources), ...own }, objectives);
}

/** A blank commodity has no supplies, no limits of its own, and the first one's costs. */
export function withCommoditiesFrom(problem: Multicommodity, sources: Sources): Multicommodity {
  const { nodeCount, tail } = problem;
  const inBlocks = (values: Float64Array, size: number): Float64Array =>
    gathered(
      values,
      sources.flatMap((k) => Array.from({ length: size }, (_, i) => Math.max(k, 0) * size + i)),
    );
  const objectives = statedObjectives(problem).map(({ cost, siteCost, ...objective }) => ({
    ...objective,
    cost: inBlocks(cost, tail.length),
    ...(siteCost && { siteCost: inBlocks(siteCost, nodeCount) }),
  }));
  const commodities = sources.map((k) => {
    if (k >= 0) return problem.commodities[k];
    const capacity = new Float64Array(tail.length).fill(Infinity);
    return { name: '', supply: new Float64Array(nodeCount), capacity, cost: new Float64Array() };
  });
  return withObjectives({ ...problem, commodities }, objectives);
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

function nodesOf(graph: Graph, sources: Sources): Partial<Graph> {
  const { tail, head, nodeNames, positions, coordinates, throughput } = graph;
  const newNumber = new Int32Array(graph.nodeCount);
  sources.forEach((old, node) => old >= 0 && (newNumber[old] = node));
  const pairs = sources.flatMap((old) => (old < 0 ? [-1, -1] : [2 * old, 2 * old + 1]));
  return {
    nodeCount: sources.length,
    tail: tail.map((node) => newNumber[node]),
    head: head.map((node) => newNumber[node]),
    nodeNames: texts(nodeNames, sources),
    positions: positions && gathered(positions, pairs),
    coordinates: coordinates && gathered(coordinates, pairs, NaN),
    throughput: throughput && gathered(throughput, sources, Infinity),
  };
}

/** With several blocks, such as one for each commodity, each is rearranged alike. */
function gathered<Values extends Numbers>(
  values: Values,
  sources: Sources,
  blank = 0,
  blocks = 1,
): Values {
  const Kind = values.constructor as new (length: number) => Values;
  const result = new Kind(blocks * sources.length);
  const size = values.length / blocks;
  for (let k = 0; k < blocks; k++)
    sources.forEach(
      (old, index) =>
        (result[k * sources.length + index] = old < 0 ? blank : values[k * size + old]),
    );
  return result;
}

function texts(values: readonly string[] | undefined, sources: Sources): string[] | undefined {
  return values && sources.map((old) => values[old] ?? '');
}

function renumbered(
  longNumbers: readonly LongNumber[] | undefined,
  sources: Sources,
  moves: (long: LongNumber) => boolean,
): LongNumber[] | undefined {
  if (!longNumbers) return;
  const copies = new Map<number, number[]>();
  sources.forEach((old, index) =>
    copies.set(old, [...(old < 0 ? [] : (copies.get(old) ?? [])), index]),
  );
  return longNumbers.flatMap((long) =>
    moves(long) ? (copies.get(long.index) ?? []).map((index) => ({ ...long, index })) : [long],
  );
}
