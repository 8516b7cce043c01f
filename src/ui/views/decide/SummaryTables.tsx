import type { ReactElement } from 'react';
import type { Decision } from '../../../state/decision/decision.ts';
import type { Kept } from '../../../state/decision/kept-plans.ts';
import type { Measure } from '../../../state/decision/measure.ts';
import { hasLimits } from '../../../state/decision/preferences.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { conditionsOf } from '../../../text/what-if.ts';
import { briefFigure, figure, heading, signed } from '../../figures/trade-off/figures.ts';
import type { PlanTable } from './plan-tables.tsx';
import { ObjectiveHeadings, PlanFigures, PlanTags } from './PlanFigures.tsx';

/** About a hundred pages. The exports have the rest. */
const MOST_ROWS = 5000;

export function ObjectiveTable({ decision }: { readonly decision: Decision }): ReactElement {
  const { measures, question, shown, tradeOffs } = decision;
  const { reference, limits, reservation, weights } = question;
  const got = shown?.objectives ?? reference;
  const limit = (measure: Measure, q: number): string => {
    const value = limits[q];
    return value === null
      ? '–'
      : `${measure.sense === 'min' ? '≤' : '≥'} ${formatNumber(value, 7)}`;
  };
  const columns: Record<string, false | undefined | ((measure: Measure, q: number) => string)> = {
    Objective: (measure) => heading(measure),
    'This plan': (measure, q) => figure(got[q], measure),
    Aspiration: (measure, q) => briefFigure(reference[q], measure),
    Difference: (measure, q) => signed(got[q] - reference[q], measure),
    Limit: hasLimits(limits) && limit,
    'Barely acceptable': reservation && ((measure, q) => briefFigure(reservation[q], measure)),
    Best: (measure) => briefFigure(measure.best, measure),
    [tradeOffs.payoff.nadirIsExact ? 'Worst' : 'Worst ≈']: (measure: Measure) =>
      briefFigure(measure.worst, measure),
    Weight: (_, q) => formatNumber(weights[q], 3),
  };
  const used = Object.entries(columns).flatMap(([title, cell]) => (cell ? [{ title, cell }] : []));
  return (
    <table className="table summary-objectives">
      <thead>
        <tr>
          {used.map(({ title }) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {measures.map((measure, q) => (
          <tr key={q}>
            {used.map(({ title, cell }) => (
              <td key={title}>{cell(measure, q)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Runs on over as many pages as it needs, with its headings on each. */
export function PaperTable({ table }: { readonly table: PlanTable }): ReactElement | null {
  const { label, parts, columns } = table;
  if (parts.length === 0) return null;
  const count = formatNumber(parts.length);
  return (
    <section>
      <h4>
        {label}{' '}
        <span className="muted">
          {parts.length > MOST_ROWS
            ? `the first ${formatNumber(MOST_ROWS)} of ${count}; the exports have all`
            : count}
        </span>
      </h4>
      <table className="table" aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ title, text }, k) => (
              <th key={k} data-text={text}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {parts.slice(0, MOST_ROWS).map((_, row) => (
            <tr key={row}>
              {columns.map(({ value, cell, text }, k) => {
                const plain = value(row);
                return (
                  <td key={k} data-text={text}>
                    {typeof plain === 'string' ? plain : (cell?.(row) ?? formatNumber(plain, 6))}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

interface AlternativesProps {
  readonly kept: readonly Kept[];
  readonly measures: readonly Measure[];
}

export function Alternatives({ kept, measures }: AlternativesProps): ReactElement {
  return (
    <table className="table summary-kept">
      <thead>
        <tr>
          <th>Kept plans</th>
          <ObjectiveHeadings measures={measures} />
          <th data-text>Note</th>
        </tr>
      </thead>
      <tbody>
        {kept.map((plan) => (
          <tr key={plan.letter}>
            <td>
              <strong>{plan.letter}</strong> {plan.name} <PlanTags plan={plan} />
            </td>
            <PlanFigures values={plan.objectives} measures={measures} />
            <td data-text>
              <p>{plan.note}</p>
              <p className="muted">{conditionsOf(plan).join('; ')}</p>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
