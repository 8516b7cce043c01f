import type { LinearProgram } from '../../../model/linear-program.ts';
import { checkParameters } from '../../check-parameters.ts';
import { mehrotra } from '../../lp/mehrotra/mehrotra.ts';
import { mehrotraParameters } from '../../lp/mehrotra/parameters.ts';
import { SimplexEngine } from '../../lp/simplex/engine.ts';
import { Place } from '../../lp/simplex/place.ts';
import { finish } from '../../solver.ts';

/** From this many rows on, the interior point method is the quicker way to a first basis. */
const LARGE = 800;

/** A simplex engine with a good basis for the program, where a cold start would be slow. */
export function startedEngine(program: LinearProgram): SimplexEngine {
  const engine = new SimplexEngine(program);
  if (program.matrix.rowCount < LARGE) return engine;
  const parameters = checkParameters(mehrotraParameters);
  const { primal, dual } = finish(
    mehrotra(program, { parameters, objective: 0, watch: 'figures' }),
  );
  if (primal) finish(engine.startFrom(primal, dual));
  return engine;
}

/**
 * Keeps an engine at an optimum to the plans that are as good, by fixing every variable that has a
 * reduced cost. Returns the function that frees them again.
 */
export function keepOptimal(engine: SimplexEngine): () => void {
  const held: [k: number, lower: number, upper: number, value: number][] = [];
  for (let k = 0; k < engine.columnCount + engine.rowCount; k++) {
    if (engine.isTied(k) || engine.lower(k) === engine.upper(k)) continue;
    held.push([k, engine.lower(k), engine.upper(k), engine.value(k)]);
  }
  for (const [k, , , value] of held) engine.setBounds(k, value, value);
  return () => {
    const places = engine.basis();
    for (const [k, lower, upper, value] of held) {
      engine.setBounds(k, lower, upper);
      if (places[k] !== Place.basic) places[k] = value === upper ? Place.atUpper : Place.atLower;
    }
    if (held.some(([k]) => places[k] !== engine.place(k))) engine.setBasis(places);
  };
}

/** From an optimum: the plan that is as good and, among such, best for each cost in turn. */
export function breakTies(engine: SimplexEngine, costs: readonly Float64Array[]): Float64Array {
  const releases = [];
  let values = engine.values();
  for (const cost of costs) {
    releases.unshift(keepOptimal(engine));
    engine.setCosts(cost);
    if (engine.solve() !== 'optimal') break;
    values = engine.values();
  }
  for (const release of releases) release();
  return values;
}
