import type { ReactElement } from 'react';

interface WorkingProps {
  readonly label: string;
  readonly share?: number;
  readonly onCancel: () => void;
}

export function Working({ label, share, onCancel }: WorkingProps): ReactElement {
  return (
    <div className="row working">
      <span className="muted">{label}</span>
      <progress aria-label={label} value={share} />
      <button className="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
