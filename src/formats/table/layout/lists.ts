import { unguarded } from '../../csv-text.ts';
import { isFigure, isWord, nameKey, NOTHING, SIGN } from '../grid/cells.ts';
import { span } from '../grid/sheet.ts';
import {
  AMOUNTS,
  FIGURES,
  type Heading,
  isObjective,
  namesKind,
  namesMeasure,
  namesSites,
  PLACES,
  readHeading,
  type Role,
  SITE_FIGURES,
} from '../roles.ts';
import {
  COST,
  isTwoWay,
  kindIn,
  MEASURE,
  OUTCOME,
  SHIPMENTS,
  SITE_KINDS,
  statusIn,
  words,
} from '../vocabulary.ts';
import type { Panel } from './panels.ts';
import { type Field, type List, type ListColumn, sampleRows } from './tables.ts';

/** A column's heading, and what its cells look like. */
export interface Survey extends Heading {
  readonly at: number;
  readonly title: string;
  /** Those that are not empty. */
  readonly cells: readonly string[];
  readonly isNumeric: boolean;
  readonly isText: boolean;
  readonly isDecision: boolean;
}

type Meaning = Pick<ListColumn, 'role' | 'leftOut' | 'end'>;

const MAY_MATTER: Meaning = {
  role: 'ignored',
  leftOut: { why: 'It may change the answer.', serious: true },
};
export const EARLIER_PLAN: Pick<Field, 'role' | 'leftOut'> = {
  role: 'ignored',
  leftOut: { why: 'It holds an earlier plan, or its totals.', serious: false },
};
const ONE_WAY: Meaning = {
  role: 'ignored',
  leftOut: {
    why: 'Each row is a one-way arc: write yes or no in each cell to say otherwise.',
    serious: true,
  },
};
const IGNORED: Meaning = { role: 'ignored' };
const CONDITION =
  /\b(week|month|period|day|year|scenario|status|open|closed|active|only|must|allowed)\b/;
/** A second column with one of these roles is left out, where others are refused. */
const LABELS: readonly Role[] = ['id', 'mode', 'type', 'status', 'product', 'twoWay'];

export function surveyColumns(panel: Panel): Survey[] {
  const { view, header, units, left, right } = panel;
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
    return {
      ...heading,
      unit: heading.unit || (isOwnUnit ? under.replace(/^[[(]|[\])]$|^in /g, '') : ''),
      at,
      title: titles[index],
      cells,
      isNumeric: figures > 0 && figures >= texts,
      isText: texts > figures || (figures === 0 && index === 0 && cells.length > 0),
      isDecision: (view.sheet.decisions ?? []).some(
        (area) =>
          at >= area.left &&
          at <= area.right &&
          area.top <= panel.bottom &&
          area.bottom >= panel.top,
      ),
    };
  });
}

