import type { ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { statedObjectives } from '../../../model/objectives.ts';
import { COMPROMISE_METHOD, methodNames, methods, whyNot } from '../../../solvers/methods.ts';
import { parameterValues, setParameter, useSession } from '../../../state/session.ts';
import { Menu } from '../../kit/Menu.tsx';
import { Select } from '../../kit/Select.tsx';
import { goalOf } from '../../figures/progress/goal.ts';
import { ParameterFields } from '../../kit/ParameterFields.tsx';

/** "Minimise Cost by PDNET", with a choice wherever there is one. */
export function Question(): ReactElement {
  const { problem, method, objective, parameters } = useSession(
    useShallow(({ problem, method, objective, parameters }) => ({
      problem,
      method,
      objective,
      parameters,
    })),
  );
  const goal = goalOf(problem, method, objective);
  const objectives = method === COMPROMISE_METHOD ? [] : statedObjectives(problem);
  const changed = Object.keys(parameters[method] ?? {}).length;
  const options = methodNames.map((value) => {
    const obstacle = whyNot(value, problem);
    const { label } = methods[value];
    return {
      value,
      label: obstacle ? `${label} (${obstacle})` : label,
      disabled: obstacle !== null,
    };
  });
  return (
    <div className="row question">
      <span className="muted">{goal.sense === 'min' ? 'Minimise' : 'Maximise'}</span>
      {objectives.length > 1 ? (
        <Select
          label="Objective"
          options={objectives.map(({ name, rank }, value) => ({
            value,
            label:
              rank?.priority === undefined ? name : `${name} alone (priority ${rank.priority})`,
          }))}
          value={objective}
          onChange={(chosen) => useSession.setState({ objective: chosen })}
        />
      ) : (
        <span className="question-goal">{goal.name}</span>
      )}
      <span className="muted">by</span>
      <Select
        label="Method"
        options={options}
        value={method}
        onChange={(chosen) => useSession.setState({ method: chosen })}
      />
      <Menu label={changed ? `Parameters (${changed})` : 'Parameters'} className="parameters-menu">
        <div className="parameters-head">
          <p className="muted">{methods[method].summary}</p>
          <button
            className="button"
            disabled={!changed}
            onClick={() => useSession.setState({ parameters: { ...parameters, [method]: {} } })}
          >
            Reset
          </button>
        </div>
        <ParameterFields
          method={method}
          values={parameterValues(method, parameters[method])}
          onChange={(name, value) => setParameter(method, name, value)}
        />
      </Menu>
    </div>
  );
}
