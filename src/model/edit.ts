/**
 * Edits of numbers, names and places. Each shares the arrays that it leaves alone, and a change to
 * one way of a two-way route changes both.
 */
import type { Multicommodity } from './multicommodity.ts';
import { otherWay, type ArcStatus, type Graph, type Objective } from './network.ts';
import { statedObjectives, withObjectives } from './objectives.ts';
import { suppliesOf, type FlowModel } from './sites.ts';
import { changeSupplies, unlessAll, withoutUndefined } from './optional-lists.ts';

/** How supplies are meant: as ceilings, or as amounts that must all be sent. */
export const SUPPLY_MEANINGS = ['at-most', 'exact'] as const;
export type SupplyMeaning = (typeof SUPPLY_MEANINGS)[number];

export function setSupply<Model extends FlowModel>(
  problem: Model,
  node: number,
  value: number,
  commodity = 0,
): Model {
  const { supply } = suppliesOf(problem)[commodity];
  return changeSupplies(asPlainFlow(problem), commodity, { supply: supply.with(node, value) });
}

export function setAtMost<Model extends FlowModel>(
  problem: Model,
  node: number,
  isCeiling: boolean,
  commodity = 0,
): Model {
  const { atMost = new Uint8Array(problem.nodeCount) } = suppliesOf(problem)[commodity];
  const change = { atMost: unlessAll(atMost.with(node, Number(isCeiling)), 0) };
  return changeSupplies(keepingQuestion(problem, 'assignment'), commodity, change);
}

/** Says how every supply is meant. Demands stay as they are. */
export function withSupplies<Model extends FlowModel>(
  problem: Model,
  meaning: SupplyMeaning,
): Model {
  return suppliesOf(problem).reduce((edited, { supply, atMost }, k) => {
    const flags = Uint8Array.from(supply, (amount, node) =>
      amount > 0 ? Number(meaning === 'at-most') : (atMost?.[node] ?? 0),
    );
    return changeSupplies(edited, k, { atMost: unlessAll(flags, 0) });
  }, problem);
}

export function setThroughput<Model extends FlowModel>(
  problem: Model,
  node: number,
  limit: number,
): Model {
  const { throughput = new Float64Array(problem.nodeCount).fill(Infinity) } = problem;
  return { ...asPlainFlow(problem), throughput: unlessAll(throughput.with(node, limit), Infinity) };
}

/** A two-way route's minimum holds one way only. */
export function setLower<Model extends FlowModel>(
  problem: Model,
  arc: number,
  value: number,
): Model {
  return { ...asPlainFlow(problem), lower: problem.lower.with(arc, value) };
}

export function setCapacity<Model extends FlowModel>(
  problem: Model,
  arc: number,
  value: number,
): Model {
  const capacity = withAt(problem.capacity, waysOf(problem, arc), value);
  return { ...keepingQuestion(problem, 'max-flow'), capacity };
}

/** One commodity's own limit on an arc. */
export function setOwnCapacity(
  problem: Multicommodity,
  arc: number,
  value: number,
  commodity: number,
): Multicommodity {
  const own = problem.commodities[commodity];
  const capacity = withAt(own.capacity, waysOf(problem, arc), value);
  return { ...problem, commodities: problem.commodities.with(commodity, { ...own, capacity }) };
}

export function setArcStatus<Model extends FlowModel>(
  problem: Model,
  arc: number,
  status: ArcStatus,
): Model {
  const { arcStatus = new Uint8Array(problem.tail.length) } = problem;
  const changed = unlessAll(withAt(arcStatus, waysOf(problem, arc), status), 0);
  return { ...keepingQuestion(problem, 'assignment'), arcStatus: changed };
}

export function setArcText<Model extends FlowModel>(
  problem: Model,
  field: 'arcIds' | 'arcModes',
  arc: number,
  text: string,
): Model {
  const ways = waysOf(problem, arc);
  const texts = Array.from(problem.tail, (_, other) =>
    ways.includes(other) ? text : (problem[field]?.[other] ?? ''),
  );
  return { ...problem, [field]: unlessAll(texts, '') };
}

export function setCost<Model extends FlowModel>(
  problem: Model,
  objective: number,
  arc: number,
  value: number,
  commodity = 0,
): Model {
  const columns = waysOf(problem, arc).map((way) => commodity * problem.tail.length + way);
  const cost = withAt(statedObjectives(problem)[objective].cost, columns, value);
  return withObjective(keepingQuestion(problem, 'assignment'), objective, { cost });
}

