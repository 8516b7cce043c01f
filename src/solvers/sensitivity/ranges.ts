import type { Interval } from '../../model/sensitivity.ts';
import { tidy } from '../../model/tidy.ts';
import type { MoveCosts } from './cone.ts';
import type { Reaches } from './face.ts';
import { type OptimalPair, type Way } from './optimum.ts';
import type { Dial } from './trace.ts';

/** The plan stays optimal until the cost has changed by what the cheapest move from it costs. */
export function costRange(pair: OptimalPair, moves: MoveCosts, dial: Dial, sign: Way): Interval {
  const k = dial.variable;
  const rise = pair.value[k] === pair.lower[k] ? Infinity : moves.costOfMoving(k, -1);
  const fall = pair.value[k] === pair.upper[k] ? Infinity : moves.costOfMoving(k, 1);
  const [below, above] = sign > 0 ? [fall, rise] : [rise, fall];
  return around(dial.value, dial.value - below, dial.value + above);
}

/** A bound's dual value holds wherever some plan can keep to the bound and to the same prices. */
export function boundRange(pair: OptimalPair, face: Reaches, dial: Dial): Interval {
  const { kind, variable: k, value } = dial;
  const price = pair.price[k];
  const end = (way: Way): number => {
    const loosens = kind === (way > 0 ? 'upper' : 'lower');
    const otherBound = (way > 0 ? pair.upper : pair.lower)[k];
    if (kind === 'level') return face.reach(k, way, way * Infinity);
    if (loosens) return way * price < 0 ? face.reach(k, way, way * Infinity) : way * Infinity;
    return way * price < 0 ? otherBound : face.reach(k, way, otherBound);
  };
  return around(value, end(-1), end(1));
}

/** An end that the solver failed to find is put at the value itself, where the claim is safe. */
function around(value: number, low: number, high: number): Interval {
  const size = Number.isFinite(value) ? value : 0;
  const isApart = (end: number): boolean => tidy(end - value, size) !== 0;
  return [
    low < value && isApart(low) ? Math.min(tidy(low, size), value) : value,
    high > value && isApart(high) ? Math.max(tidy(high, size), value) : value,
  ];
}
