import { type ReactElement, useState } from 'react';
import {
  addressOf,
  type Area,
  areaAt,
  covers,
  isSingle,
} from '../../../formats/table/grid/sheet.ts';
import type { CellMark } from '../../../formats/table/layout/marks.ts';
import type { SheetPreview } from '../../../formats/table/preview.ts';
import { type Role, ROLE_LABELS } from '../../../formats/table/roles.ts';
import { Menu, MenuItem } from '../../kit/Menu.tsx';
import { lookOf, type Tone } from './cell-looks.ts';

interface MarkBarProps {
  readonly sheet: SheetPreview;
  readonly index: number;
  readonly area?: Area;
  readonly onSelect: (area: Area) => void;
  readonly onMark: (mark: CellMark) => void;
  readonly onUndo?: () => void;
}

export const MAIN_MARKS: readonly {
  role: CellMark['role'];
  label: string;
  tone: Tone;
  key: string;
}[] = [
  { role: 'min', label: 'Costs', tone: 'cost', key: 'C' },
  { role: 'supply', label: 'Supplies', tone: 'supply', key: 'S' },
  { role: 'demand', label: 'Demands', tone: 'demand', key: 'D' },
  { role: 'capacity', label: 'Limits', tone: 'limit', key: 'L' },
  { role: 'dismissed', label: 'Leave out', tone: 'idle', key: 'Delete' },
];
const OTHER_ROLES = (Object.keys(ROLE_LABELS) as Role[]).filter(
  (role) => role !== 'ignored' && !MAIN_MARKS.some((each) => each.role === role),
);

/** To leave out a heading is to leave out what it heads. */
export function markOf(sheet: SheetPreview, area: Area, role: CellMark['role']): CellMark {
  const { use } = lookOf(sheet, area.top, area.left);
  const isHeading = isSingle(area) && use?.heading && !use.isTitle;
  return {
    area: (isHeading && use.matrix) || area,
    role: isHeading && role === 'dismissed' ? 'ignored' : role,
  };
}

/** Says what the selected cells are. Its buttons are the key to the grid's colours too. */
export function MarkBar({
  sheet,
  index,
  area,
  onSelect,
  onMark,
  onUndo,
}: MarkBarProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const matrix =
    area &&
    sheet.uses.find((use) => use.matrix === use.area && covers(use.area, area.top, area.left));
  return (
    <div className="mark-bar" role="group" aria-label="Mark the selected cells">
      <input
        className="field"
        aria-label="Selected cells"
        placeholder="B2:E5"
        spellCheck={false}
        value={typed ?? (area ? addressOf(area) : '')}
        onChange={({ target: { value } }) => {
          setTyped(value);
          const named = areaAt(value, index);
          if (named)
            onSelect({
              ...named,
              bottom: Math.min(named.bottom, Math.max(named.top, sheet.rowCount - 1)),
              right: Math.min(named.right, Math.max(named.left, sheet.width - 1)),
            });
        }}
        onBlur={() => setTyped(undefined)}
      />
      <span className="muted">are</span>
      {MAIN_MARKS.map(({ role, label, tone, key }) => (
        <button
          key={role}
          className="button"
          data-tone={tone}
          disabled={!area}
          title={`Key: ${key}`}
          aria-keyshortcuts={key}
          onClick={() => area && onMark(markOf(sheet, area, role))}
        >
          {label}
        </button>
      ))}
      {area && (
        <Menu label="Other">
          {matrix && (
            <MenuItem
              onClick={() => onMark({ area: matrix.area, role: 'swap', flipped: !matrix.flipped })}
            >
              Routes from the {matrix.flipped ? 'rows to the columns' : 'columns to the rows'}
            </MenuItem>
          )}
          <div className="mark-others">
            {OTHER_ROLES.map((role) => (
              <MenuItem key={role} onClick={() => onMark(markOf(sheet, area, role))}>
                {role === 'from' ? 'From, or site' : ROLE_LABELS[role]}
              </MenuItem>
            ))}
          </div>
        </Menu>
      )}
      <button className="button quiet import-push" disabled={!onUndo} onClick={onUndo}>
        Undo
      </button>
    </div>
  );
}
