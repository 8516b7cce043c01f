import { least } from 'd3-array';

export type Spot = readonly [number, number];

interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Label {
  readonly text: string;
  readonly at: Spot;
  /** The radius of the mark that it names; 0 for a caption, which is left out where it is crowded. */
  readonly clearance: number;
  /** The side that it would rather be on: each of x and y is −1, 0 or 1. */
  readonly side: Spot;
  /** Left out rather than set on other words. */
  readonly optional?: boolean;
}

const SIDES: readonly Spot[] = [
  [1, 0],
  [-1, 0],
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
  [0, 1],
  [0, -1],
];
/** Of the font's size, on the generous side for Inter. */
const LETTER_WIDTH = 0.57;
const LINE_HEIGHT = 1.25;
/** What crossing a line costs, in square pixels of overlap for each of its dots that is covered. */
const LINE_PENALTY = 12;
const DOT_SPACING = 5;
const MOST_DOTS = 200;

/** The centre of each label, earlier ones choosing first, clear of marks, lines and one another. */
export function placeLabels<Given extends Label>(
  labels: readonly Given[],
  obstacles: { readonly marks: readonly Box[]; readonly lines: readonly (readonly Spot[])[] },
  area: Box,
  fontSize: number,
): (Given & { readonly centre: Spot })[] {
  const words: Box[] = [];
  const dots = obstacles.lines.flatMap(dotsAlong);
  const cost = (box: Box): number =>
    4 * Math.round(overlap(box, box) - overlap(box, area)) +
    [...obstacles.marks, ...words].reduce((total, other) => total + overlap(box, other), 0) +
    LINE_PENALTY * dots.filter((dot) => holds(box, dot)).length;
  return labels.flatMap((label) => {
    const sides = label.clearance > 0 ? [label.side, ...SIDES] : [label.side];
    const boxes = sides.map((side) => boxBeside(label, side, area, fontSize));
    const box = least(boxes, cost) ?? boxes[0];
    if (label.clearance === 0 && cost(box) > 0) return [];
    if (label.optional && words.some((other) => overlap(box, other) > 0)) return [];
    words.push(box);
    return [{ ...label, centre: [(box.left + box.right) / 2, (box.top + box.bottom) / 2] }];
  });
}

export function boxAround([x, y]: Spot, halfWidth: number, halfHeight = halfWidth): Box {
  return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

export function holds({ left, right, top, bottom }: Box, [x, y]: Spot): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

function boxBeside(
  { text, at, clearance }: Label,
  [dx, dy]: Spot,
  area: Box,
  fontSize: number,
): Box {
  const halfWidth = (text.length * LETTER_WIDTH * fontSize) / 2;
  const halfHeight = (LINE_HEIGHT * fontSize) / 2;
  const wanted = at[0] + dx * (halfWidth + (dy === 0 ? clearance : clearance / 2));
  const inside = Math.max(area.left + halfWidth, Math.min(wanted, area.right - halfWidth));
  // Above or below its mark, a label can slide to stay in the picture.
  const x = dy === 0 ? wanted : inside;
  return boxAround([x, at[1] + dy * (halfHeight + clearance)], halfWidth, halfHeight);
}

function overlap(a: Box, b: Box): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return Math.max(width, 0) * Math.max(height, 0);
}

function dotsAlong(line: readonly Spot[]): Spot[] {
  return line.slice(1).flatMap(([x, y], k) => {
    const [dx, dy] = [line[k][0] - x, line[k][1] - y];
    const length = Math.min(Math.ceil(Math.hypot(dx, dy) / DOT_SPACING), MOST_DOTS);
    return Array.from({ length }, (_, i): Spot => [x + (dx * i) / length, y + (dy * i) / length]);
  });
}
