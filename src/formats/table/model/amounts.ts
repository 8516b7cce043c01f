import { decimalSum } from '../../../model/decimal.ts';
import { excerpt } from '../../reading.ts';
import { exactSum } from '../../text/numbers.ts';
import { AMOUNTS } from '../roles.ts';
import { USUALLY_MAXIMISED, words } from '../vocabulary.ts';
import type { NetworkDraft } from './draft.ts';
import { refuse, type SiteFact } from './site-register.ts';
import { splitSites } from './split-sites.ts';

/** What a site supplies of one product: negative for a demand. */
export interface Amount {
  readonly site: number;
  readonly product: number;
  readonly text: string;
  readonly atMost: boolean;
}

/** Whether routes lead into each site, and out of it. */
export interface Ways {
  readonly wayIn: Uint8Array;
  readonly wayOut: Uint8Array;
}

export function waysOf({ sites, routes }: NetworkDraft): Ways {
  const [wayIn, wayOut] = [0, 1].map(() => new Uint8Array(sites.keys.length));
  for (let route = 0; route < routes.count; route++) {
    const [from, to] = [routes.from.at(route), routes.to.at(route)];
    wayOut[from] = wayIn[to] = 1;
    if (routes.twoWay.has(route)) wayIn[from] = wayOut[to] = 1;
  }
  return { wayIn, wayOut };
}

/** Settles what each Capacity and Quantity is, now that the routes are known, and nets the rest. */
export function settleAmounts(draft: NetworkDraft): Amount[] {
  const { sites } = draft;
  const ways = waysOf(draft);
  const all = [...sites.facts.values()].flat();
  const hasSupplies = all.some(({ role }) => role === 'supply' || role === 'offer');
  const signed = new Set(
    all
      .filter(({ role, text }) => role === 'amount' && Number(text) < 0)
      .map(({ column }) => column),
  );
  for (const [site, facts] of sites.facts) {
    const settled = facts.flatMap((fact) => {
      if (fact.role === 'demand' && Number(fact.text) < 0 && hasSupplies)
        refuse(
          fact,
          'A negative demand beside a Supply column could mean either. Write it as positive.',
        );
      const role =
        fact.role === 'amount' && signed.has(fact.column) && !fact.kind
          ? 'supply'
          : roleOf(fact, site, draft, ways);
      const text =
        fact.role === 'amount' && role === 'demand' ? fact.text.replace('-', '') : fact.text;
      return role === 'ignored' ? [] : [withSign({ ...fact, role, text })];
    });
    sites.facts.set(site, settled);
  }
  checkNeedToDeliver(draft);
  splitSites(draft);
  const amounts = [...sites.facts].flatMap(([site, facts]) => netAmounts(site, facts, draft));
  const wanted = (product: number): string =>
    String(
      -decimalSum(
        amounts
          .filter((each) => each.product === product && Number(each.text) < 0)
          .map(({ text }) => Number(text)),
      ),
    );
  return amounts.map((each) =>
    each.text === 'Infinity' ? { ...each, text: wanted(each.product), atMost: true } : each,
  );
}

function roleOf(
  fact: SiteFact,
  site: number,
  draft: NetworkDraft,
  { wayIn, wayOut }: Ways,
): SiteFact['role'] {
  const { role, kind, text, cells } = fact;
  if (role === 'lower')
    refuse(
      fact,
      'A site cannot have a lower bound. Leave this column out, or put the minimum on a route.',
    );
  if (
    role === 'supply' &&
    cells.table.kind === 'list' &&
    cells.table.isMargin &&
    Number(text) > 0 &&
    fact.sign !== '='
  )
    return 'offer';
  if (role !== 'capacity' && role !== 'amount') return role;
  const has = (...roles: SiteFact['role'][]): boolean =>
    draft.sites.factsOf(site).some((each) => roles.includes(each.role) && Number(each.text) > 0);
  const [hasSupply, hasDemand] = [has('supply', 'offer'), has('demand', 'uptake')];
  const isSource = kind === 'plant' || kind === 'supplier';
  if (role === 'amount' && kind === 'customer') return 'demand';
  if (Number(text) === 0 && (hasSupply || hasDemand || (role === 'amount' && !isSource)))
    return 'ignored';
  if (role === 'amount' && (hasSupply || hasDemand))
    refuse(
      fact,
      `${excerpt(fact.column.title)} stands beside a supply or a demand. Say what it is in its heading, or leave it out.`,
    );
  if (hasSupply) return 'throughput';
  // A plant that suppliers feed makes nothing of its own.
  const isFed =
    kind === 'plant' &&
    wayIn[site] &&
    [...draft.sites.facts.values()].some((facts) => facts.some((each) => each.kind === 'supplier'));
  if ((isSource && !isFed) || (!wayIn[site] && kind !== 'customer')) return 'offer';
  if (!wayOut[site]) return role === 'amount' ? 'demand' : hasDemand ? 'throughput' : 'uptake';
  if (role === 'amount' && kind !== 'depot')
    refuse(
      fact,
      `Nothing says whether ${excerpt(draft.sites.keys[site])} has this quantity or wants it. Head the column Supply or Demand, add a Type such as Plant or Customer, or mark the cells in the workbench.`,
    );
  const { view } = cells.table;
  const message = `Routes lead into and out of ${excerpt(draft.sites.keys[site])}, so its ${excerpt(fact.column.title)} limits what passes through it. If it is a supply, head the column "Supply, at most".`;
  draft.remarks.about('throughput', view, view.area(fact.row, fact.column.at), message);
  return 'throughput';
}

