import { unguarded } from '../csv-text.ts';
import { parseAnnotation, quoted } from '../text/annotation.ts';
import {
  ANY_KIND,
  BOTH_WAYS,
  COST,
  CURRENCY,
  kindIn,
  MEASURE,
  MONEY_RATE,
  ONE_WAY,
  USUALLY_MAXIMISED,
  words,
} from './vocabulary.ts';

/** What a column can mean. In a list of sites, `from` is the site. */
export const ROLE_LABELS = {
  from: 'From',
  to: 'To',
  min: 'Minimise',
  max: 'Maximise',
  supply: 'Supply',
  offer: 'Supply, at most',
  demand: 'Demand',
  uptake: 'Demand, at most',
  amount: 'Quantity',
  type: 'Type of site',
  capacity: 'Capacity',
  lower: 'Lower',
  throughput: 'Throughput limit',
  product: 'Product',
  mode: 'Mode',
  id: 'Identifier',
  status: 'Open or closed',
  twoWay: 'Two-way',
  sign: 'Sign',
  name: 'Name',
  latitude: 'Latitude',
  longitude: 'Longitude',
  x: 'X',
  y: 'Y',
  ignored: 'Leave out',
} as const;

export type Role = keyof typeof ROLE_LABELS;

/** What a site has or wants. */
export const AMOUNTS: readonly Role[] = ['supply', 'offer', 'demand', 'uptake', 'amount'];
export const PLACES: readonly Role[] = ['latitude', 'longitude', 'x', 'y'];
export const SITE_FIGURES: readonly Role[] = [...AMOUNTS, 'throughput', ...PLACES];
export const ROUTE_FIGURES: readonly Role[] = ['min', 'max', 'capacity', 'lower'];
export const FIGURES: readonly Role[] = [...SITE_FIGURES, ...ROUTE_FIGURES];
/** The roles that more than one column may have. */
export const REPEATABLE: readonly Role[] = ['min', 'max', 'sign', 'ignored'];

export function isObjective(role: Role | null): role is 'min' | 'max' {
  return role === 'min' || role === 'max';
}

export interface Heading {
  readonly name: string;
  readonly unit: string;
  /** Null where the words do not tell. */
  readonly role: Role | null;
  /** The role was spelt out, as by [min], or the user chose it. */
  readonly stated?: boolean;
}

const KIND = `(?!supply|demand)(${ANY_KIND})`;
const PLACE = `( ?(nodes?|id|name|code|city|town|location|site|vertex|${KIND})){0,2}`;
const QUALIFIER = `((net|node|site|total|daily|weekly|monthly|yearly|annual|available|forecast|${KIND}) ?)?`;
const LEAST = '(lower|low|lo|lb|min|minimum)';
const MOST = '(upper|up|high|ub|max|maximum|cap|limit)';
const BOUNDED =
  '(bound|limit|flow|capacity|cap|amount|quantity|qty|load|units|volume|tonnes|tons|tonnage|pallets|shipments?)';
const SUPPLY = '(supply|supplies|balance|angebot|offre|oferta|offerta|aanbod|sup dem)';
const DEMAND = '(demands?|needs?|requirements?|bedarf|nachfrage|demande|demanda|domanda|vraag)';
const CEILING = '(max|maximum|limit|at most|up to|capacity|potential)';
const ROUTE = '(arc|edge|route|link|lane)';

