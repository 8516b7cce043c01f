import type { ReactElement } from 'react';
import type { Preview } from '../../../formats/table/preview.ts';
import { imbalance } from '../../../model/edit-balance.ts';
import type { Network } from '../../../model/network.ts';
import { located } from '../../../state/open.ts';
import { formatAmount } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';

/** The network that the tables make, with any remarks, or what is in the way. */
export function TableReading({ outcome }: Pick<Preview, 'outcome'>): ReactElement {
  if (!('problem' in outcome)) return <p className="import-fault">{located(outcome)}</p>;
  return (
    <>
      <p>{describe(outcome.problem)}</p>
      <ul>
        {outcome.warnings.map((warning) => (
          <li key={warning.message} className={warning.serious ? 'import-fault' : 'muted'}>
            {warning.message}
          </li>
        ))}
      </ul>
    </>
  );
}

function describe(network: Network): string {
  const { nodeCount, tail, supply, objectives, flowUnit } = network;
  const total = (sign: number): string =>
    formatAmount(
      supply.reduce((sum, amount) => sum + Math.max(0, sign * amount), 0),
      flowUnit,
      8,
    );
  const balance =
    imbalance(network) === 0
      ? `${total(1)} to deliver`
      : `a supply of ${total(1)} against a demand of ${total(-1)}`;
  const aims = objectives.map(({ name, sense }) => `${sense}imise ${name}`).join(', ');
  return `${plural(nodeCount, 'node')} and ${plural(tail.length, 'arc')}, with ${balance}. Aim: ${aims}.`;
}
