import type { ReactElement } from 'react';
import { placeInHistory, revisitReference } from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { useSession } from '../../../state/session.ts';
import { Icon } from '../../kit/Icon.tsx';
import { Menu, MenuItem } from '../../kit/Menu.tsx';
import { amounts } from '../../figures/trade-off/figures.ts';

/** Back and forth through the earlier reference points. Moving on from one loses none of them. */
export function History({ decision }: { readonly decision: Decision }): ReactElement {
  const { measures, resting } = decision;
  const remembered = useSession((session) => session.references);
  const fitting = remembered.filter((point) => point.length === measures.length);
  const known = placeInHistory(fitting, resting.reference) >= 0;
  const history = known ? fitting : [...fitting, resting.reference];
  const place = placeInHistory(history, resting.reference);
  const go = (to: number): void => {
    useSession.setState({ references: history });
    revisitReference(history[to]);
  };
  return (
    <div className="decide-history" role="group" aria-label="History of reference points">
      <button
        className="button"
        aria-label="Earlier reference point"
        title="Earlier reference point"
        disabled={place === 0}
        onClick={() => go(place - 1)}
      >
        <Icon name="back" />
      </button>
      <Menu label={`Try ${place + 1} of ${history.length}`}>
        {history
          .map((point, k) => (
            <MenuItem key={k} disabled={k === place} onClick={() => go(k)}>
              {k + 1}. {amounts(point, measures)}
            </MenuItem>
          ))
          .reverse()}
      </Menu>
      <button
        className="button"
        aria-label="Later reference point"
        title="Later reference point"
        disabled={place === history.length - 1}
        onClick={() => go(place + 1)}
      >
        <Icon name="forward" />
      </button>
    </div>
  );
}
