import type { ScaleLinear } from 'd3-scale';
import { least } from 'd3-array';
import type { ReactElement } from 'react';
import {
  along,
  length,
  minus,
  perpendicular,
  dot,
  scaled,
  unit,
  type PlanePoint,
} from '../../../geometry/point.ts';
import type { Vector3 } from '../../../geometry/vector3.ts';
import { formatCompact, formatNumber } from '../../../text/numbers.ts';
import { boxAt, boxOf, middleOf, type Box, type Sides } from '../../kit/box.ts';
import { LabelPlacer } from '../../kit/label-placer.ts';
import { textWidth } from '../../kit/text-width.ts';
import type { Lens } from '../../kit/turning.ts';
import './charts.css';

interface CubeProps {
  readonly lens: Lens;
  /** By axis, from its values to the cube's 0 to 1. */
  readonly scales: readonly ScaleLinear<number, number>[];
  readonly names: readonly string[];
  readonly area: Sides;
  readonly rem: number;
}

export interface CubeWord {
  readonly text: string;
  readonly box: Box;
  /** Of an axis, and not a figure on its scale. */
  readonly isName: boolean;
}

const AXES = [0, 1, 2];
const TICKS = 4;
const FONT_REMS = 0.72;

/** The point with this value on one axis, and these on the next two. */
function cubePoint(axis: number, ...values: Vector3): Vector3 {
  return [values[(3 - axis) % 3], values[(4 - axis) % 3], values[(5 - axis) % 3]];
}

/** The square across the cube at this value on one axis. */
export function cubeSlice(axis: number, at: number): Vector3[] {
  return [0, 1, 3, 2].map((bits) => cubePoint(axis, at, bits & 1, bits >> 1));
}

/** A labelled scale along an outer edge for each axis. */
export function cubeWords({ lens, scales, names, area, rem }: CubeProps): CubeWord[] {
  const far = farSides(lens);
  const fontSize = FONT_REMS * rem;
  const placer = new LabelPlacer(boxOf(area));
  return AXES.flatMap((axis) => {
    const { at, outwards } = outerEdge(lens, axis, far);
    const beside = (text: string, from: PlanePoint, gap: number): Box => {
      const size: PlanePoint = [textWidth(text, fontSize) + 0.3 * rem, 1.15 * fontSize];
      const reach = (Math.abs(outwards[0]) * size[0] + Math.abs(outwards[1]) * size[1]) / 2;
      return boxAt(along(from, outwards, gap + reach), size);
    };
    const figures = scales[axis].ticks(TICKS).flatMap((value) => {
      const text = Math.abs(value) >= 1e6 ? formatCompact(value, 6) : formatNumber(value, 8);
      const found = placer.place([{ boxes: [beside(text, at(scales[axis](value)), 0.2 * rem)] }]);
      return found ? [{ text, box: found.boxes[0], isName: false }] : [];
    });
    const text = names[axis];
    // The upright axis is named above its top, where a long name has room.
    const spots =
      axis === 2
        ? [0, 1, 2, 3, 4].map((k) => beside(text, along(at(1), [k, -1], 1.1 * rem), -rem))
        : [1.3, 1.8, 2.3, 2.8].flatMap((gap) =>
            [0.5, 0.3, 0.7].map((share) => beside(text, at(share), gap * rem)),
          );
    const name = placer.place(
      spots.map((box) => ({ boxes: [box] })),
      undefined,
      true,
    );
    return name ? [...figures, { text, box: name.boxes[0], isName: true }] : figures;
  });
}

/** The three far walls, with their grid and the scales. */
export function Cube({
  lens,
  scales,
  words,
}: Pick<CubeProps, 'lens' | 'scales'> & { readonly words: readonly CubeWord[] }): ReactElement {
  const far = farSides(lens);
  const grid = AXES.flatMap((axis) =>
    scales[axis].ticks(TICKS).map((value) => {
      const [a, b] = [far[(axis + 1) % 3], far[(axis + 2) % 3]];
      const at = scales[axis](value);
      return [
        cubePoint(axis, at, 1 - a, b),
        cubePoint(axis, at, a, b),
        cubePoint(axis, at, a, 1 - b),
      ];
    }),
  );
  return (
    <g className="cube" aria-hidden="true">
      {AXES.map((axis) => (
        <path
          key={axis}
          className="cube-wall"
          d={pathOf([cubeSlice(axis, far[axis])], lens, 'Z')}
        />
      ))}
      <path d={pathOf(grid, lens)} />
      {words.map(({ text, box, isName }, k) => (
        <text
          key={k}
          x={middleOf(box)[0]}
          y={middleOf(box)[1]}
          dy="0.35em"
          className={isName ? 'cube-name' : undefined}
        >
          {text}
        </text>
      ))}
    </g>
  );
}

/** One SVG path through each list of corners. */
export function pathOf(lines: readonly (readonly Vector3[])[], { spot }: Lens, end = ''): string {
  let path = '';
  for (const line of lines) {
    line.forEach((corner, k) => {
      const [x, y] = spot(corner);
      path += `${k === 0 ? 'M' : 'L'}${x.toFixed(1)},${y.toFixed(1)}`;
    });
    if (line.length > 0) path += end;
  }
  return path;
}

/** By axis: the end that is away from the eye. */
function farSides({ eye }: Lens): number[] {
  return eye.map((towards) => Number(towards < 0));
}

/** Of the two edges along this axis that bound the picture, the lower, or for the upright axis the left. */
function outerEdge(
  { spot }: Lens,
  axis: number,
  far: readonly number[],
): { readonly at: (share: number) => PlanePoint; readonly outwards: PlanePoint } {
  const [a, b] = [far[(axis + 1) % 3], far[(axis + 2) % 3]];
  const edges = [
    [1 - a, b],
    [a, 1 - b],
  ].map(
    ([second, third]) =>
      (share: number) =>
        spot(cubePoint(axis, share, second, third)),
  );
  const at = least(edges, (edge) => (axis === 2 ? edge(0.5)[0] : -edge(0.5)[1])) ?? edges[0];
  const fromMiddle = minus(at(0.5), spot([0.5, 0.5, 0.5]));
  const run = minus(at(1), at(0));
  const across = length(run) > 1 ? unit(perpendicular(run)) : unit(fromMiddle);
  return { at, outwards: scaled(across, dot(across, fromMiddle) < 0 ? -1 : 1) };
}
