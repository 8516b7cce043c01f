import { ArcStatus } from '../../../model/network.ts';
import { excerpt, type ReadOptions } from '../../reading.ts';
import { DASH, nameKey, NO_ROUTE, NOTHING } from '../grid/cells.ts';
import type { List, ListColumn } from '../layout/tables.ts';
import { isObjective, type Role, ROUTE_FIGURES, SITE_FIGURES } from '../roles.ts';
import { CLOSED, isTwoWay, kindIn, statusIn, words } from '../vocabulary.ts';
import type { CellReader } from './cell-reader.ts';
import { type NetworkDraft, labelIn } from './draft.ts';
import { isDataRow, signIn, SiteRows } from './read-sites.ts';
import type { RouteEntry } from './route-book.ts';

const ROWS_PER_REPORT = 1 << 15;

/** Reads a list with From and To. `mode` is that of the whole list, where its title gives one. */
export class RouteRows {
  private readonly sites: SiteRows;
  private readonly byRole: Partial<Record<Role, ListColumn>>;
  private readonly costColumns: readonly ListColumn[];
  private readonly siteColumns: readonly ListColumn[];
  private readonly table: number;
  /** For each of the columns of costs. */
  private objectives?: number[];

  constructor(
    private readonly list: List,
    private readonly cells: CellReader,
    private readonly draft: NetworkDraft,
    private readonly mode?: string,
  ) {
    this.sites = new SiteRows(list, cells, draft);
    this.byRole = Object.fromEntries(
      list.columns.filter(({ end }) => !end).map((each) => [each.role, each]),
    );
    this.costColumns = list.columns.filter(({ role, end }) => isObjective(role) && !end);
    this.siteColumns = list.columns.filter(({ role, end }) => end || SITE_FIGURES.includes(role));
    this.table = draft.tables.indexOf(list);
  }

  readAll({ onProgress }: ReadOptions): void {
    const { list, cells } = this;
    for (let row = list.top; row <= list.bottom; row++) {
      if (row % ROWS_PER_REPORT === 0) onProgress?.(row / (list.bottom + 1));
      if (!isDataRow(list, row, cells)) continue;
      if (!this.isSite(row)) this.readRoute(row);
      else if (!(this.objectives && this.sites.skipsTotal(row))) {
        this.refuseFigures(
          row,
          list.columns.filter(({ role }) => ROUTE_FIGURES.includes(role)),
          'no To is a node',
        );
        this.sites.read(row);
      }
    }
    this.objectives ??= this.findObjectives(true);
  }

  private text(row: number, role: Role): string {
    const column = this.byRole[role];
    return column ? this.list.view.text(row, column.at) : '';
  }

  /** "NA" or a dash under To could name a node, but not on a row that gives a supply. */
  private isSite(row: number): boolean {
    const to = this.text(row, 'to');
    return (
      NOTHING.test(to) &&
      (to === '' ||
        this.siteColumns.some(({ at, end }) => !end && !NOTHING.test(this.list.view.text(row, at))))
    );
  }

  private readRoute(row: number): void {
    const { list, cells, draft, byRole } = this;
    const { view } = list;
    const value = (role: Role): string | number => view.value(row, byRole[role]?.at ?? -1);
    const origin = byRole.from as ListColumn;
    const [fromKey, toKey] = [nameKey(value('from')), nameKey(value('to'))];
    if (fromKey === '')
      cells.fail(
        row,
        origin.at,
        `${excerpt(origin.title || 'From')} is empty. Each route needs both its ends.`,
      );
    const [from, to] = [draft.sites.mention(fromKey), draft.sites.mention(toKey)];
    const product = byRole.product ? draft.product(value('product')) : -1;
    for (const column of this.siteColumns) {
      const { end } = column;
      if (!end) this.refuseFigures(row, [column], 'a To is an arc');
      else
        this.sites.note(end === 'from' ? from : to, row, column, {
          product,
          kind: kindIn(byRole[end]?.name ?? ''),
        });
    }
    this.objectives ??= this.findObjectives(!draft.routes.has(from, to, this.mode));
    const status = this.statusOf(row);
    const { lower, capacity } = this.boundsOf(row);
    if (product >= 0 && Number(lower ?? 0) !== 0)
      cells.fail(
        row,
        byRole.lower?.at ?? 0,
        'A minimum holds for all products together. Give it on a row without a product.',
      );
    const fault = draft.routes.enter({
      from,
      to,
      id: byRole.id && labelIn(value('id')),
      mode: byRole.mode ? labelIn(value('mode')) : this.mode,
      product,
      status,
      isTwoWay: byRole.twoWay && this.answer(row, byRole.twoWay, isTwoWay, 'yes or no'),
      lower,
      capacity,
      costs: this.costsOf(row, status, this.objectives),
      table: this.table,
      row,
    });
    if (fault) cells.fail(row, origin.at, fault);
  }

