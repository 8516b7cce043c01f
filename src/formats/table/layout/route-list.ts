import { isFigure, NOTHING } from '../grid/cells.ts';
import {
  AMOUNTS,
  FIGURES,
  namesKind,
  namesMeasure,
  PLACES,
  type Role,
  SITE_FIGURES,
} from '../roles.ts';
import { isTwoWay, kindIn, OUTCOME, SHIPMENTS, SITE_KINDS, words } from '../vocabulary.ts';
import type { SheetPanel } from './panels.ts';
import {
  holdsStatuses,
  IGNORED,
  listOf,
  type Meaning,
  type ColumnSurvey,
  unknownText,
} from './survey.ts';
import {
  columnFor,
  EARLIER_PLAN,
  endFor,
  type List,
  type ListColumn,
  MAY_MATTER,
  sampleRows,
} from './tables.ts';

/** What the list as a whole says about each of its columns. */
interface Context {
  readonly panel: SheetPanel;
  readonly surveys: readonly ColumnSurvey[];
  readonly from: ColumnSurvey;
  readonly to: ColumnSurvey;
  /** The rows that have no To, and describe a site. Without any, the list may be a flat one. */
  readonly siteRows: readonly number[];
  /** Something is counted on its routes, so an amount beside that is no objective. */
  readonly hasMeasure: boolean;
  readonly hasPlan: boolean;
}

const OBJECTIVE: Meaning = { role: 'min' };
const ONE_WAY: Meaning = {
  role: 'ignored',
  leftOut: {
    why: 'Each row is a one-way arc: write yes or no in each cell to say otherwise.',
    serious: true,
  },
};
/** Over figures on routes, such a heading is an objective's name: Production, Transport. */
const MAY_NAME_OBJECTIVE: readonly (Role | null)[] = [
  'offer',
  'uptake',
  'amount',
  'latitude',
  'longitude',
  'mode',
  'type',
  'product',
];

/** `ends` are the columns From and To, where the headings do not tell. */
export function routeList(
  panel: SheetPanel,
  surveys: readonly ColumnSurvey[],
  [from, to] = endsOf(surveys),
): List {
  const { view } = panel;
  const ofSites = surveys.filter(({ role }) => SITE_FIGURES.includes(role as Role));
  const siteRows = sampleRows(panel).filter((row) => {
    if (!NOTHING.test(view.text(row, to.at))) return false;
    const name = words(view.text(row, from.at));
    const isTotal = row > panel.top && (view.text(row, from.at) === '' || OUTCOME.test(name));
    return !isTotal && ofSites.some(({ at }) => isFigure(view.value(row, at)));
  });
  const hasMeasure = surveys.some(
    (each) =>
      namesMeasure(each) ||
      (each.role === null && each.isNumeric && !isPlan(each) && each !== from && each !== to),
  );
  const context = {
    panel,
    surveys,
    from,
    to,
    siteRows,
    hasMeasure,
    hasPlan: hasMeasure && surveys.some(isPlan),
  };
  return listOf(panel, surveys, (survey) => meaningOf(survey, context));
}

function meaningOf(survey: ColumnSurvey, context: Context): Meaning {
  const { panel, surveys, from, to, siteRows, hasMeasure, hasPlan } = context;
  const { name, at, cells, isNumeric } = survey;
  const role = textbookRole(survey, context) ?? survey.role;
  const plain = words(name);
  if (survey === from || survey === to) return { role: survey === from ? 'from' : 'to' };
  if (survey.stated && role)
    return AMOUNTS.includes(role) ? ofOneEnd(survey, role, context) : { role };
  const isOnRoutesOnly =
    isNumeric &&
    siteRows.length > 0 &&
    !siteRows.some((row) => isFigure(panel.view.value(row, at)));
  if (
    isNumeric &&
    (plain === 'transport' || (plain === 'shipping' && (siteRows.length > 0 || survey.unit !== '')))
  )
    return OBJECTIVE;
  if (isOnRoutesOnly && MAY_NAME_OBJECTIVE.includes(role) && !(role === 'amount' && hasMeasure))
    return OBJECTIVE;
  if (plain === 'shipping' && hasPlan) return MAY_MATTER;
  if (
    hasPlan &&
    (isPlan(survey) || (OUTCOME.test(plain) && surveys.filter(namesMeasure).length > 1))
  )
    return EARLIER_PLAN;
  if (/^availab/.test(plain) && holdsStatuses(survey)) return { role: 'status' };
  switch (role) {
    case null:
      return isNumeric || to.cells.length === 0 ? OBJECTIVE : unknownText(survey);
    case 'status':
      return holdsStatuses(survey) ? { role } : MAY_MATTER;
    case 'twoWay':
      return cells.every((cell) => isTwoWay(cell, name) !== undefined) ? { role } : ONE_WAY;
    case 'type':
      return { role: 'mode' };
    case 'amount':
      return hasMeasure ? MAY_MATTER : OBJECTIVE;
    case 'name':
      return { role: siteRows.length > 0 || to.cells.length === 0 ? 'name' : 'id' };
    case 'ignored':
      return IGNORED;
    default:
      if (role === 'throughput' && isOnRoutesOnly) return { role: 'capacity' };
      return role === 'capacity' || SITE_FIGURES.includes(role)
        ? ofOneEnd(survey, role, context)
        : { role };
  }
}

