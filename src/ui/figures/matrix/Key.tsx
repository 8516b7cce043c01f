import type { ReactElement } from 'react';

/** What each ink stands for. */
export function Key({
  entries,
}: {
  readonly entries: readonly (readonly [ink: string, meaning: string])[];
}): ReactElement {
  return (
    <ul className="matrix-key row muted" data-key>
      {entries.map(([ink, meaning]) => (
        <li key={ink}>
          <svg width="0.75em" height="0.75em" viewBox="0 0 1 1" aria-hidden="true">
            <rect className={`matrix-ink-${ink}`} width="1" height="1" rx="0.2" />
          </svg>{' '}
          {meaning}
        </li>
      ))}
    </ul>
  );
}
