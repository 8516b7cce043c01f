import { nameKey } from '../grid/cells.ts';
import { span } from '../grid/sheet.ts';
import { FIGURES } from '../roles.ts';
import { modeIn, words } from '../vocabulary.ts';
import { hasAmounts, hasDemand, type Tableau } from './matrices.ts';
import { objectiveFor, siteCost } from './site-list.ts';
import {
  columnFor,
  EARLIER_PLAN,
  type TableField,
  isRouteList,
  labelsOf,
  type List,
  type Matrix,
  MAY_MATTER,
  namesIn,
  roughValue,
  type Table,
} from './tables.ts';

const QUESTION =
  'Nothing says what this matrix holds. Mark its cells in the workbench, or give it a title such as Cost, CO2, Capacity or Shipments.';
/** Such a title may be that of the whole sheet. */
const GENERAL_TITLE = /\b(plan|planning|shipping|network|chain)\b/;

/** Says what each matrix is, in the light of the others, and whose margins count. */
export function settleMatrices(
  given: readonly Tableau[],
  lists: readonly List[],
  objectives: readonly TableField[],
): Table[][] {
  const hasRouteList = lists.some(isRouteList);
  const demands = demandsIn([...lists, ...given.flatMap(({ margins }) => margins)]);
  const rivalsOf = (matrix: Matrix, all: readonly Tableau[]): Tableau[] =>
    all.filter(
      (other) => other.matrix && other.matrix !== matrix && sharesRoutes(matrix, other.matrix),
    );

  const tableaus = given.map((tableau): Tableau => {
    const { matrix, holds } = tableau;
    if (!matrix || tableau.isBlankOrSolved) return matrix ? { ...tableau, holds: 'plan' } : tableau;
    const isAlone = !hasRouteList && rivalsOf(matrix, given).length === 0;
    if (holds !== 'bound' && !(holds === 'measure' && isAlone) && meetsDemands(matrix, demands))
      return { ...tableau, holds: 'plan' };
    return isAlone && holds !== 'measure' && GENERAL_TITLE.test(words(matrix.title))
      ? { ...tableau, holds: 'unknown' }
      : tableau;
  });
  const data = [
    ...lists,
    ...tableaus.flatMap(({ holds, margins }) => (holds === 'plan' ? [] : margins)),
  ];

  return tableaus.map(({ matrix, margins, holds }, at) => {
    const kept = margins.map((list) =>
      withSiteCosts(holds === 'plan' ? ofPlan(list, data) : list, objectives),
    );
    if (!matrix) return kept;
    if (holds === 'plan') return [{ ...matrix, ...EARLIER_PLAN }, ...kept];
    if (holds === 'measure' || holds === 'bound') return [matrix, ...kept];
    // Without a title it holds the costs, unless another matrix does.
    const hasCosts = rivalsOf(matrix, tableaus).some((other) => {
      const isEarlier = tableaus.indexOf(other) < at;
      const isCost = objectiveFor({ ...matrix, name: 'Cost' }, [other.matrix as Matrix]) === 0;
      return other.holds === 'unknown'
        ? isEarlier
        : other.holds === 'measure' && (isEarlier || isCost);
    });
    const isCost = holds === 'unknown' && !hasCosts && !(hasRouteList && margins.length === 0);
    return [
      isCost
        ? { ...matrix, role: 'min', name: 'Cost' }
        : { ...matrix, role: 'ignored', question: QUESTION },
      ...kept,
    ];
  });
}

function sharesRoutes(a: Matrix, b: Matrix): boolean {
  const modes = [modeIn(a.caption), modeIn(b.caption)];
  if (modes[0] && modes[1] && modes[0] !== modes[1]) return false;
  const [one, other] = [labelsOf(a), labelsOf(b)];
  const meet = (these: string[], those: string[]): boolean =>
    new Set([...these, ...those]).size < new Set(these).size + new Set(those).size;
  return (
    (meet(one.rows, other.rows) && meet(one.columns, other.columns)) ||
    (meet(one.rows, other.columns) && meet(one.columns, other.rows))
  );
}

/** By the site's name. */
function demandsIn(lists: readonly List[]): Map<string, number> {
  const demands = new Map<string, number>();
  for (const list of lists.filter((each) => !isRouteList(each))) {
    const [key, demand] = [columnFor(list, 'from'), columnFor(list, 'demand')];
    if (!key || !demand) continue;
    for (const row of span(list.top, list.bottom))
      demands.set(nameKey(list.view.value(row, key.at)), roughValue(list.view, row, demand.at));
  }
  return demands;
}

/** Figures that add up to each demand are shipments, whatever they are called. */
function meetsDemands(matrix: Matrix, demands: ReadonlyMap<string, number>): boolean {
  const { view, area } = matrix;
  const { rows, columns } = labelsOf(matrix);
  const meets = (labels: string[], sum: (at: number) => number): boolean =>
    labels.every((label, at) => Math.abs(sum(at) - (demands.get(label) ?? NaN)) <= 1e-6 * sum(at));
  const cell = (row: number, column: number): number =>
    roughValue(view, area.top + row, area.left + column);
  return (
    meets(columns, (column) => rows.reduce((sum, _, row) => sum + cell(row, column), 0)) ||
    meets(rows, (row) => columns.reduce((sum, _, column) => sum + cell(row, column), 0))
  );
}

/** Beside shipments, "Supply" may be what was sent. It counts only if nothing else gives it. */
function ofPlan(list: List, data: readonly List[]): List {
  const names = new Set(namesIn(list, 'from'));
  const isGiven = data.some(
    (other) =>
      hasAmounts(other) &&
      (hasDemand(other) || !hasDemand(list)) &&
      !(other.isMargin && hasDemand(other) !== hasDemand(list)) &&
      namesIn(other, 'from').some((name) => names.has(name)),
  );
  const amounts = list.columns.filter(
    ({ role, at }) =>
      FIGURES.includes(role) && !/^SUM/i.test(list.view.formula(list.top, at) ?? ''),
  );
  const kept = isGiven ? undefined : amounts.at(-1);
  const columns = list.columns.map((each) =>
    each === kept || each.role === 'from' || each.role === 'sign'
      ? each
      : { ...each, ...EARLIER_PLAN },
  );
  return { ...list, columns };
}

function withSiteCosts(list: List, objectives: readonly TableField[]): List {
  const columns = list.columns.map((each) =>
    each.role === 'min' ? { ...each, ...(siteCost(each, objectives) ?? MAY_MATTER) } : each,
  );
  return { ...list, columns };
}
