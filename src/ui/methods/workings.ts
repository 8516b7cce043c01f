import type { NetworkStep, PivotStep, SimplexStep, StepDetail } from '../../model/step-detail.ts';
import type { MethodName } from '../../model/solution.ts';

type Workings = Partial<Omit<NetworkStep, 'kind'>> & {
  readonly pivot?: SimplexStep;
  readonly exchange?: PivotStep;
};

/** What the figures draw of a step. Apart from the table, as the first picture needs it. */
export function workingsOf(detail: StepDetail | undefined): Workings {
  if (detail?.kind === 'simplex') return { pivot: detail };
  if (detail?.kind === 'pivot') return { exchange: detail };
  return detail && (detail.kind === 'network' || 'curve' in detail) ? detail : {};
}

export function hasTableau(method: MethodName): boolean {
  return method === 'simplex';
}
