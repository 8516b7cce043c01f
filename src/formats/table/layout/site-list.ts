import { nameKey } from '../grid/cells.ts';
import { FIGURES, type Heading, isObjective, namesSites, type Role } from '../roles.ts';
import {
  COST,
  CURRENCY,
  kindIn,
  MEASURE,
  MONEY_RATE,
  OUTCOME,
  USUALLY_MAXIMISED,
  words,
} from '../vocabulary.ts';
import type { SheetPanel } from './panels.ts';
import {
  holdsStatuses,
  IGNORED,
  listOf,
  type Meaning,
  type ColumnSurvey,
  unknownText,
} from './survey.ts';
import { EARLIER_PLAN, type TableField, type List, MAY_MATTER } from './tables.ts';

const NOT_PER_UNIT =
  /\b(fixed|set ?up|total|opening|annual|monthly|weekly|shortage|penalty|holding|rent)\b/;
const EITHER_AMOUNT = /\b(supply|capacity)\b.*\bdemand\b|\bdemand\b.*\b(supply|capacity)\b/;
const OF_ROUTES: readonly Role[] = ['from', 'to', 'id', 'mode', 'twoWay', 'ignored'];

/** `objectives` are the routes' own, by which a site's costs are known. */
export function siteList(
  panel: SheetPanel,
  surveys: readonly ColumnSurvey[],
  key: ColumnSurvey,
  objectives: readonly TableField[],
): List {
  const hasFigures = surveys.some(({ role }) => FIGURES.includes(role as Role));
  return listOf(panel, surveys, (survey): Meaning => {
    const { role, name, cells, isNumeric } = survey;
    if (survey === key) return { role: 'from' };
    // "Supply" stands over the names, as a title, and the figures have no heading.
    if (survey.title === '' && surveys.length === 2 && key.role) return { role: key.role };
    if (role === 'lower') return cells.length > 0 ? MAY_MATTER : IGNORED;
    if (survey.stated && role) return { role };
    if (EITHER_AMOUNT.test(words(name)) && !cells.some((cell) => /^[-−(]/.test(cell)))
      return { role: 'amount' };
    if (role === 'status') return holdsStatuses(survey) ? { role } : MAY_MATTER;
    if (role === null && holdsKinds(survey)) return { role: 'type' };
    if (role === null && isNumeric && hasFigures && OUTCOME.test(words(name))) return EARLIER_PLAN;
    if (role === null || isObjective(role))
      return siteCost(survey, objectives) ?? (isNumeric ? MAY_MATTER : unknownText(survey));
    return OF_ROUTES.includes(role) ? IGNORED : { role };
  });
}

/** Its cells say Plant, Depot or Customer. */
function holdsKinds({ isText, cells }: ColumnSurvey): boolean {
  return (
    isText &&
    cells.every((cell) => !/\d/.test(cell) && kindIn(cell) && words(cell).split(' ').length < 3)
  );
}

/** The column's role, if it adds to an objective for each unit. */
export function siteCost(
  column: Heading & { readonly isNumeric?: boolean },
  objectives: readonly TableField[],
): Meaning | undefined {
  const objective = objectives[objectiveFor(column, objectives)] as TableField | undefined;
  const isPerUnit =
    column.isNumeric !== false &&
    !NOT_PER_UNIT.test(words(column.name)) &&
    !/\/ ?(year|month|week|day)/i.test(column.unit);
  return objective && (objective.name === column.name || isPerUnit)
    ? { role: objective.role }
    : undefined;
}

/** The objective that a figure adds to, or −1: "Handling cost" adds to "Cost". */
export function objectiveFor(heading: Heading, objectives: readonly Heading[]): number {
  const same = objectives.findIndex(({ name }) => name === heading.name);
  if (same >= 0) return same;
  const topic = topicOf(heading);
  const alike = [...objectives.keys()].filter((k) => topic && topicOf(objectives[k]) === topic);
  return topic === 'cost' || alike.length === 1 ? (alike[0] ?? -1) : -1;
}

/** A price may be paid or earned, so it is like nothing else. */
function topicOf({ name, unit }: Heading): string | undefined {
  const plain = words(name);
  if (/\b(price|preis|prix|value)\b/.test(plain) && !/purchase|buy/.test(plain)) return plain;
  const isMoney = CURRENCY.test(unit) && unit.includes('/') && !USUALLY_MAXIMISED.test(plain);
  return COST.test(plain) || MONEY_RATE.test(plain) || isMoney ? 'cost' : MEASURE.exec(plain)?.[0];
}

/** The column that names the sites: of those that could, the first whose names are on routes. */
export function keyOf(
  surveys: readonly ColumnSurvey[],
  known: ReadonlySet<string>,
): ColumnSurvey | undefined {
  const isEnd = ({ role }: ColumnSurvey): boolean => role === 'from' || role === 'to';
  const candidates = [
    ...surveys.filter((each) => (namesSites(each) || isEnd(each)) && each.role !== 'name'),
    ...surveys.filter(({ role }) => role === 'name'),
    ...surveys.filter(({ isText, role }) => isText && role !== 'type' && role !== 'product'),
    ...surveys.filter(({ title, role }, at) => at === 0 && (title === '' || role === null)),
  ];
  return (
    candidates.find(({ cells }) => cells.some((cell) => known.has(nameKey(cell)))) ??
    candidates.at(0)
  );
}
