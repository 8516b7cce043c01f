import { dot } from '../../linalg/vector.ts';
import { ArcClass, type Frame, type FrameVectors, type Watch } from '../../model/frame.ts';
import { dualObjective, primalObjective, residualsAt, type PrimalDualPoint } from './point.ts';
import type { PreparedProgram } from './prepare.ts';

/** A variable is heading for a bound once, scaled, it is this share of the bound's dual slack. */
export const INDICATOR = 0.1;

export type Description = Pick<
  Frame,
  'mu' | 'gap' | 'primalObjective' | 'dualObjective' | 'primalResidual' | 'dualResidual' | 'vectors'
>;

/** A point of the standard form, in the user's own columns, rows and units. */
export function describe(
  prepared: PreparedProgram,
  point: PrimalDualPoint,
  watch: Watch,
  residuals = residualsAt(prepared.form, point),
): Description {
  const { form, substitution } = prepared;
  const { factor, residualFactor } = substitution;
  const unit = Math.abs(substitution.objectiveFactor);
  let primal = 0;
  let dual = 0;
  for (let i = 0; i < residualFactor.length; i++)
    primal += (residuals.rows[i] * residualFactor[i]) ** 2;
  for (let k = 0; k < form.bounded.length; k++)
    primal += (residuals.bounds[k] * factor[form.bounded[k]]) ** 2;
  for (let k = 0; k < factor.length; k++) dual += (residuals.columns[k] / factor[k]) ** 2;
  const gap = unit * dot(point.x, point.z);
  return {
    mu: gap / Math.max(1, point.x.length),
    gap,
    primalObjective: prepared.objective(primalObjective(form, point)),
    dualObjective: prepared.objective(dualObjective(form, point)),
    primalResidual: Math.sqrt(primal),
    dualResidual: unit * Math.sqrt(dual),
    ...(watch !== 'figures' && { vectors: userVectors(prepared, point) }),
  };
}

export function userVectors(prepared: PreparedProgram, point: PrimalDualPoint): FrameVectors {
  const { program, form, substitution } = prepared;
  const { source, factor } = substitution;
  const unit = Math.abs(substitution.objectiveFactor);
  const x = prepared.values(point.x);
  const vectors = {
    x,
    s: x.map((value, j) => program.columnUpper[j] - value),
    y: prepared.duals(point.y),
    z: new Float64Array(x.length),
    w: new Float64Array(x.length),
    theta: new Float64Array(x.length),
    classes: new Uint8Array(x.length).map((_, j) =>
      classByValue(x[j], program.columnLower[j], program.columnUpper[j]),
    ),
  };
  for (let k = 0, room = factor.length; k < factor.length; k++) {
    const j = prepared.userColumn(k);
    if (j < 0) break;
    const isSplit = source[k] === source[k - 1] || source[k] === source[k + 1];
    // A column measured downwards has the user's upper bound as its lower one, and the reverse.
    const showBound = (pair: number, isLower: boolean): void => {
      (isLower ? vectors.z : vectors.w)[j] = (point.z[pair] * unit) / Math.abs(factor[k]);
      if (!isLower) vectors.s[j] = point.x[pair] * Math.abs(factor[k]);
      if (point.x[pair] < INDICATOR * point.z[pair]) {
        vectors.classes[j] = isLower ? ArcClass.atLower : ArcClass.atUpper;
      }
    };
    if (source[k] !== source[k - 1]) vectors.classes[j] = ArcClass.active;
    let stiffness = point.z[k] / point.x[k];
    if (!isSplit) showBound(k, factor[k] > 0);
    if (form.upper[k] < Infinity) {
      const farStiffness = point.z[room] / point.x[room];
      const settled = vectors.classes[j];
      showBound(room++, factor[k] < 0);
      if (farStiffness < stiffness) vectors.classes[j] = settled;
      stiffness += farStiffness;
    }
    vectors.theta[j] += factor[k] ** 2 / (unit * stiffness);
  }
  return { ...vectors, ...rowPairs(prepared, point) };
}

/** Of a range, the pair of the nearer bound. Both are 0 where the method has no such pair. */
function rowPairs(
  prepared: PreparedProgram,
  { x, z }: PrimalDualPoint,
): Pick<FrameVectors, 'rowSlack' | 'rowDual'> {
  const { program, form, substitution, objectiveUnit } = prepared;
  const [rowSlack, rowDual] = [0, 1].map(() => new Float64Array(program.rowLower.length));
  const n = form.cost.length;
  for (let pair = 0; pair < n + form.bounded.length; pair++) {
    const k = pair < n ? pair : form.bounded[pair - n];
    const bound = prepared.userColumn(k) < 0 && z[pair] > 0 && prepared.boundOf(pair);
    if (!bound) continue;
    const unit = Math.abs(substitution.factor[k]);
    if (pair >= n && x[pair] * unit >= rowSlack[bound.index]) continue;
    rowSlack[bound.index] = x[pair] * unit;
    rowDual[bound.index] = (z[pair] * objectiveUnit) / unit;
  }
  return { rowSlack, rowDual };
}

function classByValue(value: number, lower: number, upper: number): ArcClass {
  if (value <= lower) return ArcClass.atLower;
  return value >= upper ? ArcClass.atUpper : ArcClass.active;
}
