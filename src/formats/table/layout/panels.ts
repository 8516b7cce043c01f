import { isFigure, isUnit, isWord, NOTHING } from '../grid/cells.ts';
import { type Area, covers, type Sheet, SheetView, span } from '../grid/sheet.ts';
import { namesAmount, namesMeasure, readHeading, subjectOf } from '../roles.ts';
import { SUMMARY, words } from '../vocabulary.ts';
import { type ColumnRun, nextFilledRow, runsUnder, textsIn } from './runs.ts';

/** A row of headings and the rows that belong under it, whatever they turn out to mean. */
export interface SheetPanel extends ColumnRun {
  readonly view: SheetView;
  readonly header: number;
  /** A row of units under the header, or −1. */
  readonly units: number;
  readonly top: number;
  readonly bottom: number;
  readonly subject: ReturnType<typeof subjectOf>;
  readonly caption?: { readonly text: string; readonly area: Area };
}

/** A sheet with more rows than this that belong to nothing is not searched to its end. */
const MOST_STRAY_ROWS = 500;
const MOST_PANELS = 200;
const REMARK = /^(notes?|n\.?b\.?|source:|\*)|:$/i;

/** From the top down, and from left to right. */
export function findPanels(sheet: Sheet): SheetPanel[] {
  const view = new SheetView(sheet);
  const panels: SheetPanel[] = [];
  let strays = 0;
  for (let row = 0; row < sheet.rowCount && strays < MOST_STRAY_ROWS; row++) {
    const taken = panels.filter(({ bottom }) => bottom >= row);
    const isFree = (at: number): boolean => !taken.some((p) => at >= p.left && at <= p.right);
    const whole = taken.find(({ left, right }) => left === 0 && right >= sheet.width - 1);
    if (whole) row = whole.bottom;
    if (whole || !sheet.row(row).some((value, at) => value !== '' && isFree(at))) continue;
    const found = runsUnder(view, row, isFree).filter((run) => isHeader(view, row, run));
    if (found.length === 0) strays++;
    for (const run of found)
      if (panels.length < MOST_PANELS) panels.push(panelAt(view, row, run, panels));
  }
  return panels;
}

/** Headings that we know, or labels with figures under them. */
function isHeader(view: SheetView, row: number, run: ColumnRun): boolean {
  const cells = textsIn(view, row, run);
  const subject = subjectOf(cells);
  const [corner, ...labels] = cells;
  if (subject === 'routes' || (subject && !cells.some(isFigure))) return true;
  const filled = labels.filter((cell) => cell !== '');
  if (isFigure(corner) || cells.length < 2) return false;
  const first = nextFilledRow(view, unitsRow(view, row, run) ?? row, run);
  const below = textsIn(view, first, run);
  if (filled.some(isFigure))
    return isCounting(filled.filter(isFigure)) && below[0] !== '' && below.slice(1).some(isFigure);
  if (filled.length === 0) return namesAmount(corner) && isWord(below[0]) && isFigure(below[1]);
  const hasFigures = (texts: string[]): boolean =>
    labels.some((label, at) => label !== '' && isFigure(texts[at + 1]));
  if (hasFigures(below)) return true;
  // The first row of a matrix may hold nothing but dashes, and a matrix to be filled in, nothing.
  const second = textsIn(view, first + 1, run);
  return (
    filled.length > 1 &&
    below[0] !== '' &&
    second[0] !== '' &&
    ![below, second].some((texts) => texts.slice(1).some(isWord))
  );
}

/** Numbers are taken for labels only if they count: 1, 2, 3. */
export function isCounting(cells: readonly string[]): boolean {
  return (
    cells.length > 1 &&
    cells.every((cell, at) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + at)
  );
}

function unitsRow(view: SheetView, header: number, run: ColumnRun): number | undefined {
  const headings = textsIn(view, header, run);
  const row = nextFilledRow(view, header, run);
  const cells = textsIn(view, row, run);
  const isFiller = (cell: string, at: number): boolean =>
    NOTHING.test(cell) ||
    cell === headings[at] ||
    /^(units?|einheit|unité|name|text):?$/i.test(cell);
  const holdsUnits = cells.every((cell, at) => isFiller(cell, at) || isUnit(cell));
  return holdsUnits &&
    isFiller(cells[0], 0) &&
    cells.some((cell, at) => isUnit(cell) && !isFiller(cell, at))
    ? row
    : undefined;
}

