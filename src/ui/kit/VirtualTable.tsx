import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { clamp } from '../../linalg/clamp.ts';
import { formatNumber } from '../../text/numbers.ts';
import { sortedOrder } from './sorted-order.ts';
import { useSize } from './use-size.ts';
import './virtual-table.css';

export interface TableColumn {
  readonly title: string;
  readonly meaning?: string;
  /** What the column sorts by, and shows unless it has `cell`. */
  readonly value: (row: number) => number | string;
  readonly cell?: (row: number) => ReactNode;
  /** Words go to the left and get more room. */
  readonly text?: boolean;
  /** The least width, in rem. */
  readonly width?: number;
}

interface VirtualTableProps {
  readonly label: string;
  readonly rowCount: number;
  /** Those to show, if not all. */
  readonly rows?: Int32Array;
  readonly columns: readonly TableColumn[];
  readonly selected?: number;
  readonly onSelect?: (row: number) => void;
  /** Rows to pick out, such as those in a proof. */
  readonly isMarked?: (row: number) => boolean;
  /** In rem. */
  readonly rowHeight?: number;
}

/** Browsers cannot scroll through more than about 17 million pixels. */
const MOST_ROWS = 530_000;

/** Fills its parent, and renders only the rows in sight. */
export function VirtualTable(props: VirtualTableProps): ReactElement {
  const { label, rows: subset, columns, selected, onSelect, isMarked, rowHeight = 1.875 } = props;
  const rowCount = subset?.length ?? props.rowCount;
  const [sort, setSort] = useState<{ title: string; descending: boolean }>();
  const sortValue = columns.find(({ title }) => title === sort?.title)?.value;
  const descending = sort?.descending ?? false;
  const order = useMemo(() => {
    if (!sortValue) return subset;
    const rowOf = (place: number): number => subset?.[place] ?? place;
    return sortedOrder(rowCount, (place) => sortValue(rowOf(place)), descending).map(rowOf);
  }, [rowCount, subset, sortValue, descending]);
  const [measured, { rem }] = useSize();
  const scroller = useRef<HTMLDivElement>(null);
  const height = rowHeight * rem;
  const shownCount = Math.min(rowCount, MOST_ROWS);
  const rows = useVirtualizer({
    count: shownCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    paddingStart: height,
    scrollPaddingStart: height,
    overscan: 8,
    useFlushSync: false,
  });
  const place = selected === undefined ? -1 : (order?.indexOf(selected) ?? selected);
  useEffect(() => rows.measure(), [rows, height]);
  useEffect(() => {
    if (place >= 0 && place < shownCount) rows.scrollToIndex(place);
  }, [rows, place, shownCount]);

  const widths = columns.map(({ text, width }) => width ?? (text ? 9 : 5.5));
  const gridTemplateColumns = widths.map((width) => `minmax(${width}rem, ${width}fr)`).join(' ');
  const minWidth = `${widths.reduce((sum, width) => sum + width, 0)}rem`;
  const rowAt = (index: number): number => order?.[index] ?? index;

  return (
    <div ref={measured} className="virtual-table">
      <div
        ref={scroller}
        className="virtual-table-scroller"
        role="table"
        aria-label={label}
        aria-rowcount={shownCount + 1}
        tabIndex={0}
        onKeyDown={(event) => {
          const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
          if (!by || !onSelect || event.target !== event.currentTarget || !shownCount) return;
          event.preventDefault();
          onSelect(rowAt(clamp(place + by, 0, shownCount - 1)));
        }}
      >
        <div role="rowgroup" style={{ height: rows.getTotalSize(), minWidth }}>
          <div role="row" className="virtual-table-head" style={{ gridTemplateColumns, height }}>
            {columns.map(({ title, meaning, text }) => {
              const sorted = sort?.title === title;
              const direction = descending ? 'descending' : 'ascending';
              return (
                <div
                  key={title}
                  role="columnheader"
                  aria-sort={sorted ? direction : undefined}
                  data-text={text}
                >
                  <button
                    title={meaning}
                    onClick={() => setSort({ title, descending: sorted && !descending })}
                  >
                    {title}
                    {sorted && (descending ? ' ↓' : ' ↑')}
                  </button>
                </div>
              );
            })}
          </div>
          {rows.getVirtualItems().map(({ index, start }) => {
            const row = rowAt(index);
            return (
              <div
                key={row}
                role="row"
                aria-rowindex={index + 2}
                aria-current={row === selected || undefined}
                data-marked={isMarked?.(row) || undefined}
                className="virtual-table-row"
                style={{ gridTemplateColumns, height, top: start }}
                onClick={() => onSelect?.(row)}
              >
                {columns.map((column) => (
                  <div key={column.title} role="cell" data-text={column.text}>
                    {column.cell ? column.cell(row) : shown(column.value(row))}
                  </div>
                ))}
              </div>
            );
          })}
        </div>
      </div>
      {shownCount < rowCount && (
        <p className="muted">
          The first {formatNumber(shownCount)} of {formatNumber(rowCount)} rows: sort to see others.
        </p>
      )}
    </div>
  );
}

function shown(value: number | string): string {
  return typeof value === 'number' ? formatNumber(value, 6) : value;
}
