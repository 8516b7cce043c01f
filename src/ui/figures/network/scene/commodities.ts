import type { Multicommodity } from '../../../../model/multicommodity.ts';
import { EMPTY_ARC, faint, halo, largestAmount, WIDEST, widthScale } from './pipes.ts';
import { countWhere, mix, type NetworkScene, type Stroke } from './scene.ts';
import { amountText, boundsText, commodityPaint, flowRoom, nodeLook } from './wording.ts';

/** The last colour is shared by all further commodities. */
const COLOURS = 8;
/** An interior point never quite reaches a bound, so this near counts as on it. */
const ON_BOUND = 1e-4;

/** Each commodity is a strand of its own colour, side by side in the shared pipe. */
export function commoditiesScene(
  problem: Multicommodity,
  from: Float64Array,
  to: Float64Array,
  alone?: number,
): NetworkScene {
  const { commodities, capacity } = problem;
  const arcCount = capacity.length;
  const largest = largestAmount(problem);
  const widthOf = (amount: number): number => 1.3 * widthScale(largest)(amount);
  const flowOf = (k: number, arc: number, t: number): number =>
    Math.max(0, mix(from[k * arcCount + arc], to[k * arcCount + arc], t));
  const total = (arc: number, t: number): number =>
    commodities.reduce((sum, _, k) => sum + flowOf(k, arc, t), 0);
  const shownFlow = (arc: number, t: number): number => {
    const flow = alone === undefined ? total(arc, t) : flowOf(alone, arc, t);
    return flow > ON_BOUND * largest ? flow : 0;
  };
  const binds = (arc: number, t: number): boolean =>
    capacity[arc] > 0 && Math.abs(total(arc, t) / capacity[arc] - 1) <= ON_BOUND;
  const binding = (around: number): Stroke[] => [
    halo('full', around, 0.25),
    { ...halo('full', around), pattern: 'hatched' },
  ];

  function strands(arc: number, t: number): Stroke[] {
    const flow = shownFlow(arc, t);
    const width = Math.max(widthOf(flow), 2);
    let edge = -width / 2;
    const strokes = commodities.flatMap((_, k): Stroke[] => {
      const own = (alone ?? k) === k ? (width * flowOf(k, arc, t)) / flow : 0;
      edge += own;
      const paint = commodityPaint(k);
      return own > 0.1 ? [{ layer: 'tint', paint, width: own, offset: edge - own / 2 }] : [];
    });
    const paint = strokes.length === 1 ? strokes[0].paint : 'muted';
    return [{ layer: 'flow', paint, width: 0.9 * width, arrow: true }, ...strokes];
  }

  const names = commodities.map(({ name }) => name);
  if (names.length > COLOURS)
    names.splice(COLOURS - 1, Infinity, `${names.length - COLOURS + 1} others`);
  const strand = (k: number): Stroke[] => [{ layer: 'flow', paint: commodityPaint(k), width: 5 }];
  return {
    strokes: (arc, t) => {
      const width = capacity[arc] < Infinity ? widthOf(capacity[arc]) : WIDEST;
      const limit = binds(arc, t) ? binding(width) : [];
      if (shownFlow(arc, t) === 0) return [EMPTY_ARC, ...faint(limit)];
      return [...limit, { layer: 'pipe', paint: 'pipe', width }, ...strands(arc, t)];
    },
    label: (arc, t) =>
      shownFlow(arc, t) > 0
        ? {
            value: amountText(shownFlow(arc, t), largest),
            rest: `/${boundsText(problem, arc)}`,
            room: flowRoom(largest),
          }
        : undefined,
    node: (node) => nodeLook(problem, node),
    legend: [
      ...(alone === undefined
        ? names.map((label, k) => ({ label, strokes: strand(k) }))
        : [{ label: commodities[alone].name, strokes: strand(alone) }]),
      {
        label: 'shared capacity binds',
        strokes: binding(3),
        count: countWhere(arcCount, (arc) => binds(arc, 1)),
      },
    ],
    key: { value: alone === undefined ? 'total flow' : 'flow', rest: ' / shared capacity' },
    filters: [
      { label: 'Arcs with flow', weight: (arc) => shownFlow(arc, 1) },
      { label: 'Capacities that bind', weight: (arc) => (binds(arc, 1) ? capacity[arc] : 0) },
    ],
  };
}
