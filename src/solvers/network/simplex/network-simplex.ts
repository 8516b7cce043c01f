import type { Frame, Watch } from '../../../model/frame.ts';
import type { Network } from '../../../model/network.ts';
import type { ValuesOf } from '../../../model/parameter.ts';
import type { Run, Settings } from '../../solver.ts';
import { optimum } from '../answer.ts';
import { drive } from '../drive.ts';
import { infeasibility } from '../feasibility.ts';
import type { PreparedNetwork } from '../flow-problem.ts';
import { prepare } from '../prepare.ts';
import type { FlowVerdict } from '../verdict.ts';
import { usualBlockSize } from './block-pricing.ts';
import { describeBasis, watchPivots } from './frames.ts';
import type { simplexParameters } from './parameters.ts';
import { Simplex } from './simplex.ts';

/** Up to this many arcs, every pivot gets a frame. */
const MOST_ARCS_IN_FULL = 400;
/** A frame costs a pass over the arcs, so a solve that nobody watches makes few. */
const UNWATCHED_FRAMES_PER_PASS = 8;

type SimplexSettings = Settings<ValuesOf<typeof simplexParameters>>;

export function* networkSimplex(network: Network, settings: SimplexSettings): Run {
  const prepared = prepare(network, [settings.objective], { assumeFeasible: true });
  return yield* drive('network-simplex', prepared, (problem) => pivotToOptimum(problem, settings));
}

function* pivotToOptimum(
  prepared: PreparedNetwork,
  { parameters, watch }: SimplexSettings,
): Generator<Frame, FlowVerdict, void> {
  const arcCount = prepared.tail.length;
  const blockSize = { block: usualBlockSize(arcCount), dantzig: arcCount, first: 1 }[
    parameters.pricing
  ];
  const stride = parameters.pivotsPerFrame || defaultStride(arcCount, watch);
  const simplex = new Simplex(prepared, undefined, blockSize);
  let frame = describeBasis(prepared, simplex, watch);
  yield frame;
  while (simplex.entering() >= 0) {
    let detail;
    if (watch === 'detail') detail = watchPivots(prepared, simplex, stride);
    else simplex.run(stride);
    frame = { ...describeBasis(prepared, simplex, watch, frame), ...(detail && { detail }) };
    yield frame;
  }

  if (simplex.run() === 'infeasible') return infeasibility(prepared, simplex.flows());
  return optimum(prepared, { flow: simplex.flows(), potential: simplex.potentials() });
}

function defaultStride(arcCount: number, watch: Watch): number {
  if (arcCount <= MOST_ARCS_IN_FULL) return 1;
  return Math.ceil(
    arcCount / (watch === 'figures' ? UNWATCHED_FRAMES_PER_PASS : MOST_ARCS_IN_FULL),
  );
}
