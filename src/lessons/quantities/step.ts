import { sum } from 'd3-array';
import { dot } from '../../linalg/vector.ts';
import { ArcClass, type LinearSolverName } from '../../model/frame.ts';
import type { BarrierStep, StepDetail } from '../../model/step-detail.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { frameOf, outcomeOf, type Quantities, type Scope } from './scope.ts';

/** Of the step that led to a stop, and of the tests made there. */
export const ofStep: Quantities = {
  'primal-step': (scope) => frameOf(scope)?.primalStep,
  'dual-step': (scope) => frameOf(scope)?.dualStep,
  'diagonal-steps': (scope) => stepsWith(scope, 'diagonal'),
  'tree-steps': (scope) => stepsWith(scope, 'tree'),
  'broken-bounds': (scope) => detailOf(scope, 'network')?.treeTest?.violatedArcs.length,
  'tree-cost': (scope) => detailOf(scope, 'network')?.treeTest?.cost,
  'tree-bound': (scope) => detailOf(scope, 'network')?.treeTest?.bound,
  'free-arcs': (scope) => {
    const restricted = detailOf(scope, 'network')?.maxFlowTest?.restricted;
    return restricted && sum(restricted, (kind) => Number(kind === ArcClass.active));
  },
  'tangent-step': (scope) => detailOf(scope, 'mehrotra')?.tangentPrimalStep,
  'tangent-gap': (scope) => detailOf(scope, 'mehrotra')?.tangentGap,
  'arc-step': (scope) => detailOf(scope, 'mehrotra')?.primalArcStep,
  'tangent-objective': (scope) => objectiveAtTip(scope, 1),
  'arc-objective': (scope) => objectiveAtTip(scope, 2),
  target: (scope) => detailOf(scope, 'mehrotra')?.target,
  products: (scope) => detailOf(scope, 'path')?.pairs,
  deviation: (scope) => detailOf(scope, 'path')?.centrality.deviation,
  'least-product': (scope) => detailOf(scope, 'path')?.centrality.least,
  t: (scope) => barrierStep(scope)?.t,
  logarithms: (scope) => barrierStep(scope)?.m,
  'safety-factor': (scope) => detailOf(scope, 'affine')?.safetyFactor,
  'smallest-slack': (scope) => detailOf(scope, 'affine')?.smallestSlack,
};

function detailOf<Kind extends StepDetail['kind']>(
  scope: Scope,
  kind: Kind,
): Extract<StepDetail, { kind: Kind }> | undefined {
  const detail = frameOf(scope)?.detail;
  return detail?.kind === kind ? (detail as Extract<StepDetail, { kind: Kind }>) : undefined;
}

function barrierStep(scope: Scope): BarrierStep | undefined {
  const detail = detailOf(scope, 'barrier');
  return detail && 't' in detail ? detail : undefined;
}

/** Where Mehrotra's polynomial of this order ends: at a wall, or after the full step. */
function objectiveAtTip(scope: Scope, order: 1 | 2): number | undefined {
  const detail = detailOf(scope, 'mehrotra');
  const frames = outcomeOf(scope)?.frames ?? [];
  const before = frames[frames.findIndex((frame) => frame.detail === detail) - 1];
  if (!detail || !before) return undefined;
  const { cost } = toLinearProgram(scope.problem);
  const { terms, limit } = detail.curve;
  const reach = order === 1 ? detail.tangentPrimalStep : limit;
  const gain = sum(terms.slice(0, order), (term, k) => reach ** (k + 1) * dot(cost, term));
  return before.primalObjective + gain;
}

function stepsWith(scope: Scope, name: LinearSolverName): number | undefined {
  const histories = detailOf(scope, 'network')?.conjugateGradients;
  const history = histories?.find(({ preconditioner }) => preconditioner === name);
  return history && history.residuals.length - 1;
}
