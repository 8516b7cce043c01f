import { useMemo, type ReactElement } from 'react';
import { arcLabel, type Network } from '../../../model/network.ts';
import { inUse, type ValueChange } from '../../../state/decision/kept-plans.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { textWidth } from '../../kit/text-width.ts';
import { VirtualTable, type TableColumn } from '../../kit/VirtualTable.tsx';
import { ARC_NAME_REMS, ArcName } from '../../figures/network/ArcName.tsx';
import { heading } from '../../figures/trade-off/figures.ts';

/** Of an objective's column. */
const MOST_LETTERS = 22;
const LEAST_REMS = 5.5;

interface FlowListProps {
  readonly network: Network;
  readonly flows: Float64Array;
}

/** The routes that a plan uses, and what each adds to every objective. */
export function FlowList({ network, flows }: FlowListProps): ReactElement {
  const routes = useMemo(() => inUse(flows), [flows]);
  const columns: TableColumn[] = [
    {
      title: heading({ name: 'Amount', unit: network.flowUnit ?? '' }),
      value: (row) => routes[row].after,
    },
    { title: 'Limit', width: 3.5, value: (row) => network.capacity[routes[row].arc] },
    ...network.objectives.map(({ cost, ...objective }) => ({
      title: heading(objective, MOST_LETTERS),
      width: Math.max(LEAST_REMS, textWidth(heading(objective, MOST_LETTERS), 1)),
      value: (row: number) => routes[row].after * cost[routes[row].arc],
    })),
  ];
  return <RouteList label="Routes in use" {...{ network, routes, columns }} />;
}

interface ChangeListProps {
  readonly network: Network;
  readonly changes: readonly ValueChange[];
  /** The two plans' letters. */
  readonly from: string;
  readonly to: string;
}

export function ChangeList({ network, changes, from, to }: ChangeListProps): ReactElement {
  const change = (row: number): number => changes[row].after - changes[row].before;
  const columns: TableColumn[] = [
    { title: `In ${from}`, width: 3.5, value: (row) => changes[row].before },
    { title: `In ${to}`, width: 3.5, value: (row) => changes[row].after },
    {
      title: 'Change',
      width: 4.5,
      value: change,
      cell: (row) => (change(row) > 0 ? '+' : '') + formatNumber(change(row)),
    },
  ];
  return <RouteList label="Routes that change" routes={changes} {...{ network, columns }} />;
}

interface RouteListProps {
  readonly label: string;
  readonly network: Network;
  readonly routes: readonly ValueChange[];
  readonly columns: readonly TableColumn[];
}

function RouteList({ label, network, routes, columns }: RouteListProps): ReactElement {
  const selection = useFocus((focus) => focus.selection);
  const row = routes.findIndex(({ arc }) => selection?.kind === 'arc' && selection.index === arc);
  return (
    <VirtualTable
      label={label}
      rowCount={routes.length}
      rowHeight={ARC_NAME_REMS}
      columns={[
        {
          title: 'Route',
          text: true,
          value: (k) => arcLabel(network, routes[k].arc),
          cell: (k) => <ArcName graph={network} arc={routes[k].arc} />,
        },
        ...columns,
      ]}
      selected={row < 0 ? undefined : row}
      onSelect={(k) => select({ kind: 'arc', index: routes[k].arc })}
    />
  );
}
