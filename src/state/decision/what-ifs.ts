import { useMemo } from 'react';
import { samePart, type ModelPart } from '../../model/model-figures.ts';
import type { Problem } from '../../model/problem.ts';
import {
  inForce,
  suppose,
  withoutWhatIfs,
  type FigureChange,
  type WhatIf,
} from '../../model/what-if.ts';
import { select, useFocus } from '../focus.ts';
import { editProblem, useSession } from '../session.ts';

/** In place of those in force, as one step of undo. */
export function setWhatIfs(changes: readonly FigureChange[]): void {
  const session = useSession.getState();
  if (changes.length === 0 && !session.whatIfs?.length) return;
  const { problem, whatIfs } = suppose(withoutWhatIfs(session.problem, session.whatIfs), changes);
  // A site's limit is one more row, which would otherwise end the selection.
  const { selection } = useFocus.getState();
  editProblem(problem, whatIfs);
  select(selection);
}

export function addWhatIfs(changes: readonly FigureChange[]): void {
  setWhatIfs([...current(), ...changes]);
}

export function takeBack(part: ModelPart): void {
  setWhatIfs(current().filter((whatIf) => !samePart(whatIf, part)));
}

/** The what-ifs become the problem's own figures. */
export function adoptWhatIfs(): void {
  editProblem({ ...useSession.getState().problem }, []);
}

/** The what-ifs in force, and the open problem as it is without them. */
export function useWhatIfs(): { readonly whatIfs: readonly WhatIf[]; readonly original: Problem } {
  const problem = useSession((session) => session.problem);
  const whatIfs = useSession((session) => session.whatIfs);
  return useMemo(
    () => ({ whatIfs: inForce(problem, whatIfs), original: withoutWhatIfs(problem, whatIfs) }),
    [problem, whatIfs],
  );
}

function current(): WhatIf[] {
  const { problem, whatIfs } = useSession.getState();
  return inForce(problem, whatIfs);
}
