import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { setCost } from '../../../model/edit.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { Network } from '../../../model/network.ts';
import { objectivesOf } from '../../../model/objectives.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { columnCount, arcName } from '../../../model/problem-facts.ts';
import { editProblem, undo, useSession } from '../../../state/session.ts';
import { NumberField } from '../../kit/NumberField.tsx';
import { Select } from '../../kit/Select.tsx';

/** Any other can be picked in the drawing. */
const MOST_LISTED = 200;

/** Changes one cost without leaving the lesson; every number and answer follows. */
export function WhatIf({
  problem,
}: {
  readonly problem: Network | LinearProgram;
}): ReactElement | null {
  const objective = useSession((session) => session.objective);
  const isChanged = useStore(useSession.temporal, ({ pastStates }) => pastStates.length > 0);
  const kind = problem.kind === 'lp' ? 'column' : 'arc';
  const index = useFocus(({ selection }) => (selection?.kind === kind ? selection.index : 0));
  const count = columnCount(problem);
  if (index >= count) return null;
  const listed = new Set([...Array(Math.min(count, MOST_LISTED)).keys(), index]);
  const { name, cost } = objectivesOf(problem)[objective];
  const change = (value: number): void =>
    editProblem(
      problem.kind === 'lp'
        ? { ...problem, cost: cost.with(index, value) }
        : setCost(problem, objective, index, value),
    );
  return (
    <details className="lesson-what-if">
      <summary>What if the {problem.kind === 'lp' ? 'objective' : 'costs'} changed?</summary>
      <div className="row">
        <Select
          label={problem.kind === 'lp' ? 'Variable' : 'Arc'}
          options={[...listed].map((value) => ({ value, label: arcName(problem, value) }))}
          value={index}
          onChange={(other) => select({ kind, index: other })}
        />
        <NumberField key={index} label={`${name} per unit`} value={cost[index]} onCommit={change} />
        <button className="button quiet" disabled={!isChanged} onClick={undo}>
          Undo
        </button>
      </div>
    </details>
  );
}
