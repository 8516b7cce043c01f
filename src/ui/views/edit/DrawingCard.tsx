import { useState, type ReactElement } from 'react';
import type { MapLayout } from '../../../layout/geography.ts';
import { imbalance } from '../../../model/edit-balance.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { useRun } from '../../../state/run.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { Segmented } from '../../kit/Segmented.tsx';
import { OpenNetwork } from '../../figures/network/OpenNetwork.tsx';
import type { Editing, Tool } from '../../figures/network/props.ts';
import type { Drawable, Shown } from '../../figures/network/scene/shown.ts';
import { SelectionForm } from './SelectionForm.tsx';
import { createArc, createNode, remove } from './shaping.ts';

const TOOLS: readonly { value: Tool; label: string }[] = [
  { value: 'select', label: 'Select' },
  { value: 'node', label: 'Add nodes' },
  { value: 'arc', label: 'Add arcs' },
];

const HINTS: Record<Tool, string> = {
  select: 'Click a node or an arc to edit it.',
  node: 'Click wherever a node should go.',
  arc: 'Drag from node to node, or click one and then the other.',
};

interface DrawingCardProps {
  readonly problem: Drawable;
  /** The same with its layout written in, so that a change of shape leaves the nodes in place. */
  readonly placed: Drawable;
  readonly map?: MapLayout;
}

export function DrawingCard({ problem, placed, map }: DrawingCardProps): ReactElement {
  const [tool, setTool] = useState<Tool>(problem.nodeCount === 0 ? 'node' : 'select');
  const selection = useFocus((focus) => focus.selection);
  const answer = useRun((run) => run.answer);
  const shown = useShownAnswer(problem);
  const editing: Editing = {
    tool,
    onAddNode: (at) => createNode(placed, at, map),
    onAddArc: (tail, head) => createArc(placed, tail, head),
  };

  return (
    <Card className="edit-drawing">
      <div className="row">
        <Segmented
          label="Tool"
          options={TOOLS}
          value={tool}
          onChange={(chosen) => {
            setTool(chosen);
            select(undefined);
          }}
        />
        <p className="muted edit-hint">
          {HINTS[tool]}
          {tool === 'select' && !map && ' Drag a node to move it.'}
        </p>
        <button
          className="button"
          title="Lay the nodes out afresh"
          disabled={!problem.positions?.length || Boolean(map)}
          onClick={() => editProblem({ ...problem, positions: undefined })}
        >
          Tidy
        </button>
      </div>
      <div
        className="edit-canvas"
        data-empty={problem.nodeCount === 0 || undefined}
        onKeyDown={({ key, target }) => {
          const deletes =
            ['Delete', 'Backspace'].includes(key) &&
            !(target instanceof HTMLInputElement || target instanceof HTMLSelectElement);
          if (deletes && selection) remove(placed, selection);
          if (key === 'Escape') select(undefined);
        }}
      >
        <OpenNetwork
          problem={problem}
          shown={shown}
          title="Network"
          guide={answer?.x}
          editing={editing}
          form={
            tool === 'select' &&
            selection && <SelectionForm network={placed} selection={selection} />
          }
        />
      </div>
    </Card>
  );
}

/** The optimum if there is one, and else the bare network with what stands in the way. */
function useShownAnswer(problem: Drawable): Shown {
  const objective = useSession((session) => session.objective);
  const answer = useRun((run) => run.answer);
  const certificate = useRun((run) => run.solution?.certificate);
  if (answer && answer.x.length > 0) {
    return { kind: 'iterate', blend: { from: answer, to: answer, t: 1 }, objective };
  }
  // The cut of an unbalanced network is all of it, which says less than the sentence below does.
  const isUnbalanced = problem.kind === 'network' && imbalance(problem) !== 0;
  return { kind: 'structure', objective, certificate: isUnbalanced ? undefined : certificate };
}
