import { fromTriplets } from '../../../linalg/sparse-matrix.ts';
import { dot, norm } from '../../../linalg/vector.ts';
import type { Watch } from '../../../model/frame.ts';
import { describe, type Description } from '../frames.ts';
import type { PreparedProgram } from '../prepare.ts';
import type { StandardForm } from '../standard-form.ts';
import { provedOptimum } from '../verdict.ts';
import type { AffineIterate } from './ascent.ts';
import type { Form } from './form.ts';
import type { Inequalities } from './inequalities.ts';
import { tentativeStart } from './phase-one.ts';

/**
 * §5: the dual of a standard form is the paper's problem. So x holds the rows' dual values, the
 * slacks v are the reduced costs, and the estimate y is what the user asked for.
 */
export function dualForm(prepared: PreparedProgram): Form {
  const problem = dualOf(prepared.form);
  return {
    name: 'dual',
    problem,
    start: tentativeStart(problem),
    describe: (iterate, watch) => describeEstimate(prepared, iterate, watch),
    prove: ({ x, y }) => provedOptimum(prepared.program, prepared.values(y), prepared.duals(x)),
  };
}

/** Until the end y has negative entries, which break bounds, and whose products would cancel in the gap. */
function describeEstimate(
  prepared: PreparedProgram,
  { x, v, y }: AffineIterate,
  watch: Watch,
): Description {
  const point = { x: y, y: x.subarray(0, prepared.form.rhs.length), z: v };
  const { vectors, ...figures } = describe(prepared, point, watch);
  const gap = Math.abs(prepared.substitution.objectiveFactor) * dot(v, y.map(Math.abs));
  const { form, substitution } = prepared;
  const columnOf = (pair: number): number =>
    pair < form.cost.length ? pair : form.bounded[pair - form.cost.length];
  const beyondBounds = y.map(
    (value, pair) => Math.min(value, 0) * substitution.factor[columnOf(pair)],
  );
  return {
    ...figures,
    primalResidual: Math.hypot(figures.primalResidual, norm(beyondBounds)),
    gap,
    mu: gap / Math.max(1, v.length),
    ...(vectors && { vectors: { ...vectors, theta: vectors.theta.map(Math.abs) } }),
  };
}

/** The paper has no upper bounds, so each becomes a row: variable + room = bound. */
function dualOf({ matrix, rhs, cost, upper, bounded }: StandardForm): Inequalities {
  const { rowCount, columnCount, start } = matrix;
  const row = [...matrix.row];
  const value = [...matrix.value];
  const column = new Array<number>(row.length);
  for (let j = 0; j < columnCount; j++) column.fill(j, start[j], start[j + 1]);
  bounded.forEach((j, k) => {
    row.push(rowCount + k, rowCount + k);
    column.push(j, columnCount + k);
    value.push(1, 1);
  });
  const extra = bounded.length;
  return {
    normals: fromTriplets(rowCount + extra, columnCount + extra, { row, column, value }),
    b: Float64Array.from([...cost, ...new Float64Array(extra)]),
    c: Float64Array.from([...rhs, ...Array.from(bounded, (j) => upper[j])]),
  };
}
