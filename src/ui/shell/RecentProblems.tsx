import { useEffect, useState, type ReactElement } from 'react';
import { openStored } from '../../state/opening/open-stored.ts';
import { forgetStored, storedEntries, type StoredEntry } from '../../state/saving/storage.ts';
import { Icon } from '../kit/Icon.tsx';
import { MenuItem } from '../kit/Menu.tsx';

const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function RecentProblems({ onOpen }: { readonly onOpen: () => void }): ReactElement | null {
  const [entries, setEntries] = useState<readonly StoredEntry[]>([]);
  // Blocked storage has no list to show, and saving has already said that it is blocked.
  useEffect(() => void storedEntries().then(setEntries, () => undefined), []);
  const [isLasting, setLasting] = useState(false);
  useEffect(() => void navigator.storage?.persisted().then(setLasting, () => undefined), []);

  async function forget({ key, name, untouched }: StoredEntry): Promise<void> {
    if (!untouched && !confirm(`Delete your work on “${name}” from this browser?`)) return;
    await forgetStored(key);
    setEntries(await storedEntries());
  }

  if (entries.length === 0) return null;
  return (
    <>
      <h3>
        Recent{' '}
        <span className="muted">
          kept in this browser{!isLasting && ', which may delete it: save what matters to a file'}
        </span>
      </h3>
      <ul className="open-recent" aria-label="Recent problems">
        {entries.map((entry) => (
          <li key={entry.key}>
            <MenuItem
              hint={`${entry.size} · ${entry.untouched ? 'opened' : 'your work of'} ${when.format(entry.savedAt)}`}
              onClick={() => {
                void openStored(entry.key);
                onOpen();
              }}
            >
              {entry.name || 'Untitled'}
            </MenuItem>
            <button
              className="button quiet"
              aria-label={`Forget ${entry.name}`}
              onClick={() => void forget(entry)}
            >
              <Icon name="close" />
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
