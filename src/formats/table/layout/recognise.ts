import { nameKey } from '../grid/cells.ts';
import type { Sheet } from '../grid/sheet.ts';
import { AMOUNTS, FIGURES, isObjective, namesSites, type Role, SITE_FIGURES } from '../roles.ts';
import { modeIn } from '../vocabulary.ts';
import {
  EARLIER_PLAN,
  keyOf,
  objectiveFor,
  routeList,
  siteList,
  type Survey,
  surveyColumns,
} from './lists.ts';
import { hasAmounts, hasDemand, meetsDemand, type Tableau, tableauOf } from './matrices.ts';
import { findPanels, type Panel } from './panels.ts';
import {
  columnFor,
  type Field,
  labelsOf,
  type List,
  type Matrix,
  sampleRows,
  type Table,
} from './tables.ts';

interface Candidate {
  readonly panel: Panel;
  readonly surveys: readonly Survey[];
  readonly tableau?: Tableau;
}

/** The sheets that Excel's Solver writes about a model. */
export const SOLVER_REPORT = /^(answer|sensitivity|limits|feasibility) report( \d+)?$/i;
/** A longer table is a list. */
const MOST_MATRIX_ROWS = 100_000;

/**
 * The tables whose meaning their words and shapes tell, in the order in which they stand. With
 * `propose`, for a user who will check it, two leading columns of names may be From and To.
 */
export function recogniseTables(sheets: readonly Sheet[], propose = false): Table[] {
  const panels = sheets
    .filter(({ hidden, name }) => !hidden && !SOLVER_REPORT.test(name))
    .flatMap(findPanels);
  const candidates = panels.map(candidateOf);
  const found = new Map<Candidate, readonly Table[]>();
  for (const each of candidates) {
    if (each.panel.subject === 'routes' && !each.tableau)
      found.set(each, [routeList(each.panel, each.surveys)]);
  }
  const routeLists = [...found.values()].flat() as List[];
  const onRoutes = new Set(
    routeLists.flatMap((list) => [...namesIn(list, 'from'), ...namesIn(list, 'to')]),
  );
  const tableaus = candidates.filter((each) => isMatrix(each, candidates, onRoutes));
  const matrices = tableaus.flatMap(({ tableau }) => tableau?.matrix ?? []);
  for (const name of matrices.flatMap((matrix) => Object.values(labelsOf(matrix)).flat()))
    onRoutes.add(name);

  const objectives: Field[] = [...routeLists.flatMap(({ columns }) => columns), ...matrices].filter(
    ({ role }) => isObjective(role),
  );
  for (const each of candidates) {
    if (found.has(each) || tableaus.includes(each)) continue;
    const key = keyOf(each.surveys, onRoutes);
    if (!key) continue;
    const list = siteList(each.panel, each.surveys, key, objectives);
    const has = (roles: readonly Role[]): boolean =>
      list.columns.some(({ role }) => roles.includes(role));
    const isOnRoutes = key.cells.some((cell) => onRoutes.has(nameKey(cell)));
    const isOfSites =
      (isOnRoutes && (key.isText || namesSites(key))) || (onRoutes.size === 0 && namesSites(key));
    if (
      has(['supply', 'demand']) ||
      (namesSites(key) && has(SITE_FIGURES)) ||
      (isOfSites && has([...FIGURES, 'status', 'type', 'name']))
    )
      found.set(each, [list]);
  }
  const lists = [...found.values()].flat() as List[];
  const settled = settle(
    tableaus.flatMap(({ tableau }) => tableau ?? []),
    lists,
    routeLists.length > 0,
    objectives,
  );
  tableaus.forEach((each, at) => found.set(each, settled[at]));

  if (propose && routeLists.length + matrices.length === 0) {
    const likely = candidates.find(
      (each) => !found.has(each) && each.surveys.filter(({ isText }) => isText).length > 1,
    );
    const ends = likely?.surveys.filter(({ isText }) => isText);
    if (likely) found.set(likely, [routeList(likely.panel, likely.surveys, ends)]);
  }
  const tables = candidates.flatMap((each) => found.get(each) ?? []);
  return tables.length === 1 && tables[0].kind === 'list' ? [withPlantCapacity(tables[0])] : tables;
}

