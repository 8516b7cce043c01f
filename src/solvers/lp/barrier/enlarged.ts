import { fromTriplets } from '../../../linalg/sparse-matrix.ts';
import { dot } from '../../../linalg/vector.ts';
import type { PrimalDualPoint } from '../point.ts';
import type { StandardForm } from '../standard-form.ts';
import { freeColumns, type Walker } from '../walker.ts';

/** What a problem lacks for having centres. */
export interface Needs {
  /** With no interior: a dear variable that takes up what the start lacks of the equations. */
  readonly artificial: boolean;
  /** With optima that have no end: a row that bounds the sum of the variables. */
  readonly boundingRow: boolean;
}

/** A form that has centres, with a point strictly inside it. */
export interface Enlarged {
  readonly form: StandardForm;
  readonly start: Float64Array;
  /** One of its points, without what was added. */
  own(point: PrimalDualPoint): PrimalDualPoint;
}

/** The price and the bound are `reach` times what the walker's point suggests. */
export function enlarge(walker: Walker, needs: Needs, reach: number): Enlarged {
  const { form, point, residuals } = walker;
  const { rowCount: m, columnCount: n, start } = form.matrix;
  const row = Array.from(form.matrix.row.subarray(0, start[n]));
  const value = Array.from(form.matrix.value.subarray(0, start[n]));
  const column = Array.from(form.cost).flatMap((_, j) =>
    Array<number>(start[j + 1] - start[j]).fill(j),
  );
  const [cost, rhs, x] = [form.cost, form.rhs, point.x.subarray(0, n)].map((list) => [...list]);
  const add = (i: number, j: number, entry: number): void => {
    row.push(i);
    column.push(j);
    value.push(entry);
  };
  if (needs.artificial) {
    residuals.rows.forEach((lack, i) => lack !== 0 && add(i, n, lack));
    cost.push(reach * (1 + dot(point.x, point.z)));
    x.push(1);
  }
  if (needs.boundingRow) {
    const free = freeColumns(form);
    let total = 0;
    for (let j = 0; j < n; j++) {
      if (form.upper[j] < Infinity || free.has(j)) continue;
      add(m, j, 1);
      total += x[j];
    }
    add(m, x.length, 1);
    rhs.push(reach * (1 + total));
    cost.push(0);
    x.push(rhs[m] - total);
  }
  const width = x.length;
  const upper = new Float64Array(width).fill(Infinity);
  upper.set(form.upper);
  const ownPairs = (pairs: Float64Array): Float64Array => {
    const kept = pairs.slice(0, point.x.length);
    kept.set(pairs.subarray(width), n);
    return kept;
  };
  return {
    form: {
      ...form,
      matrix: fromTriplets(rhs.length, width, { row, column, value }),
      rhs: Float64Array.from(rhs),
      cost: Float64Array.from(cost),
      upper,
    },
    start: Float64Array.from([...x, ...point.x.subarray(n)]),
    own: ({ x, y, z }) => ({ x: ownPairs(x), y: y.subarray(0, m), z: ownPairs(z) }),
  };
}

/** The artificial variable mends only the rows, so each value must fit below its upper bound. */
export function fitUpperBounds(walker: Walker): void {
  const { form, point } = walker;
  const { x } = point;
  const n = form.cost.length;
  form.bounded.forEach((j, k) => {
    const share = form.upper[j] / (x[j] + x[n + k]);
    x[j] *= share;
    x[n + k] *= share;
  });
  walker.moveTo(point);
}
