import type { ComponentProps, ReactElement } from 'react';
import { useDecision, useTrail, type DecisionBasis } from '../../../state/decision/decision.ts';
import { Analysed } from './Analysed.tsx';
import { TradeOffChart } from './TradeOffChart.tsx';

type PanelProps = Pick<ComponentProps<typeof TradeOffChart>, 'weightedSum' | 'aspiration'>;

/** The open problem's trade-off chart on its own, for a lesson. */
export default function TradeOffPanel(props: PanelProps): ReactElement {
  return <Analysed>{(basis) => <Chart basis={basis} {...props} />}</Analysed>;
}

function Chart({ basis, ...props }: PanelProps & { readonly basis: DecisionBasis }): ReactElement {
  const decision = useDecision(basis);
  return <TradeOffChart decision={decision} trail={useTrail(decision)} {...props} />;
}
