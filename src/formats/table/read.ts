import { InputError } from '../../model/input-error.ts';
import { statedObjectives, withObjectives } from '../../model/objectives.ts';
import type { FlowModel } from '../../model/sites.ts';
import { plural } from '../../text/plural.ts';
import type { ParseOptions } from '../format.ts';
import { excerpt, nameFromFile, type Reading } from '../reading.ts';
import type { CellRemark, Sheet } from './grid/sheet.ts';
import { recogniseTables } from './layout/recognise.ts';
import { columnFor, isRouteList, type Table } from './layout/tables.ts';
import { usesOf } from './layout/uses.ts';
import { type Amount, settleAmounts } from './model/amounts.ts';
import { assign, isAssignment } from './model/assignment.ts';
import { buildProblem } from './model/build.ts';
import { CellReader } from './model/cell-reader.ts';
import {
  checkFields,
  checkObjectiveOrder,
  checkSaysSomething,
  flowUnitOf,
} from './model/check-fields.ts';
import { checkSheets, missing } from './model/check-sheets.ts';
import { checkSites, type NamePair } from './model/check-sites.ts';
import { decimalMarks } from './model/decimal-mark.ts';
import { NetworkDraft } from './model/draft.ts';
import { nodesOf } from './model/nodes.ts';
import { readMatrix, readProductMatrix } from './model/read-matrix.ts';
import { RouteRows } from './model/read-routes.ts';
import { SiteRows } from './model/read-sites.ts';
import { Remarks } from './model/remarks.ts';
import { AMOUNTS, isObjective, type Role, ROUTE_FIGURES } from './roles.ts';
import { modeIn, USUALLY_MAXIMISED, words } from './vocabulary.ts';

interface TableOptions extends ParseOptions {
  readonly merges?: readonly NamePair[];
  /** The user sees each objective's sense, so none needs a warning. */
  readonly showsSenses?: boolean;
}

export interface TableReading {
  readonly problem: FlowModel;
  readonly warnings: CellRemark[];
  /** Names that may be of one place. */
  readonly lookalikes: readonly NamePair[];
  /** The objectives that are minimised only because nothing says otherwise. */
  readonly likelyMaximised: readonly number[];
  /** As they were used. */
  readonly tables: readonly Table[];
}

/** The problem in the tables that can be recognised by rule. */
export function readSheets(
  parts: readonly Omit<Sheet, 'index'>[],
  options: ParseOptions,
): Reading<FlowModel> {
  const sheets = parts.map((sheet, index) => ({ ...sheet, index }));
  const { problem, warnings } = readTables(sheets, recogniseTables(sheets), options);
  return { problem, warnings: warnings.map(({ area, ...warning }) => warning) };
}

export function readTables(
  sheets: readonly Sheet[],
  tables: readonly Table[],
  options: TableOptions,
): TableReading {
  const remarks = new Remarks();
  for (const table of tables) checkFields(table, remarks);
  const strays = checkSheets(sheets, tables, remarks);
  const lacking = (what: string): InputError => missing(what, sheets, tables, strays);
  // Those that give costs make the routes, and the others add to them.
  const ofRoutes = tables
    .filter(hasRoutes)
    .sort((a, b) => Number(hasCosts(b)) - Number(hasCosts(a)));
  if (ofRoutes.length === 0) {
    throw lacking(
      tables.length > 0
        ? 'There is no table of arcs: no list has a From and a To column, and no matrix holds costs.'
        : 'A table of arcs needs a From and a To column, or a matrix of costs with labels.',
    );
  }
  const mayJoin =
    ofRoutes.length > 1 ||
    ofRoutes.some((each) => each.kind === 'matrix' || columnFor(each, 'product'));
  const draft = new NetworkDraft(tables, remarks, mayJoin, options.merges);
  for (const table of ofRoutes.length > 1 ? ofRoutes : []) checkSaysSomething(table, remarks);
  const marks = options.decimalMark ? [] : decimalMarks(tables, remarks);
  const readers = tables.map(
    (table, at) => new CellReader(table, options.decimalMark ?? marks[at]),
  );
  fill(draft, readers, ofRoutes, options);

  const isRegular = strays.length === 0 && !tables.flatMap(usesOf).some(({ doubtful }) => doubtful);
  let amounts: Amount[] = settleAmounts(draft);
  const assigns =
    amounts.length === 0 &&
    strays.length === 0 &&
    isAssignment(ofRoutes) &&
    (isRegular || ofRoutes[0].kind === 'list');
  if (assigns) amounts = assign(draft, ofRoutes[0]);
  const [gives, takes] = [1, -1].map((sign) => amounts.some(({ text }) => sign * Number(text) > 0));
  const isPlainList =
    strays.length === 0 &&
    ofRoutes.every(isRouteList) &&
    !amounts.some(({ atMost, text }) => atMost && Number(text) !== 0 && !tables.some(isSpeltOut));
  if (!(gives && takes) && !isPlainList)
    throw lacking(
      `No ${gives ? 'demands' : takes ? 'supplies' : 'supplies or demands'} were found.`,
    );
  if (draft.objectives.length === 0 && !isPlainList) throw lacking('No costs were found.');
  if (amounts.length === 0 && !tables.some(hasAmounts)) {
    const message =
      'No node has a supply or demand. Add a Supply column with a row for each such node, or a table of nodes.';
    remarks.add('no supplies', { message, serious: true });
  }
  const lookalikes = checkSites(draft, amounts);
  checkObjectiveOrder(draft);
  const flowUnit = flowUnitOf(readers, draft);
  const built = buildProblem(draft, nodesOf(draft.sites), amounts, {
    name: nameFromFile(options),
    ...(flowUnit && { flowUnit }),
  });
  const problem =
    assigns && built.kind === 'network'
      ? { ...built, posedAs: { kind: 'assignment' } as const }
      : built;
  const likelyMaximised = checkSenses(draft, options);
  return {
    problem: maximising(problem, options.maximise),
    warnings: remarks.list(),
    lookalikes,
    likelyMaximised,
    tables: tables.map((table) => asUsed(table, draft)),
  };
}

