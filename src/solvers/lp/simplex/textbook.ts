import { jitter } from './perturbation.ts';
import type { Pivots } from './pivoting.ts';
import { Place } from './place.ts';
import { REMOTE, type RevisedTableau } from './tableau.ts';

const TOLERANCE = 1e-9;
/** Of ratios that tie, those whose pivot is below this share of the largest are passed over. */
const LEAST_PIVOT_SHARE = 1e-4;
/** So many pivots at one vertex mean that round-off has defeated Bland's rule. */
const MOST_IDLE_PIVOTS = 20_000;

/** A basic variable that stops the entering one, and where. */
interface RatioEntry {
  readonly variable: number;
  readonly rate: number;
  readonly ratio: number;
  readonly place: Place;
}

/**
 * The primal simplex method as it is taught, from the basis of slacks. Phase I minimises the sum of
 * the violations. Ties go to the first variable, columns before rows.
 */
export class TextbookSimplex {
  isPhaseOne = false;
  /** Dantzig's rule has come back to a basis, so Bland's stands in until the vertex is left. */
  isCycling = false;
  private readonly seenHere = new Set<number>();

  constructor(
    private readonly tableau: RevisedTableau,
    private readonly pricing: 'dantzig' | 'bland',
  ) {
    for (let j = 0; j < tableau.columnCount; j++) {
      if (tableau.lower[j] > -REMOTE) tableau.put(j, Place.atLower);
    }
    tableau.restore();
    this.setCosts();
    this.watchForCycle(0);
  }

  *run(): Pivots {
    const { tableau } = this;
    const { price, value, lower, upper } = tableau;
    for (let idle = 0; idle < MOST_IDLE_PIVOTS;) {
      const entering = this.chooseEntering();
      if (entering < 0) return this.isPhaseOne ? 'infeasible' : 'optimal';
      const direction = price[entering] < 0 ? 1 : -1;
      tableau.computeColumn(entering);
      const leaving = firstToBlock(this.ratios(direction));
      const range = Math.abs((direction > 0 ? upper : lower)[entering] - value[entering]);
      if (!leaving && range === Infinity) return 'unbounded';
      if (!leaving || range <= leaving.ratio) {
        tableau.flip(entering, direction > 0 ? Place.atUpper : Place.atLower);
      } else {
        tableau.computeRow(leaving.variable);
        tableau.pivot(entering, leaving.variable, leaving.place);
      }
      idle = Math.min(range, leaving?.ratio ?? Infinity) > TOLERANCE ? 0 : idle + 1;
      yield;
      this.watchForCycle(idle);
      if (tableau.factor.isWorn) {
        tableau.factorise();
        tableau.restore();
      }
      if (this.isPhaseOne || tableau.factor.updates === 0) this.setCosts();
    }
    return 'stalled';
  }

  private chooseEntering(): number {
    let [best, most] = [-1, TOLERANCE];
    for (let k = 0; k < this.tableau.price.length; k++) {
      const gain = this.tableau.gain(k);
      if (gain <= most) continue;
      if (this.pricing === 'bland' || this.isCycling) return k;
      best = k;
      most = gain * (1 + TOLERANCE);
    }
    return best;
  }

  private ratios(direction: number): RatioEntry[] {
    const { column, basic, value } = this.tableau;
    const entries: RatioEntry[] = [];
    for (let p = 0; p < column.count; p++) {
      const k = basic[column.index[p]];
      const entry = ratioOf(this.tableau, k, value[k], -direction * column.value[column.index[p]]);
      if (entry) entries.push(entry);
    }
    return entries;
  }

  private setCosts(): void {
    const { tableau } = this;
    const { cost, value, lower } = tableau;
    const outside = tableau.basic.filter((k) => tableau.violation(k) > slack(value[k]));
    this.isPhaseOne = outside.length > 0;
    if (this.isPhaseOne) cost.fill(0);
    else cost.set(tableau.program.cost);
    for (const k of outside) cost[k] = value[k] < lower[k] ? -1 : 1;
    tableau.computePrices();
  }

  private watchForCycle(idle: number): void {
    if (idle === 0) this.seenHere.clear();
    if (this.pricing === 'bland') return;
    const signature = this.tableau.basic.reduce((sum, k) => sum + jitter(k), 0);
    this.isCycling = idle > 0 && (this.isCycling || this.seenHere.has(signature));
    this.seenHere.add(signature);
  }
}

/** Where a basic variable at `value`, moving at `rate`, meets a bound: one that it breaks, or else the next. */
export function ratioOf(
  { lower, upper }: Pick<RevisedTableau, 'lower' | 'upper'>,
  variable: number,
  value: number,
  rate: number,
): RatioEntry | null {
  const isBelow = value < lower[variable] - slack(value);
  const isAbove = value > upper[variable] + slack(value);
  if (Math.abs(rate) <= TOLERANCE || (rate > 0 ? isAbove : isBelow)) return null;
  const toUpper = isAbove || (rate > 0 && !isBelow);
  const ratio = Math.max(0, ((toUpper ? upper : lower)[variable] - value) / rate);
  const place = toUpper ? Place.atUpper : Place.atLower;
  return ratio < Infinity ? { variable, rate, ratio, place } : null;
}

function slack(value: number): number {
  return TOLERANCE * Math.max(1, 1e-3 * Math.abs(value));
}

function firstToBlock(entries: readonly RatioEntry[]): RatioEntry | undefined {
  const least = entries.reduce((ratio, entry) => Math.min(ratio, entry.ratio), Infinity);
  const ties = entries.filter(
    ({ ratio, rate }) => ratio <= least * (1 + 1e-12) + 1e-12 / Math.max(1, Math.abs(rate)),
  );
  const largest = ties.reduce((most, { rate }) => Math.max(most, Math.abs(rate)), 0);
  return ties
    .filter(({ rate }) => Math.abs(rate) >= LEAST_PIVOT_SHARE * largest)
    .sort((a, b) => a.variable - b.variable)
    .at(0);
}
