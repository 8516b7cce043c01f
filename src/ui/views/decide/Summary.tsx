import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { LimitPrices } from '../../../state/decision/advice.ts';
import { planToKeep, type Decision } from '../../../state/decision/decision.ts';
import { inUse, keptAs, type Kept } from '../../../state/decision/kept-plans.ts';
import { useWhatIfs } from '../../../state/decision/what-ifs.ts';
import { editProblem } from '../../../state/session.ts';
import { conditionsOf } from '../../../text/what-if.ts';
import { NetworkDrawing } from '../../figures/network/NetworkDrawing.tsx';
import { ParallelAxes } from '../../figures/trade-off/ParallelAxes.tsx';
import type { TradeOffScene } from '../../figures/trade-off/scene.ts';
import { SurfaceChart } from '../../figures/trade-off/SurfaceChart.tsx';
import { TradeOffChart } from '../../figures/trade-off/TradeOffChart.tsx';
import { Dialog } from '../../kit/Dialog.tsx';
import { TextField } from '../../kit/TextField.tsx';
import { Explanation } from './Explanation.tsx';
import {
  changeTable,
  constraintTable,
  routeTable,
  siteTable,
  variableTable,
} from './plan-tables.tsx';
import { isCrowded } from './PlanCard.tsx';
import { explainDifference } from './sentences.ts';
import { Alternatives, ObjectiveTable, PaperTable } from './SummaryTables.tsx';
import './summary.css';

interface SummaryProps {
  readonly scene: TradeOffScene;
  readonly prices: LimitPrices;
  /** The kept plans that are ticked. */
  readonly compared: readonly Kept[];
  readonly onClose: () => void;
}

/** The decision as it will be printed: the choice on the first page, and the plan in full after it. */
export function Summary({ scene, prices, compared, onClose }: SummaryProps): ReactElement {
  const { decision, kept = [], survey } = scene;
  const { problem, measures, tradeOffs, rounded, pending, before, question } = decision;
  const { whatIfs, original } = useWhatIfs();
  const twin = keptAs(kept, planToKeep(decision));
  const kind = rounded ? 'A plan in whole units' : 'An efficient plan';
  const Chart = tradeOffs.frontier ? TradeOffChart : survey?.surface ? SurfaceChart : ParallelAxes;
  const supposed = conditionsOf({ problem, whatIfs });
  const [first, second] = compared.map(({ valuesToday }) => valuesToday);
  return createPortal(
    <Dialog title="Summary of the decision" className="summary" onClose={onClose}>
      <div className="row summary-bar">
        <label>
          Title
          <TextField
            label="Title"
            value={problem.name}
            onCommit={(name) => name && editProblem({ ...problem, name })}
          />
        </label>
        <button
          className="button primary"
          data-autofocus
          disabled={pending || prices.pending || before?.pending}
          onClick={() => print()}
        >
          Print, or save as PDF
        </button>
      </div>
      <div className="summary-scroller" role="group" aria-label="The pages" tabIndex={0}>
        <article className="summary-page">
          <div className="summary-title">
            <h3>{problem.name}</h3>
            <span className="muted">
              {twin ? `Plan ${twin.letter}: ${twin.name}` : kind} ·{' '}
              {new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })} · Central Path, σ ={' '}
              {question.sigma}
            </span>
          </div>
          {supposed.length > 0 && (
            <p>
              <strong>What if:</strong> {supposed.join('; ')}.
            </p>
          )}
          <Explanation {...{ decision, prices }} />
          <ObjectiveTable decision={decision} />
          <div className="summary-figure">
            <Chart {...scene} still />
          </div>
          {kept.length > 0 && <Alternatives kept={kept} measures={measures} />}
          {compared.length === 2 && <p>{explainDifference(measures, compared)}</p>}
          <PlanInFull decision={decision} />
          {first && second && (
            <PaperTable
              table={changeTable(
                original,
                [first, second],
                compared.map(({ letter }) => letter),
              )}
            />
          )}
        </article>
      </div>
    </Dialog>,
    document.body,
  );
}

function PlanInFull({ decision }: { readonly decision: Decision }): ReactElement | null {
  const { problem, measures, shown } = decision;
  const values = shown?.values;
  if (!values) return null;
  if (problem.kind === 'lp') {
    const { parts, columns } = variableTable(problem, values);
    const used = parts.slice(0, inUse(values).length);
    const label = used.length < parts.length ? 'Variables that are not 0' : 'Variables';
    return (
      <>
        <PaperTable table={{ label, parts: used, columns: columns.slice(0, 2) }} />
        <PaperTable table={constraintTable(problem, values)} />
      </>
    );
  }
  return (
    <>
      <div className="summary-figure summary-plan" data-crowded={isCrowded(problem)}>
        <NetworkDrawing
          problem={problem}
          shown={{ kind: 'plan', flows: values }}
          title="The plan, for print"
          still
        />
      </div>
      <PaperTable table={routeTable(problem, values, measures)} />
      <PaperTable table={siteTable(problem, values)} />
    </>
  );
}
