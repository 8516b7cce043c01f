/** The rows or columns of a matrix that changes: unordered lists of entries in one pool. */
export class SparseLists {
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** Both are replaced when the pool grows. */
  index: Int32Array;
  value: Float64Array;
  private readonly limit: Int32Array;
  private used = 0;

  constructor(count: number, room = 64) {
    this.index = new Int32Array(room);
    this.value = new Float64Array(room);
    this.start = new Int32Array(count);
    this.end = new Int32Array(count);
    this.limit = new Int32Array(count);
  }

  clear(): void {
    this.start.fill(0);
    this.end.fill(0);
    this.limit.fill(0);
    this.used = 0;
  }

  size(list: number): number {
    return this.end[list] - this.start[list];
  }

  /** Empties the list, and gives it room for so many entries. */
  open(list: number, room: number): void {
    if (this.used + room > this.index.length) this.grow(2 * (this.used + room));
    this.start[list] = this.end[list] = this.used;
    this.limit[list] = this.used += room;
  }

  /** Makes room for so many more entries. */
  reserve(list: number, more: number): void {
    const from = this.start[list];
    const to = this.end[list];
    if (to + more <= this.limit[list]) return;
    this.open(list, 2 * (to - from) + more + 2);
    const { index, value } = this;
    let q = this.start[list];
    for (let p = from; p < to; p++, q++) {
      index[q] = index[p];
      value[q] = value[p];
    }
    this.end[list] = q;
  }

  push(list: number, index: number, value: number): void {
    if (this.end[list] === this.limit[list]) this.reserve(list, 1);
    const p = this.end[list]++;
    this.index[p] = index;
    this.value[p] = value;
  }

  /** Where an entry is, which must be there. */
  find(list: number, wanted: number): number {
    const { index } = this;
    let p = this.start[list];
    while (index[p] !== wanted) p++;
    return p;
  }

  /** Takes out an entry, which must be there, and returns its value. */
  remove(list: number, wanted: number): number {
    const p = this.find(list, wanted);
    const last = --this.end[list];
    const removed = this.value[p];
    this.index[p] = this.index[last];
    this.value[p] = this.value[last];
    return removed;
  }

  /** Becomes the transpose of the first `count` lists of the source. Returns its number of entries. */
  transpose(source: SparseLists, count: number, spare: number): number {
    const { start, end, limit } = this;
    const { start: from, end: to, index: across, value: entry } = source;
    limit.fill(0);
    let total = 0;
    for (let list = 0; list < count; list++) {
      for (let p = from[list]; p < to[list]; p++) limit[across[p]]++;
      total += to[list] - from[list];
    }
    this.used = 0;
    for (let list = 0; list < start.length; list++) this.open(list, limit[list] + spare);
    const { index, value } = this;
    for (let list = 0; list < count; list++) {
      for (let p = from[list]; p < to[list]; p++) {
        const q = end[across[p]]++;
        index[q] = list;
        value[q] = entry[p];
      }
    }
    return total;
  }

  private grow(size: number): void {
    const { index, value } = this;
    this.index = new Int32Array(size);
    this.value = new Float64Array(size);
    this.index.set(index);
    this.value.set(value);
  }
}
