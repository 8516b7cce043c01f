import { norm } from '../../../linalg/vector.ts';
import {
  emptyPoint,
  emptyResiduals,
  residualsAt,
  type PrimalDualPoint,
  type Residuals,
} from '../point.ts';
import type { StandardForm } from '../standard-form.ts';
import { planFactor } from '../factor-plan.ts';
import { affordableCorrectors, Correctors } from './correctors.ts';
import { Derivatives, type DerivativeOptions } from './derivatives.ts';
import type { MehrotraParameters } from './parameters.ts';
import { Potential } from './potential.ts';
import { adoptValues, moveToStart } from '../start.ts';
import {
  arcSteps,
  chooseCentring,
  stepFactors,
  type CentringChoice,
  type PerSpace,
} from './step-rules.ts';

/** By how much a step must lower the potential. */
const POTENTIAL_DROP = 0.25;

type CorrectorParameters = DerivativeOptions &
  Pick<MehrotraParameters, 'exponent' | 'stepFactor' | 'blockingRatio' | 'correctors'>;

interface Trial {
  readonly arc: PerSpace;
  readonly factors: PerSpace;
  /** 0 for the full step, else which of the three fallback points this is. */
  readonly fallback: number;
  readonly potential: number;
}

export interface SecondOrderStep {
  readonly centring: CentringChoice;
  /** The ε, at most 1, at which each polynomial leaves the interior. */
  readonly limit: PerSpace;
  readonly potentialBefore: number;
  readonly taken: Trial;
  readonly refinements: number;
}

/** Procedure AIPM, Exhibit 2.1, without its stopping test. */
export class Path {
  readonly point: PrimalDualPoint;
  readonly residuals: Residuals;
  readonly derivatives: Derivatives;
  /** ‖ξx‖ and ‖ξs‖ at the point. */
  infeasibility: PerSpace;

  private readonly potential: Potential;
  private readonly correctors?: Correctors;
  private readonly trial: PrimalDualPoint;

  constructor(
    readonly form: StandardForm,
    readonly parameters: CorrectorParameters,
    start?: Float64Array,
  ) {
    this.point = emptyPoint(form);
    this.trial = emptyPoint(form);
    this.residuals = emptyResiduals(form);
    this.derivatives = new Derivatives(form, this.point, parameters);
    const { operations, analysis } = planFactor(form.matrix, parameters.ordering);
    const solveOperations = 8 * analysis.symbolic.entries + 30 * form.matrix.row.length;
    const most = parameters.correctors ? affordableCorrectors(operations, solveOperations) : 0;
    if (most > 0) this.correctors = new Correctors(form, this.point, this.derivatives, most);
    moveToStart(form, this.derivatives.system, this.point);
    if (start) adoptValues(form, this.point, start);
    this.potential = new Potential(form, this.point);
    this.infeasibility = this.measureResiduals();
  }

  /** The start, as null, and then each step, until the arithmetic breaks down. */
  *steps(): Generator<SecondOrderStep | null, void, void> {
    yield null;
    if (this.point.x.length === 0) return;
    for (let step = this.advance(); step; step = this.advance()) yield step;
  }

  /** One iteration. Null, with the point unchanged, if the arithmetic has broken down. */
  private advance(): SecondOrderStep | null {
    const { point, derivatives } = this;
    const { tangent, bend, system } = derivatives;
    system.refinements = 0;

    derivatives.findTangent(this.residuals, this.infeasibility.primal); // step 1
    const centring = chooseCentring(point, tangent, this.parameters.exponent); // step 2, CENPAR
    derivatives.findBend(centring.target); // step 3
    const arcs = arcSteps(point, tangent, bend); // step 4, SFSOP
    const limit = this.correctors?.lengthen(arcs, centring.target) ?? arcs;
    const potentialBefore = this.potential.at(point, this.infeasibility);
    const taken = this.chooseTrial(limit, potentialBefore - POTENTIAL_DROP); // steps 5 to 8
    if (!Number.isFinite(taken.potential)) return null;

    for (const part of ['x', 'y', 'z'] as const) point[part].set(this.trial[part]);
    this.infeasibility = this.measureResiduals(); // step 0
    return { centring, limit, potentialBefore, taken, refinements: system.refinements };
  }

  /** Step 8: the full step, or else the first of the three fallback points that reaches the goal. */
  private chooseTrial(limit: PerSpace, goal: number): Trial {
    const shorter = Math.min(limit.primal, limit.dual);
    const arcs = [
      limit,
      { primal: shorter, dual: shorter },
      { primal: limit.primal, dual: 0 },
      { primal: 0, dual: limit.dual },
    ];
    for (const [fallback, arc] of arcs.entries()) {
      const trial = this.tryArc(arc, fallback);
      if (trial.potential <= goal) return trial;
    }
    // This happens where there is no optimum (§3), which full steps are the quickest to show.
    return this.tryArc(limit, 0);
  }

  /** Steps 5 to 7, which leave the trial point in `trial`. */
  private tryArc(arc: PerSpace, fallback: number): Trial {
    const { point, trial, infeasibility } = this;
    const { tangent, bend } = this.derivatives;
    chord(tangent.x, bend.x, arc.primal, trial.x);
    chord(tangent.y, bend.y, arc.dual, trial.y);
    chord(tangent.z, bend.z, arc.dual, trial.z);
    const factors = stepFactors(point, trial, this.parameters); // GTSF
    stepFrom(point.x, factors.primal, trial.x);
    stepFrom(point.y, factors.dual, trial.y);
    stepFrom(point.z, factors.dual, trial.z);
    const potential = this.potential.at(trial, {
      primal: (1 - factors.primal * arc.primal) * infeasibility.primal,
      dual: (1 - factors.dual * arc.dual) * infeasibility.dual,
    });
    return { arc, factors, fallback, potential };
  }

  private measureResiduals(): PerSpace {
    const { rows, bounds, columns } = residualsAt(this.form, this.point, this.residuals);
    return { primal: Math.hypot(norm(rows), norm(bounds)), dual: norm(columns) };
  }
}

/** out = ε·first + ε²·second */
function chord(
  first: Float64Array,
  second: Float64Array,
  epsilon: number,
  out: Float64Array,
): void {
  for (let j = 0; j < out.length; j++) out[j] = epsilon * (first[j] + epsilon * second[j]);
}

/** direction ← origin + factor·direction */
function stepFrom(origin: Float64Array, factor: number, direction: Float64Array): void {
  for (let j = 0; j < origin.length; j++) direction[j] = origin[j] + factor * direction[j];
}
