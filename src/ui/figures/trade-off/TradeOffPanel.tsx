import type { ComponentProps, ReactElement } from 'react';
import type { Network } from '../../../model/network.ts';
import type { TradeOffs } from '../../../model/trade-off.ts';
import { useDecision } from '../../../state/decision/decision.ts';
import { Analysed } from './Analysed.tsx';
import { TradeOffChart } from './TradeOffChart.tsx';

type PanelProps = Pick<ComponentProps<typeof TradeOffChart>, 'weightedSum' | 'aspiration'>;

/** The open network's trade-off chart on its own, for a lesson. */
export default function TradeOffPanel(props: PanelProps): ReactElement {
  return (
    <Analysed>{(network, tradeOffs) => <Chart {...{ network, tradeOffs }} {...props} />}</Analysed>
  );
}

function Chart({
  network,
  tradeOffs,
  ...props
}: PanelProps & { readonly network: Network; readonly tradeOffs: TradeOffs }): ReactElement {
  return <TradeOffChart decision={useDecision(network, tradeOffs)} {...props} />;
}