/** The first that matches a heading's words, without its unit, gives its role. */
const SYNONYMS = (
  [
    [
      'from',
      `^(node )?(ship from|from|source|src|origin|orig|tail|start|u|i|von|de|origine?|origen)${PLACE}$|^node ?1$`,
    ],
    [
      'to',
      `^(node )?(ship to|to|target|sink|destination|dest|dst|head|end|v|j|nach|vers|destino)${PLACE}$|^node ?2$`,
    ],
    ['min', COST.source],
    ['offer', `^${CEILING} (${SUPPLY}|production|output)\\b|^${SUPPLY} ${CEILING}$`],
    ['uptake', `^${CEILING} (${DEMAND}|sales)\\b|^(${DEMAND}|sales) ${CEILING}$`],
    ['supply', `^${QUALIFIER}${SUPPLY}\\b|^b$`],
    [
      'demand',
      `^${QUALIFIER}${DEMAND}\\b|^((units|quantity|qty) )?(required|needed|demanded|ordered)$|^orders?( (quantity|qty))$|^orders$|^${LEAST} ${DEMAND}$`,
    ],
    ['throughput', '\\b(throughput|durchsatz|handling (limit|capacity))\\b'],
    [
      'offer',
      `^${QUALIFIER}(output|production|stock|inventory|bestand|(units |quantity |qty )?available|availability|on hand|disponibilite)$|^production capacity$`,
    ],
    ['lower', `^${LEAST}( ?${BOUNDED})?$|^${LEAST} ${BOUNDED}\\b|^${BOUNDED} ${LEAST}$`],
    [
      'capacity',
      `^${MOST}( ?${BOUNDED})?$|^${MOST} ${BOUNDED}\\b|^(${BOUNDED}|${ROUTE}) ${MOST}$|\\b(capacity|capacities|kapazitat|capacite|capacidade?|capacita)\\b`,
    ],
    ['amount', '^(quantity|qty|amount|units|volume|tonnes|tons|pallets|menge|quantite|cantidad)$'],
    ['name', '^(node )?(name|label)$'],
    ['x', '^(pos )?x$'],
    ['y', '^(pos )?y$'],
    ['latitude', '\\b(lat|latitude|breitengrad|latitud)\\b'],
    ['longitude', '\\b(lon|lng|longitude|langengrad|longitud)\\b|^(\\w+ )?long$'],
    [
      'product',
      '^(products?|commodity|item|sku|material|goods?|produkt|produit|producto|artikel)( (name|id|code))?$',
    ],
    ['mode', '^((transport )?mode( of transport)?|carrier|vehicle|transport|verkehrsmittel)$'],
    ['type', '^((site|node|facility|location) )?(type|kind|role|category|typ|tipo)$'],
    [
      'status',
      `^(${ROUTE} |is )?(status|open|closed|open closed|active|enabled|allowed|blocked|in use)$`,
    ],
    ['twoWay', `${BOTH_WAYS.source}|${ONE_WAY.source}|^direction$`],
    ['id', `^${ROUTE}( ?(id|no|number|code|name))?$|^(id|identifier)$`],
    [
      'ignored',
      '^(row( ?(id|no|number))?|(.* )?(id|code|no|nr)|number|index|key|unnamed \\d+|flow|notes?|comments?|remarks?)$',
    ],
  ] satisfies [Role, string][]
).map(([role, pattern]) => [role, new RegExp(pattern)] as const);

const NODE_KEY =
  /^(nodes?|vertex|locations?|sites?|place|city|town|facility|id|name|knoten|standort|ort)( ?(id|name|no|number|code))?$/;
const KIND_KEY = new RegExp(`^${KIND}( (id|name|no|number|code|city|location|site))?$`);
/** After a time, (min) is minutes. */
const SENSE =
  /(?<!(?:time|duration)(?=\s\(min\)))\s[[(](min|max)(?:imi[sz]e)?[\])]$|^(min|max)imi[sz]e\s/i;
