/** A list of numbers that grows outside the garbage-collected heap. */
export class NumberList {
  length = 0;
  private values = new Float64Array(16);

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  at(index: number): number {
    return this.values[index];
  }

  set(index: number, value: number): void {
    this.values[index] = value;
  }

  /** Not a copy, and valid until the next `push`. */
  view(): Float64Array {
    return this.values.subarray(0, this.length);
  }

  toArray(): Float64Array {
    return this.values.slice(0, this.length);
  }
}
