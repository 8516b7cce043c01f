import type { ReactElement } from 'react';
import type { Lane } from './lanes.ts';

export function Badge({ lane }: { readonly lane: Lane }): ReactElement {
  return (
    <span className="compare-badge" style={{ background: lane.colour }}>
      {lane.number}
    </span>
  );
}
