import { excerpt } from '../../reading.ts';
import { span } from '../grid/sheet.ts';
import { COUNTED_NAMES } from '../layout/tables.ts';
import { PLACES } from '../roles.ts';
import type { NetworkDraft } from './draft.ts';
import type { SiteFact } from './site-register.ts';

const gives = ({ role, text }: SiteFact): boolean =>
  (role === 'supply' || role === 'offer') && Number(text) > 0;
const takes = ({ role, text }: SiteFact): boolean =>
  (role === 'demand' || role === 'uptake') && Number(text) > 0;

/** One name may stand for a source and for a destination, as where both are numbered from 1. */
export function splitSites(draft: NetworkDraft): void {
  const { sites, routes } = draft;
  const both = [...sites.facts].filter(([, facts]) =>
    facts.some((a) => gives(a) && facts.some((b) => takes(b) && a.product === b.product)),
  );
  if (both.length === 0) return;
  const looped = new Set(
    span(0, routes.count - 1)
      .filter((route) => routes.from.at(route) === routes.to.at(route))
      .map((route) => routes.from.at(route)),
  );
  // A supply and a demand on one row of a list of sites are of one place.
  const isApart = (facts: readonly SiteFact[]): boolean =>
    facts.some(
      (a) =>
        gives(a) &&
        facts.some(
          (b) =>
            takes(b) && (a.cells !== b.cells || a.column.end !== b.column.end || a.row !== b.row),
        ),
    );
  if (both.some(([site, facts]) => looped.has(site) && isApart(facts))) return splitEnds(draft);
  for (const [site, facts] of both)
    if (
      facts.some(
        (fact) => (gives(fact) || takes(fact)) && fact.role !== 'supply' && fact.role !== 'demand',
      )
    )
      splitSupply(draft, site);
}

/** Routes leave one site of that name and reach another. Those with no amount stay whole. */
function splitEnds({ sites, routes, remarks }: NetworkDraft): void {
  const isNumbered = sites.keys.every((key) => /^\d+$/.test(key));
  const tails = new Set(routes.from.view());
  const twins = new Map<number, number>();
  for (const site of new Set(routes.to.view())) {
    const [key, facts] = [sites.keys[site], sites.factsOf(site)];
    if (tails.has(site) && (isNumbered || facts.some(gives) || facts.some(takes))) {
      const twin = sites.add(isNumbered ? `${COUNTED_NAMES.columns} ${key}` : `${key} (demand)`);
      const isWanted = ({ role }: SiteFact): boolean => role === 'demand' || role === 'uptake';
      sites.facts.set(
        twin,
        facts.filter((fact) => isWanted(fact) || PLACES.includes(fact.role)),
      );
      sites.facts.set(
        site,
        facts.filter((fact) => !isWanted(fact)),
      );
      twins.set(site, twin);
      if (!isNumbered)
        remarks.add('split', {
          message: `${excerpt(key)} is a source and a destination. They were read as two sites, joined by their own route.`,
        });
    } else if (isNumbered) sites.keys[site] = `${COUNTED_NAMES.columns} ${key}`;
  }
  if (isNumbered)
    for (const site of tails) sites.keys[site] = `${COUNTED_NAMES.rows} ${sites.keys[site]}`;
  routes.to.view().forEach((site, route) => routes.to.set(route, twins.get(site) ?? site));
}

/** A ceiling cannot be set off against a demand, so the supply gets a site and a free route. */
function splitSupply({ sites, routes, remarks }: NetworkDraft, site: number): void {
  const [key, facts] = [sites.keys[site], sites.factsOf(site)];
  const source = sites.add(`${key} (supply)`);
  const moves = (fact: SiteFact): boolean =>
    gives(fact) || fact.role === 'min' || fact.role === 'max';
  sites.facts.set(
    source,
    facts.filter((fact) => moves(fact) || PLACES.includes(fact.role)),
  );
  sites.facts.set(
    site,
    facts.filter((fact) => !moves(fact)),
  );
  routes.enter({
    from: source,
    to: site,
    product: -1,
    costs: routes.costs.map(() => '0'),
    table: -1,
    row: -1,
  });
  remarks.add('own supply', {
    message: `${excerpt(key)} has a supply and a demand. Its supply is a site of its own, from which it is served at no cost.`,
  });
}
