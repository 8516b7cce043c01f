/** The drawing that goes with each stage of a step, as "What happens in this step" explains it. */
import { largestFinite } from '../../../../linalg/vector.ts';
import { ArcClass, type FrameVectors } from '../../../../model/frame.ts';
import { givenArcCount, type Network } from '../../../../model/network.ts';
import type { MaxFlowTest, SimplexStep, TreeTest } from '../../../../model/step-detail.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import {
  classedPipe,
  classLegend,
  faint,
  halo,
  largestAmount,
  PLAIN_ARC,
  WIDEST,
  widthScale,
} from './pipes.ts';
import { changeScene, planScene } from './plan.ts';
import type { ArcLabel, NetworkScene, Stroke } from './scene.ts';
import type { ShownFlows } from './shown.ts';
import { boundsText } from './wording.ts';
import { workingsOf } from '../../../methods/workings.ts';

/** The iterate's own scene, where the step has nothing of that kind to show. */
export function litScene(network: Network, base: NetworkScene, shown: ShownFlows): NetworkScene {
  const { lit, detail, blend } = shown;
  const { from, to } = blend;
  const { curve, treeTest, maxFlowTest, pivot } = workingsOf(detail);
  const moved = (): Float64Array => to.x.map((flow, arc) => flow - from.x[arc]);
  switch (lit) {
    case undefined:
      return base;
    case 'classes':
      return productsScene(network, base, to);
    case 'weights':
      return weightsScene(base, from.theta);
    case 'tree':
      return to.tree ? only(base, (arc) => to.tree?.[arc] === 1) : base;
    case 'direction':
      return from === to ? base : directionScene(network, curve?.terms[0] ?? moved());
    case 'curve':
      return from === to ? base : directionScene(network, moved());
    case 'step':
      return blockingScene(network, base, from, moved());
    case 'tree-test':
      return treeTest ? treeTestScene(network, to, treeTest) : base;
    case 'max-flow-test':
      return maxFlowTest ? restrictedScene(network, base, maxFlowTest) : base;
    case 'cycle':
      return pivot ? pivotScene(base, pivot) : base;
  }
}

function only(base: NetworkScene, isLit: (arc: number) => boolean): NetworkScene {
  return {
    ...base,
    strokes: (arc, t) => (isLit(arc) ? base.strokes(arc, t) : faint(base.strokes(arc, t))),
    label: (arc, t) => (isLit(arc) ? base.label(arc, t) : undefined),
  };
}

function productsScene(network: Network, base: NetworkScene, { x, z }: FrameVectors): NetworkScene {
  return {
    ...base,
    label: (arc) => {
      const product = (x[arc] - network.lower[arc]) * z[arc];
      return { value: formatNumber(product, 2), room: 5, paint: 'mu' };
    },
    key: { value: 'x·z, equal for all on the central path' },
  };
}

function weightsScene(base: NetworkScene, theta: Float64Array): NetworkScene {
  const heaviest = largestFinite(theta);
  if (heaviest === 0) return base;
  const lightest = theta.reduce(
    (least, value) => (value > 0 ? Math.min(least, value) : least),
    heaviest,
  );
  const range = Math.max(Math.log(heaviest / lightest), 1);
  const weighted = (share: number): Stroke[] => [
    {
      layer: 'flow',
      paint: 'mu',
      width: 1 + share * WIDEST,
      opacity: 0.3 + 0.7 * share,
      arrow: true,
    },
  ];
  return {
    ...base,
    strokes: (arc) =>
      theta[arc] > 0 ? weighted(Math.log(theta[arc] / lightest) / range) : faint([PLAIN_ARC]),
    label: (arc) =>
      theta[arc] > 0 ? { value: formatNumber(theta[arc], 2), paint: 'mu' } : undefined,
    legend: [
      { label: 'free to move', strokes: weighted(0.7) },
      { label: 'pressed against a bound', strokes: weighted(0.05) },
    ],
    key: { value: 'the weight θ' },
    caption: 'widths on a log scale',
    filters: [{ label: 'Heaviest arcs', weight: (arc) => theta[arc] }],
  };
}

function directionScene(network: Network, change: Float64Array): NetworkScene {
  const largest = largestFinite(change.subarray(0, givenArcCount(network)));
  return {
    ...changeScene(network, change, largest, 1e-3 * largest),
    key: { value: 'change of flow Δx' },
  };
}

