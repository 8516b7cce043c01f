import { checkLimit } from '../../../model/limits.ts';
import type { ArcStatus, LongNumber } from '../../../model/network.ts';
import { NumberList } from '../../text/number-list.ts';
import { losesDigits } from '../../text/numbers.ts';

/** What one row, or one cell of a matrix, says about a route. Figures are plain text. */
export interface RouteEntry {
  readonly from: number;
  readonly to: number;
  readonly id?: string;
  readonly mode?: string;
  /** −1 for all products. */
  readonly product: number;
  readonly status?: ArcStatus;
  readonly isTwoWay?: boolean;
  readonly lower?: string;
  readonly capacity?: string;
  /** By objective, with holes. */
  readonly costs: readonly (string | undefined)[];
  /** Which table says it, and in which of its rows. */
  readonly table: number;
  readonly row: number;
}

/** What holds for one product on one route. */
interface ProductTerms {
  capacity: number;
  readonly costs: number[];
}

/** The routes, as columns of figures in which NaN is "not said". Tables may add to each other's. */
export class RouteBook {
  readonly from = new NumberList();
  readonly to = new NumberList();
  readonly lower = new NumberList();
  readonly capacity = new NumberList();
  readonly costs: NumberList[] = [];
  readonly table = new NumberList();
  readonly row = new NumberList();
  readonly ids = new Map<number, string>();
  readonly modes = new Map<number, string>();
  readonly statuses = new Map<number, ArcStatus>();
  readonly twoWay = new Set<number>();
  /** By route and then product. */
  readonly terms = new Map<number, Map<number, ProductTerms>>();
  /** The routes that a row has given for all products. */
  readonly shared = new Set<number>();
  /** With the route as their index. */
  readonly longNumbers: LongNumber[] = [];
  private readonly byEnds = new Map<string, number[]>();

  /** Without `mayJoin`, each entry is a route of its own, and no index is kept. */
  constructor(private readonly mayJoin: boolean) {}

  get count(): number {
    return this.from.length;
  }

  has(from: number, to: number, mode?: string): boolean {
    return this.between(from, to).some((route) => !mode || this.modes.get(route) === mode);
  }

  private between(from: number, to: number): readonly number[] {
    return this.byEnds.get(`${from} ${to}`) ?? [];
  }

  addObjective(): void {
    const costs = new NumberList();
    while (costs.length < this.count) costs.push(NaN);
    this.costs.push(costs);
  }

  /** Returns what is wrong with the entry, if anything. */
  enter(entry: RouteEntry): string | undefined {
    const matches = this.mayJoin ? this.matching(entry) : [];
    const hasFigures = entry.costs.length > 0 || (entry.capacity ?? entry.lower) !== undefined;
    if (matches.length > 1 && hasFigures)
      return 'Several routes join these two sites. Say which is meant, with a Mode or an ID column in both tables.';
    for (const route of matches.length > 0 ? matches : [this.open(entry)]) {
      if (!this.fill(route, entry))
        return 'Another table gives this route another figure of the same kind. Leave one out or, if they are two routes, give each a Mode.';
    }
    return undefined;
  }

  private matching({
    from,
    to,
    id = '',
    mode = '',
    product,
    table,
  }: RouteEntry): readonly number[] {
    const fits = (route: number): boolean => {
      const isSameTable = this.table.at(route) === table;
      const agrees = (own: string, other = ''): boolean =>
        own === other || (!isSameTable && (own === '' || other === ''));
      const isFree =
        product < 0 ? !isSameTable : !isSameTable || !this.terms.get(route)?.has(product);
      return isFree && agrees(id, this.ids.get(route)) && agrees(mode, this.modes.get(route));
    };
    const routes = this.between(from, to).filter(fits);
    return routes.some((route) => this.table.at(route) === table) ? routes.slice(-1) : routes;
  }

  private open({ from, to, table, row }: RouteEntry): number {
    const route = this.count;
    checkLimit('arcs', route + 1);
    checkLimit('costs', (route + 1) * this.costs.length);
    this.from.push(from);
    this.to.push(to);
    this.table.push(table);
    this.row.push(row);
    this.lower.push(NaN);
    this.capacity.push(NaN);
    for (const costs of this.costs) costs.push(NaN);
    if (this.mayJoin) {
      const routes = this.byEnds.get(`${from} ${to}`);
      if (routes) routes.push(route);
      else this.byEnds.set(`${from} ${to}`, [route]);
    }
    return route;
  }

  /** False if it contradicts what is there. */
  private fill(route: number, entry: RouteEntry): boolean {
    const { id, mode, status, product, costs } = entry;
    if (id) this.ids.set(route, id);
    if (mode) this.modes.set(route, mode);
    if (entry.isTwoWay) this.twoWay.add(route);
    if (product >= 0) return this.fillTerms(route, entry);
    if (status) this.statuses.set(route, status);
    if (this.mayJoin && (costs.length > 0 || this.costs.length === 0)) this.shared.add(route);
    return (
      this.put(this.lower, route, entry.lower, 'lower') &&
      this.put(this.capacity, route, entry.capacity, 'capacity') &&
      costs.every((text, k) => this.put(this.costs[k], route, text, 'cost', k))
    );
  }

  private fillTerms(route: number, { product, status, capacity, costs }: RouteEntry): boolean {
    const byProduct = this.terms.get(route) ?? new Map<number, ProductTerms>();
    const terms = byProduct.get(product) ?? { capacity: Infinity, costs: [] };
    this.terms.set(route, byProduct.set(product, terms));
    terms.capacity = status ? 0 : Math.min(terms.capacity, Number(capacity ?? Infinity));
    return costs.every(
      (text, k) => text === undefined || (terms.costs[k] ??= Number(text) + 0) === Number(text),
    );
  }

  private put(
    list: NumberList,
    route: number,
    text: string | undefined,
    field: LongNumber['field'],
    objective?: number,
  ): boolean {
    if (text === undefined) return true;
    const value = Number(text) + 0;
    if (!Number.isNaN(list.at(route))) return list.at(route) === value;
    list.set(route, value);
    if (losesDigits(text, value))
      this.longNumbers.push({
        field,
        index: route,
        ...(objective !== undefined && { objective }),
        text,
      });
    return true;
  }
}
