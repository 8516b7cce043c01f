/** Long work, which yields the share of it that is done. To cancel it, ask no further. */
export type Task<Result> = Generator<number, Result, void>;

/** A task as the stretch from `from` to `to` of a longer one. */
export function* asPart<Result>(task: Task<Result>, from: number, to: number): Task<Result> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

export function* mapped<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Task<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    results.push(work(item));
    yield results.length / items.length;
  }
  return results;
}
