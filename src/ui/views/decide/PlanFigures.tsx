import type { ReactElement } from 'react';
import type { Kept } from '../../../state/decision/kept-plans.ts';
import type { Measure } from '../../../state/decision/measure.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { conditionsOf } from '../../../text/what-if.ts';
import { Term } from '../../kit/Term.tsx';
import { briefFigure, figure, heading } from '../../figures/trade-off/figures.ts';

interface FiguresProps {
  readonly values: readonly number[];
  readonly measures: readonly Measure[];
}

/** In letters: the room that the objectives' headings share, and the least that each needs. */
const HEADINGS_ROOM = 39;
const LEAST_HEADING = 10;

export function ObjectiveHeadings({ measures }: Pick<FiguresProps, 'measures'>): ReactElement {
  const room = Math.max(HEADINGS_ROOM / measures.length, LEAST_HEADING);
  return (
    <>
      {measures.map((measure, q) => (
        <th key={q} title={heading(measure)}>
          {heading(measure, room)}
        </th>
      ))}
    </>
  );
}

/** A table cell for each objective; one for them all, if the plan had other objectives. */
export function PlanFigures({ values, measures }: FiguresProps): ReactElement {
  if (values.length !== measures.length) {
    return (
      <td colSpan={measures.length} title="By the objectives that the problem had then">
        {values.map((value) => formatNumber(value)).join(' / ')}
      </td>
    );
  }
  return (
    <>
      {measures.map((measure, q) => (
        <td key={q} title={figure(values[q], measure)}>
          {briefFigure(values[q], measure)}
        </td>
      ))}
    </>
  );
}

export function PlanTags({ plan }: { readonly plan: Kept }): ReactElement {
  return (
    <>
      {plan.wholeUnits && (
        <span className="decide-tag" title="In whole units">
          whole
        </span>
      )}
      {(plan.whatIfs || plan.limits) && (
        <span className="decide-tag">
          <Term meaning={conditionsOf(plan).join('; ')}>
            {[plan.whatIfs && 'what-if', plan.limits && 'limit'].filter(Boolean).join(', ')}
          </Term>
        </span>
      )}
      {plan.outdated && (
        <span className="decide-tag decide-outdated">
          <Term meaning="The problem has been edited since this plan was kept. Its figures are from then; Resume finds the plan for the same aspiration now.">
            before edit
          </Term>
        </span>
      )}
    </>
  );
}