/** In a flat list with demands and no supplies, a capacity that is the same for each origin is its. */
function withPlantCapacity(list: List): List {
  const [from, capacity] = [columnFor(list, 'from'), columnFor(list, 'capacity')];
  const ends = list.columns.filter(({ role }) => AMOUNTS.includes(role)).map(({ end }) => end);
  if (!from || !capacity || capacity.end || !ends.includes('to') || ends.includes('from'))
    return list;
  const byOrigin = new Map<string, string>();
  for (const row of sampleRows(list)) {
    const [origin, cell] = [list.view.text(row, from.at), list.view.text(row, capacity.at)];
    if (cell !== '' && (byOrigin.get(origin) ?? cell) !== cell) return list;
    if (cell !== '') byOrigin.set(origin, cell);
  }
  return {
    ...list,
    columns: list.columns.map((each) => (each === capacity ? { ...each, end: 'from' } : each)),
  };
}

function candidateOf(panel: Panel): Candidate {
  const surveys = surveyColumns(panel);
  // In ", U, V, W" the letters are sites, and not the ends of an arc.
  const isLetters =
    surveys[0].isText &&
    surveys[0].role !== 'from' &&
    surveys.every(
      ({ role, name, isNumeric }) =>
        !isObjective(role) &&
        ((role !== 'from' && role !== 'to') || (name.length === 1 && isNumeric)),
    );
  const mayBeMatrix =
    (panel.subject !== 'routes' || (isLetters && surveys.some(({ role }) => role === 'to'))) &&
    panel.bottom - panel.top < MOST_MATRIX_ROWS;
  return { panel, surveys, tableau: mayBeMatrix ? tableauOf(panel, surveys) : undefined };
}

function namesIn(list: List, role: Role): string[] {
  const at = columnFor(list, role)?.at ?? -1;
  return sampleRows(list)
    .map((row) => nameKey(list.view.value(row, at)))
    .filter((name) => name !== '');
}

/** A list of sites has the same shape. But a matrix's columns are sites too, or it stands alone. */
function isMatrix(
  candidate: Candidate,
  all: readonly Candidate[],
  onRoutes: ReadonlySet<string>,
): boolean {
  const { tableau, surveys } = candidate;
  if (!tableau) return false;
  const { matrix, margins, holds } = tableau;
  if (!matrix || margins.some((list) => list.view.across && hasAmounts(list))) return true;
  const others = all.filter((each) => each !== candidate);
  const namedElsewhere = new Set(
    others
      .flatMap((each) => [
        ...each.surveys
          .slice(0, 2)
          .flatMap(({ cells, isText }, at) => (isText || at === 0 ? cells : [])),
        ...(each.tableau ? each.surveys.map(({ title }) => title) : []),
      ])
      .map(nameKey),
  );
  const { columns } = labelsOf(matrix);
  if (columns.some((name) => onRoutes.has(name) || namedElsewhere.has(name)))
    return holds !== 'amounts';
  const hasOwnAmounts = surveys.some(
    ({ role, name }) => name.length > 1 && SITE_FIGURES.includes(role as Role),
  );
  const isAlone =
    matrix.area.bottom > matrix.area.top &&
    onRoutes.size === 0 &&
    !others.some((each) => each.tableau?.matrix);
  return (
    holds !== 'amounts' &&
    (isAlone || (holds === 'measure' && onRoutes.size === 0 && !hasOwnAmounts))
  );
}

