import type { ReactElement } from 'react';
import { CSV_BOM } from '../../../formats/csv-text.ts';
import { planToKeep, type Decision } from '../../../state/decision/decision.ts';
import { keptAs, type FoundPlan, type Kept } from '../../../state/decision/kept-plans.ts';
import { plansCsv, type ExportedPlan } from '../../../state/decision/plans-csv.ts';
import { useWhatIfs } from '../../../state/decision/what-ifs.ts';
import { conditionsOf } from '../../../text/what-if.ts';
import { download } from '../../../state/saving/download.ts';
import { downloadPlanWorkbook } from '../../../state/saving/workbooks.ts';
import { Card } from '../../kit/Card.tsx';
import { KeptTable } from './KeptTable.tsx';
import './kept.css';

interface KeptCardProps {
  readonly decision: Decision;
  readonly kept: readonly Kept[];
  readonly picked: readonly number[];
  readonly onSummary: () => void;
}

/** By the number of kept plans. */
const HINTS = ['press Keep to add one', 'keep another to compare', 'tick two to compare'];

export function KeptCard({ decision, kept, picked, onSummary }: KeptCardProps): ReactElement {
  const { problem, measures, resting } = decision;
  const current = planToKeep(decision);
  const { whatIfs } = useWhatIfs();

  const listed = (plan: Kept): ExportedPlan => ({ ...plan, conditions: conditionsOf(plan) });
  const unnamed = (plan: FoundPlan, name: string): ExportedPlan => ({
    ...plan,
    ...{ name, note: '', outdated: false, valuesToday: plan.flows },
    conditions: conditionsOf({ ...plan, problem, whatIfs }),
  });

  function exportPlans(): void {
    const unkept = current && !keptAs(kept, current) ? [unnamed(current, 'This plan')] : [];
    const table = plansCsv(problem, [...kept.map(listed), ...unkept]);
    download(`${problem.name}-plans.csv`, CSV_BOM + table, 'text/csv');
  }

  /** It is of the plan on show, which may be a kept one. */
  function exportWorkbook(): void {
    const ticked = picked.length === 1 && !kept[picked[0]].outdated ? kept[picked[0]] : undefined;
    const found =
      current && unnamed(current, keptAs(kept, current)?.name ?? 'The plan chosen in Decide');
    const { name, conditions, valuesToday: values } = (ticked ? listed(ticked) : found) ?? {};
    if (name === undefined || !values) return;
    void downloadPlanWorkbook(
      ticked?.problem ?? problem,
      { name, values, conditions },
      kept.map(listed),
    );
  }

  const actions = (
    <>
      <button className="button" disabled={!current} onClick={exportWorkbook}>
        Export workbook
      </button>
      <button className="button" disabled={!current && kept.length === 0} onClick={exportPlans}>
        Export CSV
      </button>
      <button className="button" disabled={!current} onClick={onSummary}>
        Print summary
      </button>
    </>
  );
  return (
    <Card
      className="decide-kept"
      title="Kept plans"
      hint={HINTS[Math.min(kept.length, 2)]}
      actions={actions}
    >
      {kept.length > 0 && <KeptTable {...{ kept, picked, measures }} origin={resting.reference} />}
    </Card>
  );
}
