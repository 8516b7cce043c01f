/** Smaller results are round-off, and are dropped so that vectors stay sparse. */
export const NEGLIGIBLE = 1e-14;

/** Stands for a sum that cancelled, so that its entry is not listed a second time. */
export const CANCELLED_ENTRY = 1e-100;

/** A dense array with a list of its nonzeros, so that work on it is proportional to their number. */
export class IndexedVector {
  readonly value: Float64Array;
  readonly index: Int32Array;
  count = 0;

  constructor(size: number) {
    this.value = new Float64Array(size);
    this.index = new Int32Array(size);
  }

  clear(): void {
    const { value, index, count } = this;
    if (8 * count > value.length) value.fill(0);
    else for (let p = 0; p < count; p++) value[index[p]] = 0;
    this.count = 0;
  }

  add(i: number, amount: number): void {
    const before = this.value[i];
    if (before === 0) this.index[this.count++] = i;
    const sum = before + amount;
    this.value[i] = sum === 0 ? CANCELLED_ENTRY : sum;
  }

  copy(source: IndexedVector): void {
    this.clear();
    const { value, index } = this;
    const { value: from, index: listed, count } = source;
    for (let p = 0; p < count; p++) {
      const i = listed[p];
      index[p] = i;
      value[i] = from[i];
    }
    this.count = count;
  }

  /** Lists the nonzeros anew, after `value` has been written directly. */
  reindex(): void {
    const { value, index } = this;
    let count = 0;
    for (let i = 0; i < value.length; i++) {
      index[count] = i;
      count += +(value[i] !== 0);
    }
    this.count = count;
  }

  squaredNorm(): number {
    const { value, index, count } = this;
    let sum = 0;
    for (let p = 0; p < count; p++) sum += value[index[p]] * value[index[p]];
    return sum;
  }
}
