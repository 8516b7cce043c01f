import type { ReactElement } from 'react';

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
}

export interface ChoiceProps<Value> {
  /** For screen readers. */
  readonly label: string;
  readonly options: readonly Option<Value>[];
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string | number>(props: ChoiceProps<Value>): ReactElement {
  const { label, options, value, onChange } = props;
  return (
    <select
      className="field"
      aria-label={label}
      value={value}
      onChange={(event) => onChange(options[event.target.selectedIndex].value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value} disabled={option.disabled}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
