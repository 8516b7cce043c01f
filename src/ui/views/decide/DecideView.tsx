import { useMemo, useState, type ReactElement } from 'react';
import { useNeighbours, useSurvey } from '../../../state/decision/alternatives.ts';
import { useDeciding } from '../../../state/decision/aspiration.ts';
import { useDecision, type Decision } from '../../../state/decision/decision.ts';
import { resumeFrom, reviewPlans } from '../../../state/decision/kept-plans.ts';
import { useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { Analysed } from '../../figures/trade-off/Analysed.tsx';
import { Explanation } from './Explanation.tsx';
import { KeptCard } from './KeptCard.tsx';
import { PlanCard } from './PlanCard.tsx';
import { ReferenceCard } from './ReferenceCard.tsx';
import { Summary } from './Summary.tsx';
import { TradeOffCard } from './TradeOffCard.tsx';
import './decide.css';

export default function DecideView(): ReactElement {
  const id = useSession((session) => session.id);
  return (
    <Analysed>{(network, tradeOffs) => <Deciding key={id} {...{ network, tradeOffs }} />}</Analysed>
  );
}

function Deciding({ network, tradeOffs }: Pick<Decision, 'network' | 'tradeOffs'>): ReactElement {
  const decision = useDecision(network, tradeOffs);
  const plans = useSession((session) => session.plans);
  const kept = useMemo(() => reviewPlans(network, plans), [network, plans]);
  const picked = useDeciding((deciding) => deciding.picked);
  const neighbours = useNeighbours(decision);
  const survey = useSurvey(decision);
  const [summarising, setSummarising] = useState(false);
  const scene = { decision, kept, survey: tradeOffs.frontier ? undefined : survey };
  const pickedPlans = picked.map((index) => kept[index]);

  /** The summary is of the plan on show, which may be a kept one. */
  function summarise(): void {
    const [plan] = pickedPlans;
    if (pickedPlans.length === 1 && !plan.outdated) resumeFrom(plan, decision.resting.reference);
    setSummarising(true);
  }

  return (
    <div className="decide">
      <div className="decide-column">
        <TradeOffCard scene={{ ...scene, picked }} neighbours={neighbours} />
        <Card>
          <Explanation decision={decision} />
        </Card>
      </div>
      <div className="decide-column">
        <ReferenceCard decision={decision} />
        <PlanCard decision={decision} kept={kept} picked={pickedPlans} />
        <KeptCard {...{ decision, kept, picked }} onSummary={summarise} />
      </div>
      {summarising && (
        <Summary scene={scene} compared={pickedPlans} onClose={() => setSummarising(false)} />
      )}
    </div>
  );
}
