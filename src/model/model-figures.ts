/** The numbers of a problem that a what-if can change, each read and set by one address. */
import {
  setArcStatus,
  setAtMost,
  setCapacity,
  setLower,
  setSupply,
  setThroughput,
} from './edit.ts';
import { ArcStatus, otherWay, type Graph, type Objective } from './network.ts';
import { statedObjectives, withObjectives } from './objectives.ts';
import type { Problem } from './problem.ts';
import { suppliesOf } from './sites.ts';

export const PART_KINDS = ['arc', 'node', 'row', 'column'] as const;
export const FIGURE_FIELDS = [
  'lower',
  'upper',
  'cost',
  'status',
  'supply',
  'at-most',
  'product-upper',
] as const;

/** A route, a site, a constraint or a variable. */
export interface ModelPart {
  readonly kind: (typeof PART_KINDS)[number];
  readonly index: number;
}

/** An arc's `upper` is its capacity, and a node's its limit on throughput. */
export interface ModelFigure extends ModelPart {
  readonly field: (typeof FIGURE_FIELDS)[number];
  /** Of a cost. */
  readonly objective?: number;
  /** Of a supply, a cost or a product's own limit, where there are several. */
  readonly product?: number;
}

/** Undefined where the problem has no such figure. */
export function figureValue(problem: Problem, figure: ModelFigure): number | undefined {
  const { kind, index, field, objective = 0, product = 0 } = figure;
  const stated = field === 'cost' ? statedObjectives(problem).at(objective) : undefined;
  if (problem.kind === 'lp') {
    if (kind === 'column' && field === 'cost') return stated?.cost[index];
    const bounds = boundsField(figure);
    return bounds && problem[bounds][index];
  }
  const own = suppliesOf(problem).at(product);
  const count = kind === 'arc' ? problem.tail.length : problem.nodeCount;
  if (!own || index >= count) return undefined;
  const values: Partial<Record<string, number>> = {
    'arc lower': problem.lower[index],
    'arc upper': problem.capacity[index],
    'arc status': problem.arcStatus?.[index] ?? ArcStatus.open,
    'arc cost': stated?.cost[product * count + index],
    'arc product-upper': own.capacity[index],
    'node upper': problem.throughput?.[index] ?? Infinity,
    'node cost': stated && (stated.siteCost?.[product * count + index] ?? 0),
    'node supply': own.supply[index],
    'node at-most': own.atMost?.[index] ?? 0,
  };
  return values[`${kind} ${field}`];
}

export function withFigure(problem: Problem, figure: ModelFigure, value: number): Problem {
  const { kind, index, field, product = 0 } = figure;
  if (field === 'cost') return withCost(problem, figure, value);
  if (problem.kind === 'lp') {
    const bounds = boundsField(figure);
    return bounds ? { ...problem, [bounds]: problem[bounds].with(index, value) } : problem;
  }
  switch (field) {
    case 'lower':
      return setLower(problem, index, value);
    case 'upper':
      return (kind === 'arc' ? setCapacity : setThroughput)(problem, index, value);
    case 'status':
      return setArcStatus(problem, index, value as ArcStatus);
    case 'supply':
      return setSupply(problem, index, value, product);
    case 'at-most':
      return setAtMost(problem, index, value === 1, product);
    case 'product-upper': {
      if (problem.kind === 'network') return problem;
      const own = problem.commodities[product];
      const capacity = onBothWays(problem, own.capacity, 0, index, value);
      return { ...problem, commodities: problem.commodities.with(product, { ...own, capacity }) };
    }
  }
}

/** What a user may want to change of this part. Both bounds of an equation change together. */
export function figuresOf(problem: Problem, { kind, index }: ModelPart): ModelFigure[][] {
  const value = (figure: ModelFigure): number | undefined => figureValue(problem, figure);
  const singly = (figures: ModelFigure[]): ModelFigure[][] => figures.map((each) => [each]);
  const lower: ModelFigure = { kind, index, field: 'lower' };
  const upper: ModelFigure = { kind, index, field: 'upper' };
  if (value(upper) === undefined) return [];
  const costs = statedObjectives(problem).map((_, objective): ModelFigure => ({
    kind,
    index,
    field: 'cost',
    objective,
  }));
  if (problem.kind === 'lp') {
    if (kind === 'column') return singly([lower, upper, ...costs]);
    return isEquation(problem, lower) ? [[lower, upper]] : singly([lower, upper]);
  }
  const byProduct = (figure: ModelFigure): ModelFigure[] =>
    suppliesOf(problem).map((_, product) => ({ ...figure, product }));
  if (kind === 'node') {
    const supplies = byProduct({ kind, index, field: 'supply' }).filter(value);
    return singly([...supplies, upper, ...costs.flatMap(byProduct)]);
  }
  const limits =
    problem.kind === 'network' ? [] : byProduct({ kind, index, field: 'product-upper' });
  const own = limits.filter((limit) => value(limit) !== Infinity);
  return singly([upper, ...[lower].filter(value), ...own, ...costs.flatMap(byProduct)]);
}

export function isEquation(problem: Problem, { kind, index }: ModelPart): boolean {
  return (
    problem.kind === 'lp' && kind === 'row' && problem.rowLower[index] === problem.rowUpper[index]
  );
}

export function samePart(a: ModelPart, b: ModelPart): boolean {
  return a.kind === b.kind && a.index === b.index;
}

export function sameFigure(a: ModelFigure, b: ModelFigure): boolean {
  const same = (field: 'objective' | 'product'): boolean => (a[field] ?? 0) === (b[field] ?? 0);
  return samePart(a, b) && a.field === b.field && same('objective') && same('product');
}

function withCost(problem: Problem, figure: ModelFigure, value: number): Problem {
  const { kind, index, objective = 0, product = 0 } = figure;
  const objectives = statedObjectives(problem);
  const { cost, siteCost } = objectives[objective];
  const changed = (change: Partial<Objective>): Problem =>
    withObjectives(problem, objectives.with(objective, { ...objectives[objective], ...change }));
  if (problem.kind === 'lp') return changed({ cost: cost.with(index, value) });
  const { tail, nodeCount } = problem;
  if (kind === 'arc')
    return changed({ cost: onBothWays(problem, cost, product * tail.length, index, value) });
  const before = siteCost ?? new Float64Array(suppliesOf(problem).length * nodeCount);
  const after = before.with(product * nodeCount + index, value);
  return changed({ siteCost: after.some((each) => each !== 0) ? after : undefined });
}

/** The arcs' figures start at `first`. */
function onBothWays(
  graph: Graph,
  figures: Float64Array,
  first: number,
  arc: number,
  value: number,
): Float64Array {
  const changed = figures.with(first + arc, value);
  if (otherWay(graph, arc) >= 0) changed[first + otherWay(graph, arc)] = value;
  return changed;
}

function boundsField({
  kind,
  field,
}: ModelFigure): `${'row' | 'column'}${'Lower' | 'Upper'}` | undefined {
  if (kind !== 'row' && kind !== 'column') return undefined;
  if (field === 'lower') return `${kind}Lower`;
  return field === 'upper' ? `${kind}Upper` : undefined;
}
