import { checkLimit } from '../../../model/limits.ts';
import { excerpt } from '../../reading.ts';
import type { ListColumn } from '../layout/tables.ts';
import type { Role } from '../roles.ts';
import type { SiteKind } from '../vocabulary.ts';
import type { CellReader } from './cell-reader.ts';

/** One figure about a site, as it was given. What it means may depend on the routes. */
export interface SiteFact {
  readonly role: Role;
  readonly text: string;
  /** −1 where the row names none. */
  readonly product: number;
  /** As its row or its table says. */
  readonly kind?: SiteKind;
  /** The sign before it, in a model for Excel's Solver. */
  readonly sign?: '<' | '>' | '=';
  readonly cells: CellReader;
  readonly row: number;
  readonly column: ListColumn;
}

/** The sites that the tables mention, in order of appearance, and what they say of each. */
export class SiteRegister {
  readonly keys: string[] = [];
  readonly facts = new Map<number, SiteFact[]>();
  /** Where a column gives a name beside the key. */
  readonly names = new Map<number, string>();
  readonly closed = new Set<number>();
  private readonly byKey = new Map<string, number>();
  private readonly aliases: Map<string, string>;

  /** `merges` are pairs of names: the first is to be read as the second. */
  constructor(merges: readonly (readonly [string, string])[] = []) {
    this.aliases = new Map();
    for (const [name, other] of merges) {
      const kept = this.aliases.get(other) ?? other;
      for (const [alias, target] of this.aliases)
        if (target === name) this.aliases.set(alias, kept);
      this.aliases.set(name, kept);
    }
  }

  find(key: string): number | undefined {
    return this.byKey.get(this.aliases.get(key) ?? key);
  }

  mention(key: string): number {
    return this.find(key) ?? this.add(this.aliases.get(key) ?? key);
  }

  /** A new site, even if another has this name. */
  add(key: string): number {
    checkLimit('nodes', this.keys.length + 1);
    if (!this.byKey.has(key)) this.byKey.set(key, this.keys.length);
    return this.keys.push(key) - 1;
  }

  factsOf(site: number): readonly SiteFact[] {
    return this.facts.get(site) ?? [];
  }

  /** A figure may be repeated, as in a flat list, but not contradicted. */
  note(site: number, fact: SiteFact): void {
    const isCost = fact.role === 'min' || fact.role === 'max';
    const earlier = this.factsOf(site).find(
      ({ role, product, kind, column, cells }) =>
        role === fact.role &&
        product === fact.product &&
        (role !== 'amount' || kind === fact.kind) &&
        (!isCost ||
          column === fact.column ||
          (column.name === fact.column.name && cells !== fact.cells)),
    );
    if (!earlier) this.facts.set(site, [...this.factsOf(site), fact]);
    else if (Number(earlier.text) !== Number(fact.text))
      refuse(
        fact,
        `${excerpt(this.keys[site])} has ${fact.text} here under ${excerpt(fact.column.title || fact.column.name)}, and ${earlier.text} elsewhere. A site can have only one such figure.`,
      );
  }
}

export function refuse({ cells, row, column }: SiteFact, cause: string): never {
  return cells.fail(row, column.at, cause);
}
