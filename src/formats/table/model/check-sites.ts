import { excerpt } from '../../reading.ts';
import { span } from '../grid/sheet.ts';
import { AMOUNTS } from '../roles.ts';
import { ANY_KIND, words } from '../vocabulary.ts';
import { type Amount, waysOf } from './amounts.ts';
import type { NetworkDraft } from './draft.ts';

/** Two names that may be of one place. The first would be read as the second. */
export type NamePair = readonly [string, string];

const MOST_COMPARED = 300;
const MOST_OFFERED = 20;
const KIND_WORDS = new RegExp(`\\b(${ANY_KIND}|ltd|gmbh|inc|site|the)\\b`, 'g');

/** Points out sites that goods cannot reach or leave, and returns the names that may be why. */
export function checkSites(draft: NetworkDraft, amounts: readonly Amount[]): NamePair[] {
  const { sites, remarks } = draft;
  const { keys } = sites;
  const { wayIn, wayOut } = waysOf(draft);
  const [gives, takes] = [0, 1].map(() => new Uint8Array(keys.length));
  for (const { site, text } of amounts)
    if (Number(text) !== 0) (Number(text) > 0 ? gives : takes)[site] = 1;
  const lacksWayIn = (site: number): boolean =>
    !wayIn[site] && !gives[site] && (takes[site] || wayOut[site]) === 1;
  const lacksWayOut = (site: number): boolean =>
    !wayOut[site] && !takes[site] && (gives[site] || wayIn[site]) === 1;
  const stuck =
    amounts.length === 0
      ? []
      : span(0, keys.length - 1).filter((site) => lacksWayIn(site) || lacksWayOut(site));
  const described = (site: number): string =>
    `${excerpt(keys[site])}${stuck.includes(site) ? ` (no way ${lacksWayIn(site) ? 'in' : 'out'})` : ''}`;

  const pairs = spelledAlike(keys).slice(0, MOST_OFFERED);
  for (const [a, b] of pairs)
    remarks.add('lookalike', {
      message: `${excerpt(keys[a])} and ${excerpt(keys[b])} were read as two nodes. If they are one, spell them alike.`,
      serious: true,
    });
  const paired = new Set(pairs.flat());
  const isListed = (site: number): boolean =>
    sites.factsOf(site).some(({ role }) => AMOUNTS.includes(role));
  for (const site of stuck.slice(0, MOST_COMPARED)) {
    if (paired.has(site) || pairs.length >= MOST_OFFERED) continue;
    const others =
      keys.length <= 10 * MOST_COMPARED ? span(0, keys.length - 1) : stuck.slice(0, MOST_COMPARED);
    const fits = (other: number): boolean =>
      other !== site &&
      !paired.has(other) &&
      !(isListed(site) && isListed(other)) &&
      (lacksWayIn(site) ? wayIn[other] || gives[other] : wayOut[other] || takes[other]) === 1 &&
      looksLike(keys[site], keys[other], stuck.includes(other));
    const twin = others.find((other) => stuck.includes(other) && fits(other)) ?? others.find(fits);
    if (twin === undefined) continue;
    pairs.push([site, twin]);
    paired.add(site).add(twin);
    remarks.add(`twins ${pairs.length}`, {
      message: `${described(site)} and ${described(twin)} look like one place. If they are, spell them alike.`,
      serious: true,
    });
  }
  for (const site of stuck) {
    const name = excerpt(keys[site]);
    if (!wayIn[site] && !wayOut[site]) {
      remarks.add('no arc', {
        message: `${name} has a supply or demand, but no arc. Check its spelling.`,
        serious: true,
      });
    } else if (!paired.has(site)) {
      const [way, lack] = lacksWayIn(site)
        ? ['in', 'to it, and it has no supply']
        : ['out', 'from it, and it has no demand'];
      const serious = !isListed(site) || gives[site] === 1 || takes[site] === 1;
      remarks.add(`no way ${way} ${serious}`, {
        message: `${name} has no way ${way}: no route leads ${lack}.`,
        ...(serious && { serious }),
      });
    }
  }
  // The name that has figures of its own is the one to keep.
  return pairs.map(([a, b]) =>
    sites.facts.has(b) && !sites.facts.has(a) ? [keys[a], keys[b]] : [keys[b], keys[a]],
  );
}

/** Names that differ only in case or punctuation. */
function spelledAlike(keys: readonly string[]): [number, number][] {
  const byLook = new Map<string, number>();
  const pairs: [number, number][] = [];
  keys.forEach((key, site) => {
    const look = /^[1-9]\d*$/.test(key)
      ? key
      : key
          .normalize('NFKC')
          .toLowerCase()
          .replace(/(?<=\p{L})[ _-]|[\p{Cf}'’]|[.,;:]$/gu, '')
          .replace(/^0+(?=\d+$)/, '');
    const twin = byLook.get(look);
    if (twin === undefined) byLook.set(look, site);
    else pairs.push([twin, site]);
  });
  return pairs;
}

/** A slip of the finger or, where both are stuck, the same name but for a word such as "Depot". */
function looksLike(one: string, other: string, areBothStuck: boolean): boolean {
  const [a, b] = [one, other].map(words);
  if (a.replace(/\D/g, '') !== b.replace(/\D/g, '')) return false;
  const [coreA, coreB] = [a, b].map((name) => name.replace(KIND_WORDS, '').replaceAll(' ', ''));
  if (Math.min(coreA.length, coreB.length) < 3) return false;
  const isPart = coreA.startsWith(coreB) || coreB.startsWith(coreA);
  return (
    (areBothStuck && isPart) || differingPart(a, b) <= (Math.min(a.length, b.length) > 3 ? 2 : 0)
  );
}

/** How many characters are left of the longer name once their common start and end are taken off. */
function differingPart(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end;
}
