import { isFigure, isWord, SIGN } from '../grid/cells.ts';
import { type SheetView, span } from '../grid/sheet.ts';
import {
  isObjective,
  namesKind,
  namesMeasure,
  namesSites,
  readHeading,
  subjectOf,
} from '../roles.ts';

/** Columns that stand side by side. */
export interface ColumnRun {
  readonly left: number;
  readonly right: number;
}

/** How far under a row we look to see which of its columns are in use. */
const ROWS_AHEAD = 3;
const LONGEST_GAP = 3;
const WIDEST_GAP = 6;
const MOST_COLUMNS_SPLIT = 30;

export function textsIn(view: SheetView, row: number, { left, right }: ColumnRun): string[] {
  return span(left, right).map((at) => view.text(row, at));
}

/** The next row with something in these columns, if it is near; otherwise an empty one. */
export function nextFilledRow(view: SheetView, row: number, run: ColumnRun): number {
  let next = row + 1;
  while (next <= row + LONGEST_GAP && textsIn(view, next, run).every((text) => text === '')) next++;
  return next;
}

/** If this row held headers, the columns of each table under it. */
export function runsUnder(
  view: SheetView,
  row: number,
  isFree: (at: number) => boolean,
): ColumnRun[] {
  const runs: ColumnRun[] = [];
  for (const part of filledRuns(view, row, isFree)) {
    const before = runs.at(-1);
    const isNear =
      before &&
      part.left - before.right <= WIDEST_GAP &&
      span(before.right, part.left).every(isFree);
    if (isNear && continues(view, row, before, part))
      runs[runs.length - 1] = { left: before.left, right: part.right };
    else runs.push(part);
  }
  return runs
    .map((run, at) =>
      withLabels(
        view,
        row,
        run,
        (column) => isFree(column) && column > (runs[at - 1]?.right ?? -1),
      ),
    )
    .flatMap((run) => splitAdjoining(view, row, run));
}

function filledRuns(view: SheetView, row: number, isFree: (at: number) => boolean): ColumnRun[] {
  const runs: { left: number; right: number }[] = [];
  view.sheet.row(row).forEach((_, at) => {
    if (view.text(row, at) === '' || !isFree(at)) return;
    const last = runs.at(-1);
    if (last?.right === at - 1) last.right = at;
    else runs.push({ left: at, right: at });
  });
  return runs;
}

function cellsUnder(view: SheetView, row: number, at: number, run: ColumnRun): string[] {
  const first = nextFilledRow(view, row, run);
  return span(first, first + ROWS_AHEAD - 1).map((each) => view.text(each, at));
}

/** Whether the headings after a column without one are more of the same table. */
function continues(view: SheetView, row: number, before: ColumnRun, part: ColumnRun): boolean {
  const whole = { left: before.left, right: part.right };
  const under = (at: number): string[] => cellsUnder(view, row, at, whole);
  const hasFigures = ({ left, right }: ColumnRun): boolean =>
    span(left, right).some((at) => under(at).some(isFigure));
  const [earlier, later] = [before, part].map((run) => textsIn(view, row, run));
  const between = span(before.right + 1, part.left - 1).map(under);
  if (between.flat().some((cell) => SIGN.test(cell))) return true;
  const [isGap, isLabelled] = [
    between.some((cells) => cells.every((cell) => cell === '')),
    between.at(-1)?.[0] !== '',
  ];
  const first = readHeading(later[0]);
  if (subjectOf(later) && (subjectOf(earlier) || hasFigures(before))) return false;
  if (subjectOf([...earlier, ...later]) === 'routes' && !(subjectOf(earlier) && hasFigures(before)))
    return true;
  // The row labels of a matrix have no heading.
  if (isLabelled && (isGap || !subjectOf(earlier))) return false;
  const own = under(part.left);
  if (first.role === null || isObjective(first.role)) {
    const isFull = under(before.right).every((cell, at) => cell === '' || own[at] !== '');
    if (!isGap) return true;
    return isFull && !own.some(isWord) && own.some(isFigure) && !namesSites(first);
  }
  return first.role !== 'ignored' || later.length > 1 || !isGap;
}

/** Takes in a column of row labels on the left or, beside a lone heading, one of figures. */
function withLabels(
  view: SheetView,
  row: number,
  run: ColumnRun,
  isFree: (at: number) => boolean,
): ColumnRun {
  const { left, right } = run;
  const wider = { left: Math.max(0, left - 1), right };
  const [own, beside] = [left, left - 1].map((at) => cellsUnder(view, row, at, wider));
  const isKeyed =
    own.slice(0, 2).every(isWord) ||
    (view.text(row, left).length > 1 && subjectOf(textsIn(view, row, run)) === 'routes');
  if (
    left > 0 &&
    isFree(left - 1) &&
    !isKeyed &&
    !namesSites(readHeading(view.text(row, left))) &&
    beside.slice(0, 2).some((cell) => cell !== '')
  )
    return wider;
  return left === right && isFree(right + 1) ? { left, right: right + 1 } : run;
}

/** Two lists may stand side by side with no empty column between them. */
function splitAdjoining(view: SheetView, row: number, run: ColumnRun): ColumnRun[] {
  const cells = textsIn(view, row, run);
  if (cells.length > MOST_COLUMNS_SPLIT || cells.some(isFigure)) return [run];
  const at = cells.findIndex(
    (_, at) => at > 1 && areTwoHeaders(cells.slice(0, at), cells.slice(at)),
  );
  if (at < 0) return [run];
  const rest = splitAdjoining(view, row, { left: run.left + at, right: run.right });
  return [{ left: run.left, right: run.left + at - 1 }, ...rest];
}

function areTwoHeaders(earlier: readonly string[], later: readonly string[]): boolean {
  const key = readHeading(later[0]);
  if (!(key.role === 'from' || (key.role === null && namesSites(key)))) return false;
  const subjects = [subjectOf(earlier), subjectOf(later)];
  if (subjects.includes(null)) return false;
  // "Plant, Supply, Customer, Demand" is two lists. With a cost, it is one flat list.
  if (subjectOf([...earlier, ...later]) === 'sites')
    return namesKind(key) && namesKind(readHeading(earlier[0]));
  const ofRoutes = subjects[0] === 'routes' ? earlier : later;
  return subjects[0] !== subjects[1] && ofRoutes.some((cell) => namesMeasure(readHeading(cell)));
}
