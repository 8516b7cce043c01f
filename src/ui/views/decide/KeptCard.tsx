import type { ReactElement } from 'react';
import { CSV_BOM } from '../../../formats/csv-text.ts';
import { planToKeep, type Decision } from '../../../state/decision/decision.ts';
import { keptAs, type Kept } from '../../../state/decision/kept-plans.ts';
import { plansCsv } from '../../../state/decision/plans-csv.ts';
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

  function exportPlans(): void {
    const unkept =
      current && !keptAs(kept, current)
        ? [
            {
              ...current,
              name: 'This plan',
              note: '',
              outdated: false,
              conditions: conditionsOf({ ...current, problem, whatIfs }),
              valuesToday: current.flows,
            },
          ]
        : [];
    download(
      `${problem.name}-plans.csv`,
      CSV_BOM +
        plansCsv(problem, [
          ...kept.map((plan) => ({ ...plan, conditions: conditionsOf(plan) })),
          ...unkept,
        ]),
      'text/csv',
    );
  }

  function exportWorkbook(): void {
    if (!current) return;
    const name = keptAs(kept, current)?.name ?? 'The plan chosen in Decide';
    const conditions = conditionsOf({ ...current, problem, whatIfs });
    const plans = kept.map((plan) => ({ ...plan, conditions: conditionsOf(plan) }));
    void downloadPlanWorkbook(problem, { name, values: current.flows, conditions }, plans);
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