/** The arc that used up the largest share of its room is the one that limits the step. */
function blockingScene(
  network: Network,
  base: NetworkScene,
  from: FrameVectors,
  moved: Float64Array,
): NetworkScene {
  const used = (arc: number): number => {
    const room = moved[arc] < 0 ? from.x[arc] - network.lower[arc] : from.s[arc];
    return room > 0 ? Math.abs(moved[arc]) / room : 0;
  };
  let blocking = 0;
  for (let arc = 1; arc < givenArcCount(network); arc++)
    if (used(arc) > used(blocking)) blocking = arc;
  if (!(used(blocking) > 0)) return base;
  const share = formatNumber(100 * used(blocking), 4);
  const bound = moved[blocking] < 0 ? 'lower bound' : 'capacity';
  const ring = (around: number): Stroke => halo('mu', around, 0.45);
  const lit = only(base, (arc) => arc === blocking);
  return {
    ...lit,
    strokes: (arc, t) => [...lit.strokes(arc, t), ...(arc === blocking ? [ring(WIDEST + 4)] : [])],
    legend: [
      {
        label: `nearest to blocking: went ${share}% of the way to its ${bound}`,
        strokes: [ring(3)],
      },
    ],
    filters: [{ label: 'Arcs nearest to blocking', weight: used }],
  };
}

function treeTestScene(network: Network, { tree }: FrameVectors, test: TreeTest): NetworkScene {
  const plan = planScene(network, test.flows);
  const widthOf = widthScale(largestAmount(network));
  const violated = new Set(test.violatedArcs);
  const alarm: Stroke = { layer: 'tint', paint: 'danger', width: 5, arrow: true };
  const label = (arc: number): ArcLabel | undefined =>
    tree?.[arc] || test.flows[arc] !== 0
      ? {
          value: formatNumber(test.flows[arc]),
          rest: `/${boundsText(network, arc)}`,
          paint: violated.has(arc) ? 'danger' : undefined,
        }
      : undefined;
  return {
    ...plan,
    strokes: (arc, t) => [
      ...(tree?.[arc] ? [halo('tree-halo', widthOf(network.capacity[arc]))] : []),
      ...(violated.has(arc) ? [alarm] : plan.strokes(arc, t)),
    ],
    label,
    legend: [
      { label: 'spanning tree', strokes: [halo('tree-halo', 3)] },
      { label: 'breaks its bounds', strokes: [alarm], count: violated.size },
    ],
    key: { value: 'the tree’s tentative flow', rest: ' / capacity' },
    filters: [
      { label: 'Spanning tree', weight: (arc) => (violated.has(arc) ? 2 : (tree?.[arc] ?? 0)) },
    ],
  };
}

function restrictedScene(network: Network, base: NetworkScene, test: MaxFlowTest): NetworkScene {
  const { restricted, routed, required } = test;
  const widthOf = widthScale(largestAmount(network));
  const isFree = (arc: number): boolean => restricted[arc] === ArcClass.active;
  return {
    ...base,
    strokes: (arc) => {
      const width = widthOf(network.capacity[arc]);
      if (isFree(arc)) return classedPipe(ArcClass.active, width, 3);
      const fixedAt = restricted[arc] === ArcClass.atUpper ? width : widthOf(network.lower[arc]);
      return classedPipe(restricted[arc], width, fixedAt);
    },
    label: (arc) =>
      isFree(arc) ? { value: `≤ ${formatNumber(network.capacity[arc])}` } : undefined,
    legend: classLegend(
      ['restricted network', 'fixed full', 'fixed empty'],
      restricted.subarray(0, givenArcCount(network)),
    ),
    key: undefined,
    caption: `it routes ${formatNumber(routed, 6)} of ${formatNumber(required, 6)}`,
    filters: [{ label: 'Restricted network', weight: (arc) => Number(isFree(arc)) }],
  };
}

function pivotScene(base: NetworkScene, { cycle, entering, leaving }: SimplexStep): NetworkScene {
  const arcs = new Set([...cycle, entering, leaving]);
  const lit = only(base, (arc) => arcs.has(arc));
  const ring = (around: number): Stroke => halo('mu', around, 0.3);
  const roleOf = (arc: number): string =>
    [arc === entering && ' enters', arc === leaving && ' leaves'].filter(Boolean).join(' and');
  return {
    ...lit,
    strokes: (arc, t) => [...lit.strokes(arc, t), ...(arcs.has(arc) ? [ring(WIDEST + 6)] : [])],
    label: (arc, t) => {
      const label = lit.label(arc, t);
      return label && roleOf(arc) ? { value: label.value + roleOf(arc), paint: 'mu' } : label;
    },
    legend: [{ label: 'the pivot’s cycle', strokes: [ring(3)] }, ...base.legend],
    filters: [{ label: 'The pivot’s cycle', weight: (arc) => Number(arcs.has(arc)) }],
  };
}
