import type { Frame, Watch } from '../../../model/frame.ts';
import type { PathStep } from '../../../model/step-detail.ts';
import { centrality } from '../centrality.ts';
import type { CentringStep } from '../centring.ts';
import { describe } from '../frames.ts';
import type { PreparedProgram } from '../prepare.ts';
import type { Walker } from '../walker.ts';
import { Embedding } from './embedding.ts';
import type { PathParameters } from './parameters.ts';
import { ruleOf } from './rules.ts';

/** More products than this are too many to choose two from. */
const MOST_PRODUCTS = 200;

export interface TakenStep extends CentringStep {
  readonly name: PathStep['move'];
  readonly target: number;
}

interface ShownWalk {
  readonly prepared: PreparedProgram;
  readonly walker: Walker;
  readonly parameters: PathParameters;
  readonly watch: Watch;
}

/** There is no step at a start. In the embedding μ is its own, and the rest is that of x / τ. */
export function pathFrame(shown: ShownWalk, step?: TakenStep): Frame {
  const { prepared, walker, watch } = shown;
  return {
    ...describe(prepared, walker.iterate, watch, walker.residuals),
    mu: prepared.objectiveUnit * walker.mu,
    iteration: 0,
    phase: 'interior',
    primalStep: step?.primal ?? 0,
    dualStep: step?.dual ?? 0,
    linearSolver: 'cholesky',
    linearIterations: 0,
    events: [],
    ...(watch === 'detail' && { detail: workings(shown, step) }),
  };
}

function workings({ prepared, walker, parameters }: ShownWalk, step?: TakenStep): PathStep {
  const { pairs, point, direction } = walker;
  const unit = prepared.objectiveUnit;
  const isEmbedded = walker instanceof Embedding;

  return {
    kind: 'path',
    rule: parameters.rule,
    move: step?.name ?? 'start',
    pairs: pairs.length,
    neighbourhoods: ruleOf(parameters, pairs.length).neighbourhoods,
    centrality: centrality(walker),
    target: unit * (step?.target ?? walker.mu),
    boundaryStep: step?.boundary ?? 0,
    stepFactor: parameters.stepFactor,
    ...(isEmbedded && { embedding: { tau: walker.tau, kappa: walker.kappa } }),
    ...(step &&
      !isEmbedded && { curve: { terms: [prepared.change(direction.x)], limit: step.boundary } }),
    ...(pairs.length <= MOST_PRODUCTS && {
      products: {
        values: Float64Array.from(pairs, (j) => unit * point.x[j] * point.z[j]),
        bounds: Array.from(pairs, (j) => prepared.boundOf(j)),
      },
    }),
  };
}
