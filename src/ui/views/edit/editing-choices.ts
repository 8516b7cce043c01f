import { create } from 'zustand';
import type { FlowModel } from '../../../model/sites.ts';

/** What the form in the drawing and the tables show of each node and arc. */
export interface EditingChoices {
  /** Of several commodities, the one whose own figures are edited; else all are, alike. */
  readonly commodity?: number;
  /** Whether the fields that this problem does not use yet are shown too. */
  readonly showsAll: boolean;
}

const useChoices = create<EditingChoices>(() => ({ showsAll: false }));

export const chooseEditing = useChoices.setState;

export function useEditingChoices(problem: FlowModel): EditingChoices {
  const { commodity = -1, showsAll } = useChoices();
  const exists = problem.kind === 'multicommodity' && commodity in problem.commodities;
  return { showsAll, commodity: exists ? commodity : undefined };
}
