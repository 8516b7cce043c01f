import type { CurveSide, Datum } from '../../model/sensitivity.ts';
import { tidy } from '../../model/tidy.ts';
import { Cone } from './cone.ts';
import { Face } from './face.ts';
import { type OptimalPair, type Optimum, type Way } from './optimum.ts';

/** A datum as the cost or a bound of one variable. */
export interface Dial {
  readonly kind: Datum['kind'];
  readonly variable: number;
  /** As the user gave it, which for a cost may be only a part of the variable's. */
  readonly value: number;
}

interface Stretch {
  readonly slope: number;
  readonly to: number;
}

type Stretches = Generator<Stretch, CurveSide['beyond'], void>;

/** Only round-off makes a stretch of no length, and only so many are put up with. */
const MOST_EMPTY_STRETCHES = 4;

/** The optimum as the number moves one way, as far as so many pieces take it. */
export function trace(optimum: Optimum, dial: Dial, way: Way, mostPieces: number): CurveSide {
  if (dial.value === way * Infinity) return { pieces: [] };
  optimum.returnHome();
  const stretches = (dial.kind === 'cost' ? costStretches : boundStretches)(optimum, dial, way);
  const pieces: { slope: number; to: number; optimum: number }[] = [];
  let [at, height] = [dial.value, optimum.objective];
  for (let empty = 0; empty <= MOST_EMPTY_STRETCHES;) {
    const next = stretches.next();
    if (next.done) return { pieces, beyond: next.value };
    const [slope, to] = [tidy(next.value.slope), tidy(next.value.to, at)];
    if (Number.isNaN(slope + to)) break;
    if (!(way * to > way * at)) {
      empty++;
      continue;
    }
    if (pieces.at(-1)?.slope === slope) pieces.pop();
    const before = height;
    if (slope !== 0) height += next.value.slope * (next.value.to - at);
    pieces.push({ slope, to, optimum: tidy(height, before) });
    at = next.value.to;
    if (!Number.isFinite(to)) return { pieces };
    if (pieces.length === mostPieces && slope !== 0) break;
  }
  return { pieces, beyond: 'untraced' };
}

/** The cone gives the slope, and the face of its prices gives the length. */
function* boundStretches(optimum: Optimum, { kind, variable: k }: Dial, way: Way): Stretches {
  let { pair } = optimum;
  const loosens = kind === (way > 0 ? 'upper' : 'lower');
  const otherBound = (way > 0 ? pair.upper : pair.lower)[k];
  const limit = loosens || kind === 'level' ? way * Infinity : otherBound;
  const flat = { slope: 0, to: way * Infinity };
  if (kind !== 'level' && pair.value[k] !== pair[kind][k]) {
    yield loosens ? flat : { slope: 0, to: pair.value[k] };
  }
  while (pair.value[k] !== limit) {
    const { lower, upper, value } = pair;
    pair = {
      ...pair,
      lower: kind === 'upper' ? lower : lower.with(k, value[k]),
      upper: kind === 'lower' ? upper : upper.with(k, value[k]),
    };
    const { cost, price } = new Cone(optimum, pair).pricedMove(k, way);
    if (loosens && cost >= 0) yield flat;
    if (cost === Infinity) break;
    const to = new Face(optimum, { ...pair, price }).move(k, way, limit);
    yield { slope: optimum.sign * way * cost, to };
    const reached = planOf(optimum, pair);
    reached[k] = Math.abs(to - limit) <= 1e-9 * optimum.unit[k] ? limit : to;
    pair = { ...pair, value: reached };
  }
  return 'infeasible';
}

/** The face gives the next plan, which is the slope, and its cone gives the length. */
function* costStretches(optimum: Optimum, dial: Dial, way: Way): Stretches {
  const k = dial.variable;
  const shift = (optimum.sign * way) as Way;
  const retreat = -shift as Way;
  let { pair } = optimum;
  const limit = (retreat > 0 ? pair.upper : pair.lower)[k];
  for (let at = dial.value; ;) {
    const face = new Face(optimum, pair);
    const amount = face.move(k, retreat, (retreat > 0 ? face.upper : face.lower)[k]);
    if (amount === retreat * Infinity) return 'unbounded';
    pair = { ...pair, value: planOf(optimum, pair) };
    const slope = Number.isNaN(amount) ? NaN : tidy(pair.value[k], optimum.unit[k]);
    if (pair.value[k] === limit) yield { slope, to: way * Infinity };
    const { cost, price } = new Cone(optimum, pair).pricedMove(k, retreat);
    yield { slope, to: (at += way * cost) };
    price[k] = 0;
    pair = { ...pair, cost: pair.cost.with(k, pair.cost[k] + shift * cost), price };
  }
}

function planOf(optimum: Optimum, pair: OptimalPair): Float64Array {
  return pair.value.map((_, k) => optimum.snapped(pair, k, optimum.engine.value(k)));
}