/** With each matrix's direction, and each Capacity or Quantity as what it turned out to be. */
function asUsed(table: Table, { flipped, sites }: NetworkDraft): Table {
  if (table.kind === 'matrix') return flipped.has(table) ? { ...table, flipped: true } : table;
  const columns = table.columns.map((column) => {
    if (!['capacity', 'amount', 'supply'].includes(column.role)) return column;
    const roles = new Set<Role>();
    for (const facts of sites.facts.values())
      for (const fact of facts) if (fact.column === column) roles.add(fact.role);
    return roles.size === 1 ? { ...column, role: [...roles][0] } : column;
  });
  return { ...table, columns };
}

function fill(
  draft: NetworkDraft,
  readers: readonly CellReader[],
  ofRoutes: readonly Table[],
  options: TableOptions,
): void {
  for (const cells of readers) {
    const { table } = cells;
    if (table.kind === 'matrix' && AMOUNTS.includes(table.role))
      readProductMatrix(table, cells, draft);
    if (table.kind === 'list' && !isRouteList(table)) new SiteRows(table, cells, draft).readAll();
  }
  // Sheets called Road and Rail hold different routes between the same places.
  const modes = ofRoutes.map((table) => modeIn(table.caption));
  const areApart = new Set(modes.filter(Boolean)).size > 1;
  ofRoutes.forEach((table, at) => {
    const cells = readers[draft.tables.indexOf(table)];
    const mode = areApart ? modes[at] : undefined;
    if (table.kind === 'matrix') readMatrix(table, cells, draft, mode);
    else new RouteRows(table, cells, draft, mode).readAll(options);
  });
}

function hasRoutes(table: Table): boolean {
  return table.kind === 'matrix' ? ROUTE_FIGURES.includes(table.role) : isRouteList(table);
}

function hasCosts(table: Table): boolean {
  return (table.kind === 'matrix' ? [table] : table.columns).some(({ role }) => isObjective(role));
}

function hasAmounts(table: Table): boolean {
  return table.kind === 'list' && table.columns.some(({ role }) => AMOUNTS.includes(role));
}

/** A list of sites with columns for both supplies and demands lacks nothing, whatever they hold. */
function isSpeltOut(table: Table): boolean {
  return table.kind === 'list' && columnFor(table, 'supply') !== undefined && !table.isMargin;
}

function checkSenses(
  { objectives, remarks }: NetworkDraft,
  { maximise = [], showsSenses }: TableOptions,
): number[] {
  const likely = [...objectives.keys()].filter((k) => {
    const { role, stated, name } = objectives[k].field;
    return role === 'min' && !stated && USUALLY_MAXIMISED.test(words(name));
  });
  for (const k of showsSenses ? [] : likely.filter((each) => !maximise.includes(each))) {
    const { field, cells } = objectives[k];
    const { table } = cells;
    const message = `${excerpt(field.title)} is minimised. To maximise it, use --maximise ${k + 1}, or end its heading with [max].`;
    remarks.about(
      `sense ${k}`,
      table.view,
      table.kind === 'matrix'
        ? table.area
        : table.view.area(table.header, columnAt(table, field.title)),
      message,
      true,
    );
  }
  return likely;
}

function columnAt({ columns }: Extract<Table, { kind: 'list' }>, title: string): number {
  return columns.find((each) => each.title === title)?.at ?? 0;
}

function maximising(problem: FlowModel, maximise: readonly number[] = []): FlowModel {
  const objectives = statedObjectives(problem);
  if (maximise.some((k) => !Number.isInteger(k) || !objectives[k]))
    throw new InputError(
      `There is no such objective to maximise: the table has ${plural(objectives.length, 'objective')}.`,
    );
  if (maximise.length === 0) return problem;
  return withObjectives(
    problem,
    objectives.map((each, k) => (maximise.includes(k) ? { ...each, sense: 'max' } : each)),
  );
}
