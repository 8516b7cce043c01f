/** The variables that could be pivoted on next, so that choosing one does not read them all. */
export class Shortlist {
  /** The squared length of each variable's edge, or an estimate. */
  readonly weight: Float64Array;
  /** The square of each variable's violation or gain; 0 for those that are in order. */
  private readonly merit: Float64Array;
  private readonly listed: Uint8Array;
  private readonly list: Int32Array;
  private count = 0;

  constructor(size: number) {
    this.weight = new Float64Array(size).fill(1);
    this.merit = new Float64Array(size);
    this.listed = new Uint8Array(size);
    this.list = new Int32Array(size);
  }

  clear(): void {
    this.listed.fill(0);
    this.count = 0;
  }

  set(k: number, amount: number, tolerance: number): void {
    this.merit[k] = amount > tolerance ? amount * amount : 0;
    if (amount > tolerance && this.listed[k] === 0) {
      this.listed[k] = 1;
      this.list[this.count++] = k;
    }
  }

  /** The variable with the steepest edge, or −1. */
  best(): number {
    const { list, merit, weight } = this;
    let { count } = this;
    let best = -1;
    let steepest = 0;
    for (let p = 0; p < count; p++) {
      const k = list[p];
      if (merit[k] === 0) {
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
