/** The words by which tables are recognised. Each pattern is for the result of `words`. */

/** In lower case, without accents or punctuation, and with "FromNode" taken apart. */
export function words(text: string): string {
  const plain = text.slice(0, 500).normalize('NFKD').replace(/\p{M}/gu, '');
  const spaced = plain.replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2').replace(/[^\p{L}\d]+/gu, ' ');
  return spaced.trim().toLowerCase();
}

/** In the order in which goods pass them. */
export const SITE_KINDS = ['supplier', 'plant', 'depot', 'customer'] as const;
export type SiteKind = (typeof SITE_KINDS)[number];

export const WORKER = 'workers?|employees?|persons?|people|staff|agents?|crews?|machines?|drivers?';
export const TASK = 'tasks?|jobs?|shifts?|projects?';
const KIND_WORDS: Record<SiteKind, string> = {
  supplier:
    'suppliers?|vendors?|farms?|mines?|quarry|quarries|lieferant(en)?|fournisseurs?|proveedor(es)?',
  plant: `plants?|factory|factories|mills?|producers?|refinery|refineries|sources?|origins?|supply|werke?|fabrik(en)?|usines?|plantas?|fabricas?|${WORKER}`,
  depot:
    'depots?|warehouses?|dcs?|hubs?|distribution cent(re|er)s?|terminals?|transs?hipment|transit|lager|entrepots?|almacen(es)?',
  customer: `customers?|clients?|stores?|shops?|markets?|retailers?|outlets?|consumers?|destinations?|sinks?|demand|kunden?|filialen?|magasins?|clientes?|tiendas?|${TASK}`,
};
export const ANY_KIND = Object.values(KIND_WORDS).join('|');
const KINDS = SITE_KINDS.map((kind) => new RegExp(`\\b(${KIND_WORDS[kind]})\\b`));

/** The one kind of site that the text speaks of. */
export function kindIn(text: string): SiteKind | undefined {
  const plain = words(text);
  const named = SITE_KINDS.filter((_, at) => KINDS[at].test(plain));
  return named.length === 1 ? named[0] : undefined;
}

export const COST = /\b(costs?|price|\w*kosten|couts?|costes?|costos?|custos?|costi)\b|^weight$/;
export const CURRENCY = /[€$£¥]|\b(eur|usd|gbp|chf)\b/i;
export const MONEY_RATE = /\b(freight|rates?|tariffs?|tarifs?|fracht|preise?|prix)\b/;
/** What else is counted for each unit on a route. */
export const MEASURE =
  /\b(co2e?|carbon|emissions?|emissionen|ghg|distances?|distanz|distancias?|entfernung(en)?|km|miles|mileage|times?|hours|days|minutes|duration|zeit|risks?|energy|fuel|tolls?|profits?|revenues?|margins?|benefits?|scores?|ratings?|gewinn|sales|preferences?|productivity|yields?)\b/;
export const USUALLY_MAXIMISED =
  /profit|revenue|benefit|margin(?!al)|contribution|\b(scores?|ratings?|gewinn|umsatz|marge|sales|preferences?|productivity|yields?)\b/;

/** What an earlier plan sent, as a spreadsheet's Solver leaves it. */
export const SHIPMENTS =
  /\b(shipments?|shipped|shipping|ship|sent|flows?|allocations?|allocated|assigned|solution|decisions?|variables?|plan|optimal|results?|delivered|deliveries|transportmengen?|losung)\b/;
/** What such a plan adds up to. */
export const OUTCOME =
  /\b(totals?|sum|summe|gesamt|outflow|inflow|shipped|sent|received|supplied|delivered|used|slack|unused|lhs)\b/;
export const TOTAL = /^((grand |sub ?)?totals?|sum|summe|gesamt|totaal|totale)$/;
/** The label of a row or a cell that sums others up. */
export const SUMMARY = /^((grand |sub ?)?totals?|sum|summe|gesamt\w*|objective)\b|\b(sub)?total$/;

/** The mode of transport that a title speaks of. */
export function modeIn(title: string): string | undefined {
  const mode = /\b(road|truck|lorry|rail|train|sea|barge|air|pipeline|lkw|bahn)\b/.exec(
    words(title),
  );
  return mode?.[0].replace(/^./, (first) => first.toUpperCase());
}

const YES = /^(y|yes|true|1|x|ja|oui|si|wahr|vrai)$/;
const NO = /^(n|no|false|0|nein|non|falsch|faux)$/;
const OPEN = /^(open|active|available|enabled|allowed|in use|ok|offen|ouverte?)$/;
export const CLOSED =
  /\b(closed|inactive|disabled|blocked|suspended|forbidden|prohibited|banned|gesperrt|geschlossen|fermee?)\b/;
const UNAVAILABLE = /^(not available|unavailable)$/;
export const BOTH_WAYS = /\b(two|2|both) ?(ways?|directions)\b|^both$|bi ?directional|undirected/;
export const ONE_WAY = /\b(one|1) ?way\b|^(directed|forward|single)$/;

/** A cell of a column such as Status or Closed. Undefined if it says none of these. */
export function statusIn(
  cell: string,
  heading: string,
): 'open' | 'closed' | 'unavailable' | undefined {
  const text = cell.includes('✓') ? 'yes' : words(cell);
  if (text === '' || OPEN.test(text)) return 'open';
  if (UNAVAILABLE.test(text) || /^n ?a$/.test(text)) return 'unavailable';
  if (CLOSED.test(text) && !/\bnot?\b/.test(text)) return 'closed';
  if (!YES.test(text) && !NO.test(text)) return undefined;
  return YES.test(text) === CLOSED.test(words(heading)) ? 'closed' : 'open';
}

/** A cell of a column such as Two-way, One-way or Direction. */
export function isTwoWay(cell: string, heading: string): boolean | undefined {
  const text = /[✓↔⇄]|<->/.test(cell) ? 'both' : words(cell);
  if (BOTH_WAYS.test(text)) return true;
  if (text === '' || ONE_WAY.test(text)) return false;
  if (!YES.test(text) && !NO.test(text)) return undefined;
  return YES.test(text) !== ONE_WAY.test(words(heading));
}
