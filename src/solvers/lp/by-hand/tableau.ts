import { multiply } from '../../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { PivotStep } from '../../../model/step-detail.ts';
import { SimplexEngine } from '../simplex/engine.ts';
import { Place } from '../simplex/place.ts';

/** basic + Σ entries[k] · variable k is constant, and `value` is that of the basic one. */
export interface TableauRow {
  readonly entries: readonly number[];
  readonly value: number;
}

/**
 * A basis as the textbooks write it. Variables are the columns and then the rows' slacks, each
 * measured from its row's upper bound if there is one, so that it is not negative when feasible.
 */
export interface TextbookTableau {
  /** By variable. A variable that is out of the basis is mostly at 0. */
  readonly values: readonly number[];
  readonly rows: readonly (TableauRow & { readonly basic: number })[];
  /** Its entries are minus the reduced costs. */
  readonly objective: TableauRow;
  /** The same for the sum by which basic variables break their bounds, if any do. */
  readonly infeasibility?: TableauRow;
}

/** With these variables in the basis, row by row, and the others where `x` has them. */
export function tableauAt(
  program: LinearProgram,
  basics: readonly number[],
  x: Float64Array,
): TextbookTableau {
  const engine = new SimplexEngine(program);
  const n = x.length;
  const at = [...x, ...multiply(program.matrix, x, new Float64Array(basics.length))];
  engine.setBasis(
    Uint8Array.from(at, (value, k) => {
      const [below, above] = [Math.abs(value - engine.lower(k)), Math.abs(engine.upper(k) - value)];
      if (basics.includes(k)) return Place.basic;
      if (below === Infinity && above === Infinity) return Place.atZero;
      return below <= above ? Place.atLower : Place.atUpper;
    }),
  );
  const signs = at.map((_, k) => (k >= n && engine.upper(k) < Infinity ? -1 : 1));
  const values = at.map((_, k) => {
    const origin = k < n ? 0 : [engine.upper(k), engine.lower(k), 0].find(Number.isFinite);
    return signs[k] * (engine.value(k) - (origin ?? 0));
  });
  const breach = { entries: at.map(() => 0), value: 0 };
  const rows = basics.map((basic) => {
    const entries: number[] = at.map((_, k) => Number(k === basic));
    const { variables, rates } = engine.row(basic);
    const { below, above } = engine.room(basic);
    const side = below < 0 ? -1 : Number(above < 0);
    variables.forEach((k, place) => {
      entries[k] = -signs[basic] * signs[k] * rates[place];
      breach.entries[k] -= side * signs[k] * rates[place];
    });
    if (side !== 0) breach.value -= Math.min(below, above);
    return { basic, entries, value: values[basic] };
  });
  const prices = at.map((_, k) => (engine.isTied(k) ? 0 : -signs[k] * engine.reducedCost(k)));
  return {
    values,
    rows,
    objective: { entries: prices, value: engine.objective() },
    infeasibility: breach.value > 0 ? breach : undefined,
  };
}

/** The basic variables after these pivots from the slack basis: each enters in the row of the one that left. */
export function basicsAfter(program: LinearProgram, pivots: readonly PivotStep[]): number[] {
  const slacks = Array.from(program.rowLower, (_, i) => program.cost.length + i);
  return pivots.reduce(
    (basics, { entering, leaving }) => basics.map((k) => (k === leaving ? entering : k)),
    slacks,
  );
}
