import type { ReactElement } from 'react';
import { nodeLabel } from '../../../model/network.ts';
import { middleOf, sizeOf } from '../../kit/box.ts';
import { textWidth } from '../../kit/text-width.ts';
import type { ArcLabel, Scene } from './scene/scene.ts';
import type { ScreenPoint } from './sheet/camera.ts';
import { LINE_HEIGHT, NOTE_GAP, pillSize, shortName, type Labels } from './sheet/labels.ts';
import type { Sheet } from './sheet/sheet.ts';

const LEAST_FONT_SIZE = 7.5;
const LEAST_RADIUS_FOR_SUPPLIES = 9.5;

interface NodeWordsProps {
  readonly sheet: Sheet;
  readonly scene: Scene;
  readonly labels: Labels;
}

/** Supplies inside the nodes, and names beside them. */
export function NodeWords({ sheet, scene, labels }: NodeWordsProps): ReactElement {
  const hasRoomInside = sheet.radius >= LEAST_RADIUS_FOR_SUPPLIES;
  return (
    <g>
      {Array.from(hasRoomInside ? sheet.nodes : [], (node) => {
        const { role, text } = scene.node(node);
        const [x, y] = sheet.point(node);
        const size = Math.min(labels.fontSize, (1.65 * sheet.radius) / textWidth(text || ' ', 1));
        if (!text || size < LEAST_FONT_SIZE) return null;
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
            {scene.node(node).notes?.map(({ text, paint }, index) => (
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
      </text>
    </g>
  );
}
