import { isFigure, isWord, nameKey, SIGN } from '../grid/cells.ts';
import { overlap, type SheetView, span } from '../grid/sheet.ts';
import {
  AMOUNTS,
  type Heading,
  isObjective,
  namesKind,
  namesMeasure,
  namesSites,
  readHeading,
  type Role,
} from '../roles.ts';
import { kindIn, OUTCOME, SHIPMENTS, words } from '../vocabulary.ts';
import { captionText, EARLIER_PLAN, type Survey } from './lists.ts';
import type { Panel } from './panels.ts';
import {
  type Field,
  isSumOf,
  labelsOf,
  type List,
  type ListColumn,
  type Matrix,
  roughValue,
  turned,
} from './tables.ts';

/** A matrix with the lists along its edges, before it is compared with the others. */
export interface Tableau {
  /** Missing where the panel is only a list that runs across the sheet. */
  readonly matrix?: Matrix;
  readonly margins: readonly List[];
  /** What its title says that it holds. */
  readonly holds: 'measure' | 'bound' | 'plan' | 'amounts' | 'unknown';
}

const MARGIN_ROLES: readonly Role[] = [...AMOUNTS, 'capacity', 'throughput'];

/** The role of a label at a matrix's edge. "Demand 1" and "B" name sites. */
function marginRole(label: string, isColumn: boolean): Role | undefined {
  const { role, name } = readHeading(label);
  const plain = words(name);
  if (label === '') return 'ignored';
  if (/(^| )\p{L}$|\d$/u.test(plain)) return undefined;
  if (role && /\b(truck|lorry|vehicle|route|lane|arc)\b/.test(plain)) return 'ignored';
  if (role && MARGIN_ROLES.includes(role)) return role;
  if (role === 'min' && !OUTCOME.test(plain)) return role;
  const isRemark = isColumn && /^(notes?|comments?|remarks?|sign)$/.test(plain);
  return isRemark || (OUTCOME.test(plain) && plain.split(' ').length < 4) ? 'ignored' : undefined;
}

/** The panel as a matrix, if it has the shape of one: labels on two sides, and figures within. */
export function tableauOf(panel: Panel, surveys: readonly Survey[]): Tableau | undefined {
  const { view, header } = panel;
  const leading = surveys.findIndex(({ isText }) => !isText);
  const key = surveys[Math.max(0, leading - 1)];
  const columns = span(key.at + 1, panel.right).filter(
    (at) => view.text(header, at) !== '' || surveys[at - panel.left].cells.length > 0,
  );
  const rows = span(panel.top, panel.bottom).filter((row) =>
    span(key.at, panel.right).some((at) => view.text(row, at) !== ''),
  );
  const inner = {
    columns: columns.filter((at) => !marginRole(view.text(header, at), true)),
    rows: rows.filter((row) => !marginRole(view.text(row, key.at), false)),
  };
  const isListLike = ({ role, name, isText }: Survey): boolean =>
    isText ||
    (name.length > 1 && role !== null && !['ignored', 'from', 'to', ...AMOUNTS].includes(role));
  if (
    leading < 0 ||
    inner.columns.length === 0 ||
    inner.columns.some((at) => isListLike(surveys[at - panel.left]))
  )
    return undefined;

  const [left, right] = [inner.columns[0], inner.columns.at(-1) ?? 0];
  const [top, bottom] = [inner.rows[0] ?? panel.top, inner.rows.at(-1) ?? panel.top - 1];
  const caption = captionText(panel);
  const edges = {
    columns: columns.filter((at) => at < left || at > right),
    rows: rows.filter((row) => row < top || row > bottom),
  };
  const beside = margin(view, { header, top, bottom, caption }, key.at, edges.columns, [
    left,
    right,
  ]);
  const beneath = margin(
    turned(view),
    { header: key.at, top: left, bottom: right, caption },
    header,
    edges.rows,
    [top, bottom],
  );
  const margins = [beside, beneath].filter(({ columns }) => columns.length > 1);
  if (inner.rows.length === 0)
    return hasAmounts(beneath)
      ? { margins: [{ ...beneath, isMargin: false }], holds: 'amounts' }
      : undefined;
  if (inner.columns.length === 1 && !hasAmounts(beneath)) return undefined;

  const area = view.area(top, left, bottom, right);
  const titles = [key.title, panel.caption?.text ?? '', view.sheet.text ? '' : view.sheet.name];
  const { holds, ...field } =
    titles.map(readTitle).find((each) => each.holds !== 'unknown') ?? readTitle('');
  const matrix: Matrix = {
    kind: 'matrix',
    ...field,
    unit:
      field.unit ||
      titles.map((title) => readHeading(title).unit).find((unit) => unit.includes('/')) ||
      surveys[left - panel.left].unit,
    view,
    area,
    labels: { column: key.at, row: header },
    captionArea: panel.caption?.area,
    flipped: isFlipped(panel, key, beside, beneath),
    caption: titles.join(' '),
  };
  const isDecision = view.sheet.decisions?.some((each) => overlap(each, area));
  const isEmpty = inner.rows.every((row) =>
    inner.columns.every((at) => !isFigure(view.value(row, at)) || roughValue(view, row, at) === 0),
  );
  const isPlan =
    isDecision ||
    (isEmpty && holds !== 'bound') ||
    (holds !== 'measure' && meetsDemand(matrix, margins));
  return { matrix, margins, holds: isPlan ? 'plan' : holds };
}

