import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { useLimitPrices, useNeighbours } from '../../../state/decision/advice.ts';
import { useDeciding } from '../../../state/decision/aspiration.ts';
import { useTrail, type DecisionBasis } from '../../../state/decision/decision.ts';
import { resumeFrom, reviewPlans } from '../../../state/decision/kept-plans.ts';
import { inConflict } from '../../../state/decision/measure.ts';
import { useOutlook } from '../../../state/decision/outlook.ts';
import { useSession } from '../../../state/session.ts';
import { Analysed } from '../../figures/trade-off/Analysed.tsx';
import { Card } from '../../kit/Card.tsx';
import { useSize } from '../../kit/use-size.ts';
import { Explanation } from './Explanation.tsx';
import { KeptCard } from './KeptCard.tsx';
import { isCrowded, PlanCard } from './PlanCard.tsx';
import { ReferenceCard } from './ReferenceCard.tsx';
import { Summary } from './Summary.tsx';
import { TradeOffCard } from './TradeOffCard.tsx';
import { WhatIfBar } from './WhatIfBar.tsx';
import { WhatIfForm } from './WhatIfForm.tsx';
import { WorthRaising } from './WorthRaising.tsx';
import './decide.css';

/** From this width on, an enlarged plan has a column to itself. */
const THREE_COLUMNS_REMS = 74;

export default function DecideView(): ReactElement {
  const remedy = (
    <>
      <WhatIfBar />
      <WhatIfForm />
    </>
  );
  return <Analysed remedy={remedy}>{(basis) => <Deciding basis={basis} />}</Analysed>;
}

function Deciding({ basis }: { readonly basis: DecisionBasis }): ReactElement {
  const { decision, whatIfs, survey, ghost } = useOutlook(basis);
  const { problem, resting, measures } = decision;
  const plans = useSession((session) => session.plans);
  const kept = useMemo(() => reviewPlans(problem, plans, whatIfs), [problem, plans, whatIfs]);
  const picked = useDeciding((deciding) => deciding.picked);
  const steering = useDeciding((deciding) => deciding.steering);
  const neighbours = useNeighbours(decision);
  const prices = useLimitPrices(decision);
  const trail = useTrail(decision);
  const [summarising, setSummarising] = useState(false);
  const [enlarged, setEnlarged] = useState(() => isCrowded(problem));
  const [ref, { width, rem }] = useSize();
  const scene = { decision, kept, survey, ghost };
  const pickedPlans = picked.map((index) => kept[index]);
  const offered = inConflict(measures) && !basis.stale ? resting.reference : undefined;
  useEffect(() => useDeciding.setState({ offered }), [offered]);

  /** The summary is of the plan on show, which may be a kept one. */
  function summarise(): void {
    const [plan] = pickedPlans;
    if (pickedPlans.length === 1 && !plan.outdated) resumeFrom(plan, resting.reference);
    setSummarising(true);
  }

  const apart = enlarged && width >= THREE_COLUMNS_REMS * rem;
  const reference = <ReferenceCard decision={decision} />;
  const keeping = <KeptCard {...{ decision, kept, picked }} onSummary={summarise} />;
  return (
    <div ref={ref} className="decide" data-enlarged={enlarged} data-columns={apart ? 3 : 2}>
      <div className="decide-column">
        <TradeOffCard scene={{ ...scene, picked, trail, steering }} neighbours={neighbours} />
        <Card className="decide-words-card">
          <Explanation decision={decision} prices={prices} />
          <WhatIfBar>
            <WorthRaising decision={decision} />
          </WhatIfBar>
        </Card>
      </div>
      <div className="decide-column">
        {!apart && reference}
        <PlanCard {...{ decision, kept, enlarged }} picked={pickedPlans} onEnlarge={setEnlarged} />
        {!apart && keeping}
      </div>
      {apart && (
        <div className="decide-column">
          {reference}
          {keeping}
        </div>
      )}
      {summarising && (
        <Summary
          {...{ scene, prices }}
          compared={pickedPlans}
          onClose={() => setSummarising(false)}
        />
      )}
    </div>
  );
}
