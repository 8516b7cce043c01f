import {
  Fragment,
  type KeyboardEvent,
  memo,
  type PointerEvent,
  type ReactElement,
  useEffect,
  useRef,
} from 'react';
import { isFigure } from '../../../formats/table/grid/cells.ts';
import {
  type Area,
  columnLetters,
  covers,
  isSingle,
  span,
} from '../../../formats/table/grid/sheet.ts';
import type { CellMark } from '../../../formats/table/layout/marks.ts';
import type { CellUse } from '../../../formats/table/layout/uses.ts';
import type { SheetPreview } from '../../../formats/table/preview.ts';
import { type Role, ROLE_LABELS, ROUTE_FIGURES } from '../../../formats/table/roles.ts';
import { plural } from '../../../text/plural.ts';
import { lookOf, roleLabel } from './cell-looks.ts';
import { afterKey, areaOf, type CellSelection, type GridCell, wholeSheet } from './selection.ts';
import './grid.css';

interface SheetGridProps {
  readonly sheet: SheetPreview;
  readonly selection: CellSelection;
  /** Until the user picks cells, the selection is only where the keys would start. */
  readonly isSelected: boolean;
  readonly fault?: Area;
  readonly onSelect: (selection: CellSelection) => void;
  readonly onMark: (mark: CellMark) => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

const cellId = ({ row, column }: GridCell): string => `cell-${row}-${column}`;

/** A sheet's cells, each in the colour of its use. They are selected as in a spreadsheet. */
export function SheetGrid(props: SheetGridProps): ReactElement {
  const { sheet, selection, isSelected, fault, onSelect, onMark } = props;
  const { rows } = sheet;
  const grid = useRef<HTMLTableElement>(null);
  const isDragging = useRef(false);
  const area = areaOf(selection);
  const cursor = cellId(selection.cursor);
  const columns = span(0, (rows.at(0)?.cells.length ?? 0) - 1);
  const hasCursor =
    selection.cursor.column < columns.length &&
    rows.some(({ row }) => row === selection.cursor.row);
  useEffect(() => {
    grid.current
      ?.querySelector(`#${cursor}`)
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [cursor, selection.sheet]);

  function point(event: PointerEvent, extending: boolean): void {
    const target = event.target as HTMLElement;
    const [, row, column] = target.closest('td')?.id.split('-').map(Number) ?? [];
    if (row === undefined || target.closest('select')) return;
    isDragging.current = event.pointerType !== 'touch';
    onSelect({
      ...selection,
      cursor: { row, column },
      anchor: extending ? selection.anchor : { row, column },
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== grid.current) return;
    const moved = afterKey(event, selection, sheet);
    if (!moved) return props.onKeyDown(event);
    event.preventDefault();
    onSelect(moved);
  }

  return (
    <div className="sheet-scroll">
      <table
        ref={grid}
        className="sheet-grid"
        role="grid"
        tabIndex={0}
        aria-label={`The cells of ${sheet.name}`}
        aria-multiselectable
        aria-activedescendant={hasCursor ? cursor : undefined}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => event.button === 0 && point(event, event.shiftKey)}
        onPointerOver={(event) =>
          (isDragging.current &&= event.buttons === 1) && point(event, true)
        }
      >
        <thead>
          <tr>
            <th
              scope="col"
              title="Select the whole sheet"
              onClick={() => onSelect(wholeSheet(selection.sheet, sheet))}
            >
              <span className="visually-hidden">Row</span>
            </th>
            {columns.map((column) => (
              <th key={column} scope="col">
                {columnLetters(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ row, cells }, at) => {
            const skipped = (rows[at + 1]?.row ?? sheet.rowCount) - row - 1;
            const isIn = isSelected && row >= area.top && row <= area.bottom;
            return (
              <Fragment key={row}>
                <SheetRow
                  {...{ sheet, row, cells, fault, onMark }}
                  left={isIn ? area.left : -1}
                  right={isIn ? area.right : -1}
                  isTop={isIn && row === area.top}
                  isBottom={isIn && row === area.bottom}
                />
                {skipped > 0 && (
                  <tr className="sheet-gap">
                    <td colSpan={columns.length + 1}>{plural(skipped, 'more row')}</td>
                  </tr>
                )}
              </Fragment>
            );
          })}
        </tbody>
      </table>
      {sheet.width > columns.length && (
        <p className="sheet-gap">{plural(sheet.width - columns.length, 'more column')}</p>
      )}
    </div>
  );
}

interface SheetRowProps extends Pick<SheetGridProps, 'sheet' | 'fault' | 'onMark'> {
  readonly row: number;
  readonly cells: readonly string[];
  /** The selection, as far as this row is concerned. */
  readonly left: number;
  readonly right: number;
  readonly isTop: boolean;
  readonly isBottom: boolean;
}

const SheetRow = memo(function SheetRow(props: SheetRowProps): ReactElement {
  const { sheet, row, cells, fault, left, right, onMark } = props;
  return (
    <tr>
      <th scope="row">{row + 1}</th>
      {cells.map((text, column) => {
        const { tone, label, use } = lookOf(sheet, row, column);
        const isSelected = column >= left && column <= right;
        const edges = [
          props.isTop && 'top',
          props.isBottom && 'bottom',
          column === left && 'left',
          column === right && 'right',
        ];
        const hasChoice = use?.heading && !use.isTitle && row === use.area.top;
        return (
          <td
            key={column}
            id={cellId({ row, column })}
            role="gridcell"
            title={text ? `${text}: ${label}` : undefined}
            aria-selected={isSelected}
            data-tone={text || use ? tone : undefined}
            data-edges={isSelected ? edges.filter(Boolean).join(' ') : undefined}
            data-spills={
              (!use &&
                text !== '' &&
                !isFigure(text) &&
                !cells[column + 1] &&
                column + 1 < cells.length) ||
              undefined
            }
            data-heading={use?.heading || undefined}
            data-figure-cell={isFigure(text) || undefined}
            data-fault={(fault && isSingle(fault) && covers(fault, row, column)) || undefined}
          >
            <span>{text}</span>
            {hasChoice && (
              <RoleChoice
                use={use}
                name={text || `${columnLetters(column)}${row + 1}`}
                onMark={onMark}
              />
            )}
          </td>
        );
      })}
    </tr>
  );
});

interface RoleChoiceProps extends Pick<SheetGridProps, 'onMark'> {
  readonly use: CellUse;
  readonly name: string;
}

/** Under a heading, what its column or matrix is taken for. The keys reach the same by the bar. */
function RoleChoice({ use, name, onMark }: RoleChoiceProps): ReactElement {
  const roles = use.matrix
    ? new Set<Role>([...ROUTE_FIGURES, use.role, 'ignored'])
    : (Object.keys(ROLE_LABELS) as Role[]);
  const { area } = use;
  return (
    <select
      tabIndex={-1}
      aria-label={`Meaning of ${name}`}
      value={use.role}
      onChange={({ target }) =>
        onMark({ area: use.matrix ?? { ...area, bottom: area.top }, role: target.value as Role })
      }
    >
      {[...roles].map((role) => (
        <option key={role} value={role}>
          {roleLabel(role, use.ofSites)}
        </option>
      ))}
    </select>
  );
}
