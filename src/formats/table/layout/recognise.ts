import { nameKey } from '../grid/cells.ts';
import type { Sheet } from '../grid/sheet.ts';
import { FIGURES, isObjective, namesSites, type Role, SITE_FIGURES } from '../roles.ts';
import { withLabelsInLine } from './labels-in-line.ts';
import { hasAmounts, type Tableau, tableauOf } from './matrices.ts';
import { findPanels, type SheetPanel } from './panels.ts';
import { routeList, withPlantCapacity } from './route-list.ts';
import { settleMatrices } from './settle-matrices.ts';
import { keyOf, siteList } from './site-list.ts';
import { type ColumnSurvey, surveyColumns } from './survey.ts';
import { type TableField, labelsOf, type List, namesIn, type Table } from './tables.ts';

interface Candidate {
  readonly panel: SheetPanel;
  readonly surveys: readonly ColumnSurvey[];
  /** Where it has the shape of a matrix. */
  readonly tableau?: Tableau;
}

/** The sheets that Excel's Solver writes about a model. */
export const SOLVER_REPORT = /^(answer|sensitivity|limits|feasibility) report( \d+)?$/i;
/** A longer table is a list. */
const MOST_MATRIX_ROWS = 100_000;

/**
 * The tables whose meaning their words and shapes tell, in the order in which they stand. Lists of
 * routes are plainest, and the names on them tell matrices from lists of sites. With `propose`, for
 * a user who will check it, two leading columns of names may be From and To.
 */
export function recogniseTables(sheets: readonly Sheet[], propose = false): Table[] {
  const candidates = sheets
    .filter(({ hidden, name }) => !hidden && !SOLVER_REPORT.test(name))
    .flatMap((sheet) => findPanels(withLabelsInLine(sheet)))
    .map(candidateOf);
  const lists = new Map<Candidate, List>();
  for (const each of candidates)
    if (each.panel.subject === 'routes' && !each.tableau)
      lists.set(each, routeList(each.panel, each.surveys));
  const routeLists = [...lists.values()];
  const onRoutes = new Set(
    routeLists.flatMap((list) => [...namesIn(list, 'from'), ...namesIn(list, 'to')]),
  );

  const ofMatrices = candidates.filter((each) => isMatrix(each, candidates, onRoutes));
  const tableaus = ofMatrices.flatMap(({ tableau }) => tableau ?? []);
  const matrices = tableaus.flatMap(({ matrix }) => matrix ?? []);
  for (const name of matrices.flatMap((each) => Object.values(labelsOf(each)).flat()))
    onRoutes.add(name);

  const objectives = [...routeLists.flatMap(({ columns }) => columns), ...matrices].filter(
    ({ role }) => isObjective(role),
  );
  for (const each of candidates) {
    const list =
      lists.has(each) || ofMatrices.includes(each)
        ? undefined
        : asSiteList(each, onRoutes, objectives);
    if (list) lists.set(each, list);
  }
  const settled = settleMatrices(tableaus, [...lists.values()], objectives);

  if (propose && routeLists.length + matrices.length === 0) {
    const namesOf = ({ surveys }: Candidate): ColumnSurvey[] =>
      surveys.filter(({ isText }) => isText);
    const likely = candidates.find((each) => !lists.has(each) && namesOf(each).length > 1);
    if (likely) lists.set(likely, routeList(likely.panel, likely.surveys, namesOf(likely)));
  }
  const tables = candidates.flatMap(
    (each) => lists.get(each) ?? settled[ofMatrices.indexOf(each)] ?? [],
  );
  return tables.length === 1 && tables[0].kind === 'list' ? [withPlantCapacity(tables[0])] : tables;
}

function candidateOf(panel: SheetPanel): Candidate {
  const surveys = surveyColumns(panel);
  const mayBeMatrix = panel.subject !== 'routes' || areLettersSites(surveys);
  const isShort = panel.bottom - panel.top < MOST_MATRIX_ROWS;
  return {
    panel,
    surveys,
    tableau: mayBeMatrix && isShort ? tableauOf(panel, surveys) : undefined,
  };
}

/** In ", U, V, W" the letters are sites, and not the ends of an arc. */
function areLettersSites([first, ...others]: readonly ColumnSurvey[]): boolean {
  const ends = others.filter(({ role }) => role === 'from' || role === 'to');
  const areLetters =
    ends.length > 1 && ends.every(({ name, isNumeric }) => name.length === 1 && isNumeric);
  return first.isText && areLetters && !others.some(({ role }) => isObjective(role));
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
  if (holds === 'amounts') return false;
  const others = all.filter((each) => each !== candidate);
  const namedElsewhere = new Set(others.flatMap(possibleSites).map(nameKey));
  if (labelsOf(matrix).columns.some((name) => onRoutes.has(name) || namedElsewhere.has(name)))
    return true;
  if (onRoutes.size > 0) return false;
  const isAlone =
    matrix.area.bottom > matrix.area.top && !others.some((each) => each.tableau?.matrix);
  const hasOwnAmounts = surveys.some(
    ({ role, name }) => name.length > 1 && SITE_FIGURES.includes(role as Role),
  );
  return isAlone || (holds === 'measure' && !hasOwnAmounts);
}

function possibleSites({ surveys, tableau }: Candidate): string[] {
  const leading = surveys.slice(0, 2).filter(({ isText }, at) => isText || at === 0);
  return [
    ...leading.flatMap(({ cells }) => cells),
    ...(tableau ? surveys.map(({ title }) => title) : []),
  ];
}

/** "Truck, Capacity" is no list of sites: its heading or its names must say that it is one. */
function asSiteList(
  { panel, surveys }: Candidate,
  onRoutes: ReadonlySet<string>,
  objectives: readonly TableField[],
): List | undefined {
  const key = keyOf(surveys, onRoutes);
  if (!key) return undefined;
  const list = siteList(panel, surveys, key, objectives);
  const has = (...roles: Role[]): boolean => list.columns.some(({ role }) => roles.includes(role));
  if (has('supply', 'demand') || (namesSites(key) && has(...SITE_FIGURES))) return list;
  const isOnRoutes =
    onRoutes.size === 0 ? namesSites(key) : key.cells.some((cell) => onRoutes.has(nameKey(cell)));
  const isOfSites = isOnRoutes && (key.isText || namesSites(key));
  return isOfSites && has(...FIGURES, 'status', 'type', 'name') ? list : undefined;
}
