import type { Frame, Watch } from '../../../model/frame.ts';
import { optimum } from '../answer.ts';
import { infeasibility } from '../feasibility.ts';
import type { PreparedNetwork } from '../flow-problem.ts';
import type { SimplexStart } from '../simplex/first-basis.ts';
import { describeBasis } from '../simplex/frames.ts';
import { Simplex } from '../simplex/simplex.ts';
import type { FlowVerdict } from '../verdict.ts';

/** From a guess at the optimal basis to a proved optimum, by simplex pivots shown as one frame. */
export function* crossover(
  prepared: PreparedNetwork,
  guess: SimplexStart,
  iteration: number,
  watch: Watch,
): Generator<Frame, FlowVerdict, void> {
  const simplex = new Simplex(prepared, guess);
  if (simplex.run() !== 'optimal') return infeasibility(prepared, simplex.flows());
  const { pivots } = simplex;
  yield { ...describeBasis(prepared, simplex, watch), iteration, pivots, events: ['crossover'] };
  return optimum(prepared, { flow: simplex.flows(), potential: simplex.potentials() });
}
