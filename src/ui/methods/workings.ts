import type { NetworkStep, SimplexStep, StepDetail } from '../../model/step-detail.ts';

type Workings = Partial<Omit<NetworkStep, 'kind'>> & { readonly pivot?: SimplexStep };

/** What a network's figures draw of a step. Apart from the table, as the first picture needs it. */
export function workingsOf(detail: StepDetail | undefined): Workings {
  if (detail?.kind === 'simplex') return { pivot: detail };
  return detail && (detail.kind === 'network' || 'curve' in detail) ? detail : {};
}
