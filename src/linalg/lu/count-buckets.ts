/** Rows or columns, filed by their number of entries in doubly linked lists. −1 ends a list. */
export class CountBuckets {
  readonly first: Int32Array;
  readonly next: Int32Array;
  /** For the first of a list, −1 − its count. */
  private readonly previous: Int32Array;

  constructor(size: number, largestCount: number) {
    this.first = new Int32Array(largestCount + 1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  clear(): void {
    this.first.fill(-1);
  }

  add(item: number, count: number): void {
    const after = this.first[count];
    this.first[count] = item;
    this.previous[item] = -1 - count;
    this.next[item] = after;
    if (after >= 0) this.previous[after] = item;
  }

  remove(item: number): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before >= 0) this.next[before] = after;
    else this.first[-1 - before] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
