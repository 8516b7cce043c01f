import { dot } from '../../linalg/vector.ts';
import type { Frame, Watch } from '../../model/frame.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import type { FarkasCertificate, RayCertificate } from '../../model/solution.ts';
import {
  findCrossedBounds,
  proveInfeasible,
  proveUnbounded,
} from '../../proofs/linear-certificates.ts';
import { infeasibility, TOLERANCE } from '../../proofs/linear-optimum.ts';
import { checkParameters } from '../check-parameters.ts';
import { elasticForm, openColumns, rayForm, withoutElastic } from './auxiliary-forms.ts';
import { userVectors } from './frames.ts';
import { loneRay } from './lone-ray.ts';
import { stepFigures } from './mehrotra/frames.ts';
import { mehrotraParameters } from './mehrotra/parameters.ts';
import { Path, type SecondOrderStep } from './mehrotra/path.ts';
import { ErrorHistory } from './mehrotra/progress.ts';
import { dualObjective, emptyPoint, primalObjective, type PrimalDualPoint } from './point.ts';
import { PreparedProgram } from './prepare.ts';
import { unreduced } from './presolve/presolve.ts';
import { simplest, support, withoutNoise, type Check } from './simplest-proof.ts';
import { refuted, withAllowedSigns, withinBounds, type Verdict } from './verdict.ts';

const MOST_ITERATIONS = 150;
/** A proof grows sparser as the search converges, so the search goes on this long after the first. */
const SHARPENING_STEPS = 3;
/** In the form's units, the best ray must gain more than this for one to be suspected. */
const LEAST_GAIN = 1e-7;

type Search<Result> = Generator<Frame, Result, void>;

/**
 * Looks for a proof that the program is infeasible, and failing that, unbounded. Each question is
 * a linear program that always has an optimum. Null if neither can be proved.
 */
export function* searchCertificate(program: LinearProgram, watch: Watch): Search<Verdict | null> {
  const crossed = findCrossedBounds(program);
  if (crossed) return refuted(crossed);
  for (const scaling of [true, false]) {
    const prepared = new PreparedProgram(program, unreduced(program), scaling);
    const found = yield* searchFeasibility(prepared, watch);
    const outcome =
      found instanceof Float64Array ? yield* searchRay(prepared, found, watch) : found;
    if (outcome === 'has-optimum') break;
    if (outcome) return refuted(outcome);
  }
  return null;
}

/** Finds Farkas multipliers, or else the values of a feasible point. */
function* searchFeasibility(
  prepared: PreparedProgram,
  watch: Watch,
): Search<FarkasCertificate | Float64Array | null> {
  const { program, form, substitution } = prepared;
  const path = new Path(elasticForm(form), {
    ...checkParameters(mehrotraParameters),
    exactDuals: true,
  });
  const units = substitution.dualFactor.map(Math.abs);
  const proofs = new Proofs(program, (multipliers) => proveInfeasible(program, multipliers));
  let feasible: Float64Array | null = null;
  let leastViolation = TOLERANCE;
  for (const step of stepsWhileUseful(path)) {
    const frame = searchFrame(path, step, prepared, withoutElastic(form, path.point), watch);
    yield step ? frame : { ...frame, events: ['certificate-search'] };
    if (frame.dualObjective > 0.5 * frame.primalObjective) {
      proofs.offer(withAllowedSigns(program, path.point.y, 1), units);
    }
    if (proofs.areEnough()) break;

    const values = withinBounds(program, prepared.values(path.point.x));
    const violation = infeasibility(program, values);
    if (violation <= leastViolation) [feasible, leastViolation] = [values, violation];
    if (violation <= 1e-12) break;
  }
  return proofs.best() ?? feasible;
}

function* searchRay(
  prepared: PreparedProgram,
  feasible: Float64Array,
  watch: Watch,
): Search<RayCertificate | 'has-optimum' | null> {
  const { program, form, substitution } = prepared;
  const open = openColumns(form);
  if (open.every((k) => form.cost[k] >= 0)) return 'has-optimum';
  const lone = loneRay(program, feasible);
  if (lone) return lone;
  const path = new Path(rayForm(form, open), checkParameters(mehrotraParameters));
  const proofs = new Proofs(program, (direction) => proveUnbounded(program, feasible, direction));
  const nowhere = emptyPoint(form);
  for (const step of stepsWhileUseful(path)) {
    const frame = searchFrame(path, step, prepared, nowhere, watch);
    yield frame;
    if (frame.primalObjective <= 0.5 * frame.dualObjective) {
      const scaled = new Float64Array(program.cost.length);
      const units = new Float64Array(program.cost.length);
      open.forEach((k, place) => {
        const j = prepared.userColumn(k);
        if (j < 0) return;
        scaled[j] += Math.sign(substitution.factor[k]) * path.point.x[place];
        units[j] = Math.abs(substitution.factor[k]);
      });
      proofs.offer(scaled, units);
    }
    if (proofs.areEnough()) break;
  }
  const isSuspect = dualObjective(path.form, path.point) < -LEAST_GAIN;
  return proofs.best() ?? (isSuspect ? null : 'has-optimum');
}

/** Keeps the sparsest of the vectors that prove something. */
class Proofs<Proof> {
  private sparsest: Float64Array | null = null;
  private stepsSinceFirst = 0;
  private readonly passes: Check = (vector) => this.prove(vector) !== null;

  constructor(
    private readonly program: LinearProgram,
    private readonly prove: (vector: Float64Array) => Proof | null,
  ) {}

  offer(scaled: Float64Array, units: Float64Array): void {
    const vector = withoutNoise(scaled, units, this.passes);
    if (!vector || (this.sparsest && support(vector).length > support(this.sparsest).length))
      return;
    this.sparsest = vector;
  }

  /** Ask once at each step. */
  areEnough(): boolean {
    return this.sparsest !== null && this.stepsSinceFirst++ === SHARPENING_STEPS;
  }

  best(): Proof | null {
    const { rowCount, columnCount, row } = this.program.matrix;
    const checkCost = rowCount + columnCount + row.length;
    return this.sparsest && this.prove(simplest(this.sparsest, this.passes, checkCost));
  }
}

function* stepsWhileUseful(path: Path): Generator<SecondOrderStep | null, void, void> {
  const progress = new ErrorHistory(path);
  let count = 0;
  for (const step of path.steps()) {
    yield step;
    progress.update();
    const isExact = dot(path.point.x, path.point.z) < 1e-20;
    if (progress.stalled || isExact || ++count > MOST_ITERATIONS) return;
  }
}

function searchFrame(
  path: Path,
  step: SecondOrderStep | null,
  prepared: PreparedProgram,
  shown: PrimalDualPoint,
  watch: Watch,
): Frame {
  const { form, point, infeasibility } = path;
  const gap = dot(point.x, point.z);
  return {
    ...stepFigures(step),
    phase: 'certificate',
    mu: gap / Math.max(1, point.x.length),
    gap,
    primalObjective: primalObjective(form, point),
    dualObjective: dualObjective(form, point),
    primalResidual: infeasibility.primal,
    dualResidual: infeasibility.dual,
    events: [],
    ...(watch !== 'figures' && { vectors: userVectors(prepared, shown) }),
  };
}
