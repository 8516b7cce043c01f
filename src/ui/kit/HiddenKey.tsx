import type { ReactElement } from 'react';

export interface KeyLine {
  readonly name: string;
  readonly colour: string;
  readonly hollow?: boolean;
}

/** A key for the exported figure alone, where on the page its surroundings explain it. */
export function HiddenKey({ entries }: { readonly entries: readonly KeyLine[] }): ReactElement {
  return (
    <div hidden data-key>
      {entries.map(({ name, colour, hollow }) => (
        <span key={name} data-name={name}>
          <svg viewBox="0 0 26 16">
            <circle
              cx={19}
              cy={8}
              r={5}
              style={{ stroke: colour, fill: hollow ? 'none' : colour }}
            />
          </svg>
        </span>
      ))}
    </div>
  );
}
