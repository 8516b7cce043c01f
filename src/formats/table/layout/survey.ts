import { unguarded } from '../../csv-text.ts';
import { isFigure, isWord, NOTHING, SIGN } from '../grid/cells.ts';
import { overlap, span } from '../grid/sheet.ts';
import { type Heading, readHeading, type Role } from '../roles.ts';
import { statusIn, words } from '../vocabulary.ts';
import type { SheetPanel } from './panels.ts';
import { EARLIER_PLAN, type List, type ListColumn, MAY_MATTER, sampleRows } from './tables.ts';

/** A column's heading, and what its cells look like. */
export interface ColumnSurvey extends Heading {
  readonly at: number;
  readonly title: string;
  /** Those that are not empty. */
  readonly cells: readonly string[];
  readonly isNumeric: boolean;
  readonly isText: boolean;
  /** Excel's Solver was told to change it. */
  readonly isDecision: boolean;
}

export type Meaning = Pick<ListColumn, 'role' | 'leftOut' | 'end'>;

export const IGNORED: Meaning = { role: 'ignored' };
const CONDITION =
  /\b(week|month|period|day|year|scenario|status|open|closed|active|only|must|allowed)\b/;
/** A second column with one of these roles is left out, where others are refused. */
const SECOND: Partial<Record<Role, Meaning>> = {
  id: IGNORED,
  mode: IGNORED,
  type: MAY_MATTER,
  status: MAY_MATTER,
  product: MAY_MATTER,
  twoWay: MAY_MATTER,
};

export function surveyColumns(panel: SheetPanel): ColumnSurvey[] {
  const { view, header, units, top, bottom, left, right } = panel;
  const columns = span(left, right);
  const titles = columns.map((at) => view.text(header, at));
  const rows = sampleRows(panel)
    .map((row) => columns.map((at) => view.text(row, at)))
    .filter((cells) => cells.some((cell, at) => cell !== titles[at]));
  return columns.map((at, index) => {
    const cells = rows.map((row) => row[index]).filter((cell) => cell !== '');
    const [figures, texts] = [cells.filter(isFigure).length, cells.filter(isWord).length];
    const heading = readHeading(unguarded(String(view.value(header, at))));
    const under = view.text(units, at);
    const isOwnUnit = under !== titles[index] && !NOTHING.test(under) && figures > 0;
    const body = view.area(top, at, bottom, at);
    return {
      ...heading,
      unit: heading.unit || (isOwnUnit ? under.replace(/^[[(]|[\])]$|^in /g, '') : ''),
      at,
      title: titles[index],
      cells,
      isNumeric: figures > 0 && figures >= texts,
      isText: texts > figures || (figures === 0 && index === 0 && cells.length > 0),
      isDecision: (view.sheet.decisions ?? []).some((area) =>
        overlap({ ...area, sheet: body.sheet }, body),
      ),
    };
  });
}

/** The panel as a list. `meaningOf` is asked about the columns that only its kind can tell. */
export function listOf(
  panel: SheetPanel,
  surveys: readonly ColumnSurvey[],
  meaningOf: (survey: ColumnSurvey) => Meaning,
): List {
  const { view, header, top, bottom } = panel;
  const columns: ListColumn[] = [];
  for (const survey of surveys) {
    const { at, name, unit, title, stated, cells } = survey;
    let meaning = meaningOf(survey);
    if (meaning.role !== 'from' && meaning.role !== 'to') {
      if (cells.length > 0 && cells.every((cell) => SIGN.test(cell))) meaning = { role: 'sign' };
      else if (survey.isDecision) meaning = EARLIER_PLAN;
      else if (title === '' && meaning === IGNORED && survey.isNumeric && at > panel.left)
        meaning = MAY_MATTER;
    }
    if (columns.some(({ role }) => role === meaning.role))
      meaning = SECOND[meaning.role] ?? meaning;
    if (title !== '' || cells.length > 0)
      columns.push({ at, name, unit, title, stated, ...meaning });
  }
  const width = view.sheet.row(header).length;
  return { kind: 'list', view, header, top, bottom, columns, caption: captionText(panel), width };
}

export function captionText({ caption, view: { sheet } }: SheetPanel): string {
  return caption?.text ?? (sheet.text ? '' : sheet.name);
}

/** Each cell says open or closed, or yes or no. */
export function holdsStatuses({ name, cells }: ColumnSurvey): boolean {
  return cells.every((cell) => statusIn(cell, name));
}

/** Words may be mere remarks. Yes and no, or a period, are likely to be conditions. */
export function unknownText(survey: ColumnSurvey): Meaning {
  const { name, cells } = survey;
  const isFlag = holdsStatuses(survey) && cells.every((cell) => words(cell) !== '');
  return cells.length > 0 && (isFlag || CONDITION.test(words(name))) ? MAY_MATTER : IGNORED;
}
