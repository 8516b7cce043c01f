import type { SpanningForest } from '../../../graph/spanning-forest.ts';
import type { FrameEvent } from '../../../model/frame.ts';
import type { FlowOptimum, PreparedNetwork } from '../flow-problem.ts';
import { classify, indicatorUnit } from './indicator.ts';
import { type MaxFlowTrial, tryMaxFlow } from './max-flow-rule.ts';
import type { PdnetParameters } from './parameters.ts';
import type { FlowPoint, FlowStanding } from './point.ts';
import { type BasicTrial, tryPrimalBasic } from './primal-basic-rule.ts';

/** μ < ε_μ depends on the units of the data; this does not. */
const MAX_FLOW_RELATIVE_GAP = 1e-6;

/** What the indicator and the rules made of one iterate. */
export interface Findings {
  readonly classes: Uint8Array;
  readonly xi: number;
  readonly basic?: BasicTrial;
  readonly maxFlow?: MaxFlowTrial;
  /** The rules that proved an optimum here. */
  readonly events: readonly FrameEvent[];
}

/** §3.2: when each rule is tried, and the first optimum that either finds. */
export class StoppingRules {
  optimum: FlowOptimum | null = null;
  private readonly classes: Uint8Array;
  private readonly unit: number;
  private maxFlowTests = 0;

  constructor(
    private readonly problem: PreparedNetwork,
    private readonly parameters: PdnetParameters,
  ) {
    this.classes = new Uint8Array(problem.tail.length);
    this.unit = indicatorUnit(problem);
  }

  test(
    point: FlowPoint,
    standing: FlowStanding,
    theta: Float64Array,
    forest: SpanningForest,
  ): Findings {
    const { problem, classes } = this;
    const { stoppingRule, indicatorTolerance, indicatorTightening, reducedCostTolerance } =
      this.parameters;
    const xi = indicatorTolerance * indicatorTightening ** this.maxFlowTests;
    classify(point, xi, classes, this.unit);
    const basic = stoppingRule === 'max-flow' ? undefined : tryPrimalBasic(problem, point, forest);
    const maxFlow = this.isMaxFlowDue(standing)
      ? tryMaxFlow(problem, point.y, theta, classes, reducedCostTolerance)
      : undefined;
    if (maxFlow) this.maxFlowTests++;
    this.optimum ??= basic?.optimum ?? maxFlow?.optimum ?? null;

    const events: FrameEvent[] = [];
    if (basic?.optimum) events.push('primal-basic-optimal');
    if (maxFlow?.optimum) events.push('max-flow-optimal');
    return { classes, xi, basic, maxFlow, events };
  }

  private isMaxFlowDue({ mu, relativeGap }: FlowStanding): boolean {
    const { stoppingRule, maxFlowMu } = this.parameters;
    if (stoppingRule === 'primal-basic') return false;
    return this.maxFlowTests > 0 || mu < maxFlowMu || relativeGap < MAX_FLOW_RELATIVE_GAP;
  }
}
