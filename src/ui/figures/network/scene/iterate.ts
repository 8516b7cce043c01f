import { clamp } from '../../../../linalg/clamp.ts';
import { ArcClass, type FrameVectors } from '../../../../model/frame.ts';
import { givenArcCount, type Network } from '../../../../model/network.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import { classLegend, halo, largestAmount, pipeStrokes, widthScale } from './pipes.ts';
import {
  countWhere,
  mix,
  type Filter,
  type LegendEntry,
  type NetworkScene,
  type Stroke,
} from './scene.ts';
import type { ShownFlows } from './shown.ts';
import { boundsText, costCaption, costText, flowRoom, flowText, nodeLook } from './wording.ts';

/** The indicator wants a slack about this many powers of ten below its dual. */
const DECADES_TO_A_BOUND = 3;
const STRONGEST_TINT = 0.85;
const EXTREME_SHARE = 0.02;

const CLASS_MEANINGS = [
  'Its flow lies between its bounds, so the method can still raise it or lower it.',
  'It carries all that it can. “Inactive” says that its flow has stopped changing, however busy the arc is.',
  'Its flow has settled at its lower bound, usually 0: it is too dear to use.',
];
const TREE_MEANING =
  'Arcs that reach every node without a cycle, the active ones first. With all others at a bound, their flows follow from the supplies.';

/** Flows, classes and tree of an iterate, on the way from the one before. */
export function iterateScene(network: Network, shown: ShownFlows): NetworkScene {
  const { blend, objective = 0, potentials } = shown;
  const { from, to } = blend;
  const arcCount = givenArcCount(network);
  const largest = largestAmount(network);
  const widthOf = widthScale(largest);
  const room = flowRoom(largest);
  const classes = classLegend(
    ['active, free to move', 'inactive, held full', 'inactive, held empty'],
    to.classes.subarray(0, arcCount),
  ).map((entry, k) => ({ ...entry, meaning: CLASS_MEANINGS[k] }));
  // While far more arcs are active than a tree has, the tree is what should stand out.
  const isUndecided = (classes[0].count ?? 0) > 1.5 * network.nodeCount;
  const shadeOf = potentials ? shading(to.y.subarray(0, network.nodeCount)) : undefined;
  const eased = (t: number, of: (at: FrameVectors) => number): number => mix(of(from), of(to), t);
  const share = (arc: number, t: number, arcClass: ArcClass): number =>
    eased(t, ({ classes }) => Number(classes[arc] === arcClass));

  function strokes(arc: number, t: number): Stroke[] {
    const capacityWidth = widthOf(network.capacity[arc]);
    const empty = share(arc, t, ArcClass.atLower);
    const flowWidth = widthOf(eased(t, ({ x }) => x[arc]));
    const pipe = pipeStrokes({
      capacityWidth,
      flowWidth,
      empty,
      fine: isUndecided && !to.tree?.[arc],
      full: share(arc, t, ArcClass.atUpper),
      nearlyFull: eased(t, ({ s, w }) => nearness(s[arc], w[arc])),
      nearlyEmpty: eased(t, ({ x, z }) => nearness(x[arc] - network.lower[arc], z[arc])),
    });
    return [...treeStrokes(from, to, arc, t, mix(capacityWidth, flowWidth, empty)), ...pipe];
  }

  return {
    strokes,
    label: (arc, t) => ({
      value: flowText(mix(from.x[arc], to.x[arc], t), largest),
      rest: `/${boundsText(network, arc)}${costText(network, objective, arc)}`,
      room,
      minor: to.classes[arc] === ArcClass.atLower && network.lower[arc] === 0,
    }),
    node: (node) => ({
      ...nodeLook(network, node),
      ...(shadeOf && {
        notes: [{ text: `y = ${formatNumber(to.y[node], 3)}`, paint: 'mu' }],
        shade: shadeOf(to.y[node]),
      }),
    }),
    legend: [
      ...classes,
      ...treeLegend(from, to, arcCount),
      ...(potentials ? [{ label: 'higher potential y', strokes: [halo('mu', 3, 0.6)] }] : []),
    ],
    key: { value: 'flow', rest: ` / capacity${costCaption(network, objective)}` },
    filters: iterateFilters(from, to, 1e-9 * largest),
  };
}

/** From 0 to 1 over all but the extremes, since a node with no flow may have any potential. */
function shading(potentials: Float64Array): (potential: number) => number {
  const sorted = potentials.toSorted();
  const skipped = Math.floor(EXTREME_SHARE * sorted.length);
  const [low, high] = [sorted[skipped], sorted[sorted.length - 1 - skipped]];
  return (potential) => clamp((potential - low) / (high - low || 1), 0, 1);
}

function nearness(slack: number, dual: number): number {
  if (!(dual > slack && slack > 0)) return 0;
  return STRONGEST_TINT * Math.min(Math.log10(dual / slack) / DECADES_TO_A_BOUND, 1);
}

const inTree = (around: number, opacity = 1): Stroke => halo('tree-halo', around, opacity);
const entering = (around: number, opacity = 1): Stroke => halo('tree', around, 0.7 * opacity);
const leaving = (around: number, opacity = 1): Stroke => ({
  ...halo('tree', around, 0.6 * opacity),
  pattern: 'hatched',
});

function treeStrokes(
  from: FrameVectors,
  to: FrameVectors,
  arc: number,
  t: number,
  around: number,
): Stroke[] {
  const [was, is] = [from.tree?.[arc], to.tree?.[arc]];
  if (!was && !is) return [];
  if (was && is) return [inTree(around)];
  if (is) return [from.tree ? entering(around, t) : inTree(around, t)];
  return to.tree ? [inTree(around, 1 - t), leaving(around, t)] : [inTree(around, 1 - t)];
}

function treeLegend(from: FrameVectors, { tree }: FrameVectors, arcCount: number): LegendEntry[] {
  if (!tree) return [];
  const before = from.tree ?? tree;
  const whole = { label: 'spanning tree', meaning: TREE_MEANING, strokes: [inTree(3)] };
  if (countWhere(arcCount, (arc) => tree[arc] !== before[arc]) === 0) return [whole];
  return [
    whole,
    { label: 'joins', strokes: [entering(3)] },
    { label: 'leaves', strokes: [leaving(3)] },
  ];
}

function iterateFilters(from: FrameVectors, to: FrameVectors, trickle: number): Filter[] {
  const { x, classes, tree } = to;
  const size = (arc: number): number => Math.abs(x[arc]) + trickle;
  const where = (label: string, test: (arc: number) => unknown): Filter => ({
    label,
    weight: (arc) => (test(arc) ? size(arc) : 0),
  });
  return [
    where('Arcs with flow', (arc) => x[arc] !== 0 && classes[arc] !== ArcClass.atLower),
    ...(tree ? [where('Spanning tree', (arc) => tree[arc])] : []),
    where('Arcs that changed class', (arc) => classes[arc] !== from.classes[arc]),
    where('Full arcs', (arc) => classes[arc] === ArcClass.atUpper),
  ];
}
