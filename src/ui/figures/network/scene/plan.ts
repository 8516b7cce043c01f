import { sum } from 'd3-array';
import { largestFinite } from '../../../../linalg/vector.ts';
import { ArcClass } from '../../../../model/frame.ts';
import { givenArcCount } from '../../../../model/network.ts';
import { suppliesOf } from '../../../../model/sites.ts';
import { classedPipe, classLegend, faint, largestAmount, PLAIN_ARC, widthScale } from './pipes.ts';
import { countWhere, type NetworkScene, type Stroke } from './scene.ts';
import type { Drawable } from './shown.ts';
import { amountText, nodeLook } from './wording.ts';

/** Relative to the largest amount, flows this close are the same. */
const ROUND_OFF = 1e-6;

/** Given flows, in words for someone who has never heard of an active arc. */
export function planScene(problem: Drawable, flows: Float64Array): NetworkScene {
  const { capacity } = problem;
  const largest = largestAmount(problem);
  const widthOf = widthScale(largest);
  const noise = ROUND_OFF * Math.min(largest, largestFinite(flows));
  const classes = new Uint8Array(givenArcCount(problem)).map((_, arc) => {
    if (Math.abs(flows[arc]) <= noise) return ArcClass.atLower;
    return Math.abs(capacity[arc] - flows[arc]) <= noise ? ArcClass.atUpper : ArcClass.active;
  });
  const carried = (arc: number): number =>
    classes[arc] === ArcClass.atLower ? 0 : Math.abs(flows[arc]);
  return {
    strokes: (arc) => classedPipe(classes[arc], widthOf(capacity[arc]), widthOf(flows[arc])),
    label: (arc) => (carried(arc) ? { value: amountText(flows[arc], largest) } : undefined),
    node: (node) => nodeLook(problem, node),
    legend: classLegend(['in use', 'full', 'unused'], classes),
    filters: [{ label: 'Arcs with flow', weight: carried }],
  };
}

export function differenceScene(
  problem: Drawable,
  earlier: Float64Array,
  later: Float64Array,
  commodity?: number,
): NetworkScene {
  const arcCount = problem.tail.length;
  const shown = suppliesOf(problem).flatMap((_, k) =>
    (commodity ?? k) === k ? [k * arcCount] : [],
  );
  const [before, after] = [earlier, later].map((flows) =>
    problem.lower.map((_, arc) => sum(shown, (first) => flows[first + arc])),
  );
  const change = after.map((flow, arc) => flow - before[arc]);
  const largest = largestAmount(problem);
  const widthOf = widthScale(largest);
  const scene = changeScene(problem, change, largest, ROUND_OFF * largestFinite(after));
  return {
    ...scene,
    strokes: (arc, t) => [
      { layer: 'pipe', paint: 'pipe', width: widthOf(after[arc]), opacity: 0.6 },
      ...scene.strokes(arc, t),
    ],
  };
}

/** Arcs that gain and lose flow, as wide as the change. */
export function changeScene(
  problem: Drawable,
  change: Float64Array,
  largest: number,
  noise: number,
): NetworkScene {
  const widthOf = widthScale(largest);
  const size = (arc: number): number => (Math.abs(change[arc]) > noise ? Math.abs(change[arc]) : 0);
  const gain = (width: number): Stroke[] => [{ layer: 'tint', paint: 'tree', width, arrow: true }];
  const loss = (width: number): Stroke[] => [
    { layer: 'tint', paint: 'series-5', width, pattern: 'dashed', arrow: true },
  ];
  const count = (sign: number): number =>
    countWhere(givenArcCount(problem), (arc) => sign * change[arc] > noise);
  return {
    strokes: (arc) => {
      if (size(arc) === 0) return faint([PLAIN_ARC, PLAIN_ARC]);
      return (change[arc] > 0 ? gain : loss)(Math.max(2, widthOf(change[arc])));
    },
    label: (arc) => {
      const paint = change[arc] > 0 ? 'tree-text' : 'series-5';
      const value = `${change[arc] > 0 ? '+' : ''}${amountText(change[arc], largest)}`;
      return size(arc) > 0 ? { value, paint } : undefined;
    },
    node: (node) => nodeLook(problem, node),
    legend: [
      { label: 'gains flow', strokes: gain(5), count: count(1) },
      { label: 'loses flow', strokes: loss(5), count: count(-1) },
    ],
    filters: [{ label: 'Arcs that change', weight: size }],
  };
}
