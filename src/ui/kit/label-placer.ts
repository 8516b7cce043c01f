import { least, sum } from 'd3-array';
import { between, length, minus, type PlanePoint } from '../../geometry/point.ts';
import { contains, overlap, sharedArea, type Box } from './box.ts';

/** The sides of a mark on which its label may stand, the most readable first. */
export const SIDES: readonly PlanePoint[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];
const MOST_DOTS = 200;

/** Gives labels their places one by one, inside an area and clear of all that is taken. */
export class LabelPlacer {
  constructor(
    private readonly area: Box,
    private taken: readonly Box[] = [],
  ) {}

  copy(): LabelPlacer {
    return new LabelPlacer(this.area, this.taken);
  }

  /**
   * Takes the free spot that hides least, by `cost`, for which Infinity rules a spot out. A slanted
   * label covers a string of small boxes. One that insists is set on others rather than left out.
   */
  place<Spot extends { readonly boxes: readonly Box[] }>(
    spots: readonly Spot[],
    cost: (spot: Spot) => number = () => 0,
    insist = false,
  ): Spot | undefined {
    let [best, lowest]: [Spot | undefined, number] = [undefined, Infinity];
    for (const spot of spots) {
      const price = lowest > 0 && spot.boxes.every(this.isFree) ? cost(spot) : Infinity;
      if (price < lowest) [best, lowest] = [spot, price];
    }
    if (insist) best ??= least(spots, (spot) => cost(spot) + sum(spot.boxes, this.trespass));
    if (best) this.taken = [...this.taken, ...best.boxes];
    return best;
  }

  private readonly isFree = (box: Box): boolean =>
    contains(this.area, box.low) &&
    contains(this.area, box.high) &&
    !this.taken.some((other) => overlap(box, other));

  /** To be cut off is worse than to be overlaid. */
  private readonly trespass = (box: Box): number =>
    4 * (sharedArea(box, box) - sharedArea(box, this.area)) +
    sum(this.taken, (other) => sharedArea(box, other));
}

/** Points along a line, so that a label's cost can count those that it would cover. */
export function dotsAlong(line: readonly PlanePoint[], spacing: number): PlanePoint[] {
  const dots = line.slice(0, 1);
  for (const to of line) {
    const from = dots[dots.length - 1];
    const count = Math.min(Math.floor(length(minus(to, from)) / spacing), MOST_DOTS);
    for (let k = 1; k <= count; k++) dots.push(between(from, to, k / count));
  }
  return dots;
}

export function dotsUnder(boxes: readonly Box[], dots: readonly PlanePoint[]): number {
  let count = 0;
  for (const dot of dots) if (boxes.some((box) => contains(box, dot))) count++;
  return count;
}
