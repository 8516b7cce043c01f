import { isFigure, isWord } from '../grid/cells.ts';
import { type Area, type SheetView, span } from '../grid/sheet.ts';
import { FIGURES, isObjective, namesMeasure, readHeading, ROLE_LABELS } from '../roles.ts';
import { labelsBeside, type RoleMark } from './marked-lists.ts';
import { type Matrix, turned } from './tables.ts';

/** People select the labels with the figures. */
export function withoutLabels({ area, role }: RoleMark, view: SheetView): RoleMark {
  if (!FIGURES.includes(role)) return { area, role };
  let { top, left } = area;
  const [bottom, right] = [
    Math.min(area.bottom, view.sheet.rowCount - 1),
    Math.min(area.right, view.sheet.width - 1),
  ];
  const areLabels = (cells: string[]): boolean => !cells.some(isFigure) && cells.some(isWord);
  // The first cell of a row of dashes is its label.
  const rowAt = (row: number): string[] =>
    span(Math.min(left + 1, right), right).map((at) => view.text(row, at));
  while (top < bottom && areLabels(rowAt(top))) top++;
  while (left < right && areLabels(span(top, bottom).map((row) => view.text(row, left)))) left++;
  return { area: { sheet: area.sheet, top, left, bottom, right }, role };
}

export function markedMatrix(mark: RoleMark, view: SheetView, marks: readonly RoleMark[]): Matrix {
  const { area, role } = mark;
  const across: Area = turned(view).area(area.top, area.left, area.bottom, area.right);
  const labels = {
    column: labelsBeside(view, area, marks),
    row: labelsBeside(turned(view), across, marks),
  };
  const above = (labels.row < 0 ? area.top : labels.row) - 1;
  const titles = [
    view.text(labels.row, labels.column),
    view.text(above, labels.column),
    view.text(above, area.left),
    view.sheet.text ? '' : view.sheet.name,
  ];
  const rank = marks.filter((each) => isObjective(each.role)).indexOf(mark);
  const measure =
    titles.find((each) => namesMeasure(readHeading(each))) ??
    (rank === 0 ? 'Cost' : `Objective ${rank + 1}`);
  const title = isObjective(role) ? measure : ROLE_LABELS[role];
  const { name, unit } = readHeading(title);
  return { kind: 'matrix', view, area, labels, role, name, unit, title, caption: '', stated: true };
}
