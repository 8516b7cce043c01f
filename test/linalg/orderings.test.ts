import { cross, min, range, sum } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { FactorRefused } from '../../src/linalg/factor-limit.ts';
import { minimumDegree } from '../../src/linalg/minimum-degree.ts';
import { minimumFill } from '../../src/linalg/minimum-fill.ts';
import { ORDERINGS } from '../../src/linalg/ordering.ts';
import { normalPattern, type Pattern } from '../../src/linalg/pattern.ts';
import { fromTriplets } from '../../src/linalg/sparse-matrix.ts';
import { analyse, factorColumn } from '../../src/linalg/symbolic.ts';
import { seededDraw } from '../support/random-programs.ts';

const REDUCING = ORDERINGS.filter((ordering) => ordering !== 'natural');

/** The pattern of A·Aᵀ, for an A whose columns have entries in these rows. */
function patternOf(size: number, columns: number[][]) {
  const row = columns.flat();
  const column = columns.flatMap((rows, j) => rows.map(() => j));
  return normalPattern(
    fromTriplets(size, columns.length, { row, column, value: row.map(() => 1) }),
  );
}

function randomPattern(seed: number) {
  const draw = seededDraw(seed);
  const size = draw(1, 40);
  return patternOf(
    size,
    range(draw(0, 2 * size)).map(() => range(draw(1, 4)).map(() => draw(0, size - 1))),
  );
}

const grid = (side: number) =>
  patternOf(
    side * side,
    range(side * side).flatMap((v) => [
      [v, v % side ? v - 1 : v],
      [v, v < side ? v : v - side],
    ]),
  );

type Graph = Map<number, Set<number>>;

/** Elimination by its definition. `look` sees the graph before each pivot goes. */
function eliminate<Seen>(
  { size, start, index }: Pattern,
  order: Int32Array,
  look: (graph: Graph, pivot: number) => Seen,
) {
  const graph: Graph = new Map(
    range(size).map((v) => [v, new Set(index.subarray(start[v], start[v + 1]))]),
  );
  return Array.from(order, (pivot) => {
    const seen = look(graph, pivot);
    for (const a of graph.get(pivot)!) {
      for (const b of graph.get(pivot)!) if (a !== b) graph.get(a)!.add(b);
      graph.get(a)!.delete(pivot);
    }
    graph.delete(pivot);
    return seen;
  });
}

it.each(ORDERINGS)(
  '%s gives a permutation, and exactly the entries that elimination makes',
  (ordering) => {
    for (const pattern of [patternOf(0, []), ...range(60).map(randomPattern)]) {
      const symbolic = analyse(pattern, ordering);
      const { order, position, entries } = symbolic;
      expect([...order.toSorted()]).toEqual(range(pattern.size));
      const columns = eliminate(pattern, order, (graph, pivot) =>
        Int32Array.from([pivot, ...graph.get(pivot)!], (v) => position[v]).sort(),
      );
      expect(columns.map((_, j) => factorColumn(symbolic, j))).toEqual(columns);
      expect(entries).toBe(sum(columns, (column) => column.length));
    }
  },
);

it('minimum fill takes a row of least fill at each step', () => {
  const fill = (graph: Graph, v: number) =>
    cross(graph.get(v)!, graph.get(v)!).filter(([a, b]) => a < b && !graph.get(a)!.has(b)).length;
  for (const pattern of range(25).map(randomPattern)) {
    eliminate(pattern, minimumFill(pattern), (graph, pivot) =>
      expect(fill(graph, pivot)).toBe(min(graph.keys(), (v) => fill(graph, v))),
    );
  }
});

it('minimum degree takes a row of least degree at each step, not counting its twins', () => {
  for (const pattern of [grid(12), ...range(60).map(randomPattern)]) {
    eliminate(pattern, minimumDegree(pattern), (graph, pivot) => {
      const around = graph.get(pivot)!;
      const isTwin = (v: number) =>
        [...graph.get(v)!].every((other) => other === pivot || around.has(other));
      const isClique = [...around].every((a) =>
        [...around].every((b) => a === b || graph.get(a)!.has(b)),
      );
      const outside = [...around].filter((v) => !isTwin(v)).length;
      if (!isClique)
        expect(outside).toBeLessThanOrEqual(min(graph.values(), (others) => others.size)!);
    });
  }
});

describe.each(REDUCING)('%s', (ordering) => {
  it('makes no fill in a star or a tree', () => {
    for (const parent of [() => 0, (v: number) => (v - 1) >> 1]) {
      expect(
        analyse(
          patternOf(
            300,
            range(1, 300).map((v) => [v, parent(v)]),
          ),
          ordering,
        ).entries,
      ).toBe(300 + 299);
    }
  });

  it('needs under 40 % of the natural order’s entries on a grid', () => {
    expect(analyse(grid(40), ordering).entries).toBeLessThan(
      0.4 * analyse(grid(40), 'natural').entries,
    );
  });
});

it('refuses a normal matrix, or a factor, that cannot fit', () => {
  expect(() => patternOf(6000, [range(6000)])).toThrow(FactorRefused);
  const star = patternOf(
    11_000,
    range(1, 11_000).map((v) => [0, v]),
  );
  expect(() => analyse(star, 'natural')).toThrow(FactorRefused);
  expect(analyse(star, 'approximate-degree').entries).toBe(21_999);
});
