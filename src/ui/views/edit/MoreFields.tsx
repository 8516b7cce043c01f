import type { ReactElement } from 'react';
import { chooseEditing, type EditingChoices } from './editing-choices.ts';

export function MoreFields({ showsAll }: Pick<EditingChoices, 'showsAll'>): ReactElement {
  return (
    <button
      className="button quiet"
      title="Ceilings, throughput limits, site costs, coordinates, closures, two-way routes and modes"
      onClick={() => chooseEditing({ showsAll: !showsAll })}
    >
      {showsAll ? 'Fewer fields' : 'More fields'}
    </button>
  );
}
