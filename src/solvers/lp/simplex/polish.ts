import { columnSums, rowSums } from '../../../proofs/linear-sums.ts';
import { Place } from './place.ts';
import { primalRatioTest } from './ratio-tests.ts';
import { USUAL_TOLERANCES } from './optimiser.ts';
import { REMOTE, type RevisedTableau } from './tableau.ts';

/** Distances from a bound, or from 0, that are tried as round-off; the widest first. */
const SNAPS = [1e-9, 1e-12, 1e-15, 1e-24, 0];
/** A result is clean if it is exact for data that differ from the given ones by this share. */
const CLEAN = 1e-12;
/** Or if it misses by no more than rounding dust in the data would explain, in the user's units. */
const DUST_ERROR = 1e-13;

/** In scaled units. */
interface Polished {
  readonly vector: Float64Array;
  readonly isClean: boolean;
}

/** The columns' values, within their bounds, and exactly at a bound or 0 if that is as good. */
export function polishedValues({ program, value, place, columnCount }: RevisedTableau): Polished {
  const { lower, upper, matrix } = program;
  const snapped = (snap: number): Float64Array =>
    value.map((x, k) => {
      if (k >= columnCount) return 0;
      if (x - lower[k] <= snap) return lower[k];
      if (upper[k] - x <= snap) return upper[k];
      return Math.abs(x) <= snap ? 0 : x;
    });
  const { vector, isClean } = cleanest(snapped, (x) => {
    const { total, bulk } = rowSums(matrix, x);
    return worst(total.length, (i) => {
      const k = columnCount + i;
      const outside = Math.max(lower[k] - total[i], total[i] - upper[k]);
      const miss = place[k] === Place.basic ? outside : Math.abs(total[i] - value[k]);
      return (miss - dustError(program.unit[k])) / bulk[i];
    });
  });
  return { vector: vector.subarray(0, columnCount), isClean };
}

/** The rows' dual values, with their right signs, and exactly 0 if that is as good. */
export function polishedDuals({
  program,
  price,
  way,
  place,
  columnCount,
}: RevisedTableau): Polished {
  const { cost, matrix } = program;
  const snapped = (snap: number): Float64Array =>
    price.subarray(columnCount).map((y, i) => {
      const k = columnCount + i;
      return Math.abs(y) <= snap || way[k] * y < 0 || place[k] === Place.atZero ? 0 : y;
    });
  return cleanest(snapped, (y) => {
    const { total, bulk } = columnSums(matrix, y);
    return worst(columnCount, (j) => {
      const reducedCost = cost[j] - total[j];
      const isBetween = place[j] === Place.basic || place[j] === Place.atZero;
      const wrong = isBetween ? Math.abs(reducedCost) : -way[j] * reducedCost;
      return (wrong - dustError(program.priceUnit(j))) / (Math.abs(cost[j]) + bulk[j]);
    });
  });
}

/** A free variable that rests at 0 is inside an edge: it goes along it to a vertex, if there is one. */
export function enterFreeVariables(tableau: RevisedTableau): void {
  const tolerances = { ...USUAL_TOLERANCES, pivot: 1e-6 };
  tableau.place.forEach((_, k) => {
    if (tableau.place[k] !== Place.atZero) return;
    if (tableau.factor.isWorn) tableau.factorise();
    tableau.computeColumn(k);
    const [up, down] = [1, -1].map((way) => primalRatioTest(tableau, way, tolerances));
    const nearer = up && (!down || up.step <= down.step) ? up : down;
    if (!nearer || nearer.step > REMOTE) return;
    tableau.computeRow(nearer.variable);
    tableau.pivot(k, nearer.variable, nearer.place);
  });
}

function dustError(unit: number): number {
  return DUST_ERROR * Math.min(1e3, 1 / Math.abs(unit));
}

function cleanest(
  candidate: (snap: number) => Float64Array,
  errorOf: (vector: Float64Array) => number,
): Polished {
  for (const snap of SNAPS) {
    const vector = candidate(snap);
    if (errorOf(vector) <= CLEAN) return { vector, isClean: true };
  }
  return { vector: candidate(SNAPS[2]), isClean: false };
}

/** 0 / 0 counts as 0. */
function worst(count: number, error: (k: number) => number): number {
  let largest = 0;
  for (let k = 0; k < count; k++) largest = Math.max(largest, error(k) || 0);
  return largest;
}
