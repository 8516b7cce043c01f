import { helpsCut } from '../../../../model/lifting.ts';
import { givenArcCount, type Network } from '../../../../model/network.ts';
import { limitedSites } from '../../../../model/sites.ts';
import type { Certificate, CutCertificate } from '../../../../model/solution.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import { faint, halo, largestAmount, PLAIN_ARC, widthScale } from './pipes.ts';
import type { NetworkScene, Stroke } from './scene.ts';
import type { Drawable } from './shown.ts';
import { boundsText, costCaption, costText, nodeLook } from './wording.ts';

/** Arcs and their capacities, with nothing flowing. */
export function structureScene(problem: Drawable, objective = 0, commodity?: number): NetworkScene {
  const largest = largestAmount(problem);
  const widthOf = widthScale(largest);
  const pipe = (width: number): Stroke[] => [{ layer: 'pipe', paint: 'pipe', width }, PLAIN_ARC];
  return {
    strokes: (arc) => pipe(widthOf(problem.capacity[arc])),
    label: (arc) => ({
      value: boundsText(problem, arc),
      rest: costText(problem, objective, arc, commodity),
      minor: problem.wayBack?.[arc] === 1,
    }),
    node: (node) => nodeLook(problem, node),
    legend: [{ label: 'arc, as wide as its capacity', strokes: pipe(9) }],
    key: { value: 'capacity', rest: costCaption(problem, objective, commodity) },
    filters: [{ label: 'Widest arcs', weight: (arc) => Math.min(problem.capacity[arc], largest) }],
  };
}

/** The part of the network that proves it infeasible or unbounded, against the rest. */
export function certificateScene(
  problem: Drawable,
  base: NetworkScene,
  proof: Certificate,
): NetworkScene {
  const arcCount = problem.tail.length;
  // A linear program's proof has the network's arcs and nodes once for each commodity.
  const copies = problem.kind === 'network' ? 1 : problem.commodities.length;
  const nodeRows = copies * problem.nodeCount;
  switch (proof.kind) {
    case 'cut':
      return problem.kind === 'network' ? cutScene(problem, base, proof) : base;
    case 'cycle':
      return pickOut(problem, base, proof.arcs, 'cycle that improves without end');
    case 'ray':
      return pickOut(problem, base, support(proof.direction, arcCount), 'flow grows without end');
    case 'bounds': {
      const arc = (proof.of === 'column' ? proof.index : proof.index - nodeRows) % arcCount;
      return pickOut(problem, base, [arc], 'bounds that contradict each other');
    }
    case 'farkas': {
      const sites = limitedSites(problem);
      const firstLimit = proof.multipliers.length - sites.length;
      const limits = support(proof.multipliers.subarray(firstLimit), sites.length).map(
        (k) => sites[k],
      );
      const shared = support(proof.multipliers.subarray(nodeRows, firstLimit), arcCount);
      if (shared.length > 0)
        return marking(pickOut(problem, base, shared, 'shared capacity that is short'), limits);
      const nodes =
        limits.length > 0
          ? limits
          : support(proof.multipliers.subarray(0, nodeRows), problem.nodeCount);
      return { ...marking(base, nodes), caption: 'ringed: the nodes in the proof' };
    }
  }
}

function cutScene(problem: Network, base: NetworkScene, cut: CutCertificate): NetworkScene {
  const helps = helpsCut(problem, cut);
  const arcs = cut.arcs.filter((arc) => helps(arc) || problem.lower[arc] !== 0);
  const [verb, way] = cut.side === 'demand' ? ['need', 'reach'] : ['hold', 'leave'];
  const [needed, available] = [cut.needed, cut.available].map((value) => formatNumber(value, 6));
  const scene = arcs.length > 0 ? pickOut(problem, base, arcs, 'crosses the cut') : base;
  const [subject, object] =
    cut.nodes.length === 1 ? [`node ${verb}s`, 'it'] : [`nodes ${verb}`, 'them'];
  const ringed = marking(scene, cut.nodes);
  return {
    ...ringed,
    node: (node) => {
      const look = ringed.node(node);
      return cut.limitedSites?.includes(node)
        ? { ...look, notes: [{ text: 'full', paint: 'danger' }] }
        : look;
    },
    caption: `the ringed ${subject} ${needed}, and at most ${available} can ${way} ${object}`,
  };
}

function pickOut(
  problem: Drawable,
  base: NetworkScene,
  arcs: Iterable<number>,
  label: string,
): NetworkScene {
  const picked = maskOf(arcs, givenArcCount(problem));
  const widthOf = widthScale(largestAmount(problem));
  const alarm = (width: number): Stroke[] => [
    halo('danger', width, 0.18),
    { layer: 'tint', paint: 'danger', width, arrow: true },
  ];
  return {
    ...base,
    strokes: (arc, t) =>
      picked[arc]
        ? alarm(Math.max(3, 0.6 * widthOf(problem.capacity[arc])))
        : [PLAIN_ARC, ...faint(base.strokes(arc, t))],
    label: (arc, t) => {
      const text = picked[arc] ? base.label(arc, t) : undefined;
      return text && { ...text, paint: 'danger' };
    },
    legend: [{ label, strokes: alarm(4), count: picked.reduce((sum, one) => sum + one, 0) }],
    filters: [{ label: 'Arcs in the proof', weight: (arc) => picked[arc] }],
  };
}

function marking(base: NetworkScene, nodes: Iterable<number>): NetworkScene {
  const marked = new Set(nodes);
  return { ...base, node: (node) => ({ ...base.node(node), marked: marked.has(node) }) };
}

function maskOf(indices: Iterable<number>, count: number): Uint8Array {
  const mask = new Uint8Array(count);
  for (const index of indices) mask[index] = 1;
  return mask;
}

/** The entries that are more than round-off, folded onto the first `period` indices. */
function support(values: Float64Array, period: number): number[] {
  const noise = 1e-6 * values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return [...values.keys()].filter((i) => Math.abs(values[i]) > noise).map((i) => i % period);
}