function panelAt(
  view: SheetView,
  header: number,
  run: ColumnRun,
  earlier: readonly SheetPanel[],
): SheetPanel {
  const units = unitsRow(view, header, run) ?? -1;
  const subject = subjectOf(textsIn(view, header, run));
  const top = Math.max(header, units) + 1;
  const start = { ...run, view, header, units, top, subject };
  return { ...start, bottom: lastRow(start), caption: captionOf(start, earlier) };
}

/** Empty rows and subheadings do not end a table. Another table's header does. */
function lastRow(panel: Omit<SheetPanel, 'bottom'>): number {
  const { view, top, subject } = panel;
  const headings = textsIn(view, panel.header, panel);
  let last = top - 1;
  for (let row = top; row < view.sheet.rowCount; row++) {
    const follows = row === last + 1;
    if (follows && subject === 'routes' && hasFigure(view, row, panel)) {
      last = row;
      continue;
    }
    const cells = textsIn(view, row, panel);
    const filled = cells.filter((cell) => cell !== '');
    if (filled.length === 0) continue;
    const repeats = cells.every((cell, at) => cell === headings[at]);
    if (repeats && subject === 'routes') continue;
    if (last >= top && (repeats || startsTable(panel, row, follows, headings))) break;
    if (filled.length > 1 || isFigure(filled[0])) {
      if (follows || last < top || resumes(panel, cells, filled)) last = row;
    } else if (follows && subject === null && cells[0] !== '' && !hasFigure(view, last, panel)) {
      // A matrix that is yet to be filled in has only its labels.
      last = row;
    }
  }
  return last;
}

function hasFigure(view: SheetView, row: number, { left, right }: ColumnRun): boolean {
  const cells = view.sheet.row(row);
  for (let at = Math.min(right, cells.length - 1); at >= left; at--)
    if (isFigure(cells[at] ?? '')) return true;
  return false;
}

function startsTable(
  panel: Omit<SheetPanel, 'bottom'>,
  row: number,
  follows: boolean,
  headings: readonly string[],
): boolean {
  const { view, left, right } = panel;
  const cells = textsIn(view, row, panel);
  const [corner, ...rest] = cells;
  const sameLabels =
    rest.length > 1 &&
    rest.slice(0, 2).every((cell, at) => cell !== '' && cell === headings[at + 1]);
  if (cells.some(isFigure)) {
    // Only a matrix whose columns are numbered has figures in its header.
    const isCorner =
      corner === '' || namesMeasure(readHeading(corner)) || (sameLabels && isWord(corner));
    if (follows || !isCorner) return false;
  } else if (follows) {
    const subject = subjectOf(cells);
    // A route may lead from Source to Sink, but then it has no heading for a cost.
    const hasHeadings = hasFigure(view, row - 1, panel) && cells.slice(2).some(isWord);
    return (
      sameLabels ||
      subject === 'sites' ||
      (subject === 'routes' && (panel.subject !== subject || hasHeadings))
    );
  }
  return runsUnder(view, row, () => true).some(
    (run) => run.left <= right && run.right >= left && isHeader(view, row, run),
  );
}

/** Whether a row after a gap is more of the same table, and not a result or a remark. */
function resumes(
  { subject }: Pick<SheetPanel, 'subject'>,
  cells: readonly string[],
  filled: readonly string[],
): boolean {
  const [label] = filled;
  if (filled.length < 2) return false;
  if (subject !== 'routes' && namesAmount(label)) return filled.length > 2 || cells.length < 4;
  if (filled.length === 2 && (SUMMARY.test(words(label)) || REMARK.test(label))) return false;
  if (subject === 'routes') return filled.length > 2 || cells.length === 2 || !isFigure(cells[1]);
  return cells[0] !== '' && (subject === 'sites' || 2 * filled.length > cells.length);
}

/** The nearest text that stands alone just above the header, or beside it on its left. */
function captionOf(
  panel: Omit<SheetPanel, 'bottom'>,
  earlier: readonly SheetPanel[],
): SheetPanel['caption'] {
  const { view, header, left, right } = panel;
  const isTaken = (row: number, at: number): boolean =>
    earlier.some((other) =>
      covers(view.area(other.header, other.left, other.bottom, other.right), row, at),
    );
  const places = [
    [header, left - 1],
    ...[1, 2].flatMap((up) => span(left, right).map((at) => [header - up, at])),
  ];
  const found = places.find(([row, at]) => {
    const text = view.text(row, at);
    return (
      isWord(text) &&
      !isTaken(row, at) &&
      !(row < header && text === view.text(header, at)) &&
      !/^(to|from|destinations?|sources?|origins?)$/.test(words(text))
    );
  });
  return found && { text: view.text(found[0], found[1]), area: view.area(found[0], found[1]) };
}
