import type { ReactElement } from 'react';

export interface KeyLine {
  readonly name: string;
  readonly colour: string;
  readonly hollow?: boolean;
  readonly shape?: keyof typeof SHAPES;
}

const SHAPES = {
  dot: 'M14,8a5,5 0 0 0 10,0a5,5 0 0 0 -10,0',
  diamond: 'M19,2l6,6l-6,6l-6,-6Z',
  line: 'M2,7.5H25v1H2Z',
  dashes: 'M2,8h6m3,0h6m3,0h5',
};

/** A key for the exported figure alone, where on the page its surroundings explain it. */
export function HiddenKey({ entries }: { readonly entries: readonly KeyLine[] }): ReactElement {
  return (
    <div hidden data-key>
      {entries.map(({ name, colour, hollow, shape = 'dot' }) => (
        <span key={name} data-name={name}>
          <svg viewBox="0 0 26 16">
            <path d={SHAPES[shape]} style={{ stroke: colour, fill: hollow ? 'none' : colour }} />
          </svg>
        </span>
      ))}
    </div>
  );
}