/** Were each Capacity a ceiling, the best plan would be to send nothing. */
function checkNeedToDeliver({ sites, objectives, remarks }: NetworkDraft): void {
  const facts = [...sites.facts.values()].flat().filter(({ text }) => Number(text) !== 0);
  const gains = objectives.some(
    ({ field }) => field.role === 'max' || USUALLY_MAXIMISED.test(words(field.name)),
  );
  const floor = facts.find(({ role, sign }) => role === 'demand' && sign === '>');
  const ceiling = facts.find(({ role }) => role === 'uptake');
  const say = ({ cells: { table }, row, column }: SiteFact, message: string): void =>
    remarks.about('need', table.view, table.view.area(row, column.at), message, true);
  if (gains && floor) say(floor, 'A demand after >= is met exactly, though more might earn more.');
  if (gains || !ceiling || facts.some(({ role }) => role === 'supply' || role === 'demand')) return;
  if (ceiling.column.role === 'capacity')
    refuse(
      ceiling,
      'No site has a demand. If this figure is one, mark it so in the workbench, or head it Demand.',
    );
  say(ceiling, 'Every supply and demand is a ceiling, so nothing need be sent.');
}

/** "<= 300" makes a ceiling. A demand of ">= 300" is met exactly. */
function withSign(fact: SiteFact): SiteFact {
  const { role, sign, text } = fact;
  if ((role === 'offer' || role === 'uptake' || role === 'throughput') && Number(text) < 0)
    refuse(fact, 'A limit cannot be negative.');
  if (text === 'Infinity' && role === 'demand') refuse(fact, 'A demand cannot be unlimited.');
  if (!sign || !AMOUNTS.includes(role) || Number(text) === 0) return fact;
  const isSupply = role === 'supply' || role === 'offer';
  if (sign === '>' && isSupply) refuse(fact, 'A supply can be exact or at most, but not at least.');
  if (sign === '<') return { ...fact, role: isSupply ? 'offer' : 'uptake' };
  return { ...fact, role: isSupply ? 'supply' : 'demand' };
}

function netAmounts(site: number, facts: readonly SiteFact[], draft: NetworkDraft): Amount[] {
  const own = facts.filter(({ role }) => AMOUNTS.includes(role));
  return [...new Set(own.map(({ product }) => product))].flatMap((product) => {
    const stated = own.filter((fact) => fact.product === product);
    const given = stated.filter(({ text }) => Number(text) !== 0);
    const [first, second] = given.length > 0 ? given : stated;
    const name = excerpt(draft.sites.keys[site]);
    const gives = ({ role }: SiteFact): boolean => role === 'supply' || role === 'offer';
    if (product < 0 && draft.products.length > 1)
      return given.length === 0
        ? []
        : refuse(
            first,
            `There are several products, and this row does not say which one ${name} has or wants.`,
          );
    const isSame =
      given.length === 2 &&
      gives(first) === gives(second) &&
      Number(first.text) === Number(second.text);
    if (
      given.length > 1 &&
      !isSame &&
      (given.length > 2 ||
        given.some(
          ({ role, text }) => role === 'offer' || role === 'uptake' || text === 'Infinity',
        ))
    )
      refuse(
        second,
        `${name} has figures under both ${excerpt(first.column.title)} and ${excerpt(second.column.title)}. A site has one supply or demand, exact or at most: leave one out.`,
      );
    const counted = isSame ? [first] : given;
    const text =
      counted.length === 1 && gives(first)
        ? first.text
        : counted.reduce((sum, fact) => exactSum(sum, gives(fact) ? 1 : -1, fact.text), '0');
    const atMost = (given.length > 0 ? given : stated).every(
      ({ role }) => role === 'offer' || role === 'uptake',
    );
    return [
      {
        site,
        product: Math.max(product, 0),
        text,
        atMost: atMost || (draft.sites.closed.has(site) && Number(text) > 0),
      },
    ];
  });
}