/** But not the sign in "Supply (+) / demand (−)". */
const UNIT = /\((?![-+−/]+\))([^()]*)\)$|\[([^[\]]*)\]$/;
/** "Supply (max)" is a limit, and no objective. */
const WITH_SENSE: readonly (readonly [RegExp, Role, Role])[] = [
  [/^(capacity\s[[(]|flow\s\()/i, 'lower', 'capacity'],
  [/^supply\s\(m/i, 'lower', 'offer'],
  [/^demand\s\(m/i, 'demand', 'uptake'],
];
const LONGEST_HEADING = 500;
const MOST_HEADINGS_TRIED = 50;

/** Takes apart a heading such as "Profit (€) [max]". */
export function readHeading(cell: string): Heading {
  const annotation = parseAnnotation(cell, 0);
  if (annotation && ['min', 'max', 'supply'].includes(annotation.keyword)) {
    const [name = '', unit = ''] = annotation.values;
    return { role: annotation.keyword as Role, name, unit, stated: true };
  }
  const text = cell.trim().slice(0, LONGEST_HEADING);
  const sense = SENSE.exec(text);
  const label = text.replace(SENSE, '').trim();
  const [, round, square] = UNIT.exec(label) ?? [];
  const [name, unit] = [label.replace(UNIT, '').trim(), round ?? square ?? ''];
  if (sense) {
    const isLeast = (sense[1] ?? sense[2]).toLowerCase() === 'min';
    const [, least, most] = WITH_SENSE.find(([start]) => start.test(text)) ?? [0, 'min', 'max'];
    return { role: isLeast ? least : most, name, unit, stated: true };
  }
  const isCeiling = /^(at most|up to)$/i.test(unit);
  const plain = words(isCeiling ? label : name);
  const role = SYNONYMS.find(([, pattern]) => pattern.test(plain))?.[0] ?? null;
  // "Production (€/t)" is no amount.
  if (role === 'offer' && CURRENCY.test(unit)) return { role: 'min', name, unit };
  return { role: /^#?$/.test(text) ? 'ignored' : role, name, unit: isCeiling ? '' : unit };
}

/** A heading that reads back as this one: the plainest spelling that does. */
export function writeHeading({ role, name, unit }: Heading): string {
  const plain = `${name}${unit && ` (${unit})`}`;
  const spellings = [plain, `${plain} [${role}]`];
  if (USUALLY_MAXIMISED.test(words(name)) || role === 'max') spellings.shift();
  const faithful = spellings.find((spelling) => {
    const read = readHeading(spelling);
    const isPlain = read.role === null && /^[\p{L}\d ]+$/u.test(name) && MEASURE.test(words(name));
    return (isPlain ? 'min' : read.role) === role && read.name === name && read.unit === unit;
  });
  return faithful && !/\p{C}/u.test(plain) ? faithful : `@${role} ${quoted(name)} ${quoted(unit)}`;
}

/** Whether the heading could be that of the column that names the sites, in a list of sites. */
export function namesSites(heading: Heading): boolean {
  return NODE_KEY.test(words(heading.name)) || namesKind(heading);
}

/** Such as "Plant", "Customer name" or "Origins / factories". */
export function namesKind({ name }: Heading): boolean {
  return name.split('/').some((part) => KIND_KEY.test(words(part))) && kindIn(name) !== undefined;
}

export function namesAmount(cell: string): boolean {
  return [...AMOUNTS, 'capacity'].includes(readHeading(cell).role as Role);
}

/** Whether its words say that the figures are counted for each unit on a route. */
export function namesMeasure({ role, name, unit }: Heading): boolean {
  const text = words(`${name} ${unit}`);
  const isRate = MEASURE.test(text) || MONEY_RATE.test(text) || CURRENCY.test(`${name} ${unit}`);
  return isObjective(role) || (role === null && isRate);
}

/** What the table is of, if these cells are headings that we know. */
export function subjectOf(cells: readonly string[]): 'routes' | 'sites' | null {
  const filled = cells.filter((cell) => cell !== '').slice(0, MOST_HEADINGS_TRIED);
  const headings = filled.map((cell) => readHeading(unguarded(cell)));
  const has = (...roles: Role[]): boolean =>
    headings.some(({ role }) => roles.includes(role as Role));
  if (has('from') && has('to')) return 'routes';
  const keys = headings.filter(
    (each) => namesKind(each) || each.role === 'from' || each.role === 'to',
  );
  const kinds = new Set(keys.map(({ name, role }) => kindIn(name) ?? role));
  if (kinds.size === 2 && headings.some(namesMeasure)) return 'routes';
  const isKeyed = keys.length > 0 || headings.some(namesSites);
  return isKeyed && has(...SITE_FIGURES, 'capacity') ? 'sites' : null;
}
