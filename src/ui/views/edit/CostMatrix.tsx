import { useState, type ReactElement } from 'react';
import { addArcs } from '../../../model/edit-shape.ts';
import { setArcStatus, setCapacity, setCost, setSupply } from '../../../model/edit.ts';
import { ArcStatus, isOpen, nodeLabel, type Network } from '../../../model/network.ts';
import { isAssignment } from '../../../model/posed-answer.ts';
import type { Transportation } from '../../../model/transportation.ts';
import { useFocus } from '../../../state/focus.ts';
import { useRun } from '../../../state/run.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { NumberField } from '../../kit/NumberField.tsx';
import { Select } from '../../kit/Select.tsx';
import { whyNotCapacity } from './arc-fields.tsx';
import './cost-matrix.css';

const CAPACITIES = -1;
/** An interior point method leaves such crumbs on the routes that it does not use. */
const CRUMB = 1e-6;

interface CostMatrixProps {
  readonly network: Network;
  readonly matrix: Transportation;
}

/** The textbook's tableau: a row for each source, a column for each destination, and the plan. */
export function CostMatrix({ network, matrix }: CostMatrixProps): ReactElement {
  const solved = useSession((session) => session.objective);
  const [chosen, choose] = useState<number>();
  const figure = chosen !== undefined && chosen < network.objectives.length ? chosen : solved;
  const { sources, destinations, arcBetween } = matrix;
  const hasAmounts = !isAssignment(network);
  const options = [
    ...network.objectives.map(({ name }, value) => ({ value, label: name })),
    { value: CAPACITIES, label: 'Capacity' },
  ];
  return (
    <div className="cost-matrix">
      <table aria-label="Matrix">
        <thead>
          <tr>
            <td>
              <Select
                label="Figure in the cells"
                options={options}
                value={figure}
                onChange={choose}
              />
            </td>
            {destinations.map((node) => (
              <th key={node} scope="col">
                {nodeLabel(network, node)}
              </th>
            ))}
            {hasAmounts && <th scope="col">Supply</th>}
          </tr>
        </thead>
        <tbody>
          {sources.map((from) => (
            <tr key={from} role="row">
              <th scope="row">{nodeLabel(network, from)}</th>
              {destinations.map((to) => (
                <RouteCell key={to} {...{ network, figure, from, to }} arc={arcBetween(from, to)} />
              ))}
              {hasAmounts && <AmountCell network={network} node={from} sign={1} />}
            </tr>
          ))}
          {hasAmounts && (
            <tr role="row">
              <th scope="row">Demand</th>
              {destinations.map((node) => (
                <AmountCell key={node} network={network} node={node} sign={-1} />
              ))}
            </tr>
          )}
        </tbody>
      </table>
      <p className="muted">The plan’s amounts are in blue. Empty a cell to close its route.</p>
    </div>
  );
}

interface RouteCellProps {
  readonly network: Network;
  /** An objective, or `CAPACITIES`. */
  readonly figure: number;
  readonly from: number;
  readonly to: number;
  readonly arc: number | undefined;
}

function RouteCell({ network, figure, from, to, arc }: RouteCellProps): ReactElement {
  const flow = useRun((run) => (arc === undefined ? 0 : (run.answer?.x[arc] ?? 0)));
  const isSelected = useFocus(
    ({ selection }) => selection?.kind === 'arc' && selection.index === arc,
  );
  const isUsable = arc !== undefined && isOpen(network, arc);
  const { name, cost: values } = network.objectives[figure] ?? {
    name: 'Capacity',
    cost: network.capacity,
  };
  const isClosed = arc !== undefined && network.arcStatus?.[arc] === ArcStatus.closed;

  function withFigure(value: number): Network {
    if (figure !== CAPACITIES && !Number.isFinite(value))
      return isUsable ? setArcStatus(network, arc, ArcStatus.closed) : network;
    const capacity = isAssignment(network) ? 1 : Infinity;
    const opened =
      arc === undefined
        ? {
            ...addArcs(network, [{ tail: from, head: to, capacity, cost: 0 }]),
            posedAs: network.posedAs,
          }
        : setArcStatus(network, arc, ArcStatus.open);
    const route = arc ?? network.tail.length;
    return figure === CAPACITIES
      ? setCapacity(opened, route, value)
      : setCost(opened, figure, route, value);
  }

  return (
    <td data-used={flow > CRUMB || undefined} data-selected={isSelected || undefined}>
      {figure === CAPACITIES && !isUsable ? (
        <span className="muted">–</span>
      ) : (
        <NumberField
          label={`${name} of ${nodeLabel(network, from)} → ${nodeLabel(network, to)}`}
          value={isUsable ? values[arc] : NaN}
          placeholder={isUsable ? '∞' : isClosed ? 'closed' : 'n/a'}
          allowInfinite
          check={(value) =>
            (figure === CAPACITIES && isUsable && whyNotCapacity(network, arc, value)) || null
          }
          onCommit={(value) => editProblem(withFigure(value))}
        />
      )}
      <small>{flow > CRUMB && formatNumber(flow, 6)}</small>
    </td>
  );
}

function AmountCell({
  network,
  node,
  sign,
}: {
  readonly network: Network;
  readonly node: number;
  readonly sign: 1 | -1;
}): ReactElement {
  const what = sign > 0 ? 'Supply' : 'Demand';
  return (
    <td className="cost-matrix-amount">
      <NumberField
        label={`${what} of ${nodeLabel(network, node)}`}
        value={sign * network.supply[node] + 0}
        check={(value) => (value < 0 ? `A ${what.toLowerCase()} cannot be negative here.` : null)}
        onCommit={(value) => editProblem(setSupply(network, node, sign * value + 0))}
      />
      <small>{network.atMost?.[node] ? 'at most' : ''}</small>
    </td>
  );
}
