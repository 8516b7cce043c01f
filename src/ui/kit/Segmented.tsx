import type { ReactElement } from 'react';
import type { ChoiceProps } from './Select.tsx';

export function Segmented<Value extends string | number>(props: ChoiceProps<Value>): ReactElement {
  const { label, options, value, onChange } = props;
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          disabled={option.disabled}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}
