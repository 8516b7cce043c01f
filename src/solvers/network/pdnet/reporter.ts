import { indicesWhere, pick } from '../../../graph/digraph.ts';
import type { SpanningForest } from '../../../graph/spanning-forest.ts';
import { dot } from '../../../linalg/vector.ts';
import type { Frame, FrameEvent } from '../../../model/frame.ts';
import type { MaxFlowTest, NetworkStep, TreeTest } from '../../../model/step-detail.ts';
import type { Settings } from '../../solver.ts';
import type { PreparedNetwork } from '../flow-problem.ts';
import { byUserArc, flowUnit, userFlows, userObjective } from '../user-units.ts';
import { FirstTimes, frameFigures, frameVectors, userClasses, userHistories } from './frames.ts';
import type { MaxFlowTrial } from './max-flow-rule.ts';
import type { StepLengths } from './newton.ts';
import type { PdnetParameters } from './parameters.ts';
import { dualResidual, type FlowPoint, type FlowStanding } from './point.ts';
import type { BasicTrial } from './primal-basic-rule.ts';
import type { Findings } from './stopping-rules.ts';
import type { LinearWork } from './truncated-solver.ts';

/** The arrays that the method works in, and keeps up to date. */
interface PdnetArrays {
  readonly point: FlowPoint;
  readonly direction: FlowPoint;
  readonly theta: Float64Array;
  readonly forest: SpanningForest;
}

export type PdnetStep = StepLengths & LinearWork;

/** Describes each iterate of PDNET in the user's terms, as fully as was asked. */
export class PdnetReporter {
  private readonly firstTimes: FirstTimes;

  constructor(
    private readonly prepared: PreparedNetwork,
    private readonly settings: Settings<PdnetParameters>,
    private readonly workspace: PdnetArrays,
  ) {
    this.firstTimes = new FirstTimes(prepared);
  }

  frame(
    iteration: number,
    standing: FlowStanding,
    findings: Findings,
    step: PdnetStep | null,
  ): Frame {
    const { prepared } = this;
    const { watch } = this.settings;
    const { point, theta, forest } = this.workspace;
    const changes: FrameEvent[] = step?.changed ? ['preconditioner-changed'] : [];
    return {
      iteration,
      phase: 'interior',
      ...frameFigures(prepared, standing, dualResidual(prepared, point)),
      primalStep: step?.primal ?? 0,
      dualStep: step?.dual ?? 0,
      linearSolver: step?.preconditioner ?? 'none',
      linearIterations: step?.steps ?? 0,
      events: this.firstTimes.among([...changes, ...findings.events], standing),
      ...(watch !== 'figures' && {
        vectors: frameVectors(prepared, point, theta, findings.classes, forest),
      }),
      ...(watch === 'detail' && { detail: this.detail(findings, step) }),
    };
  }

  private detail({ xi, basic, maxFlow }: Findings, step: PdnetStep | null): NetworkStep {
    const { prepared } = this;
    const terms = [byUserArc(prepared, this.workspace.direction.x, flowUnit(prepared))];
    return {
      kind: 'network',
      pairs: 2 * prepared.arcs.length,
      centring: this.settings.parameters.centring,
      stepFactor: this.settings.parameters.stepFactor,
      indicatorTolerance: xi,
      curve: step ? { terms, limit: step.primalLimit } : undefined,
      conjugateGradients: userHistories(prepared, step?.histories),
      treeTest: basic && treeTest(prepared, basic),
      maxFlowTest: maxFlow && maxFlowTest(prepared, maxFlow),
    };
  }
}

function treeTest(prepared: PreparedNetwork, { flow, gap, optimum }: BasicTrial): TreeTest {
  const violated = indicesWhere(flow.length, (a) => flow[a] < 0 || flow[a] > prepared.capacity[a]);
  const shown = { flows: userFlows(prepared, flow), violatedArcs: pick(prepared.arcs, violated) };
  if (gap === null) return { outcome: 'out-of-bounds', ...shown };
  const cost = dot(prepared.cost, flow);
  return {
    outcome: optimum ? 'optimal' : 'not-proved',
    ...shown,
    cost: userObjective(prepared, cost),
    bound: userObjective(prepared, cost - gap),
  };
}

function maxFlowTest(prepared: PreparedNetwork, trial: MaxFlowTrial): MaxFlowTest {
  return {
    outcome: trial.optimum ? 'optimal' : 'short',
    restricted: userClasses(prepared, trial.restricted),
    required: trial.required * flowUnit(prepared),
    routed: trial.routed * flowUnit(prepared),
  };
}
