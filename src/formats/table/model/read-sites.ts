import { unguarded } from '../../csv-text.ts';
import { excerpt } from '../../reading.ts';
import { isFigure, nameKey } from '../grid/cells.ts';
import { columnFor, isRouteList, isSumOf, type List, type ListColumn } from '../layout/tables.ts';
import { FIGURES, isObjective, type Role, SITE_FIGURES } from '../roles.ts';
import { kindIn, type SiteKind, statusIn, SUMMARY, TOTAL, words } from '../vocabulary.ts';
import type { CellReader } from './cell-reader.ts';
import type { NetworkDraft } from './draft.ts';
import type { SiteFact } from './site-register.ts';

const DESCRIBING: readonly Role[] = [...SITE_FIGURES, 'name'];

/** Reads rows that describe sites: those of a list of sites, and those without To among routes. */
export class SiteRows {
  private readonly key: ListColumn;
  private readonly figures: readonly ListColumn[];
  private readonly kind?: SiteKind;
  private readonly rowOf = new Map<string, number>();

  constructor(
    private readonly list: List,
    private readonly cells: CellReader,
    private readonly draft: NetworkDraft,
  ) {
    this.key = columnFor(list, 'from') as ListColumn;
    const roles = isRouteList(list) ? SITE_FIGURES : FIGURES;
    this.figures = list.columns.filter(({ role }) => roles.includes(role));
    const isKeyedByEnd = isRouteList(list) || list.isMargin;
    this.kind = isKeyedByEnd ? undefined : (kindIn(this.key.name) ?? kindIn(list.caption));
  }

  readAll(): void {
    for (let row = this.list.top; row <= this.list.bottom; row++) {
      if (isDataRow(this.list, row, this.cells) && !this.skipsTotal(row)) this.read(row);
    }
  }

  /** A site may be called Total, but then a route leads to it. */
  skipsTotal(row: number): boolean {
    const { list, draft } = this;
    const label = this.keyAt(row);
    const isCalledTotal =
      /tot|sum|gesamt|objective/i.test(label) &&
      (TOTAL.test(words(label)) || SUMMARY.test(words(label)));
    const isTotal =
      row > list.top &&
      (isCalledTotal ? !isOnRoute(label, draft) : label === '' && isRowOfSums(list, row));
    if (isTotal)
      draft.remarks.about(
        'total',
        list.view,
        list.view.area(row, this.key.at),
        'A row of totals was left out.',
      );
    return isTotal;
  }

  read(row: number): void {
    const { list, cells, draft } = this;
    const { view } = list;
    const cell = (role: Role): string => view.text(row, columnFor(list, role)?.at ?? -1);
    const key = this.keyAt(row);
    const says = list.columns.some((column) =>
      this.figures.includes(column)
        ? cells.number(row, column.at, column) !== undefined
        : (DESCRIBING.includes(column.role) ||
            (!isRouteList(list) && ['type', 'status'].includes(column.role))) &&
          view.text(row, column.at) !== '',
    );
    if (!says) {
      if (!list.isMargin)
        draft.remarks.about(
          'idle row',
          view,
          view.area(row, this.key.at),
          `A row with neither an arc nor a supply was left out: ${excerpt(key)}.`,
        );
      return;
    }
    if (key === '')
      cells.fail(row, this.key.at, `${excerpt(this.key.title || 'The name')} is empty.`);
    const site = draft.sites.mention(key);
    const product = draft.product(view.value(row, columnFor(list, 'product')?.at ?? -1));
    const subject = `${site} ${product} ${cell('type')}`;
    const earlier = this.rowOf.get(subject);
    if (earlier !== undefined) {
      const place =
        view.sheet.text && !view.across
          ? `on line ${view.sheet.text.lineOf(earlier)}`
          : 'before this one';
      cells.fail(
        row,
        this.key.at,
        `${excerpt(key)} already has a ${view.across ? 'column' : 'row'} of its own, ${place}.`,
      );
    }
    this.rowOf.set(subject, row);
    const name = unguarded(String(view.value(row, columnFor(list, 'name')?.at ?? -1)));
    if (name) draft.sites.names.set(site, name);
    if (
      !isRouteList(list) &&
      (statusIn(cell('status'), columnFor(list, 'status')?.name ?? '') ?? 'open') !== 'open'
    )
      draft.sites.closed.add(site);
    const kind = (cell('type') ? kindIn(cell('type')) : undefined) ?? this.kind;
    for (const column of this.figures) this.note(site, row, column, { product, kind });
  }

  /** Enters the figure in this cell, if it has one. */
  note(
    site: number,
    row: number,
    column: ListColumn,
    about: Pick<SiteFact, 'product' | 'kind'>,
  ): void {
    const { list, cells } = this;
    const text = cells.number(row, column.at, column);
    if (text === undefined) return;
    const before = list.columns[list.columns.indexOf(column) - 1];
    const sign = before?.role === 'sign' ? signIn(list.view.text(row, before.at)) : undefined;
    const kind =
      (isObjective(column.role) ? undefined : kindIn(column.name.replace(/supply|demand/gi, ''))) ??
      about.kind;
    this.draft.sites.note(site, {
      role: column.role,
      text,
      product: about.product,
      kind: about.kind === 'customer' ? about.kind : kind,
      sign,
      cells,
      row,
      column,
    });
  }

  private keyAt(row: number): string {
    const { key, list } = this;
    return key.at < 0 ? `${key.name} ${row - list.top + 1}` : nameKey(list.view.value(row, key.at));
  }
}

export function signIn(cell: string): SiteFact['sign'] {
  return /[<≤]/.test(cell) ? '<' : /[>≥]/.test(cell) ? '>' : cell === '' ? undefined : '=';
}

/** Not an empty row, and not the header once more, as when two exports are joined. */
export function isDataRow(list: List, row: number, cells: CellReader): boolean {
  const { view, header, columns } = list;
  if (columns.every(({ at }) => view.text(row, at) === '')) return false;
  if (header >= 0 && columns.every(({ at, title }) => view.text(row, at) === title)) return false;
  const { text } = view.sheet;
  const last = columns[columns.length - 1].at;
  // A spreadsheet makes all rows equally long, so a longer one has a delimiter in a cell.
  if (
    text &&
    !list.isMargin &&
    !view.across &&
    view.text(row, last + 1) !== '' &&
    list.width === last + 1
  )
    cells.fail(
      row,
      last + 1,
      `This row has more cells than the header's ${last + 1}. Put a name or number that holds ${excerpt(text.delimiter)} in quotation marks.`,
    );
  return true;
}

function isRowOfSums(list: List, row: number): boolean {
  const { view, top } = list;
  const filled = list.columns.filter(({ at }) => view.text(row, at) !== '');
  return (
    row === list.bottom &&
    row > top + 1 &&
    filled.every(
      ({ at }) => isFigure(view.value(row, at)) && isSumOf(view, row, at, { top, bottom: row - 1 }),
    )
  );
}

function isOnRoute(name: string, { tables }: NetworkDraft): boolean {
  return tables.some((list) => {
    if (list.kind !== 'list' || !isRouteList(list)) return false;
    const [from, to] = [columnFor(list, 'from')?.at ?? -1, columnFor(list, 'to')?.at ?? -1];
    for (let row = list.top; row <= list.bottom; row++) {
      const [tail, head] = [list.view.text(row, from), list.view.text(row, to)];
      if (head === name || (tail === name && head !== '')) return true;
    }
    return false;
  });
}
