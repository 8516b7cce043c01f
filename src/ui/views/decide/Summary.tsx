import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { Network } from '../../../model/network.ts';
import { planToKeep, type Decision } from '../../../state/decision/decision.ts';
import { keptAs, inUse, type Kept } from '../../../state/decision/kept-plans.ts';
import type { Measure } from '../../../state/decision/measure.ts';
import { editProblem } from '../../../state/session.ts';
import { Dialog } from '../../kit/Dialog.tsx';
import { formatAmount, formatNumber } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import { TextField } from '../../kit/TextField.tsx';
import { ArcName } from '../../figures/network/ArcName.tsx';
import { NetworkDrawing } from '../../figures/network/NetworkDrawing.tsx';
import { ParallelAxes } from '../../figures/trade-off/ParallelAxes.tsx';
import type { Scene } from '../../figures/trade-off/scene.ts';
import { TradeOffChart } from '../../figures/trade-off/TradeOffChart.tsx';
import { Explanation } from './Explanation.tsx';
import { briefFigure, figure, heading, signed } from '../../figures/trade-off/figures.ts';
import { ObjectiveHeadings, PlanFigures, PlanTags } from './PlanFigures.tsx';
import { explainDifference } from './sentences.ts';
import './summary.css';

/** What fits on the page. The CSV export has the rest. */
const MOST_ROUTES = 18;
const MOST_PLANS = 6;
const MOST_LETTERS = 28;

/** The decision on one page, shown as it will be printed. */
export function Summary({
  scene,
  compared,
  onClose,
}: {
  readonly scene: Scene;
  /** The kept plans that are ticked. */
  readonly compared: readonly Kept[];
  readonly onClose: () => void;
}): ReactElement {
  const { decision, kept = [] } = scene;
  const { network, measures, tradeOffs, shown, whole, pending, sigma } = decision;
  const twin = keptAs(kept, planToKeep(decision));
  const kind = whole ? 'A plan in whole units' : 'An efficient plan';
  const Chart = tradeOffs.frontier ? TradeOffChart : ParallelAxes;
  return createPortal(
    <Dialog title="Summary of the decision" className="summary" onClose={onClose}>
      <div className="row summary-bar">
        <label>
          Title
          <TextField
            label="Title"
            value={network.name}
            onCommit={(name) => name && editProblem({ ...network, name })}
          />
        </label>
        <button
          className="button primary"
          data-autofocus
          disabled={pending}
          onClick={() => print()}
        >
          Print, or save as PDF
        </button>
      </div>
      <div className="summary-scroller" role="group" aria-label="The page" tabIndex={0}>
        <article className="summary-page">
          <div className="summary-title">
            <h3>{network.name}</h3>
            <span className="muted">
              {twin ? `Plan ${twin.letter}: ${twin.name}` : kind} ·{' '}
              {new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })} · Central Path, σ ={' '}
              {sigma}
            </span>
          </div>
          <Explanation decision={decision} />
          <ObjectiveTable decision={decision} />
          <div className="summary-figure">
            <Chart {...scene} still />
          </div>
          {shown && (
            <div className="summary-figure summary-plan">
              <NetworkDrawing
                problem={network}
                shown={{ kind: 'plan', flows: shown.values }}
                title="The plan, for print"
                legend={false}
                still
              />
              <Routes network={network} flows={shown.values} />
            </div>
          )}
          {kept.length > 0 && <Alternatives kept={kept} measures={measures} />}
          {compared.length === 2 && <p>{explainDifference(measures, compared)}</p>}
        </article>
      </div>
    </Dialog>,
    document.body,
  );
}

function ObjectiveTable({ decision }: { readonly decision: Decision }): ReactElement {
  const { measures, question, shown, tradeOffs } = decision;
  const worst = tradeOffs.payoff.nadirIsExact ? 'Worst' : 'Worst ≈';
  const titles = ['Objective', 'Aspiration', 'This plan', 'Difference', 'Best', worst, 'Weight'];
  return (
    <table className="table">
      <thead>
        <tr>
          {titles.map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {shown &&
          measures.map((measure, q) => (
            <tr key={q}>
              <td>{heading(measure, MOST_LETTERS)}</td>
              <td>{briefFigure(question.reference[q], measure)}</td>
              <td>
                <strong>{figure(shown.objectives[q], measure)}</strong>
              </td>
              <td>{signed(shown.objectives[q] - question.reference[q], measure)}</td>
              <td>{briefFigure(measure.best, measure)}</td>
              <td>{briefFigure(measure.worst, measure)}</td>
              <td>{formatNumber(question.weights[q], 3)}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}

function Routes({
  network,
  flows,
}: {
  readonly network: Network;
  readonly flows: Float64Array;
}): ReactElement {
  const used = inUse(flows);
  return (
    <div className="summary-routes">
      <strong>
        {used.length > MOST_ROUTES && `The ${MOST_ROUTES} busiest of `}
        {plural(used.length, 'route')} in use
      </strong>
      {used.slice(0, MOST_ROUTES).map(({ arc, after }) => (
        <div key={arc}>
          <ArcName graph={network} arc={arc} />
          {formatAmount(after, network.flowUnit)}
        </div>
      ))}
    </div>
  );
}

function Alternatives({
  kept,
  measures,
}: {
  readonly kept: readonly Kept[];
  readonly measures: readonly Measure[];
}): ReactElement {
  return (
    <table className="table summary-kept">
      <thead>
        <tr>
          <th>
            Kept plans{kept.length > MOST_PLANS && ` (the last ${MOST_PLANS} of ${kept.length})`}
          </th>
          <ObjectiveHeadings measures={measures} />
          <th className="summary-note">Note</th>
        </tr>
      </thead>
      <tbody>
        {kept.slice(-MOST_PLANS).map((plan) => (
          <tr key={plan.letter}>
            <td>
              <p>
                <strong>{plan.letter}</strong> {plan.name} <PlanTags plan={plan} />
              </p>
            </td>
            <PlanFigures values={plan.objectives} measures={measures} />
            <td className="summary-note">
              <p>{plan.note}</p>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
