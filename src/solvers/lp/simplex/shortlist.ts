/** A list of many times this length is cut down to it. */
const SHORT = 100;
/** Cutting it pays only if it then lasts for so many choices. */
const LEAST_USES = 30;

/** The variables that could be pivoted on next, so that choosing one does not read them all. */
export class Shortlist {
  /** The squared length of each variable's edge, or an estimate. */
  readonly weight: Float64Array;
  /** The square of each variable's violation or gain; 0 for those that are in order. */
  private readonly merit: Float64Array;
  private readonly listed: Uint8Array;
  private readonly list: Int32Array;
  private count = 0;
  /** Variables whose merit for their weight is no more than this may be left off the list. */
  private cutoff = 0;
  private uses = 0;

  constructor(size: number) {
    this.weight = new Float64Array(size).fill(1);
    this.merit = new Float64Array(size);
    this.listed = new Uint8Array(size);
    this.list = new Int32Array(size);
  }

  clear(): void {
    this.listed.fill(0);
    this.merit.fill(0);
    this.count = this.cutoff = 0;
  }

  set(k: number, amount: number, tolerance: number): void {
    const merit = amount > tolerance ? amount * amount : 0;
    this.merit[k] = merit;
    if (merit > 0 && this.listed[k] === 0 && merit > this.cutoff * this.weight[k]) {
      this.listed[k] = 1;
      this.list[this.count++] = k;
    }
  }

  /** The variable with the steepest edge, or −1. */
  best(): number {
    if (++this.uses > LEAST_USES && this.count > 4 * SHORT) this.shorten();
    const best = this.search();
    if (best >= 0 || this.cutoff === 0) return best;
    this.cutoff = 0;
    this.merit.forEach((merit, k) => merit > 0 && this.set(k, Math.sqrt(merit), 0));
    if (this.uses > LEAST_USES && this.count > 4 * SHORT) this.shorten();
    else this.uses = 0;
    return this.cutoff > 0 ? this.best() : this.search();
  }

  /** The cutoff comes from a sample. Where scores tie with it, the list keeps only some. */
  private shorten(): void {
    const { list, merit, weight, count } = this;
    const score = (p: number): number => merit[list[p]] / weight[list[p]];
    const sample = new Float64Array(SHORT).map((_, q) => score(Math.floor((q * count) / SHORT)));
    const cutoff = sample.sort()[SHORT - Math.ceil((SHORT * SHORT) / count)];
    this.count = this.uses = 0;
    this.cutoff = Math.max(this.cutoff, cutoff * (1 - 1e-9));
    for (let p = 0, ties = 0; p < count; p++) {
      const isKept = score(p) > cutoff || (score(p) === cutoff && ties++ < SHORT);
      if (isKept) list[this.count++] = list[p];
      else this.listed[list[p]] = 0;
    }
  }

  private search(): number {
    const { list, merit, weight, cutoff } = this;
    let { count } = this;
    let best = -1;
    let steepest = 0;
    for (let p = 0; p < count; p++) {
      const k = list[p];
      if (merit[k] <= cutoff * weight[k]) {
        this.listed[k] = 0;
        list[p--] = list[--count];
      } else if (merit[k] > steepest * weight[k]) {
        steepest = merit[k] / weight[k];
        best = k;
      }
    }
    this.count = count;
    return best;
  }
}
