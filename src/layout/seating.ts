import { range, sum } from 'd3-array';
import type { Digraph } from '../graph/digraph.ts';
import { SPACING } from './positions.ts';

const ASPECT = 1.6;

/**
 * Seats a few dozen nodes on a staggered grid, which leaves each the same room, and swaps seats for
 * as long as that shortens the arcs.
 */
export function seatingLayout({ nodeCount, tail, head }: Digraph): Float64Array {
  const columns = Math.ceil(Math.sqrt(ASPECT * nodeCount));
  const seats = range(columns * Math.ceil(nodeCount / columns)).map((seat) => {
    const row = Math.floor(seat / columns);
    return [1.4 * SPACING * ((seat % columns) + (row % 2) / 2), SPACING * row];
  });
  const length = (): number =>
    sum(tail, (from, arc) => {
      const [[x, y], [otherX, otherY]] = [seats[from], seats[head[arc]]];
      return (x - otherX) ** 2 + (y - otherY) ** 2;
    });
  const swap = (a: number, b: number): unknown => ([seats[a], seats[b]] = [seats[b], seats[a]]);
  for (let least = length(), before = Infinity; least < before;) {
    before = least;
    for (const a of range(nodeCount)) {
      for (const b of range(a + 1, seats.length)) {
        swap(a, b);
        if (length() < least) least = length();
        else swap(a, b);
      }
    }
  }
  return Float64Array.from(seats.slice(0, nodeCount).flat());
}