export function setSiteCost<Model extends FlowModel>(
  problem: Model,
  objective: number,
  node: number,
  value: number,
  commodity = 0,
): Model {
  const { nodeCount } = problem;
  const { siteCost = new Float64Array(suppliesOf(problem).length * nodeCount) } =
    statedObjectives(problem)[objective];
  const changed = unlessAll(siteCost.with(commodity * nodeCount + node, value), 0);
  return withObjective(keepingQuestion(problem, 'assignment'), objective, { siteCost: changed });
}

export function addObjective<Model extends FlowModel>(problem: Model): Model {
  const objectives = statedObjectives(problem);
  const taken = new Set(objectives.map(({ name }) => name));
  let number = objectives.length + 1;
  while (taken.has(`Objective ${number}`)) number++;
  const cost = new Float64Array(objectives[0].cost.length);
  const added: Objective = { name: `Objective ${number}`, unit: '', sense: 'min', cost };
  return withObjectives(asPlainFlow(problem), [...objectives, added]);
}

export function changeObjective<Model extends FlowModel>(
  problem: Model,
  objective: number,
  change: Partial<Pick<Objective, 'name' | 'unit' | 'sense'>>,
): Model {
  return withObjective(
    change.sense ? keepingQuestion(problem, 'assignment') : problem,
    objective,
    change,
  );
}

/** The last objective stays. */
export function removeObjective<Model extends FlowModel>(problem: Model, objective: number): Model {
  const objectives = statedObjectives(problem);
  if (objectives.length === 1) return problem;
  const rest = withObjectives(problem, objectives.toSpliced(objective, 1));
  if (problem.kind !== 'network') return rest;
  const longNumbers = problem.longNumbers?.flatMap((long) => {
    if (long.field !== 'cost') return [long];
    const of = long.objective ?? 0;
    return of === objective ? [] : [{ ...long, objective: of > objective ? of - 1 : of }];
  });
  return { ...rest, longNumbers };
}

export function renameNode<Model extends Graph>(graph: Model, node: number, name: string): Model {
  return { ...graph, nodeNames: namesOf(graph).with(node, name) };
}

export function namesOf({ nodeNames, nodeCount }: Graph): readonly string[] {
  return nodeNames ?? new Array<string>(nodeCount).fill('');
}

/** NaN takes a node off the map. */
export function setCoordinates<Model extends Graph>(
  graph: Model,
  node: number,
  latitude: number,
  longitude: number,
): Model {
  const coordinates = graph.coordinates?.slice() ?? new Float64Array(2 * graph.nodeCount).fill(NaN);
  coordinates.set([latitude, longitude], 2 * node);
  return { ...graph, coordinates: unlessAll(coordinates, NaN) };
}

/** The positions with one node elsewhere, on whole pixels so that files stay readable. */
export function withNodeAt(
  positions: Float64Array,
  node: number,
  [x, y]: readonly [number, number],
): Float64Array {
  const moved = positions.slice();
  moved.set([Math.round(x), Math.round(y)], 2 * node);
  return moved;
}

/** The arc, and the other way if it is two-way. */
export function waysOf(graph: Graph, arc: number): number[] {
  return [arc, otherWay(graph, arc)].filter((way) => way >= 0);
}

/** After an edit that their files cannot express, a maximum flow or an assignment is no longer one. */
export function asPlainFlow<Model extends FlowModel>(problem: Model): Model {
  return problem.kind === 'network' && problem.posedAs
    ? { ...problem, posedAs: undefined }
    : problem;
}

export function keepingQuestion<Model extends FlowModel>(
  problem: Model,
  kind: 'max-flow' | 'assignment',
): Model {
  return problem.kind === 'network' && problem.posedAs?.kind === kind
    ? problem
    : asPlainFlow(problem);
}

function withObjective<Model extends FlowModel>(
  problem: Model,
  objective: number,
  change: Partial<Objective>,
): Model {
  const objectives = statedObjectives(problem);
  return withObjectives(
    problem,
    objectives.with(objective, withoutUndefined({ ...objectives[objective], ...change })),
  );
}

function withAt<Values extends Float64Array | Uint8Array>(
  values: Values,
  places: readonly number[],
  value: number,
): Values {
  const changed = values.slice() as Values;
  for (const place of places) changed[place] = value;
  return changed;
}
