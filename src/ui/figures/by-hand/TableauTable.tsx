import type { ReactElement, ReactNode } from 'react';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { PivotStep } from '../../../model/step-detail.ts';
import type { TableauRow, TextbookTableau } from '../../../solvers/lp/by-hand/tableau.ts';
import { formatFraction } from '../../../text/fraction.ts';
import { formatNumber } from '../../../text/numbers.ts';

interface TableauTableProps {
  readonly title: string;
  readonly program: LinearProgram;
  readonly tableau: TextbookTableau;
  /** The dual method mends the infeasibility without minimising it. */
  readonly hasPhaseOne: boolean;
  /** The one that is about to be made. */
  readonly pivot?: PivotStep;
}

export function TableauTable({
  title,
  program,
  tableau,
  pivot,
  hasPhaseOne,
}: TableauTableProps): ReactElement {
  const { values, rows, objective, infeasibility } = tableau;
  const { columnNames, rowNames } = program;
  // Decimal data are easier to know again as decimals.
  const isWhole = [...program.matrix.value, ...program.cost].every(Number.isInteger);
  const format = (value: number): string => {
    const fraction = formatFraction(value);
    return isWhole || !fraction.includes('/') ? fraction : formatNumber(value);
  };
  const nameOf = (k: number): ReactNode =>
    columnNames[k] ?? (
      <>
        <i>s</i>
        <sub>{rowNames[k - columnNames.length]}</sub>
      </>
    );
  const ratioOf = (k: number): string => {
    const ratio = pivot?.ratios.find(({ variable }) => variable === k)?.ratio;
    return ratio === undefined ? '–' : format(ratio);
  };
  const isOut = (k: number): boolean => !rows.some(({ basic }) => basic === k);
  const line = (name: ReactNode, { entries, value }: TableauRow, basic?: number): ReactElement => {
    const leaves = basic !== undefined && basic === pivot?.leaving;
    return (
      <tr key={basic} data-leaves={leaves || undefined}>
        <th scope="row">
          {name}
          {leaves && <small> leaves</small>}
        </th>
        {entries.map((entry, k) => (
          <td key={k} data-enters={k === pivot?.entering || undefined}>
            {leaves && k === pivot.entering ? (
              <mark title="The pivot element">{format(entry)}</mark>
            ) : (
              format(entry)
            )}
          </td>
        ))}
        <td className="tableau-value">{format(value)}</td>
        {pivot?.method === 'primal' && <td>{basic !== undefined && ratioOf(basic)}</td>}
      </tr>
    );
  };
  return (
    <table className="table tableau">
      <caption>{title}</caption>
      <thead>
        <tr>
          <th scope="col">Basis</th>
          {values.map((value, k) => (
            <th key={k} scope="col" data-enters={k === pivot?.entering || undefined}>
              {k === pivot?.entering && (
                <small>{pivot.leaving === k ? 'changes bound' : 'enters'}</small>
              )}
              {isOut(k) && format(value) !== '0' && <small>at {format(value)}</small>}
              {nameOf(k)}
            </th>
          ))}
          <th scope="col" className="tableau-value">
            Value
          </th>
          {pivot?.method === 'primal' && <th scope="col">Ratio</th>}
        </tr>
      </thead>
      <tbody>{rows.map((row) => line(nameOf(row.basic), row, row.basic))}</tbody>
      <tfoot>
        {pivot?.method === 'dual' && (
          <tr>
            <th scope="row">Ratio</th>
            {values.map((_, k) => (
              <td key={k} data-enters={k === pivot.entering || undefined}>
                {ratioOf(k)}
              </td>
            ))}
            <td className="tableau-value" />
          </tr>
        )}
        {infeasibility && hasPhaseOne && line('Infeasibility', infeasibility)}
        {line(program.objectiveName || 'Objective', objective)}
      </tfoot>
    </table>
  );
}
