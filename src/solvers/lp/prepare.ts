import { pick } from '../../graph/digraph.ts';
import { multiply } from '../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { findCrossedBounds } from '../../proofs/linear-certificates.ts';
import { presolve, unreduced, type Presolved } from './presolve/presolve.ts';
import { toStandardForm, type StandardForm, type Substitution } from './standard-form.ts';
import type { BoundPlace } from '../../model/step-detail.ts';

/** A user's program, the standard form that stands for it, and the ways between the two. */
export class PreparedProgram {
  readonly form: StandardForm;
  readonly substitution: Substitution;

  constructor(
    readonly program: LinearProgram,
    readonly presolved: Presolved,
    scaling: boolean,
  ) {
    const { form, substitution } = toStandardForm(presolved.reduced, scaling);
    this.form = form;
    this.substitution = substitution;
  }

  /** The user's column for a column of the form; −1 for a row's slack. */
  userColumn(k: number): number {
    const { columns } = this.presolved;
    const variable = this.substitution.source[k];
    return variable < columns.length ? columns[variable] : -1;
  }

  values(x: Float64Array): Float64Array {
    const { origin, source, factor } = this.substitution;
    const values = origin.slice(0, this.presolved.columns.length);
    for (let k = 0; k < source.length && source[k] < values.length; k++) {
      values[source[k]] += factor[k] * x[k];
    }
    return this.presolved.values(values);
  }

  /** How the user's values change with this change of the form's. */
  change(dx: Float64Array): Float64Array {
    const origin = this.values(new Float64Array(dx.length));
    return this.values(dx).map((value, j) => value - origin[j]);
  }

  /** The user's bound for an entry of a point's x and z. Undefined for a pair of the method's own. */
  boundOf(pair: number): BoundPlace | undefined {
    const { cost, bounded } = this.form;
    const { columns, rows } = this.presolved;
    const k = pair < cost.length ? pair : bounded.at(pair - cost.length);
    if (k === undefined) return undefined;
    const variable = this.substitution.source[k];
    const side = this.substitution.factor[k] > 0 === pair < cost.length ? 'lower' : 'upper';
    return variable < columns.length
      ? { of: 'column', index: columns[variable], side }
      : { of: 'row', index: rows[variable - columns.length], side };
  }

  /** What a gap or a product of 1 in the form is in the user's units. */
  get objectiveUnit(): number {
    return Math.abs(this.substitution.objectiveFactor);
  }

  duals(y: Float64Array): Float64Array {
    return this.presolved.duals(this.substitution.dualFactor.map((factor, i) => factor * y[i]));
  }

  objective(value: number): number {
    return this.substitution.constant + this.substitution.objectiveFactor * value;
  }

  /** Slacks are negative where a row is broken, as is one part of each free variable. */
  fromValues(values: Float64Array): Float64Array {
    const { origin, source, factor } = this.substitution;
    const { reduced, columns } = this.presolved;
    const variables = new Float64Array(origin.length);
    variables.set(pick(values, columns));
    multiply(reduced.matrix, variables, variables.subarray(columns.length));
    return factor.map((unit, k) => (variables[source[k]] - origin[source[k]]) / unit);
  }
}

/** Null if it is plain already that the program has no optimum. */
export function prepare(
  program: LinearProgram,
  options: { readonly presolve: boolean; readonly scaling: boolean },
): PreparedProgram | null {
  if (findCrossedBounds(program)) return null;
  const presolved = options.presolve ? presolve(program) : unreduced(program);
  return presolved && new PreparedProgram(program, presolved, options.scaling);
}
