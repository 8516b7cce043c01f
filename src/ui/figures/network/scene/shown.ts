import type { FlowModel } from '../../../../model/sites.ts';
import type { MinimumCut } from '../../../../model/posed-answer.ts';
import type { Certificate } from '../../../../model/solution.ts';
import type { StepDetail } from '../../../../model/step-detail.ts';
import type { Lit } from '../../../../model/figure-parts.ts';
import type { Blend } from '../../../../state/moment.ts';

export type Drawable = FlowModel;

/** The network as it was given, with the proof if it has no optimum. */
interface ShownStructure {
  readonly kind: 'structure';
  readonly objective?: number;
  readonly certificate?: Certificate;
}

export interface ShownFlows {
  readonly kind: 'iterate';
  readonly blend: Blend;
  readonly objective?: number;
  readonly potentials?: boolean;
  readonly lit?: Lit;
  readonly detail?: StepDetail;
  /** At the answer of a maximum flow. */
  readonly cut?: MinimumCut;
}

interface ShownPlan {
  readonly kind: 'plan';
  readonly flows: Float64Array;
}

interface ShownDifference {
  readonly kind: 'difference';
  readonly before: Float64Array;
  readonly after: Float64Array;
}

/** What a drawing shows on its arcs. */
export type Shown = ShownStructure | ShownFlows | ShownPlan | ShownDifference;