/** Says what each matrix is, in the light of the others, and whose margins count. */
function settle(
  tableaus: readonly Tableau[],
  lists: readonly List[],
  hasRouteList: boolean,
  objectives: readonly Field[],
): Table[][] {
  const allLists = [...lists, ...tableaus.flatMap(({ margins }) => margins)];
  const holds = tableaus.map(({ matrix, holds }) => {
    if (!matrix || holds === 'bound') return holds;
    const rivals = tableaus.filter(
      (other) => other.matrix && other.matrix !== matrix && sharesRoutes(matrix, other.matrix),
    );
    if (meetsDemand(matrix, allLists) && (holds !== 'measure' || rivals.length > 0)) return 'plan';
    // "Transport plan" may be the title of the whole sheet.
    const isTitleOnly =
      holds === 'plan' &&
      rivals.length === 0 &&
      !hasRouteList &&
      !matrix.view.sheet.decisions?.length &&
      /\bplan\b/i.test(matrix.title) &&
      tableaus.some(({ margins }) => margins.some(hasDemand));
    return isTitleOnly ? 'unknown' : holds;
  });
  const data = [
    ...lists,
    ...tableaus.flatMap(({ margins }, at) => (holds[at] === 'plan' ? [] : margins)),
  ];
  return tableaus.map(({ matrix, margins }, at) => {
    const kept = margins.map((list) =>
      withSiteCosts(holds[at] === 'plan' ? ofPlan(list, data) : list, objectives),
    );
    if (!matrix) return kept;
    if (holds[at] === 'plan') return [{ ...matrix, ...EARLIER_PLAN }, ...kept];
    if (holds[at] !== 'unknown' && holds[at] !== 'amounts') return [matrix, ...kept];
    const isRival = (other: Tableau, k: number): boolean =>
      k !== at &&
      other.matrix !== undefined &&
      sharesRoutes(matrix, other.matrix) &&
      !(
        modeIn(matrix.caption) &&
        modeIn(other.matrix.caption) &&
        modeIn(matrix.caption) !== modeIn(other.matrix.caption)
      ) &&
      (holds[k] === 'unknown'
        ? k < at
        : holds[k] === 'measure' &&
          (k < at || objectiveFor({ ...matrix, name: 'Cost' }, [other.matrix]) === 0));
    const question =
      'Nothing says what this matrix holds. Give it a title such as Cost, CO2, Capacity or Shipments, or mark its cells in the workbench.';
    const isCost =
      holds[at] === 'unknown' && !tableaus.some(isRival) && !(hasRouteList && margins.length === 0);
    return [
      isCost
        ? { ...matrix, role: 'min', name: 'Cost', leftOut: undefined }
        : { ...matrix, role: 'ignored', question },
      ...kept,
    ];
  });
}

function sharesRoutes(a: Matrix, b: Matrix): boolean {
  const [one, other] = [labelsOf(a), labelsOf(b)];
  const meet = (these: string[], those: string[]): boolean =>
    these.some(Set.prototype.has, new Set(those));
  return (
    (meet(one.rows, other.rows) && meet(one.columns, other.columns)) ||
    (meet(one.rows, other.columns) && meet(one.columns, other.rows))
  );
}

/** Beside shipments, "Supply" may be what was sent. It counts only if nothing else gives it. */
function ofPlan(list: List, data: readonly List[]): List {
  const names = new Set(namesIn(list, 'from'));
  const isGiven = data.some(
    (other) =>
      hasAmounts(other) &&
      hasDemand(other) >= hasDemand(list) &&
      namesIn(other, 'from').some((name) => names.has(name)),
  );
  const amounts = list.columns.filter(
    ({ role, at }) =>
      FIGURES.includes(role) && !/^SUM/i.test(list.view.formula(list.top, at) ?? ''),
  );
  const kept = isGiven ? undefined : amounts.at(-1);
  return {
    ...list,
    columns: list.columns.map((each) =>
      each === kept || each.role === 'from' || each.role === 'sign'
        ? each
        : { ...each, ...EARLIER_PLAN },
    ),
  };
}

function withSiteCosts(list: List, objectives: readonly Field[]): List {
  const leftOut = { why: 'It may change the answer.', serious: true };
  const isStray = (each: Field): boolean =>
    each.role === 'min' && (objectiveFor(each, objectives) < 0 || /fixed/i.test(each.name));
  return {
    ...list,
    columns: list.columns.map((each) =>
      isStray(each) ? { ...each, role: 'ignored', leftOut } : each,
    ),
  };
}
