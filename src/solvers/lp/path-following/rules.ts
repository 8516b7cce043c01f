import type { Neighbourhood, PathStep } from '../../../model/step-detail.ts';
import { centrality, isWithin, longestWithin } from '../centrality.ts';
import type { Walker } from '../walker.ts';
import type { PathParameters } from './parameters.ts';

/** Wright's (1997) constants, in his Algorithms SPF and PC. */
const NARROW: Neighbourhood = { norm: 'two', size: 0.4 };
const INNER: Neighbourhood = { norm: 'two', size: 0.25 };
const OUTER: Neighbourhood = { norm: 'two', size: 0.5 };
const DELTA = 0.4;

/** One Newton step, towards the products σμ. */
export interface PathMove {
  readonly name: PathStep['move'];
  readonly sigma: number;
  /** Once the direction is known. */
  length(walker: Walker, boundary: number): number;
}

export interface Rule {
  /** The widest first. A rule that has one needs a feasible, central start. */
  readonly neighbourhoods: readonly Neighbourhood[];
  /** The theory's promise: in so many steps, μ falls by at least this share. */
  readonly promise?: { readonly steps: number; readonly share: number };
  /** How many of its steps do about as much as one of a practical method. */
  readonly pace: number;
  next(walker: Walker, last?: PathMove): PathMove;
}

/** The theory keeps a full step inside. Only rounding can make it need the guard. */
const full: PathMove['length'] = (_, boundary) => (boundary > 1 ? 1 : 0.9 * boundary);

/** For a problem with n products. */
export function ruleOf(parameters: PathParameters, n: number): Rule {
  const { centring: sigma, stepFactor, leastProduct: gamma } = parameters;
  const share = DELTA / Math.sqrt(Math.max(1, n));
  switch (parameters.rule) {
    case 'fixed':
      return {
        neighbourhoods: [],
        pace: 1 / ((1 - sigma) * stepFactor),
        next: () => ({
          name: 'step',
          sigma,
          length: (_, boundary) => Math.min(1, stepFactor * boundary),
        }),
      };
    case 'short-step':
      return {
        neighbourhoods: [NARROW],
        promise: { steps: 1, share },
        pace: 1 / share,
        next: () => ({ name: 'step', sigma: 1 - share, length: full }),
      };
    case 'predictor-corrector':
      return {
        neighbourhoods: [OUTER, INNER],
        promise: { steps: 2, share },
        pace: 6,
        next: (walker, last) =>
          last?.name === 'predictor' || !isWithin(centrality(walker), INNER)
            ? { name: 'corrector', sigma: 1, length: full }
            : { name: 'predictor', sigma: 0, length: () => longestWithin(walker, OUTER) },
      };
    case 'long-step': {
      const wide: Neighbourhood = { norm: 'least', size: gamma };
      const delta = (2 ** 1.5 * gamma * (1 - gamma) * sigma * (1 - sigma)) / (1 + gamma);
      return {
        neighbourhoods: [wide],
        promise: { steps: 1, share: delta / Math.max(1, n) },
        pace: 2 / ((1 - sigma) * (1 - gamma)),
        next: () => ({ name: 'step', sigma, length: (walker) => longestWithin(walker, wide) }),
      };
    }
  }
}

/** The most steps that the theory allows for bringing μ down to this share of what it was. */
export function mostSteps({ promise }: Rule, fall: number): number | undefined {
  if (!promise) return undefined;
  const rounds = Math.log(fall) / Math.log1p(-promise.share);
  return promise.steps * Math.max(0, Math.ceil(rounds - 1e-3));
}
