import { excerpt } from '../../reading.ts';
import { parseNumber } from '../../text/numbers.ts';
import { type DecimalMark, plainNumber } from '../grid/cell-numbers.ts';
import { NOTHING, splitUnit, unitKey, UNLIMITED } from '../grid/cells.ts';
import { CellError } from '../grid/sheet.ts';
import { type TableField, isRouteList, type Table } from '../layout/tables.ts';
import type { Role } from '../roles.ts';

const ALREADY_PLAIN = { '.': /^-?\d{1,20}(\.\d{1,20})?$/, ',': /^-?\d{1,20}$/ };
const MAY_BE_UNLIMITED: readonly Role[] = ['capacity', 'throughput', 'offer', 'supply', 'amount'];
const HEMISPHERE = /^(.*?)\s?°?\s?([NSEW]?)$/i;

/** Reads the figures of one table, and names the cell when it cannot. */
export class CellReader {
  private readonly units = new Map<TableField, string>();

  constructor(
    readonly table: Table,
    private readonly mark: DecimalMark,
  ) {}

  /** The cell's number as plain text, checked. Undefined if it has none. */
  number(row: number, column: number, field: TableField): string | undefined {
    const value = this.table.view.value(row, column);
    if (typeof value === 'number') return String(value);
    const cell = value.trim();
    if (ALREADY_PLAIN[this.mark].test(cell)) return cell;
    if (NOTHING.test(cell)) return undefined;
    if (MAY_BE_UNLIMITED.includes(field.role) && UNLIMITED.test(cell)) return 'Infinity';
    const isAngle = field.role === 'latitude' || field.role === 'longitude';
    const { figure, unit } = splitUnit(isAngle ? signedAngle(cell) : cell);
    const text = plainNumber(figure, this.mark);
    if (Number.isFinite(parseNumber(text)) && !/d/i.test(text)) {
      if (unit) this.checkUnit(row, column, field, unit);
      return text;
    }
    if (/^=/.test(cell) && this.table.view.formula(row, column))
      this.fail(
        row,
        column,
        'This formula was saved without its value. Open the workbook in a spreadsheet program, and save it again.',
      );
    const mark = this.mark === '.' ? 'point' : 'comma';
    const hint = text === '' ? ` with a decimal ${mark}, as the table's others are` : '';
    const place =
      this.table.kind === 'list' ? `under ${excerpt(field.title || field.name)}` : 'in this matrix';
    return this.fail(row, column, `${excerpt(cell)} ${place} is not a number${hint}.`);
  }

  /** The heading's or, if it has none, the one that the cells spell out. */
  unitOf(field: TableField): string {
    const inCells = this.units.get(field) ?? '';
    return field.unit || (inCells.length > 1 || /\w/.test(inCells) ? inCells : '');
  }

  fail(row: number, column: number, cause: string): never {
    const { table } = this;
    const isOfNodes =
      table.kind === 'list' && !table.isMargin && !isRouteList(table) && table.view.sheet.text;
    const prefix = isOfNodes ? 'In the table of nodes: ' : '';
    throw new CellError(table.view.sheet, table.view.area(row, column), prefix + cause);
  }

  /** Nothing is converted, so 20 kg must not pass among tonnes. */
  private checkUnit(row: number, column: number, field: TableField, unit: string): void {
    const stated = this.units.get(field) ?? field.unit;
    const [own, other] = [unit, stated].map((each) => unitKey(each).split('/'));
    if (stated && own.some((part, at) => part && other[at] && part !== other[at]))
      this.fail(
        row,
        column,
        `This figure is in ${excerpt(unit)}, and others are in ${excerpt(stated)}. Write them all in one unit.`,
      );
    if (!this.units.has(field)) this.units.set(field, field.unit || unit);
  }
}

/** "1.6° W" is −1.6. */
function signedAngle(cell: string): string {
  const [, degrees = cell, side = ''] = HEMISPHERE.exec(cell.slice(0, 50)) ?? [];
  return /[sw]/i.test(side) ? `-${degrees}` : degrees;
}
