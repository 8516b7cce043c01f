import type { Network } from '../../../../model/network.ts';
import type { MinimumCut } from '../../../../model/posed-answer.ts';
import { formatAmount } from '../../../../text/numbers.ts';
import { halo, largestAmount, widthScale } from './pipes.ts';
import type { NetworkScene, Stroke } from './scene.ts';

/** A maximum flow with its bottleneck picked out. */
export function minimumCutScene(
  network: Network,
  base: NetworkScene,
  cut: MinimumCut,
): NetworkScene {
  const [arcs, nodes] = [new Set(cut.arcs), new Set(cut.nodes)];
  const widthOf = widthScale(largestAmount(network));
  const across = (width: number): Stroke => halo('danger', width + 6, 0.3);
  const total = cut.arcs.reduce((sum, arc) => sum + network.capacity[arc], 0);
  return {
    ...base,
    strokes(arc, t) {
      const strokes = base.strokes(arc, t).filter(({ layer }) => layer !== 'halo');
      return arcs.has(arc) ? [across(widthOf(network.capacity[arc])), ...strokes] : strokes;
    },
    label(arc, t) {
      const label = base.label(arc, t);
      return label && arcs.has(arc) ? { ...label, paint: 'danger', minor: false } : label;
    },
    node: (node) => ({ ...base.node(node), marked: nodes.has(node) }),
    legend: [
      ...base.legend.filter(({ strokes }) => strokes.some(({ layer }) => layer !== 'halo')),
      { label: 'minimum cut', strokes: [across(0)], count: arcs.size },
    ],
    caption: `at most ${formatAmount(total, network.flowUnit, 6)} can leave the ringed side`,
    filters: [...base.filters, { label: 'Minimum cut', weight: (arc) => Number(arcs.has(arc)) }],
  };
}
