import type { ReactElement } from 'react';
import { multiply } from '../../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { select, useFocus, type Selection } from '../../../state/focus.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { describeBounds, entryAt } from './describe.ts';
import { inkOf, INKS, type Marks } from './marks.ts';

const MOST_ROWS = 16;
const MOST_COLUMNS = 12;
const MOST_ROOMY_COLUMNS = 6;

interface CoefficientTableProps {
  readonly program: LinearProgram;
  readonly marks: Marks;
}

export function fitsInTable({ matrix }: LinearProgram): boolean {
  return matrix.rowCount <= MOST_ROWS && matrix.columnCount <= MOST_COLUMNS;
}

/** A small model as it would stand on a blackboard. */
export function CoefficientTable({ program, marks }: CoefficientTableProps): ReactElement {
  const { matrix, columnNames, cost } = program;
  const { values, proofRows, proofColumns } = marks;
  const selection = useFocus((focus) => focus.selection);
  const activities = values && multiply(matrix, values, new Float64Array(matrix.rowCount));
  const objective = values?.reduce((sum, x, j) => sum + cost[j] * x, program.constant);
  const hasLast = Boolean(values) || proofRows.size > 0;

  const cells = (row: number, text: (column: number) => string, inked = false): ReactElement[] =>
    columnNames.map((_, column) => (
      <td
        key={column}
        className={
          inked && text(column) ? `matrix-cell-${INKS[inkOf(marks, row, column)]}` : undefined
        }
        data-selected={isSelected(selection, 'column', column) || undefined}
      >
        {text(column)}
      </td>
    ));

  return (
    <div className="matrix-table" role="region" aria-label="Coefficients" tabIndex={0}>
      <table data-wide={matrix.columnCount > MOST_ROOMY_COLUMNS || undefined}>
        <thead>
          <tr>
            <td />
            {columnNames.map((name, index) => (
              <Heading key={index} kind="column" index={index} name={name} />
            ))}
            <th scope="col">Limit</th>
            {hasLast && <th scope="col">{values ? 'Now' : 'Multiplier'}</th>}
          </tr>
        </thead>
        <tbody>
          <tr className="matrix-objective">
            <th scope="row">
              {program.sense === 'min' ? 'Minimise' : 'Maximise'} {program.objectiveName}
            </th>
            {cells(-1, (column) => coefficient(cost[column]))}
            <td />
            {hasLast && <td>{objective !== undefined && formatNumber(objective, 6)}</td>}
          </tr>
          {program.rowNames.map((name, row) => (
            <tr key={row} data-selected={isSelected(selection, 'row', row) || undefined}>
              <Heading kind="row" index={row} name={name} />
              {cells(row, (column) => coefficient(entryAt(matrix, row, column)), true)}
              <td>{describeBounds(program.rowLower[row], program.rowUpper[row])}</td>
              {hasLast && (
                <td>{activities ? formatNumber(activities[row]) : weight(proofRows.get(row))}</td>
              )}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Bounds</th>
            {cells(-1, (j) => describeBounds(program.columnLower[j], program.columnUpper[j]))}
          </tr>
          {(values || proofColumns.size > 0) && (
            <tr>
              <th scope="row">{values ? 'Now' : 'Direction'}</th>
              {cells(
                -1,
                (j) => (values ? formatNumber(values[j]) : weight(proofColumns.get(j))),
                true,
              )}
            </tr>
          )}
        </tfoot>
      </table>
    </div>
  );
}

interface HeadingProps {
  readonly kind: 'row' | 'column';
  readonly index: number;
  readonly name: string;
}

function Heading({ kind, index, name }: HeadingProps): ReactElement {
  const pressed = useFocus((focus) => isSelected(focus.selection, kind, index));
  return (
    <th scope={kind === 'row' ? 'row' : 'col'}>
      <button
        aria-pressed={pressed}
        title={name}
        onClick={() => select(pressed ? undefined : { kind, index })}
      >
        {name}
      </button>
    </th>
  );
}

function isSelected(
  selection: Selection | undefined,
  kind: Selection['kind'],
  index: number,
): boolean {
  return selection?.kind === kind && selection.index === index;
}

function weight(value: number | undefined): string {
  return value ? formatNumber(value, 3) : '';
}

function coefficient(value: number | undefined): string {
  return value ? formatNumber(value, 6) : '';
}
