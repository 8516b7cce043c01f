import { useState, type ReactElement } from 'react';
import type { Overview } from '../../../layout/overview.ts';
import { arcOf } from '../../../model/datum.ts';
import { arcLabel } from '../../../model/network.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { useSession } from '../../../state/session.ts';
import { formatAmount } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import { explainSaving } from '../../../text/sensitivity.ts';
import { MenuItem } from '../../kit/Menu.tsx';
import { Segmented } from '../../kit/Segmented.tsx';
import type { Drawable } from '../network/scene/shown.ts';
import { groupName } from './summary.ts';
import { useBottlenecks } from './use-overview.ts';

const MOST_LISTED = 10;
const LISTS = [
  { value: 'bottlenecks', label: 'Bottlenecks' },
  { value: 'corridors', label: 'Corridors' },
] as const;

interface RankingsProps {
  readonly problem: Drawable;
  readonly overview: Overview;
  readonly goToArc: (arc: number) => void;
}

interface RankedArc {
  readonly arc: number;
  readonly title: string;
  readonly hint: string;
}

/** The full arcs whose widening saves most, and the corridors that carry most. */
export function Rankings({ problem, overview, goToArc }: RankingsProps): ReactElement {
  const [list, setList] = useState<'bottlenecks' | 'corridors'>('bottlenecks');
  const objective = useSession((session) => session.objective);
  const selected = useFocus(({ selection }) => (selection?.kind === 'arc' ? selection.index : -1));
  const { savings, error } = useBottlenecks(MOST_LISTED);
  const bottlenecks = savings?.map((saving): RankedArc => {
    const arc = arcOf(problem, saving.datum);
    return { arc, title: arcLabel(problem, arc), hint: explainSaving(problem, objective, saving) };
  });
  const corridors = overview.corridors
    .slice(0, MOST_LISTED)
    .map(({ from, to, flow, arcs }): RankedArc => ({
      arc: arcs[0],
      title: [from, to].map((group) => groupName(problem, overview, group)).join(' → '),
      hint: `${formatAmount(flow, problem.flowUnit)} on ${plural(arcs.length, 'arc')}`,
    }));
  const entries = list === 'corridors' ? corridors : bottlenecks;
  const choose = list === 'corridors' ? (index: number) => select({ kind: 'arc', index }) : goToArc;
  return (
    <div className="overview-rankings">
      <Segmented label="Ranking" options={LISTS} value={list} onChange={setList} />
      {!entries && <p className="muted">{error ?? 'Finding what each full arc holds back…'}</p>}
      {entries?.length === 0 && (
        <p className="muted">
          {list === 'corridors'
            ? 'Nothing flows between these groups.'
            : 'No arc is worth widening by itself.'}
        </p>
      )}
      <ol>
        {entries?.map(({ arc, title, hint }, rank) => (
          <li key={rank} data-selected={arc === selected}>
            <MenuItem hint={hint} onClick={() => choose(arc)}>
              {title}
            </MenuItem>
          </li>
        ))}
      </ol>
    </div>
  );
}
