import { sum } from 'd3-array';
import { clamp } from '../../../linalg/clamp.ts';
import { boxAt, boxOf, middleOf, sharedArea, type Box, type Sides } from '../../kit/box.ts';
import { dotsAlong, dotsUnder, LabelPlacer, SIDES } from '../../kit/label-placer.ts';
import { textWidth } from '../../kit/text-width.ts';

export type ChartSpot = readonly [number, number];

export interface MarkLabel {
  readonly text: string;
  readonly at: ChartSpot;
  /** The radius of the mark that it names; 0 for a caption, which is left out where it is crowded. */
  readonly clearance: number;
  /** The side that it would rather be on: each of x and y is −1, 0 or 1. */
  readonly side: ChartSpot;
  /** Left out rather than set on other words. */
  readonly optional?: boolean;
}

const LINE_HEIGHT = 1.25;
/** What crossing a line costs, in square pixels of overlap for each of its dots that is covered. */
const LINE_PENALTY = 12;
const DOT_SPACING = 5;

/** The centre of each label, earlier ones choosing first, clear of marks, lines and one another. */
export function placeLabels<Given extends MarkLabel>(
  labels: readonly Given[],
  obstacles: { readonly marks: readonly Box[]; readonly lines: readonly (readonly ChartSpot[])[] },
  area: Sides,
  fontSize: number,
): (Given & { readonly centre: ChartSpot })[] {
  const placer = new LabelPlacer(boxOf(area));
  const dots = obstacles.lines.flatMap((line) => dotsAlong(line, DOT_SPACING));
  const hidden = ([box]: readonly Box[]): number =>
    sum(obstacles.marks, (mark) => sharedArea(box, mark)) + LINE_PENALTY * dotsUnder([box], dots);
  return labels.flatMap((label) => {
    const isCaption = label.clearance === 0;
    const sides = isCaption ? [label.side] : [label.side, ...SIDES];
    const best = placer.place(
      sides.map((side) => ({ boxes: [boxBeside(label, side, area, fontSize)] })),
      ({ boxes }) => (isCaption && hidden(boxes) > 0 ? Infinity : hidden(boxes)),
      !isCaption && !label.optional,
    );
    return best ? [{ ...label, centre: middleOf(best.boxes[0]) }] : [];
  });
}

function boxBeside(
  { text, at, clearance }: MarkLabel,
  [dx, dy]: ChartSpot,
  area: Sides,
  fontSize: number,
): Box {
  const halfWidth = textWidth(text, fontSize) / 2;
  const halfHeight = (LINE_HEIGHT * fontSize) / 2;
  const wanted = at[0] + dx * (halfWidth + (dy === 0 ? clearance : clearance / 2));
  const inside = clamp(wanted, area.left + halfWidth + 1, area.right - halfWidth - 1);
  // Above or below its mark, a label can slide to stay in the picture.
  const x = dy === 0 ? wanted : inside;
  return boxAt([x, at[1] + dy * (halfHeight + clearance)], [2 * halfWidth, 2 * halfHeight]);
}
