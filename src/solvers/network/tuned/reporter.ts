import type { HeavyForest } from '../../../graph/heavy-forest.ts';
import type { Frame, FrameEvent, FrameVectors } from '../../../model/frame.ts';
import type { NetworkStep } from '../../../model/step-detail.ts';
import type { Settings } from '../../solver.ts';
import type { PreparedNetwork } from '../flow-problem.ts';
import { FirstTimes, frameFigures, frameVectors, userHistories } from '../pdnet/frames.ts';
import { classify, indicatorUnit } from '../pdnet/indicator.ts';
import { pdnetParameters } from '../pdnet/parameters.ts';
import type { FlowStanding } from '../pdnet/point.ts';
import type { LinearWork } from '../pdnet/truncated-solver.ts';
import type { StepTaken } from './clipped-step.ts';
import type { LiveArcs } from './live-arcs.ts';
import type { TunedParameters } from './parameters.ts';

const XI = pdnetParameters.indicatorTolerance.default;

/** For each iteration, on average, when only some vectors are asked for. */
const MOST_ARCS_COPIED = 100_000;

export type TunedStep = LinearWork & StepTaken;

/** Describes each iterate of the tuned method in the same terms as PDNET's. */
export class TunedReporter {
  private readonly firstTimes: FirstTimes;
  private previousFlows: Float64Array | undefined;

  constructor(
    private readonly prepared: PreparedNetwork,
    private readonly settings: Settings<TunedParameters>,
    private readonly live: LiveArcs,
    private readonly forest: HeavyForest,
  ) {
    this.firstTimes = new FirstTimes(prepared);
  }

  showsVectors(iteration: number): boolean {
    const { watch } = this.settings;
    const stride =
      watch === 'some-vectors' ? Math.ceil(this.prepared.arcs.length / MOST_ARCS_COPIED) : 1;
    return watch !== 'figures' && iteration % stride === 0;
  }

  frame(
    iteration: number,
    standing: FlowStanding,
    dualResidual: number,
    step: TunedStep | null,
  ): Frame {
    const { prepared, live } = this;
    const { watch } = this.settings;
    const events: FrameEvent[] = step?.changed ? ['preconditioner-changed'] : [];
    if (live.arcs.length < prepared.arcs.length) events.push('arcs-dropped');
    const vectors = this.showsVectors(iteration) ? this.vectors() : undefined;
    return {
      iteration,
      phase: 'interior',
      ...frameFigures(prepared, standing, dualResidual),
      primalStep: step?.primal ?? 0,
      dualStep: step?.dual ?? 0,
      linearSolver: step?.preconditioner ?? 'none',
      linearIterations: step?.steps ?? 0,
      events: this.firstTimes.among(events, standing),
      ...(vectors && { vectors }),
      ...(vectors && watch === 'detail' && { detail: this.detail(vectors.x, step) }),
    };
  }

  private vectors(): FrameVectors {
    const { prepared, live } = this;
    const classes = new Uint8Array(live.arcs.length);
    classify(live.point, XI, classes, indicatorUnit(prepared));
    return frameVectors(
      prepared,
      live.wholePoint(),
      live.spread(live.theta, new Float64Array(prepared.arcs.length)),
      live.spread(classes, live.fixed.slice()),
      { parentArc: live.wholeArcs(this.forest.parentArc) },
    );
  }

  /** Arcs step by different lengths, so the curve is the straight line to where they ended up. */
  private detail(flows: Float64Array, step: TunedStep | null): NetworkStep {
    const { centring, stepFactor } = this.settings.parameters;
    const length = step?.primal || 1;
    const move = this.previousFlows?.map((x, arc) => (flows[arc] - x) / length);
    this.previousFlows = flows.slice();
    return {
      kind: 'network',
      pairs: 2 * this.live.arcs.length,
      centring,
      stepFactor,
      indicatorTolerance: XI,
      curve: move ? { terms: [move], limit: length / stepFactor } : undefined,
      conjugateGradients: userHistories(this.prepared, step?.histories),
      liveArcs: this.live.arcs.length,
    };
  }
}