function readTitle(title: string): Field & Pick<Tableau, 'holds'> {
  const heading: Heading = readHeading(title.replace(/:$/, ''));
  const plain = words(heading.name);
  const as = (holds: Tableau['holds'], role: Role): ReturnType<typeof readTitle> => ({
    ...heading,
    name: shortName(heading.name),
    title,
    role,
    holds,
  });
  if (heading.stated && isObjective(heading.role)) return as('measure', heading.role);
  if (/^total\b/.test(plain)) return as('plan', 'ignored');
  if (heading.role === 'capacity' || heading.role === 'lower') return as('bound', heading.role);
  if (namesMeasure(heading) || (heading.role === null && heading.unit.includes('/')))
    return as('measure', 'min');
  if (/\b(limits?|bounds?|max|maximum)\b/.test(plain))
    return as('bound', /\b(lower|min)/.test(plain) ? 'lower' : 'capacity');
  if (
    heading.role === 'amount' ||
    (SHIPMENTS.test(plain) && !/\d|\b(problem|model|data)\b/.test(plain))
  )
    return as('plan', 'ignored');
  if (
    AMOUNTS.includes(heading.role as Role) &&
    plain.length > 1 &&
    !/\b(supply\b.*demand|demand\b.*supply)/.test(plain)
  )
    return as('amounts', 'ignored');
  return { role: 'min', name: 'Cost', unit: '', title, holds: 'unknown' };
}

/** A title may be a whole sentence, where an objective needs a name. */
function shortName(name: string): string {
  const short = name
    .replace(/^table \d+\W*/i, '')
    .replace(/\s(matrix|table)\b|(\s(from|between|for|in|by)\s|,|\s[-–]\s).*/gi, '');
  return namesMeasure(readHeading(short)) ? short : name;
}

function margin(
  view: SheetView,
  extent: Pick<List, 'header' | 'top' | 'bottom' | 'caption'>,
  key: number,
  edges: readonly number[],
  [first, last]: readonly number[],
): List {
  const rows = span(extent.top, extent.bottom);
  const columns = edges.map((at): ListColumn => {
    const title = view.text(extent.header, at);
    const column = { ...readHeading(title.replace(/:$/, '')), title, at };
    const role = marginRole(title, true) ?? 'ignored';
    const cells = rows.map((row) => view.text(row, at));
    if (cells.every((cell) => SIGN.test(cell))) return { ...column, role: 'sign' };
    if (!cells.some(isFigure))
      return { ...column, role: cells.some(isWord) && title !== '' ? role : 'ignored' };
    if (role !== 'ignored') return { ...column, role };
    const isSum = rows.every(
      (row) =>
        view.formula(row, at) || isSumOf(turned(view), at, row, { top: first, bottom: last }),
    );
    const leftOut = {
      why: 'If it holds supplies or demands, say so in its heading.',
      serious: true,
    };
    return { ...column, ...(isSum ? EARLIER_PLAN : { role, leftOut }) };
  });
  const title = view.text(extent.header, key);
  const names: ListColumn = { at: key, role: 'from', name: '', unit: '', title };
  return { kind: 'list', view, ...extent, columns: [names, ...columns], isMargin: true };
}

export function hasAmounts({ columns }: List): boolean {
  return columns.some(({ role }) => MARGIN_ROLES.includes(role));
}

export function hasDemand({ columns }: List): boolean {
  return columns.some(({ role }) => role === 'demand' || role === 'uptake');
}

function isFlipped(panel: Panel, key: Survey, beside: List, beneath: List): boolean | undefined {
  if (hasDemand(beside) !== hasDemand(beneath)) return hasDemand(beside);
  const corner = words(key.title);
  const above = span(key.at + 1, panel.right).map((at) =>
    words(panel.view.text(panel.header - 1, at)),
  );
  if (/^from\b/.test(corner) || above.includes('to')) return false;
  if (/^to$/.test(corner) || above.includes('from')) return true;
  return (namesKind(key) || namesSites(key)) && kindIn(key.name) === 'customer' ? true : undefined;
}

/** Figures that add up to each demand are shipments, whatever they are called. */
export function meetsDemand(matrix: Matrix, lists: readonly List[]): boolean {
  const { view, area } = matrix;
  const { rows, columns } = labelsOf(matrix);
  const demands = new Map<string, number>();
  for (const list of lists) {
    const [key, demand] = (['from', 'demand'] as const).map((role) =>
      list.columns.find((each) => each.role === role),
    );
    if (!key || !demand) continue;
    for (const row of span(list.top, list.bottom))
      demands.set(nameKey(list.view.value(row, key.at)), roughValue(list.view, row, demand.at));
  }
  const meets = (labels: string[], sum: (at: number) => number): boolean =>
    labels.every(
      (label, at) => demands.get(label) && Math.abs(sum(at) / (demands.get(label) ?? 0) - 1) < 1e-6,
    );
  const cell = (row: number, column: number): number =>
    roughValue(view, area.top + row, area.left + column);
  return (
    meets(columns, (column) => rows.reduce((sum, _, row) => sum + cell(row, column), 0)) ||
    meets(rows, (row) => columns.reduce((sum, _, column) => sum + cell(row, column), 0))
  );
}
