/** Edits that add or remove nodes and arcs. Whatever comes after a removed one is renumbered. */
import { joined } from '../linalg/vector.ts';
import { asPlainFlow, keepingQuestion, namesOf, setSupply, waysOf } from './edit.ts';
import type { Multicommodity } from './multicommodity.ts';
import { givenArcCount, type Network, otherWay } from './network.ts';
import { statedObjectives, withObjectives } from './objectives.ts';
import { upTo, withArcsFrom, withCommoditiesFrom, withNodesFrom } from './reshape.ts';
import type { FlowModel } from './sites.ts';
import { tidied } from './optional-lists.ts';

interface NewNode {
  readonly name?: string;
  readonly supply?: number;
  /** Beside the others, if not given. */
  readonly at?: readonly [number, number];
}

interface NewArc {
  readonly tail: number;
  readonly head: number;
  readonly capacity: number;
  /** Under every objective. */
  readonly cost: number;
}

const NODE_SPACING = 120;

export function addNode<Model extends FlowModel>(
  problem: Model,
  { name = '', supply = 0, at }: NewNode = {},
): Model {
  const { nodeCount } = problem;
  const positions = nodeCount === 0 ? new Float64Array() : problem.positions;
  const longer = withNodesFrom(keepingQuestion(problem, 'max-flow'), [...upTo(nodeCount), -1]);
  return {
    ...(supply === 0 ? longer : setSupply(longer, nodeCount, supply)),
    nodeNames: name ? namesOf(longer).with(nodeCount, name) : longer.nodeNames,
    positions:
      positions && joined([positions, Float64Array.from(at ?? freePlace(positions), Math.round)]),
  };
}

/** The new arcs follow the user's own, so that a maximum flow's return arc stays last. */
export function addArcs<Model extends FlowModel>(given: Model, arcs: readonly NewArc[]): Model {
  const problem = keepingQuestion(given, 'max-flow');
  const at = givenArcCount(problem);
  const old = upTo(problem.tail.length);
  const longer = withArcsFrom(problem, [
    ...old.slice(0, at),
    ...arcs.map(() => -1),
    ...old.slice(at),
  ]);
  for (const field of ['tail', 'head', 'capacity'] as const)
    longer[field].set(
      arcs.map((arc) => arc[field]),
      at,
    );
  if (at < problem.tail.length) return longer;
  const objectives = statedObjectives(longer).map((objective) => ({
    ...objective,
    cost: objective.cost.map(
      (own, column) => arcs[(column % longer.tail.length) - at]?.cost ?? own,
    ),
  }));
  return withObjectives(longer, objectives);
}

export function reverseArc<Model extends FlowModel>(problem: Model, arc: number): Model {
  const [tail, head] = [problem.tail.slice(), problem.head.slice()];
  for (const way of waysOf(problem, arc)) [tail[way], head[way]] = [head[way], tail[way]];
  return { ...keepingQuestion(problem, 'max-flow'), tail, head };
}

/** A route that becomes one-way keeps the direction of `arc`. */
export function setTwoWay<Model extends FlowModel>(
  problem: Model,
  arc: number,
  isTwoWay: boolean,
): Model {
  const other = otherWay(problem, arc);
  if (isTwoWay === other >= 0) return problem;
  const arcs = upTo(problem.tail.length);
  if (!isTwoWay) {
    const wayBack = problem.wayBack?.with(Math.max(arc, other), 0);
    return tidied(withArcsFrom({ ...problem, wayBack }, arcs.toSpliced(other, 1)));
  }
  const doubled = withArcsFrom(keepingQuestion(problem, 'max-flow'), arcs.toSpliced(arc, 0, arc));
  const back = arc + 1;
  return {
    ...doubled,
    tail: doubled.tail.with(back, problem.head[arc]),
    head: doubled.head.with(back, problem.tail[arc]),
    lower: doubled.lower.with(back, 0),
    wayBack: (doubled.wayBack ?? new Uint8Array(arcs.length + 1)).with(back, 1),
  };
}

/** Its way back goes with it. */
export function removeArc<Model extends FlowModel>(problem: Model, arc: number): Model {
  const gone = waysOf(problem, arc);
  return tidied(
    withArcsFrom(
      problem,
      upTo(problem.tail.length).filter((other) => !gone.includes(other)),
    ),
  );
}

/** Its arcs go with it. */
export function removeNode<Model extends FlowModel>(problem: Model, node: number): Model {
  const { tail, head } = problem;
  const arcs = upTo(tail.length).filter((arc) => tail[arc] !== node && head[arc] !== node);
  const rest = tidied(
    withNodesFrom(withArcsFrom(problem, arcs), upTo(problem.nodeCount).toSpliced(node, 1)),
  );
  const posedAs = problem.kind === 'network' ? problem.posedAs : undefined;
  if (posedAs?.kind !== 'max-flow' || posedAs.source === node || posedAs.sink === node)
    return asPlainFlow(rest);
  const [source, sink] = [posedAs.source, posedAs.sink].map((end) => (end > node ? end - 1 : end));
  return { ...rest, posedAs: { ...posedAs, source, sink } };
}

/** A network's own flow becomes the first of two commodities. */
export function addCommodity(problem: FlowModel): Multicommodity {
  const several = problem.kind === 'network' ? asMulticommodity(problem) : problem;
  const count = several.commodities.length;
  const taken = new Set(several.commodities.map(({ name }) => name));
  let number = count + 1;
  while (taken.has(`Commodity ${number}`)) number++;
  return renameCommodity(
    withCommoditiesFrom(several, [...upTo(count), -1]),
    count,
    `Commodity ${number}`,
  );
}

export function removeCommodity(problem: Multicommodity, commodity: number): Multicommodity {
  return withCommoditiesFrom(problem, upTo(problem.commodities.length).toSpliced(commodity, 1));
}

export function renameCommodity(
  problem: Multicommodity,
  commodity: number,
  name: string,
): Multicommodity {
  const { commodities } = problem;
  return {
    ...problem,
    commodities: commodities.with(commodity, { ...commodities[commodity], name }),
  };
}

function asMulticommodity(network: Network): Multicommodity {
  const { supply, atMost, objectives, posedAs, longNumbers, ...shared } = network;
  const capacity = network.capacity.map(() => Infinity);
  const only = { name: 'Commodity 1', supply, atMost, capacity, cost: objectives[0].cost };
  return withObjectives<Multicommodity>(
    { ...shared, kind: 'multicommodity', commodities: [only] },
    objectives,
  );
}

/** The first free place on a grid that starts at the drawing's top left corner. */
function freePlace(positions: Float64Array): [number, number] {
  const [xs, ys] = [0, 1].map((axis) => positions.filter((_, index) => index % 2 === axis));
  const least = (values: Float64Array): number =>
    values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const [left, top] = [least(xs), least(ys)];
  const cell = (value: number, origin: number): number =>
    Math.round((value - origin) / NODE_SPACING);
  const taken = new Set(Array.from(xs, (x, node) => `${cell(x, left)} ${cell(ys[node], top)}`));
  const columns = Math.max(4, Math.ceil(Math.sqrt(xs.length)));
  for (let place = 0; ; place++) {
    const [column, row] = [place % columns, Math.floor(place / columns)];
    if (!taken.has(`${column} ${row}`))
      return [left + column * NODE_SPACING, top + row * NODE_SPACING];
  }
}
