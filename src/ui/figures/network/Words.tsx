import type { ReactElement } from 'react';
import { clamp } from '../../../linalg/clamp.ts';
import { nodeLabel } from '../../../model/network.ts';
import { middleOf, sizeOf } from '../../kit/box.ts';
import type { ArcLabel, NetworkScene } from './scene/scene.ts';
import { type ScreenPoint } from './sheet/camera.ts';
import {
  type Labels,
  LINE_HEIGHT,
  NOTE_GAP,
  pillSize,
  shortName,
  sizeInside,
} from './sheet/labels.ts';
import { pair } from './sheet/route.ts';
import type { NetworkSheet } from './sheet/sheet.ts';

interface NodeWordsProps {
  readonly sheet: NetworkSheet;
  readonly scene: NetworkScene;
  readonly labels: Labels;
}

/** Supplies inside the nodes, and names beside them. */
export function NodeWords({ sheet, scene, labels }: NodeWordsProps): ReactElement {
  return (
    <g>
      {Array.from(sizeInside(sheet, '0', labels.fontSize) ? sheet.nodes : [], (node) => {
        const { role, text } = scene.node(node);
        const [x, y] = sheet.point(node);
        const size = text && sizeInside(sheet, text, labels.fontSize);
        if (!size) return null;
        return (
          <text key={node} x={x} y={y} fontSize={size} className={`network-supply ${role}`}>
            {text}
          </text>
        );
      })}
      {[...labels.names].map(([node, box]) => {
        const [x, y] = middleOf(box);
        const line = LINE_HEIGHT * labels.fontSize;
        const hasTwoLines = sizeOf(box)[1] > 1.5 * line;
        return (
          <text
            key={`name ${node}`}
            x={x}
            y={hasTwoLines ? y - line / 2 : y}
            className="network-name"
            data-node={node}
          >
            {shortName(nodeLabel(sheet.graph, node))}
            {labels.notes.get(node)?.map(({ text, paint }, index) => (
              <tspan
                key={index}
                {...(hasTwoLines && index === 0 ? { x, dy: line } : { dx: `${NOTE_GAP}em` })}
                fontWeight={650}
                style={{ fill: `var(--${paint})` }}
              >
                {text}
              </tspan>
            ))}
          </text>
        );
      })}
    </g>
  );
}

/** Each runs to the nearest point of its label. */
export function Leaders({ labels }: Pick<NodeWordsProps, 'labels'>): ReactElement | null {
  const lines = labels.leaders.map(({ from, to: { low, high } }) => {
    const end: ScreenPoint = [clamp(from[0], low[0], high[0]), clamp(from[1], low[1], high[1])];
    return `M${pair(from)}L${pair(end)}`;
  });
  return lines.length > 0 ? <path className="network-leader" d={lines.join('')} /> : null;
}

interface PillProps {
  readonly arc: number;
  readonly at: ScreenPoint;
  readonly fontSize: number;
  readonly label: ArcLabel | undefined;
  readonly short?: boolean;
  readonly emphasised?: boolean;
}

/** An arc's label. */
export function Pill(props: PillProps): ReactElement | null {
  const { arc, at, label, fontSize, short = false, emphasised } = props;
  if (!label) return null;
  const [x, y] = at;
  const [width, height] = pillSize({ ...label, room: 0 }, short, fontSize);
  return (
    <g className={`network-pill ${emphasised ? 'emphasised' : ''}`} data-arc={arc}>
      <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={height / 2} />
      <text x={x} y={y}>
        <tspan fontWeight={650} style={{ fill: `var(--${label.paint ?? 'ink'})` }}>
          {label.value}
        </tspan>
        {!short && label.rest}
        {label.tag}
      </text>
    </g>
  );
}
