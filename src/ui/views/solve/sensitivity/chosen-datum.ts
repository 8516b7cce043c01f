import { create } from 'zustand';
import { arcOf, nodeOf } from '../../../../model/datum.ts';
import type { Problem } from '../../../../model/problem.ts';
import type { Datum } from '../../../../model/sensitivity.ts';
import { select, type Selection } from '../../../../state/focus.ts';

/** Which of the selection's numbers the user last pointed at. */
export const useChosenDatum = create<{ readonly datum?: Datum }>(() => ({}));

export function chooseDatum(datum: Datum): void {
  useChosenDatum.setState({ datum });
}

export function selectDatum(problem: Problem, datum: Datum): void {
  chooseDatum(datum);
  select(selectionOf(problem, datum));
}

export function isSameDatum(a: Datum, b: Datum | undefined): boolean {
  return a.kind === b?.kind && a.of === b.of && a.index === b.index;
}

/** What a row or a column of the problem's linear program belongs to. */
export function selectionOf(problem: Problem, part: Pick<Datum, 'of' | 'index'>): Selection {
  if (problem.kind === 'lp') return { kind: part.of, index: part.index };
  const arc = arcOf(problem, part);
  return arc >= 0
    ? { kind: 'arc', index: arc }
    : { kind: 'node', index: nodeOf(problem, part.index) };
}
