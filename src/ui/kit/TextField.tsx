import { useState, type ReactElement } from 'react';

interface TextFieldProps {
  /** For screen readers. */
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  /** Called on Enter and on leaving the field, so that a whole name is one step of undo. */
  readonly onCommit: (value: string) => void;
}

export function TextField({ label, value, placeholder, onCommit }: TextFieldProps): ReactElement {
  const [draft, setDraft] = useState<string>();

  function commit(): void {
    setDraft(undefined);
    if (draft !== undefined && draft.trim() !== value) onCommit(draft.trim());
  }

  return (
    <input
      className="field edit-text-field"
      aria-label={label}
      autoComplete="off"
      placeholder={placeholder}
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commit();
        if (event.key === 'Escape') setDraft(undefined);
      }}
    />
  );
}
