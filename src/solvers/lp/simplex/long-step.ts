import { Place } from './place.ts';
import type { SimplexTolerances } from './ratio-tests.ts';
import { REMOTE, type RevisedTableau } from './tableau.ts';

/**
 * The dual ratio test with bound flipping (Koberstein, 2005). A variable with two bounds need not
 * enter when its price changes sign: it can go to its other bound, as long as the leaving variable
 * is then still outside its own.
 */
export class LongStepTest {
  /** The candidates, in the order in which they were passed. The first `flipCount` must flip. */
  readonly variable: Int32Array;
  flipCount = 0;
  /** How fast each one's price falls towards 0, and how far it has to go. */
  private readonly rate: Float64Array;
  private readonly room: Float64Array;
  /** Candidates whose ratios tie within the tolerance form a group. */
  private readonly groupEnd: Int32Array;

  constructor(private readonly tableau: RevisedTableau) {
    const size = tableau.value.length;
    this.variable = new Int32Array(size);
    this.rate = new Float64Array(size);
    this.room = new Float64Array(size);
    this.groupEnd = new Int32Array(size + 1);
  }

  /** The entering variable, or −1, for one that must rise (+1) or fall (−1) by `violation`. */
  choose(direction: number, violation: number, tolerances: SimplexTolerances): number {
    const { variable, rate, room, groupEnd } = this;
    const { row, way, place, price } = this.tableau;
    const { index, value: rates } = row;
    const leeway = tolerances.feasibility / 2;
    const smallest = tolerances.pivot;
    let count = 0;
    let longest = Infinity;
    for (let p = 0, stop = row.count; p < stop; p++) {
      const k = index[p];
      const signed = direction * rates[k];
      const side = place[k] === Place.atZero ? (signed > 0 ? 1 : -1) : way[k];
      const size = side * signed;
      if (size <= smallest) continue;
      const slack = side * price[k];
      variable[count] = k;
      rate[count] = size;
      room[count++] = slack;
      if (slack + leeway < longest * size) longest = (slack + leeway) / size;
    }
    if (count === 0) return -1;

    // Coarse strides first, so that the fine ones read only the candidates within reach.
    let near = 0;
    let reach = 10 * Math.max(longest, 0) + leeway;
    for (let left = violation; left > 0 && near < count && reach < Infinity; reach *= 10) {
      const end = this.gather(near, count, reach);
      left -= this.relief(near, end);
      near = end;
    }
    let groups = 0;
    for (let passed = 0, left = violation; left > 0 && passed < near;) {
      longest = Infinity;
      for (let p = passed; p < near; p++) longest = Math.min(longest, (room[p] + leeway) / rate[p]);
      const end = this.gather(passed, near, longest);
      if (end === passed) break;
      left -= this.relief(passed, end);
      groupEnd[++groups] = passed = end;
    }
    return groups === 0 ? -1 : this.lastStable(groups);
  }

  /** Brings the candidates with a ratio up to `limit` to the front; returns where they end. */
  private gather(from: number, to: number, limit: number): number {
    const { variable, rate, room } = this;
    let end = from;
    for (let p = from; p < to; p++) {
      const size = rate[p];
      const slack = room[p];
      if (slack > limit * size && slack / size > limit) continue;
      const k = variable[p];
      variable[p] = variable[end];
      rate[p] = rate[end];
      room[p] = room[end];
      variable[end] = k;
      rate[end] = size;
      room[end++] = slack;
    }
    return end;
  }

  /** How much of the violation would go if these candidates flipped. */
  private relief(from: number, to: number): number {
    const { lower, upper } = this.tableau;
    let sum = 0;
    for (let p = from; p < to; p++) {
      const range = upper[this.variable[p]] - lower[this.variable[p]];
      if (range > REMOTE) return Infinity;
      sum += this.rate[p] * range;
    }
    return sum;
  }

  /** The largest pivot of the last group that has one of a fair size. */
  private lastStable(groups: number): number {
    const { rate, groupEnd } = this;
    let largest = 0;
    for (let p = 0; p < groupEnd[groups]; p++) largest = Math.max(largest, rate[p]);
    for (let group = groups; ; group--) {
      let best = (this.flipCount = groupEnd[group - 1]);
      for (let p = best + 1; p < groupEnd[group]; p++) if (rate[p] > rate[best]) best = p;
      if (rate[best] >= Math.min(0.1 * largest, 1)) return this.variable[best];
    }
  }
}
