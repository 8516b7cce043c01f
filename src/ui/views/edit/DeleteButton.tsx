import type { ReactElement } from 'react';
import { Icon } from '../../kit/Icon.tsx';

interface DeleteButtonProps {
  readonly what: string;
  readonly onClick: () => void;
}

export function DeleteButton({ what, onClick }: DeleteButtonProps): ReactElement {
  return (
    <button
      className="button quiet"
      aria-label={`Delete ${what}`}
      title={`Delete ${what}`}
      onClick={(event) => {
        // The row that holds it must not become the selection as it goes.
        event.stopPropagation();
        onClick();
      }}
    >
      <Icon name="close" />
    </button>
  );
}