  private findObjectives(hasNewRoutes: boolean): number[] {
    const taken: number[] = [];
    for (const column of this.costColumns)
      taken.push(this.draft.objective(column, this.cells, hasNewRoutes, taken));
    return taken;
  }

  private statusOf(row: number): ArcStatus {
    const { list, byRole, costColumns } = this;
    const stated =
      byRole.status && ArcStatus[this.answer(row, byRole.status, statusIn, 'open or closed')];
    if (stated) return stated;
    if (costColumns.length === 0)
      return !byRole.status && !byRole.capacity && CLOSED.test(words(list.caption))
        ? ArcStatus.closed
        : ArcStatus.open;
    const cell = list.view.text(row, costColumns[0].at);
    if (cell === '' || !lacksCost(cell)) return ArcStatus.open;
    this.draft.remarks.about(
      'no route',
      list.view,
      list.view.area(row, costColumns[0].at),
      `${excerpt(cell)} was read as: this route is not available.`,
    );
    return ArcStatus.unavailable;
  }

  private costsOf(
    row: number,
    status: ArcStatus,
    objectives: readonly number[],
  ): RouteEntry['costs'] {
    const { list, cells } = this;
    const costs: string[] = [];
    this.costColumns.forEach((column, k) => {
      const cell = list.view.text(row, column.at);
      if (!lacksCost(cell)) costs[objectives[k]] = cells.number(row, column.at, column) ?? '0';
      else if (status !== ArcStatus.open) costs[objectives[k]] = '0';
      else if (cell === '' && this.text(row, 'product') === '' && this.byRole.product) return;
      else {
        const cause =
          cell === ''
            ? 'is empty. Write 0 if that is meant, or n/a if there is no such route.'
            : `is ${excerpt(cell)}, on a route that has a figure under ${excerpt(this.costColumns[0].title)}. Give both, or write n/a in both.`;
        cells.fail(row, column.at, `${excerpt(column.title)} ${cause}`);
      }
    });
    return costs;
  }

  private boundsOf(row: number): Pick<RouteEntry, 'lower' | 'capacity'> {
    const { list, cells, byRole } = this;
    const lower = byRole.lower && cells.number(row, byRole.lower.at, byRole.lower);
    if (!byRole.capacity) return { lower };
    const { at } = byRole.capacity;
    const cell = list.view.text(row, at);
    const capacity = /^(closed|blocked)$/i.test(cell)
      ? '0'
      : cells.number(row, at, byRole.capacity);
    const sign = byRole.sign?.at === at - 1 ? signIn(list.view.text(row, at - 1)) : undefined;
    if (sign && sign !== '<') cells.fail(row, at - 1, 'The sign before a capacity must be <=.');
    if (DASH.test(cell))
      this.draft.remarks.about(
        'dash',
        list.view,
        list.view.area(row, at),
        'A dash was read as an unlimited capacity. If it stands for 0, write 0.',
      );
    if (!(Number(capacity) < Number(lower ?? 0))) return { lower, capacity };
    if (Number(capacity) !== -1)
      cells.fail(
        row,
        at,
        `The capacity ${Number(capacity)} is below the lower bound ${Number(lower ?? 0)}.`,
      );
    return { lower };
  }

  private answer<Answer>(
    row: number,
    column: ListColumn,
    read: (cell: string, heading: string) => Answer | undefined,
    expected: string,
  ): Answer {
    const cell = this.list.view.text(row, column.at);
    return (
      read(cell, column.name) ??
      this.cells.fail(
        row,
        column.at,
        `${excerpt(cell)} under ${excerpt(column.title)} is not ${expected}.`,
      )
    );
  }

  /** A row is an arc or a node, and a number that belongs to the other kind must not be lost. */
  private refuseFigures(row: number, columns: readonly ListColumn[], verdict: string): void {
    for (const column of columns) {
      if (Number(this.cells.number(row, column.at, column) ?? 0) === 0) continue;
      this.cells.fail(
        row,
        column.at,
        `A row with ${verdict}, which can have nothing under ${excerpt(column.title)}.`,
      );
    }
  }
}

export function lacksCost(cell: string): boolean {
  return !(cell[0] >= '0' && cell[0] <= '9') && (NOTHING.test(cell) || NO_ROUTE.test(cell));
}
