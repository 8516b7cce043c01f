import { useId, useState, type ReactElement } from 'react';
import { formatForTyping, readTyped } from '../../text/numbers.ts';

interface NumberFieldProps {
  /** For screen readers. */
  readonly label: string;
  readonly value: number;
  /** Called on Enter and on leaving the field, with a changed value that passed the check. */
  readonly onCommit: (value: number) => void;
  readonly unit?: string;
  /** Why the value cannot be taken, or nothing if it can. */
  readonly check?: (value: number) => string | null | undefined;
  /** An empty field, "inf" or "∞" then means unlimited. */
  readonly allowInfinite?: boolean;
  /** Shown in place of an infinite value. */
  readonly placeholder?: string;
}

export function NumberField(props: NumberFieldProps): ReactElement {
  const { label, value, onCommit, unit, check, placeholder, allowInfinite = false } = props;
  const [draft, setDraft] = useState<{ text: string; over: number; error?: string }>();
  const errorId = useId();
  // What was typed over another value is void.
  const typed = Object.is(draft?.over, value) ? draft : undefined;

  function commit(): void {
    if (!typed) return;
    const number = readTyped(typed.text);
    const readable = Number.isFinite(number) || (allowInfinite && !Number.isNaN(number));
    const error = readable ? check?.(number) : 'Type a number, such as 1200 or 0.5.';
    setDraft(error ? { ...typed, error } : undefined);
    if (!error && number !== value) onCommit(number);
  }

  return (
    <span className="number-field">
      <input
        className="field"
        aria-label={label}
        aria-invalid={Boolean(typed?.error)}
        aria-describedby={typed?.error && errorId}
        autoComplete="off"
        placeholder={placeholder}
        value={
          typed?.text ?? (placeholder && !Number.isFinite(value) ? '' : formatForTyping(value))
        }
        onChange={(event) => setDraft({ text: event.target.value, over: value })}
        onFocus={(event) => event.target.select()}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key === 'Enter') commit();
          if (event.key === 'Escape') setDraft(undefined);
        }}
      />
      {unit && <span className="muted">{unit}</span>}
      {typed?.error && (
        <span id={errorId} className="number-field-error" role="alert">
          {typed.error}
        </span>
      )}
    </span>
  );
}