/** `ends` are the columns From and To, where the headings do not tell. */
export function routeList(panel: Panel, surveys: readonly Survey[], ends = endsOf(surveys)): List {
  const [from, to] = ends;
  const siteRows = sampleRows(panel).filter(
    (row) =>
      NOTHING.test(panel.view.text(row, to.at)) &&
      surveys.some(
        ({ at, role }) =>
          SITE_FIGURES.includes(role as Role) && isFigure(panel.view.value(row, at)),
      ) &&
      !OUTCOME.test(words(panel.view.text(row, from.at))) &&
      panel.view.text(row, from.at) !== '',
  );
  const isFlat = siteRows.length === 0 && to.cells.length > 0;
  const isPlan = (survey: Survey): boolean =>
    survey.isDecision ||
    (survey.isNumeric &&
      SHIPMENTS.test(words(survey.name)) &&
      !namesMeasure(survey) &&
      !FIGURES.includes(survey.role as Role) &&
      !survey.unit.includes('/'));
  const hasMeasure = surveys.some(
    (each) => namesMeasure(each) || (each.role === null && each.isNumeric && !isPlan(each)),
  );
  const hasPlan = hasMeasure && surveys.some(isPlan);
  const letters = withTextbookLetters(surveys, from);

  const meaningOf = (survey: Survey): Meaning => {
    const { name, cells, isNumeric, isText, stated } = survey;
    const role = letters.get(survey) ?? survey.role;
    if (survey === from || survey === to) return { role: survey === from ? 'from' : 'to' };
    if (stated && !survey.isDecision) return { role: role as Role };
    if (cells.length > 0 && cells.every((cell) => SIGN.test(cell))) return { role: 'sign' };
    if (
      hasPlan &&
      (isPlan(survey) || (OUTCOME.test(words(name)) && surveys.filter(namesMeasure).length > 1))
    )
      return EARLIER_PLAN;
    const isFlag = cells.every((cell) => statusIn(cell, name));
    if (role === 'status' || (/^availab/.test(words(name)) && isFlag))
      return isFlag ? { role: 'status' } : MAY_MATTER;
    if (role === 'twoWay')
      return cells.every((cell) => isTwoWay(cell, name) !== undefined) ? { role } : ONE_WAY;
    if (role === 'type') return isFlat || isText ? { role: 'mode' } : IGNORED;
    if (role === 'amount') return hasMeasure ? MAY_MATTER : { role: 'min' };
    if (role === 'name' && isFlat) return { role: 'id' };
    const end = isFlat ? endNamed(name, from, to) : undefined;
    if (role === 'capacity' && end) return { role, end };
    if (role && isFlat && SITE_FIGURES.includes(role)) {
      if (AMOUNTS.includes(role))
        return { role, end: end ?? (role === 'demand' || role === 'uptake' ? 'to' : 'from') };
      return end
        ? { role, end }
        : role === 'throughput'
          ? { role: 'capacity' }
          : PLACES.includes(role) && cells.length > 0
            ? MAY_MATTER
            : { role };
    }
    if (role === 'from' || role === 'to') return { role };
    if (role) return { role };
    if (isNumeric || to.cells.length === 0) return { role: 'min' };
    return unknownText(survey);
  };
  return listOf(panel, surveys, meaningOf);
}

/** `objectives` are the routes' own, by which a site's costs are known. */
export function siteList(
  panel: Panel,
  surveys: readonly Survey[],
  key: Survey,
  objectives: readonly Field[],
): List {
  const meaningOf = (survey: Survey): Meaning => {
    const { role, name, cells, isNumeric, stated } = survey;
    const plain = words(name);
    if (survey === key) return { role: 'from' };
    if (cells.length > 0 && cells.every((cell) => SIGN.test(cell))) return { role: 'sign' };
    if (survey.title === '' && surveys.length === 2 && key.role) return { role: key.role };
    if (stated && role !== 'lower') return { role: role as Role };
    if (role === 'status')
      return cells.every((cell) => statusIn(cell, name)) ? { role } : MAY_MATTER;
    if (
      role === null &&
      survey.isText &&
      cells.every((cell) => !/\d/.test(cell) && kindIn(cell) && words(cell).split(' ').length < 3)
    )
      return { role: 'type' };
    if (
      role === null &&
      isNumeric &&
      OUTCOME.test(plain) &&
      surveys.some((each) => FIGURES.includes(each.role as Role))
    )
      return EARLIER_PLAN;
    if (role === null || isObjective(role)) {
      const objective = objectives[objectiveFor(survey, objectives)];
      const isPerUnit =
        !/\b(fixed|set ?up|total|opening|annual|monthly|weekly|shortage|penalty|holding)\b/.test(
          plain,
        );
      if (objective && (objective.name === name || (isNumeric && isPerUnit)))
        return { role: objective.role };
      return isNumeric ? MAY_MATTER : unknownText(survey);
    }
    if (role === 'lower') return cells.length > 0 ? MAY_MATTER : IGNORED;
    return ['from', 'to', 'id', 'mode', 'twoWay'].includes(role) ? IGNORED : { role };
  };
  return listOf(panel, surveys, meaningOf);
}

