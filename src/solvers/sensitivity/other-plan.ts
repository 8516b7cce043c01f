import { nextSeed } from '../../graph/random.ts';
import { Place } from '../lp/simplex/place.ts';
import { Face } from './face.ts';
import type { Optimum } from './optimum.ts';

/** Plans differ if some value does by this share of its size. */
const LEAST_DIFFERENCE = 1e-7;

/**
 * An optimal plan other than the given one; null if there is none, and undefined if the solver
 * fails. A vertex is the only one if none of its nonbasic variables can leave its bound at no cost.
 */
export function otherPlan(optimum: Optimum, seed: number): Float64Array | null | undefined {
  const { engine, pair, unit } = optimum;
  optimum.returnHome();
  const face = new Face(optimum, pair);
  if (!face.isSound) return undefined;
  const differs = (value: number, j: number): boolean =>
    Math.abs(value - pair.value[j]) > LEAST_DIFFERENCE * unit[j] + 1e-11 * Math.abs(value);
  const vertex = engine.values();
  if (vertex.some(differs)) return vertex;

  const places = engine.basis();
  const away = unit.map((size, k) => {
    if (face.lower[k] === face.upper[k]) return 0;
    // Weights of very different sizes lead different seeds to different plans.
    const weight = 2 ** ((seed = nextSeed(seed)) >>> 29) / size;
    return places[k] === Place.atLower ? -weight : places[k] === Place.atUpper ? weight : 0;
  });
  function* aims(): Generator<Float64Array> {
    yield away;
    for (let k = 0; k < places.length; k++) {
      if (places[k] !== Place.atZero) continue;
      for (const way of [1, -1]) yield new Float64Array(places.length).with(k, way);
    }
  }
  for (const weights of aims()) {
    const ending = face.minimise(weights);
    if (ending !== 'optimal' && ending !== 'unbounded') return undefined;
    const plan = face.plan(ending);
    if (plan.some(differs)) return plan;
  }
  return null;
}
