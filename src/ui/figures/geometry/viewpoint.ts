/** How to look at the run of a problem that does not fit in a plane. */
import { maxIndex } from 'd3-array';
import { maxAbs } from '../../../linalg/vector.ts';
import { project, type Plane } from '../../../geometry/plane.ts';
import type { RunState } from '../../../state/run.ts';
import { boxAround, padded, type Box } from '../../kit/box.ts';
import type { Trail } from './trail.ts';

const MARGIN = 0.14;
/** An iterate this many times as large as the last would squeeze the others into a dot. */
const WILD = 30;

export function boxOfRun({ axes, stops }: Omit<Trail, 'current' | 'share'>): Box {
  const iterates = withoutWild(stops.map(({ values }) => values));
  return padded(boxAround(iterates.map((x) => project({ axes }, x))), MARGIN);
}

/** The variable that travels furthest, and the one whose travel is least like it. */
export function liveliestPair({ frames }: RunState, count: number): Plane['axes'] {
  const iterates = withoutWild(
    frames.flatMap(({ vectors, phase }) => (vectors && phase !== 'certificate' ? [vectors.x] : [])),
  );
  const last = iterates[iterates.length - 1];
  const products = (partner: (j: number) => number): Float64Array =>
    new Float64Array(count).map((_, j) =>
      iterates.reduce((sum, x) => sum + (x[j] - last[j]) * (x[partner(j)] - last[partner(j)]), 0),
    );
  const travel = products((j) => j);
  const first = Math.max(0, maxIndex(travel));
  const alike = products(() => first);
  const unlike = travel.map((square, j) =>
    j === first ? -1 : square - alike[j] ** 2 / (travel[first] || 1),
  );
  return [first, Math.max(0, maxIndex(unlike))];
}

function withoutWild(iterates: readonly Float64Array[]): Float64Array[] {
  const size = maxAbs(iterates.at(-1) ?? new Float64Array());
  return iterates.filter((x) => maxAbs(x) <= WILD * Math.max(1, size));
}