/** The objective that a site's figure adds to, or −1: "Handling cost" adds to "Cost". */
export function objectiveFor({ name }: Heading, objectives: readonly Heading[]): number {
  const same = objectives.findIndex((each) => each.name === name);
  if (same >= 0) return same;
  const topic = (text: string): string | undefined =>
    /\bprice\b/.test(text) && !/purchase|buy/.test(text)
      ? text
      : COST.test(text) || /freight|rate/.test(text)
        ? 'cost'
        : MEASURE.exec(text)?.[0];
  const own = topic(words(name));
  const alike = [...objectives.keys()].filter(
    (k) => own && topic(words(objectives[k].name)) === own,
  );
  return own === 'cost' || alike.length === 1 ? (alike[0] ?? -1) : -1;
}

/** The column that names the sites: of those that could, the first whose names are on routes. */
export function keyOf(surveys: readonly Survey[], known: ReadonlySet<string>): Survey | undefined {
  const isEnd = ({ role }: Survey): boolean => role === 'from' || role === 'to';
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

function listOf(
  panel: Panel,
  surveys: readonly Survey[],
  meaningOf: (survey: Survey) => Meaning,
): List {
  const { view, header, top, bottom } = panel;
  const columns: ListColumn[] = [];
  for (const survey of surveys) {
    const { at, name, unit, title, stated } = survey;
    let meaning = meaningOf(survey);
    if (LABELS.includes(meaning.role) && columns.some(({ role }) => role === meaning.role))
      meaning = meaning.role === 'id' || meaning.role === 'mode' ? IGNORED : MAY_MATTER;
    if (title === '' && meaning.role === 'ignored' && survey.isNumeric && at > panel.left)
      meaning = MAY_MATTER;
    if (title !== '' || survey.cells.length > 0)
      columns.push({ at, name, unit, title, stated, ...meaning });
  }
  return {
    kind: 'list',
    view,
    header,
    top,
    bottom,
    columns,
    caption: captionText(panel),
    width: view.sheet.row(header).length,
  };
}

export function captionText({ caption, view: { sheet } }: Panel): string {
  return caption?.text ?? (sheet.text ? '' : sheet.name);
}

/** From and To or, in "Plant, Customer", the two kinds of site in the order that goods pass them. */
function endsOf(surveys: readonly Survey[]): Survey[] {
  const named = (['from', 'to'] as const).map((role) => surveys.find((each) => each.role === role));
  const rank = ({ name }: Survey): number => SITE_KINDS.indexOf(kindIn(name) ?? 'depot');
  const kinds = surveys
    .filter((each) => namesKind(each) && !named.includes(each))
    .sort((a, b) => rank(a) - rank(b));
  const from = named[0] ?? kinds[0];
  return [
    from,
    named[1] ??
      kinds.find((each) => each !== from && (named[0] || rank(each) > rank(from))) ??
      kinds[1],
  ];
}

/** "Plant capacity" and "Origin latitude" are about one end of the route. */
function endNamed(name: string, from: Survey, to: Survey): ListColumn['end'] {
  const plain = words(name);
  if (/\b(from|origin|source|start|production)\b/.test(plain)) return 'from';
  if (/\b(to|destination|dest|end)\b/.test(plain)) return 'to';
  const kind = kindIn(plain.replace(/\b(supply|demand|drivers?|machines?)\b/, ''));
  if (!kind) return undefined;
  if (kind === kindIn(to.name)) return 'to';
  if (kind === kindIn(from.name)) return 'from';
  return kind === 'customer' ? 'to' : kind === 'depot' ? undefined : 'from';
}

/** In "i, j, l, u, c" the u is the upper bound, though in "u, v, cost" it is the tail. */
function withTextbookLetters(surveys: readonly Survey[], from: Survey): Map<Survey, Role> {
  const [l, u] = ['l', 'u'].map((letter) =>
    surveys.find(({ name }) => name.toLowerCase() === letter),
  );
  const roles = new Map<Survey, Role>();
  if (u && u !== from && !u.stated) roles.set(u, 'capacity');
  if (l && roles.size > 0) roles.set(l, 'lower');
  return roles;
}

/** Words may be mere remarks. Yes and no, or a period, are likely to be conditions. */
function unknownText({ name, cells }: Survey): Meaning {
  const isFlag =
    cells.length > 0 && cells.every((cell) => statusIn(cell, name) && words(cell) !== '');
  return cells.length > 0 && (isFlag || CONDITION.test(words(name))) ? MAY_MATTER : IGNORED;
}
