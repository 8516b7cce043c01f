import { InputError } from '../../../model/input-error.ts';
import { ROUNDING } from '../rounding.ts';
import type { TextbookForm } from './textbook-form.ts';

type List = readonly number[];

export interface TextbookPoint {
  readonly x: List;
  readonly y: List;
  readonly z: List;
}

export interface HandRule {
  readonly sigma: number;
  readonly stepFactor: number;
  /** Whether the primal and the dual side each take a step of their own. */
  readonly separate: boolean;
}

export interface TextbookStanding {
  readonly point: TextbookPoint;
  /** b − Ax and c − Aᵀy − z */
  readonly primalResidual: List;
  readonly dualResidual: List;
  readonly gap: number;
  readonly mu: number;
  readonly objective: number;
}

export interface RatioTest {
  /** The entries that fall, each with the step at which it reaches 0. */
  readonly ratios: readonly { readonly index: number; readonly ratio: number }[];
  readonly limit: number;
  readonly step: number;
}

/** One primal-dual Newton iteration, with every figure that a student would write down. */
export interface WorkedIteration {
  readonly before: TextbookStanding;
  /** σμe − XZe */
  readonly wanted: List;
  /** AΘAᵀ Δy = rhs, with Θ = X Z⁻¹. */
  readonly theta: List;
  readonly normal: readonly List[];
  readonly rhs: List;
  readonly direction: TextbookPoint;
  readonly primal: RatioTest;
  readonly dual: RatioTest;
  readonly after: TextbookStanding;
}

/** x and z must be positive. */
export function workIteration(
  form: TextbookForm,
  point: TextbookPoint,
  rule: HandRule,
): WorkedIteration {
  const { A } = form;
  const { x, y, z } = point;
  const before = standingAt(form, point);
  const wanted = x.map((value, j) => total([rule.sigma * before.mu, -value * z[j]]));
  const theta = x.map((value, j) => value / z[j]);
  const normal = A.map((a) => A.map((b) => total(a.map((entry, j) => entry * theta[j] * b[j]))));
  const pull = theta.map((weight, j) =>
    total([weight * before.dualResidual[j], -wanted[j] / z[j]]),
  );
  const rhs = A.map((row, i) => total([before.primalResidual[i], ...times(row, pull)]));
  const dy = solvePositive(normal, rhs);
  const dz = before.dualResidual.map((lack, j) =>
    total([lack, ...A.map((row, i) => -row[j] * dy[i])]),
  );
  const dx = wanted.map((change, j) => total([change, -x[j] * dz[j]]) / z[j]);

  const [onX, onZ] = [ratiosOf(x, dx), ratiosOf(z, dz)];
  const test = (own: typeof onX): RatioTest => {
    const limit = rule.separate ? own.limit : Math.min(onX.limit, onZ.limit);
    return { ...own, step: Math.min(1, rule.stepFactor * limit) };
  };
  const [primal, dual] = [test(onX), test(onZ)];
  const moved = (from: List, by: List, { step }: RatioTest): List =>
    from.map((value, j) => total([value, step * by[j]]));
  const after = standingAt(form, {
    x: moved(x, dx, primal),
    y: moved(y, dy, dual),
    z: moved(z, dz, dual),
  });
  return {
    before,
    wanted,
    theta,
    normal,
    rhs,
    direction: { x: dx, y: dy, z: dz },
    primal,
    dual,
    after,
  };
}

function standingAt({ A, b, c }: TextbookForm, point: TextbookPoint): TextbookStanding {
  const { x, y, z } = point;
  const gap = total(times(x, z));
  return {
    point,
    primalResidual: A.map((row, i) => total([b[i], ...times(row, x).map((term) => -term)])),
    dualResidual: c.map((cost, j) => total([cost, -z[j], ...A.map((row, i) => -row[j] * y[i])])),
    gap,
    mu: gap / x.length,
    objective: total(times(c, x)),
  };
}

function ratiosOf(values: List, changes: List): Omit<RatioTest, 'step'> {
  const ratios = changes.flatMap((change, index) =>
    change < 0 ? [{ index, ratio: -values[index] / change }] : [],
  );
  return { ratios, limit: Math.min(...ratios.map(({ ratio }) => ratio)) };
}

/** Gaussian elimination, which needs no row exchanges on a positive definite matrix. */
function solvePositive(matrix: readonly List[], rhs: List): List {
  const rows = matrix.map((row, i) => [...row, rhs[i]]);
  rows.forEach((pivotRow, k) => {
    if (!(pivotRow[k] > ROUNDING * matrix[k][k])) {
      throw new InputError(
        `Row ${k + 1} of A depends on the rows above it, or nearly so at this point, and the Newton system has no single solution. Remove any equation that repeats the others.`,
      );
    }
    for (const row of rows) {
      const factor = row === pivotRow ? 0 : row[k] / pivotRow[k];
      pivotRow.forEach((entry, j) => (row[j] = total([row[j], -factor * entry])));
    }
  });
  return rows.map((row, k) => row[rhs.length] / row[k]);
}

function times(a: List, b: List): List {
  return a.map((value, j) => value * b[j]);
}

/** Terms that cancel give exactly 0, as they do on paper. */
function total(terms: List): number {
  const sum = terms.reduce((a, b) => a + b, 0);
  return Math.abs(sum) <= 100 * ROUNDING * Math.max(0, ...terms.map(Math.abs)) ? 0 : sum;
}
