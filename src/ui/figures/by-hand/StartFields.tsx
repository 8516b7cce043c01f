import type { ReactElement } from 'react';
import { ownCount, type TextbookForm } from '../../../solvers/lp/by-hand/textbook-form.ts';
import type { TypedIteration } from '../../../state/viewpoint.ts';
import { plural } from '../../../text/plural.ts';
import { NumberField } from '../../kit/NumberField.tsx';
import { TextField } from '../../kit/TextField.tsx';

interface StartFieldsProps {
  readonly form: TextbookForm;
  readonly typed: TypedIteration;
  readonly onChange: (part: Partial<TypedIteration>) => void;
}

export function StartFields({ form, typed, onChange }: StartFieldsProps): ReactElement {
  const [n, own] = [form.c.length, ownCount(form)];
  const lists = [
    ['x', plural(n, 'value') + (own < n ? `, or the first ${own}` : '')],
    ['y', plural(form.b.length, 'dual value')],
    ['z', plural(n, 'dual slack')],
  ] as const;
  return (
    <>
      <p className="muted">Type a start, such as 1, 2, 1/2. One number stands for all.</p>
      {lists.map(([name, hint]) => (
        <label key={name} className="worked-list">
          <span>
            <strong>{name}</strong> <span className="muted">{hint}</span>
          </span>
          <TextField
            label={`Start ${name}`}
            value={typed[name]}
            onCommit={(text) => onChange({ [name]: text })}
          />
        </label>
      ))}
      <label className="worked-number">
        Centring σ
        <NumberField
          label="Centring σ"
          value={typed.sigma}
          check={(value) => (value >= 0 && value <= 1 ? null : 'Give a number from 0 to 1.')}
          onCommit={(sigma) => onChange({ sigma })}
        />
      </label>
      <label className="worked-number">
        Share of the way to the boundary
        <NumberField
          label="Share of the way to the boundary"
          value={typed.stepFactor}
          check={(value) => (value > 0 && value < 1 ? null : 'Give a number between 0 and 1.')}
          onCommit={(stepFactor) => onChange({ stepFactor })}
        />
      </label>
      <label>
        <input
          type="checkbox"
          checked={typed.separate}
          onChange={() => onChange({ separate: !typed.separate })}
        />{' '}
        Separate primal and dual steps
      </label>
    </>
  );
}
