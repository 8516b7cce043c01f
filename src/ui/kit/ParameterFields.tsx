import type { ReactElement } from 'react';
import type { Parameter, ParameterTable, ParameterValue } from '../../model/parameter.ts';
import type { MethodName } from '../../model/solution.ts';
import { allowedValues, type ParameterValues } from '../../solvers/check-parameters.ts';
import { methods } from '../../solvers/methods.ts';
import { parameterValues } from '../../state/session.ts';
import { NumberField } from './NumberField.tsx';
import { Select } from './Select.tsx';
import './parameters.css';

interface FieldsProps {
  readonly values: ParameterValues;
  readonly onChange: (name: string, value: ParameterValue) => void;
}

/** A method's parameters. Those without a value show the workbench's default. */
export function ParameterFields(
  props: FieldsProps & { readonly method: MethodName },
): ReactElement {
  const { method, values, onChange } = props;
  return (
    <TableFields
      table={methods[method].parameters}
      values={parameterValues(method, values)}
      onChange={onChange}
    />
  );
}

export function TableFields(props: FieldsProps & { readonly table: ParameterTable }): ReactElement {
  const { table, values, onChange } = props;
  return (
    <div className="parameters">
      {Object.entries(table).map(([name, parameter]) => (
        <label key={name}>
          <span>
            {parameter.label} {parameter.symbol && <i>{parameter.symbol}</i>}
            <small>{parameter.meaning}</small>
          </span>
          <Field
            parameter={parameter}
            value={values[name]}
            onChange={(value) => onChange(name, value)}
          />
        </label>
      ))}
    </div>
  );
}

interface FieldProps {
  readonly parameter: Parameter;
  readonly value: ParameterValue;
  readonly onChange: (value: ParameterValue) => void;
}

function Field({ parameter, value, onChange }: FieldProps): ReactElement {
  const { label } = parameter;
  if (parameter.type === 'switch') {
    return (
      <input
        type="checkbox"
        aria-label={label}
        checked={value === true}
        onChange={(event) => onChange(event.target.checked)}
      />
    );
  }
  if (parameter.type === 'choice') {
    const options = parameter.choices.map((choice) => ({ value: choice, label: choice }));
    return <Select label={label} options={options} value={String(value)} onChange={onChange} />;
  }
  const fits = (typed: number): boolean =>
    typed >= parameter.min &&
    typed <= parameter.max &&
    (parameter.type === 'number' || Number.isInteger(typed));
  return (
    <NumberField
      label={label}
      value={Number(value)}
      check={(typed) => (fits(typed) ? null : `This must be ${allowedValues(parameter)}.`)}
      onCommit={onChange}
    />
  );
}
