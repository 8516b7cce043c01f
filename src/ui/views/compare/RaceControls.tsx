import type { ReactElement } from 'react';
import { objectivesOf } from '../../../model/objectives.ts';
import type { MethodName } from '../../../model/solution.ts';
import { methodNames, methods, whyNot } from '../../../solvers/methods.ts';
import { MOST_CONTENDERS } from '../../../state/compare/contenders.ts';
import { cancelRace, isRacing, restartRace, useRace } from '../../../state/compare/race.ts';
import { useSession } from '../../../state/session.ts';
import { Menu, MenuItem } from '../../kit/Menu.tsx';
import { Select } from '../../kit/Select.tsx';

interface AddRunProps {
  readonly full: boolean;
  readonly onAdd: (method: MethodName) => void;
}

export function RaceControls(props: AddRunProps): ReactElement {
  const racing = useRace(isRacing);
  return (
    <>
      <ObjectiveChoice />
      <AddRun {...props} />
      <button className="button" onClick={() => (racing ? cancelRace() : restartRace())}>
        {racing ? 'Cancel' : 'Run again'}
      </button>
    </>
  );
}

function ObjectiveChoice(): ReactElement | null {
  const objectives = objectivesOf(useSession((session) => session.problem));
  const objective = useSession((session) => session.objective);
  if (objectives.length < 2) return null;
  return (
    <Select
      label="Objective"
      options={objectives.map(({ name, sense }, value) => ({
        value,
        label: `${sense === 'min' ? 'Minimise' : 'Maximise'} ${name}`,
      }))}
      value={objective}
      onChange={(chosen) => useSession.setState({ objective: chosen })}
    />
  );
}

function AddRun({ full, onAdd }: AddRunProps): ReactElement {
  const problem = useSession((session) => session.problem);
  const items = methodNames.map((method) => {
    const { label, summary } = methods[method];
    const obstacle = whyNot(method, problem);
    return (
      <MenuItem
        key={method}
        hint={obstacle ? `It ${obstacle}.` : summary}
        disabled={obstacle !== null}
        onClick={() => onAdd(method)}
      >
        {label}
      </MenuItem>
    );
  });
  const noRoom = (
    <p className="compare-full">{MOST_CONTENDERS} runs is the most. Remove one first.</p>
  );
  return <Menu label="Add a run">{full ? noRoom : items}</Menu>;
}
