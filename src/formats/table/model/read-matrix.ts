import { excerpt } from '../../reading.ts';
import { DASH } from '../grid/cells.ts';
import { labelsOf, type Matrix } from '../layout/tables.ts';
import { isObjective } from '../roles.ts';
import type { CellReader } from './cell-reader.ts';
import type { NetworkDraft } from './draft.ts';
import { lacksCost } from './read-routes.ts';
import type { SiteFact } from './site-register.ts';

const ZEROS =
  'Each 0 in this matrix was read as a route that costs nothing. If it means that there is no route, empty the cell.';
const PROHIBITIVE = /^(9{3,}|10{3,})$/;

/** Reads a matrix of costs or bounds. The lists of sites have been read, and tell its direction. */
export function readMatrix(
  matrix: Matrix,
  cells: CellReader,
  draft: NetworkDraft,
  mode?: string,
): void {
  const { view, area, role } = matrix;
  const { routes, remarks, unjoined } = draft;
  const flipped = isFlipped(matrix, draft);
  if (flipped) draft.flipped.add(matrix);
  const { rows, columns } = sitesOf(matrix, cells, draft);
  const table = draft.tables.indexOf(matrix);
  const ends = (row: number, column: number): [number, number] =>
    flipped ? [column, row] : [row, column];
  const isNew = !rows.some(([, a]) => columns.some(([, b]) => routes.has(...ends(a, b), mode)));
  const objective = isObjective(role) ? draft.objective(matrix, cells, isNew) : -1;
  let freeRoutes = 0;
  for (const [row, rowSite] of rows) {
    for (const [column, columnSite] of columns) {
      const [from, to] = ends(rowSite, columnSite);
      const cell = view.text(row, column);
      const pair = `${from} ${to} ${mode}`;
      if (objective === 0 && lacksCost(cell)) {
        unjoined.add(pair);
        const shown = cell === '' ? 'An empty cell' : excerpt(cell);
        if (from !== to)
          remarks.about(
            'no route',
            view,
            view.area(row, column),
            `${shown} was read as: there is no such route.`,
          );
        continue;
      }
      const text = objective > 0 && lacksCost(cell) ? undefined : cells.number(row, column, matrix);
      if (unjoined.has(pair) && !(objective >= 0 && isNew)) continue;
      if (role === 'capacity' && from !== to && text === undefined && routes.has(from, to))
        remarks.about(
          'dash',
          view,
          view.area(row, column),
          `${DASH.test(cell) ? 'A dash' : 'An empty cell'} was read as an unlimited capacity. If it stands for 0, write 0.`,
        );
      if (text === undefined || (objective < 0 && Number(text) === 0 && !routes.has(from, to)))
        continue;
      if (role === 'capacity' && Number(text) < 0)
        cells.fail(row, column, 'A capacity cannot be negative.');
      if (objective === 0 && from !== to && Number(text) === 0) freeRoutes++;
      if (objective === 0 && from !== to && PROHIBITIVE.test(text))
        remarks.about(
          'prohibitive',
          view,
          view.area(row, column),
          `${text} was taken as it stands. If it means that there is no route, write n/a.`,
        );
      const costs: string[] = [];
      if (objective >= 0) costs[objective] = text;
      const fault = routes.enter({
        from,
        to,
        mode,
        product: -1,
        costs,
        table,
        row,
        ...(objective < 0 && { [role]: text }),
      });
      if (fault) cells.fail(row, column, fault);
    }
  }
  const isSquare =
    rows.length === columns.length && rows.every(([, site], at) => site === columns[at][1]);
  if (flipped)
    remarks.about(
      'flipped',
      view,
      area,
      'The routes of this matrix lead from its columns to its rows.',
    );
  if (freeRoutes > 0 && !isSquare) remarks.about('zeros', view, area, ZEROS);
  if (!isSquare || objective !== 0 || rows.length < 3) return;
  if (freeRoutes >= rows.length) remarks.about('zeros', view, area, ZEROS, true);
  const isEmpty = (isLower: boolean): boolean =>
    rows.every(([row], i) =>
      columns.every(([column], j) => (isLower ? j >= i : j <= i) || view.text(row, column) === ''),
    );
  if (isEmpty(true) || isEmpty(false))
    remarks.about(
      'triangle',
      view,
      area,
      'Half of this matrix is empty, and each route was read as one-way. If they are two-way, fill in the other half.',
      true,
    );
}

/** Reads a matrix of supplies or demands: a row for each site, and a column for each product. */
export function readProductMatrix(matrix: Matrix, cells: CellReader, draft: NetworkDraft): void {
  const { area, role } = matrix;
  const { rows, columns } = labelsOf(matrix);
  rows.forEach((name, i) =>
    columns.forEach((label, j) => {
      const [row, at] = [area.top + i, area.left + j];
      const text = cells.number(row, at, matrix);
      if (text === undefined) return;
      draft.sites.note(draft.sites.mention(name), {
        role,
        text,
        product: draft.product(label),
        cells,
        row,
        column: { ...matrix, at },
      });
    }),
  );
}

/** Each row and column in use, with its site. */
function sitesOf(
  matrix: Matrix,
  cells: CellReader,
  draft: NetworkDraft,
): Record<'rows' | 'columns', [at: number, site: number][]> {
  const { view, area } = matrix;
  const { rows, columns } = labelsOf(matrix);
  const along = (names: string[], isRows: boolean): [number, number][] => {
    const seen = new Set<string>();
    return names.flatMap((name, index): [number, number][] => {
      const at = (isRows ? area.top : area.left) + index;
      const line = (isRows ? columns : rows).map((_, k) =>
        isRows ? view.text(at, area.left + k) : view.text(area.top + k, at),
      );
      const [row, column] = isRows ? [at, area.left] : [area.top, at];
      const what = isRows ? 'row' : 'column';
      if (
        line.every((cell) => cell === '') &&
        (name === '' || draft.sites.find(name) === undefined)
      )
        return [];
      if (name === '') cells.fail(row, column, `This ${what} of the matrix has no name.`);
      if (seen.has(name))
        cells.fail(row, column, `Two ${what}s of this matrix are called ${excerpt(name)}.`);
      seen.add(name);
      return [[at, draft.sites.mention(name)]];
    });
  };
  return { rows: along(rows, true), columns: along(columns, false) };
}

/** Goods go from those who have them to those who want them, whichever the rows are. */
function isFlipped(matrix: Matrix, { sites, tables }: NetworkDraft): boolean {
  if (matrix.flipped !== undefined) return matrix.flipped;
  const { rows, columns } = labelsOf(matrix);
  const giving = (names: readonly string[]): number =>
    names.reduce(
      (sum, name) =>
        sum +
        Math.sign(
          sites.factsOf(sites.find(name) ?? -1).reduce((own, fact) => own + gives(fact), 0),
        ),
      0,
    );
  const lead = giving(rows) - giving(columns);
  const twin = tables.find(
    (each) =>
      each.kind === 'matrix' &&
      each.flipped !== undefined &&
      String(labelsOf(each).rows) === String(rows) &&
      String(labelsOf(each).columns) === String(columns),
  );
  return twin?.kind === 'matrix' ? twin.flipped === true : lead < 0;
}

function gives({ role, text, kind }: SiteFact): number {
  if (role === 'supply' || role === 'offer') return Math.sign(Number(text));
  if (role === 'demand' || role === 'uptake') return -Math.sign(Number(text));
  if (role !== 'capacity' && role !== 'amount') return 0;
  return kind === 'customer' || Number(text) < 0
    ? -1
    : kind === 'plant' || kind === 'supplier'
      ? 1
      : 0;
}
