import type { ReactElement } from 'react';
import type { DecimalMark } from '../../../formats/table/cell-numbers.ts';
import type { TablePreview } from '../../../formats/table/preview.ts';
import { REPEATABLE, type Role, ROLE_LABELS } from '../../../formats/table/roles.ts';
import type { TableChoices } from '../../../formats/table/table.ts';
import { plural } from '../../../text/plural.ts';
import { Segmented } from '../../kit/Segmented.tsx';
import { type Option, Select } from '../../kit/Select.tsx';

interface ColumnTableProps {
  readonly table: TablePreview;
  readonly choices: TableChoices | undefined;
  readonly onChange: (choices: TableChoices) => void;
}

const MARKS: readonly Option<DecimalMark>[] = [
  { value: '.', label: '1,234.5' },
  { value: ',', label: '1.234,5' },
];

/** A table's first rows, with the meaning of each column above it. */
export function ColumnTable({ table, choices, onChange }: ColumnTableProps): ReactElement {
  const { name, headings, sample, rowCount, faultyLine } = table;
  const roles = choices?.roles ?? table.roles;
  const options = Object.entries(ROLE_LABELS).map(([value, label]) => ({
    value: value as Role,
    label: value === 'from' && !roles.includes('to') && roles.some(isOfNodes) ? 'Node' : label,
  }));
  return (
    <section className="import-table" aria-label={name}>
      <div className="row">
        <h3>{name}</h3>
        <span className="muted">{plural(rowCount, 'row')}</span>
        <div className="row import-push">
          <span className="muted">Numbers</span>
          <Segmented
            label={`How numbers are written in ${name}`}
            options={MARKS}
            value={choices?.decimalMark ?? table.decimalMark ?? undefined}
            onChange={(decimalMark) => onChange({ ...choices, decimalMark })}
          />
        </div>
      </div>
      <div className="import-scroll">
        <table className="table">
          <thead>
            <tr>
              <th scope="col">Line</th>
              {headings.map((heading, column) => (
                <th key={column} scope="col" data-role={roles[column]}>
                  <div className="import-heading">{heading || `Column ${column + 1}`}</div>
                  <Select
                    label={`Meaning of ${heading || `column ${column + 1}`}`}
                    options={options}
                    value={roles[column]}
                    onChange={(role) =>
                      onChange({ ...choices, roles: withRole(roles, column, role) })
                    }
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sample.map(({ line, cells }) => (
              <tr key={line} className={line === faultyLine ? 'import-faulty' : undefined}>
                <td className="muted">{line}</td>
                {roles.map((role, column) => (
                  <td key={column} data-role={role}>
                    {cells[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function isOfNodes(role: Role): boolean {
  return role === 'supply' || role === 'demand' || role === 'x';
}

/** A role that only one column can have is taken from the column that had it. */
function withRole(roles: readonly Role[], column: number, role: Role): Role[] {
  const freed = roles.map((each) =>
    each === role && !REPEATABLE.includes(role) ? 'ignored' : each,
  );
  return freed.with(column, role);
}
