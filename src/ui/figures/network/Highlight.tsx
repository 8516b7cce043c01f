import type { ReactElement } from 'react';
import { clamp } from '../../../linalg/clamp.ts';
import { arcTag, givenArcCount, nodeLabel } from '../../../model/network.ts';
import type { Selection } from '../../../state/focus.ts';
import { middleOf } from '../../kit/box.ts';
import { Inks } from './Inks.tsx';
import { WIDEST } from './scene/pipes.ts';
import type { ArcLabel, NetworkScene } from './scene/scene.ts';
import { type ScreenPoint } from './sheet/camera.ts';
import { arcInks, nodeInks, nodeShape } from './sheet/ink.ts';
import { pillSize, shortName, type Labels } from './sheet/labels.ts';
import { pathOf, pointAlong } from './sheet/route.ts';
import type { NetworkSheet } from './sheet/sheet.ts';
import { Pill } from './Words.tsx';

interface HighlightProps {
  readonly of: Selection | undefined;
  readonly sheet: NetworkSheet;
  readonly scene: NetworkScene;
  readonly labels: Labels;
  readonly t: number;
}

const RING_GAP = 3;

/** Picks out the node or arc that is selected or pointed at, with whatever label it lacked. */
export function Highlight({ of, sheet, scene, labels, t }: HighlightProps): ReactElement | null {
  if (!of || !exists(of, sheet)) return null;
  const { graph, radius, camera } = sheet;
  const { index } = of;
  const pill = (arc: number, [x, y]: ScreenPoint, label: ArcLabel): ReactElement => {
    const { fontSize } = labels;
    const [width] = pillSize(label, false, fontSize);
    const at: ScreenPoint = [clamp(x, width / 2, camera.width - width / 2), y];
    return <Pill arc={arc} at={at} label={label} fontSize={fontSize} emphasised />;
  };
  const plain = { ...sheet, strength: () => 1 };
  if (of.kind === 'node') {
    const [x, y] = sheet.point(index);
    const { role, text = '' } = scene.node(index);
    const label = { value: shortName(nodeLabel(graph, index)), rest: text && ` ${text}` };
    const touches = (arc: number): boolean =>
      graph.tail[arc] === index || graph.head[arc] === index;
    const faintArcs = sheet.arcs.filter((arc) => touches(arc) && sheet.strength(arc) < 1);
    return (
      <g>
        <Inks inks={arcInks(plain, scene, t, faintArcs)} />
        {!sheet.nodes.includes(index) && (
          <Inks inks={nodeInks(sheet, scene, Int32Array.of(index))} />
        )}
        <path className="network-ring" d={nodeShape(role, [x, y], radius, RING_GAP)} />
        {!labels.names.has(index) && pill(-1, [x, Math.max(y - radius - 15, 10)], label)}
      </g>
    );
  }
  const route = sheet.route(index);
  const own = scene.label(index, t);
  const placed = labels.arcs.get(index);
  const ends = [graph.tail[index], graph.head[index]]
    .map((node) => shortName(nodeLabel(graph, node)))
    .join(' → ');
  const tag = arcTag(graph, index) && ` (${arcTag(graph, index)})`;
  const label =
    placed && own
      ? { ...own, tag }
      : { value: ends + tag, rest: own && `: ${own.value}${own.rest ?? ''}` };
  return (
    <g>
      <path className="network-glow" d={pathOf(route)} strokeWidth={WIDEST * sheet.scale.arc + 8} />
      {!placed && <Inks inks={arcInks(plain, scene, t, Int32Array.of(index))} />}
      {pill(index, placed ? middleOf(placed) : pointAlong(route, 0.5), label)}
    </g>
  );
}

export function exists(
  { kind, index }: Selection,
  { graph }: Pick<NetworkSheet, 'graph'>,
): boolean {
  return kind === 'node' ? index < graph.nodeCount : kind === 'arc' && index < givenArcCount(graph);
}
