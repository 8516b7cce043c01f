import type { ReactElement } from 'react';
import { saveToFile } from '../../state/saving/downloads.ts';
import { useEvictionWarning } from '../../state/saving/persistence.ts';
import { Menu, MenuItem } from '../kit/Menu.tsx';

/** It comes in the middle of the user's work, so it waits in the header and covers nothing. */
export function EvictionWarning(): ReactElement {
  const warns = useEvictionWarning();
  const dismiss = (): void => useEvictionWarning.setState(false, true);
  return (
    <div className="eviction" role="status">
      {warns && (
        <Menu label="Not backed up">
          <p>
            Your work is stored in this browser, which has not promised to keep it. Safari deletes
            it after seven days without a visit, and other browsers when they run short of space.
          </p>
          <MenuItem hint="A file lasts" onClick={() => void saveToFile().then(dismiss)}>
            Save to a file
          </MenuItem>
          <MenuItem onClick={dismiss}>Dismiss</MenuItem>
        </Menu>
      )}
    </div>
  );
}
