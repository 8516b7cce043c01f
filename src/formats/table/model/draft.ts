import type { Sense } from '../../../model/network.ts';
import { excerpt } from '../../reading.ts';
import { parseAnnotation } from '../../text/annotation.ts';
import { checkLimit } from '../../../model/limits.ts';
import { nameKey, unitKey } from '../grid/cells.ts';
import type { CellValue } from '../grid/sheet.ts';
import { objectiveFor } from '../layout/site-list.ts';
import type { TableField, Table } from '../layout/tables.ts';
import type { CellReader } from './cell-reader.ts';
import type { Remarks } from './remarks.ts';
import { RouteBook } from './route-book.ts';
import { SiteRegister } from './site-register.ts';

/** An objective, by the first column or matrix that gives it. */
interface ObjectiveSource {
  readonly field: TableField & { readonly role: Sense };
  readonly cells: CellReader;
}

/** All that the tables have said so far. */
export class NetworkDraft {
  readonly sites: SiteRegister;
  readonly routes: RouteBook;
  readonly objectives: ObjectiveSource[] = [];
  readonly products: string[] = [];
  /** The pairs of sites whose cell in a matrix of costs says that no route joins them. */
  readonly unjoined = new Set<string>();
  /** The matrices whose rows turned out to be the destinations. */
  readonly flipped = new Set<Table>();
  private readonly productKeys = new Map<string, number>();

  constructor(
    readonly tables: readonly Table[],
    readonly remarks: Remarks,
    mayJoin: boolean,
    merges?: readonly (readonly [string, string])[],
  ) {
    this.sites = new SiteRegister(merges);
    this.routes = new RouteBook(mayJoin);
  }

  /** −1 for an empty cell. Products that differ only in case are one. */
  product(cell: CellValue): number {
    const name = nameKey(cell);
    if (/^(all( products)?|any|-)?$/i.test(name)) return -1;
    const key = name.startsWith('@') ? name : name.toLowerCase();
    if (!this.productKeys.has(key)) {
      checkLimit('commodities', this.products.length + 1);
      this.productKeys.set(key, this.products.push(labelIn(cell)) - 1);
    }
    return this.productKeys.get(key) ?? -1;
  }

  /**
   * The objective that a table's column gives: that of the same name in an earlier table or, on
   * other routes, of a like one, as "Inbound cost" and "Outbound cost" are.
   */
  objective(
    field: TableField,
    cells: CellReader,
    hasNewRoutes: boolean,
    taken: readonly number[] = [],
  ): number {
    const open = [...this.objectives.keys()].filter((k) => !taken.includes(k));
    const fields = open.map((k) => this.objectives[k].field);
    const same = fields.findIndex(({ name }) => name.toLowerCase() === field.name.toLowerCase());
    const k = open[same < 0 && hasNewRoutes ? objectiveFor(field, fields) : same] ?? -1;
    if (k < 0) return this.addObjective(field, cells);
    this.checkUnits(k, field, cells);
    return k;
  }

  addObjective(field: TableField, cells: CellReader): number {
    checkLimit('objectives', this.objectives.length + 1);
    this.routes.addObjective();
    return this.objectives.push({ field: field as ObjectiveSource['field'], cells }) - 1;
  }

  /** Figures are added to one objective only if they are in its unit. */
  checkUnits(k: number, field: TableField, cells: CellReader): void {
    const first = this.objectives[k].field;
    const [own, other] = [field, first].map(({ unit }) => unitKey(unit).split('/'));
    if (!own.some((part, at) => part && other[at] && part !== other[at])) return;
    const { table } = cells;
    const [row, column] =
      table.kind === 'list'
        ? [table.header, table.columns.find((each) => each === field)?.at ?? 0]
        : [table.area.top, table.area.left];
    cells.fail(
      Math.max(row, 0),
      column,
      `${excerpt(field.title)} and ${excerpt(first.title)} would be added up, but their units differ. Write them in one unit.`,
    );
  }
}

/** A product, a mode or an identifier. `@text "…"` holds one that a plain cell could not. */
export function labelIn(cell: CellValue): string {
  const annotation =
    typeof cell === 'string' && cell.startsWith("'@text ") && parseAnnotation(cell.slice(1), 0);
  return annotation ? (annotation.values[0] ?? '') : nameKey(cell);
}