/** In a flat list, a site's figure stands on each of its routes. */
function ofOneEnd(
  survey: ColumnSurvey,
  role: Role,
  { surveys, from, to, siteRows }: Context,
): Meaning {
  if (siteRows.length > 0 || to.cells.length === 0) return { role };
  const end = endNamed(survey.name, from, to);
  // Production may be a cost.
  if (words(survey.name) === 'production' && !surveys.some((each) => each.role === 'demand'))
    return MAY_MATTER;
  if (end || AMOUNTS.includes(role)) return { role, end: end ?? endFor(role) };
  if (PLACES.includes(role)) return survey.cells.length > 0 ? MAY_MATTER : IGNORED;
  return { role: 'capacity' };
}

function isPlan(survey: ColumnSurvey): boolean {
  const { isDecision, isNumeric, name, role, unit } = survey;
  const isCalledSo = SHIPMENTS.test(words(name)) && !namesMeasure(survey) && !unit.includes('/');
  return isDecision || (isNumeric && isCalledSo && !FIGURES.includes(role as Role));
}

/** From and To or, in "Plant, Customer", the two kinds of site in the order that goods pass them. */
function endsOf(surveys: readonly ColumnSurvey[]): ColumnSurvey[] {
  const named = (['from', 'to'] as const).map((role) => surveys.find((each) => each.role === role));
  const rank = ({ name }: ColumnSurvey): number => SITE_KINDS.indexOf(kindIn(name) ?? 'depot');
  const kinds = surveys
    .filter((each) => namesKind(each) && !named.includes(each))
    .sort((a, b) => rank(a) - rank(b));
  const from = named[0] ?? kinds[0];
  const later = kinds.find((each) => each !== from && (named[0] || rank(each) > rank(from)));
  return [from, named[1] ?? later ?? kinds[1]];
}

/** "Plant capacity" and "Origin latitude" are about one end of the route. */
function endNamed(name: string, from: ColumnSurvey, to: ColumnSurvey): ListColumn['end'] {
  const plain = words(name);
  if (/\b(from|origin|source|start|production)\b/.test(plain)) return 'from';
  if (/\b(to|destination|dest|end)\b/.test(plain)) return 'to';
  const kind = kindIn(plain.replace(/\b(supply|demand|drivers?|machines?)\b/g, ''));
  if (!kind) return undefined;
  if (kind === kindIn(to.name)) return 'to';
  if (kind === kindIn(from.name)) return 'from';
  return kind === 'customer' ? 'to' : kind === 'depot' ? undefined : 'from';
}

/** In "i, j, l, u, c" the u is the upper bound, though in "u, v, cost" it is the tail. */
function textbookRole({ name }: ColumnSurvey, { surveys, from }: Context): Role | undefined {
  if (!surveys.some((each) => each !== from && !each.stated && /^u$/i.test(each.name)))
    return undefined;
  return /^u$/i.test(name) ? 'capacity' : /^l$/i.test(name) ? 'lower' : undefined;
}

/** In a flat list with demands and no supplies, a capacity that each origin repeats is its own. */
export function withPlantCapacity(list: List): List {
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
