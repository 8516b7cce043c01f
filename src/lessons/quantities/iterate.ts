import { greatestIndex, max, min, sum } from 'd3-array';
import { ArcClass, type FrameVectors } from '../../model/frame.ts';
import { arcName } from '../../model/problem-facts.ts';
import { frameOf, vectorsOf, type Quantities, type Quantity, type Scope } from './scope.ts';

/** A flow that is this far from a whole number would be seen as a fraction. */
const VISIBLE_FRACTION = 0.005;

/** Of the iterate at a stop of the timeline. */
export const ofIterate: Quantities = {
  iteration: (scope) => frameOf(scope)?.iteration,
  objective: (scope) => frameOf(scope)?.primalObjective,
  'dual-objective': (scope) => frameOf(scope)?.dualObjective,
  bound: (scope) => (frameOf(scope)?.feasible?.dual ? frameOf(scope)?.dualObjective : undefined),
  'dual-imbalance': (scope) => frameOf(scope)?.dualResidual,
  'theory-steps': (scope) => frameOf(scope)?.theory?.most,
  gap: (scope) => frameOf(scope)?.gap,
  mu: (scope) => frameOf(scope)?.mu,
  imbalance: (scope) => frameOf(scope)?.primalResidual,
  active: counting(ArcClass.active),
  empty: counting(ArcClass.atLower),
  full: counting(ArcClass.atUpper),
  fractional: fromVectors(({ x }) =>
    sum(x, (flow) => Number(Math.abs(flow - Math.round(flow)) > VISIBLE_FRACTION)),
  ),
  'weight-spread': fromVectors(
    ({ theta }) => (max(theta) ?? NaN) / (min(theta, (weight) => weight || NaN) ?? NaN),
  ),
  'tree-share': fromVectors(
    ({ theta, tree }) => tree && sum(theta, (weight, arc) => weight * tree[arc]) / sum(theta),
  ),
  dearest: fromVectors(({ z }) => (greatestIndex(z) ?? NaN) + 1),
  scarcest: fromVectors(({ w }) => (greatestIndex(w) ?? NaN) + 1),
  name: ({ problem, selected = NaN }) => {
    const count = problem.kind === 'lp' ? problem.cost.length : problem.tail.length;
    return Number.isInteger(selected) && selected >= 1 && selected <= count
      ? arcName(problem, selected - 1)
      : undefined;
  },
  x: ofSelected('x'),
  s: ofSelected('s'),
  z: ofSelected('z'),
  w: ofSelected('w'),
};

function fromVectors(read: (vectors: FrameVectors, scope: Scope) => number | undefined): Quantity {
  return (scope) => {
    const vectors = vectorsOf(scope);
    return vectors && read(vectors, scope);
  };
}

function counting(wanted: ArcClass): Quantity {
  return fromVectors(({ classes }) => sum(classes, (kind) => Number(kind === wanted)));
}

function ofSelected(part: 'x' | 's' | 'z' | 'w'): Quantity {
  return fromVectors((vectors, { selected = NaN }) => vectors[part][selected - 1]);
}
