import type { ReactElement } from 'react';

/** Drawn rather than typed, since phones turn these characters into emoji. */
const PATHS = {
  play: 'M4 2v12l10-6z',
  pause: 'M3.5 2.5h3v11h-3zM9.5 2.5h3v11h-3z',
  first: 'M2.5 3h1.8v10H2.5zM13.5 3v10L5 8z',
  last: 'M11.7 3h1.8v10h-1.8zM2.5 3v10L11 8z',
  back: 'M10.5 2.5 11.8 3.8 7.6 8l4.2 4.2-1.3 1.3L5 8z',
  forward: 'M5.5 2.5 4.2 3.8 8.4 8l-4.2 4.2 1.3 1.3L11 8z',
  enlarge:
    'M9 2h5v5h-1.5V4.6L9.6 7.5 8.5 6.4l2.9-2.9H9zM7 14H2V9h1.5v2.4l2.9-2.9 1.1 1.1-2.9 2.9H7z',
  down: 'M4 6h8l-4 5z',
  close:
    'm3.6 2.5 4.4 4.4 4.4-4.4 1.1 1.1L9.1 8l4.4 4.4-1.1 1.1L8 9.1l-4.4 4.4-1.1-1.1L6.9 8 2.5 3.6z',
};

export function Icon({ name }: { readonly name: keyof typeof PATHS }): ReactElement {
  return (
    <svg viewBox="0 0 16 16" width="1em" height="1em" fill="currentColor" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
