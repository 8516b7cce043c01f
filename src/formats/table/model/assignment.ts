import { isFigure } from '../grid/cells.ts';
import { CellError, span } from '../grid/sheet.ts';
import { columnFor, isSumOf, labelsOf, type Matrix, type Table, turned } from '../layout/tables.ts';
import { COST, TASK, words, WORKER } from '../vocabulary.ts';
import type { Amount } from './amounts.ts';
import type { NetworkDraft } from './draft.ts';

const [WORKERS, TASKS] = [WORKER, TASK].map((pattern) => new RegExp(`\\b(${pattern})\\b`));

/** Whether tables without supplies or demands pair workers with tasks. */
export function isAssignment(tables: readonly Table[]): boolean {
  const [first] = tables;
  if (first.kind === 'list') {
    const [from, to] = (['from', 'to'] as const).map((role) =>
      words(columnFor(first, role)?.name ?? ''),
    );
    return WORKERS.test(from) && TASKS.test(to);
  }
  if (
    !tables.every(
      (each) =>
        each.kind === 'matrix' && String(labelsOf(each).rows) === String(labelsOf(first).rows),
    )
  )
    return false;
  const { rows, columns } = labelsOf(first);
  if (rows.length < 2 || columns.length < 2) return false;
  // The same names on both sides make a table of distances, and a gap in the corner, a tableau.
  const hasDiagonal = rows.every(
    (_, at) => Number(first.view.value(first.area.top + at, first.area.left + at)) !== 0,
  );
  const sharesNames = rows.some(
    (name) => columns.includes(name) && !(isFigure(name) && hasDiagonal),
  );
  if (!sharesNames && hasMargins(first))
    throw new CellError(
      first.view.sheet,
      first.area,
      'The last row and column of this matrix may be demands and supplies, but no word says so. Head them Demand and Supply, or mark the cells in the workbench.',
    );
  return !sharesNames;
}

function hasMargins({ view, area }: Matrix): boolean {
  const { top, left, bottom, right } = area;
  const isFull =
    span(top, bottom - 1).every((row) => isFigure(view.value(row, right))) &&
    span(left, right - 1).every((at) => isFigure(view.value(bottom, at)));
  const isSum =
    isSumOf(view, bottom, right, { top, bottom: bottom - 1 }) &&
    isSumOf(turned(view), right, bottom, { top: left, bottom: right - 1 });
  return isFull && (!isFigure(view.value(bottom, right)) || (isSum && bottom - top > 1));
}

/** Each of the smaller side gets exactly one of the larger, which is used at most once. */
export function assign(draft: NetworkDraft, first: Table): Amount[] {
  const { sites, routes, remarks } = draft;
  const tails = new Set(routes.from.view());
  const twins = new Map<number, number>();
  routes.to.view().forEach((site, route) => {
    if (tails.has(site) && !twins.has(site)) twins.set(site, sites.add(`Task ${sites.keys[site]}`));
    routes.to.set(route, twins.get(site) ?? site);
    if (Number.isNaN(routes.capacity.at(route))) routes.capacity.set(route, 1);
  });
  const others = span(0, sites.keys.length - 1).filter((site) => !tails.has(site));
  if (twins.size > 0)
    for (const site of span(0, sites.keys.length - twins.size - 1))
      sites.keys[site] = `${tails.has(site) ? 'Worker' : 'Task'} ${sites.keys[site]}`;
  const spare = tails.size - others.length;
  const clues =
    first.kind === 'matrix'
      ? words(
          [
            first.title,
            first.view.text(first.labels.row, first.labels.column),
            ...Object.values(labelsOf(first)).map(([name]) => name),
          ].join(' '),
        )
      : 'worker';
  const isCalledSo =
    WORKERS.test(clues) ||
    TASKS.test(clues) ||
    /\bassign/.test(clues) ||
    (COST.test(clues) && spare === 0);
  const rule =
    spare === 0
      ? 'each is paired with exactly one of the other side'
      : `${Math.min(tails.size, others.length)} pairs are made, and ${Math.abs(spare)} of the larger side ${Math.abs(spare) === 1 ? 'stays' : 'stay'} without`;
  remarks.add('assignment', {
    message: `There are no supplies or demands, so this was read as an assignment: ${rule}.`,
    ...((!isCalledSo || spare < 0) && { serious: true }),
  });
  return [
    ...[...tails].map((site) => ({ site, product: 0, text: '1', atMost: spare > 0 })),
    ...others.map((site) => ({ site, product: 0, text: '-1', atMost: spare < 0 })),
  ];
}
