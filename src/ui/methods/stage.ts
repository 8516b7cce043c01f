import type { Frame } from '../../model/frame.ts';
import type { Problem } from '../../model/problem.ts';
import type { MethodName } from '../../model/solution.ts';
import type {
  Neighbourhood,
  PathStep,
  ResidualHistory,
  StepCurve,
  StepDetail,
} from '../../model/step-detail.ts';
import type { Lit } from '../../model/figure-parts.ts';
import type { glossary } from './glossary.ts';
import type { ParameterValues } from '../../solvers/check-parameters.ts';

/** One part of an iteration, explained. */
export interface Stage {
  readonly name: string;
  readonly lit?: Lit;
  /** In TeX, a line each. */
  readonly formulas: readonly string[];
  /** Plain text: the only place for a user's names. */
  readonly words: string;
  readonly symbols: readonly (keyof typeof glossary)[];
  readonly residuals?: readonly ResidualHistory[];
}

export interface ShownIterate {
  readonly problem: Problem;
  readonly method: MethodName;
  readonly frame: Frame;
  /** The arc to take as the example, where a formula holds for each. */
  readonly selectedArc?: number;
}

/** The step from `previous` to `frame`. */
export interface ShownStep extends ShownIterate {
  readonly previous: Frame;
}

/** The points Σ tⁱ⁺¹ · terms[i] from the iterate before, for t up to `limit`, in any dimension. */
export interface NamedCurve extends StepCurve {
  readonly name: string;
}

/** What the geometry draws and says of one step. */
export interface StepSketch {
  readonly straight?: NamedCurve;
  readonly curved?: NamedCurve;
  /** The way that the iterate took, where that is not a straight line. */
  readonly way?: StepCurve;
  /** Whether the step was chosen in the Dikin ellipsoid of the problem's own region. */
  readonly usesEllipsoid?: boolean;
  /** The μ of the central path's point that the step aimed at. */
  readonly target?: number;
  /** The μ of the barrier function that the step went down. */
  readonly barrierMu?: number;
  /** Those that the iterates keep to, the widest first, in a problem of so many products x·z. */
  readonly neighbourhoods?: readonly Neighbourhood[];
  readonly pairs?: number;
  readonly products?: PathStep['products'];
  readonly key?: { readonly name: string; readonly swatch?: 'ellipse' | 'arc' };
  readonly caption?: string;
}

/** All that the page says and draws about a method. */
export interface MethodDisplay<Detail extends StepDetail = StepDetail> {
  readonly kind: Detail['kind'];
  /** Whether the first iterate is the point that the method is given. It is, unless this says no. */
  takesStart?(parameters: ParameterValues): boolean;
  start(iterate: ShownIterate): Stage;
  /** What is tried at every iterate, the start included. */
  tests?(iterate: ShownIterate): Stage[];
  stages(step: ShownStep, detail: Detail): Stage[];
  sketch?(detail: Detail, frame: Frame, previous?: Frame): StepSketch;
}
