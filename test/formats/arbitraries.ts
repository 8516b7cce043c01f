import fc from 'fast-check';
import { fromTriplets } from '../../src/linalg/sparse-matrix.ts';
import type { LinearProgram, Multicommodity, Network } from '../../src/index.ts';
import { withObjectives } from '../../src/model/objectives.ts';

/** Names that mean something to some format, page or spreadsheet. */
const AWKWARD = [
  ...['', ' ', ' a', 'a ', 'a b', 'A', 'a', '1', '2', '0', '-1', '1e3', '.5', '1,5', '-', 'n/a'],
  ...['end', 'st', 'free', 'inf', 'RHS', 'BND', 'NAME', 'ENDATA', "'MARKER'", 'obj', 'c1', 'none'],
  ...[
    'From',
    'To',
    'Capacity',
    'Cost (€)',
    'x [max]',
    'X',
    '@min',
    '@row a b',
    'p min 1 1',
    'ROWS',
  ],
  ...['=SUM(A1)', "'=1", "'", '"', '"a"', '__proto__', '<img onerror=x>', '\\href{x}', '$a', '*a'],
  ...['a\nb', '\r', '\nrows\n', '\np min 1 1\n', '\t', 'a;b', '\0', '\ufeff', '\u2028', '\ud800'],
];

export const name = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.stringMatching(/^[A-Za-z]{1,5}$/),
  fc.string({ maxLength: 5 }),
  fc.string({ unit: 'binary', maxLength: 3 }),
);

const number = fc
  .oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.integer({ min: -99_999, max: 99_999 }).map((value) => value / 1000),
    fc.double({ min: -1e18, max: 1e18, noNaN: true }),
  )
  .map((value) => value + 0);

const list = <Item>(item: fc.Arbitrary<Item>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });
const numbers = (length: number) => list(number, length).map((values) => Float64Array.from(values));
const sense = fc.constantFrom('min' as const, 'max' as const);
const plain = { noNullPrototype: true };

function bounds(length: number, lowest: fc.Arbitrary<number>) {
  const pair = fc.tuple(fc.oneof(number, lowest), fc.oneof(number, fc.constant(Infinity)));
  return list(pair, length).map((pairs) => ({
    lower: Float64Array.from(pairs, (ends) => Math.min(...ends)),
    upper: Float64Array.from(pairs, (ends) => Math.max(...ends)),
  }));
}

const graph = fc.tuple(fc.nat(5), fc.nat(6)).chain(([nodeCount, wanted]) => {
  const arcs = nodeCount === 0 ? 0 : wanted;
  const ends = list(fc.nat(Math.max(0, nodeCount - 1)), arcs).map((nodes) =>
    Int32Array.from(nodes),
  );
  return fc
    .tuple(name, ends, ends, fc.constantFrom(1, 1, 0), bounds(arcs, fc.constant(0)))
    .chain(([title, tail, head, firstNodeNumber, { lower, upper }]) =>
      fc
        .tuple(fc.option(list(name, nodeCount)), fc.option(numbers(2 * nodeCount)))
        .map(([names, places]) => ({
          name: title,
          nodeCount,
          tail,
          head,
          firstNodeNumber: nodeCount === 0 ? 1 : firstNodeNumber,
          lower,
          capacity: upper,
          ...(names?.some(Boolean) && { nodeNames: names }),
          ...(places?.length && { positions: places }),
        })),
    );
});

export const network = graph.chain((shape) => {
  const objective = fc.record({ name, unit: name, sense, cost: numbers(shape.tail.length) }, plain);
  return fc
    .tuple(numbers(shape.nodeCount), fc.array(objective, { minLength: 1, maxLength: 3 }), name)
    .map(([supply, objectives, flowUnit]): Network => ({
      kind: 'network',
      ...shape,
      supply,
      objectives,
      ...(flowUnit && { flowUnit }),
    }));
});

export const multicommodity = graph.chain((shape) => {
  const arcs = shape.tail.length;
  const capacity = bounds(arcs, number).map(({ upper }) => upper.map(Math.abs));
  const commodity = fc.record(
    { name, supply: numbers(shape.nodeCount), capacity, cost: numbers(arcs) },
    plain,
  );
  return fc
    .array(commodity, { minLength: 1, maxLength: 3 })
    .map((commodities): Multicommodity => ({ kind: 'multicommodity', ...shape, commodities }));
});

export const linearProgram = fc.tuple(fc.nat(4), fc.nat(4)).chain(([rows, columns]) => {
  const names = (length: number) => fc.uniqueArray(name, { minLength: length, maxLength: length });
  const open = fc.constantFrom(0, -Infinity);
  const entries = list(fc.oneof(fc.constant(0), number), rows * columns);
  const labels = fc.record({
    name,
    objectiveName: name,
    sense,
    constant: number,
    cost: numbers(columns),
    rowNames: names(rows),
    columnNames: names(columns),
  });
  return fc
    .tuple(labels, entries, bounds(rows, open), bounds(columns, open))
    .map(([fields, value, row, column]): LinearProgram => ({
      kind: 'lp',
      ...fields,
      matrix: fromTriplets(rows, columns, {
        row: value.map((_, at) => at % rows),
        column: value.map((_, at) => Math.floor(at / rows)),
        value,
      }),
      rowLower: row.lower,
      rowUpper: row.upper,
      columnLower: column.lower,
      columnUpper: column.upper,
    }));
});

const tolerance = number.map(Math.abs);
const rank = fc
  .record(
    {
      priority: fc.integer({ min: -2, max: 3 }),
      weight: fc.constantFrom(0, 0.5, 1, 2),
      absoluteTolerance: tolerance,
      relativeTolerance: tolerance,
    },
    { ...plain, requiredKeys: [] },
  )
  .map((stated) => (Object.keys(stated).length > 0 ? stated : undefined));

/** With further objectives, units, ranks and integers. A weight has the sign that a file would give it. */
export const richProgram = linearProgram.chain((program) => {
  const columns = [...program.cost.keys()];
  const objective = fc.record(
    { name, unit: name, sense, cost: numbers(columns.length), constant: number, rank },
    plain,
  );
  return fc
    .tuple(fc.array(objective, { minLength: 1, maxLength: 3 }), fc.subarray(columns), sense)
    .map(([objectives, integerColumns, chosen]): LinearProgram => {
      const fileSense = objectives[0].rank?.weight ? chosen : objectives[0].sense;
      const signed = objectives.map(({ rank: stated, ...own }) => {
        const isOpposite = stated?.weight && own.sense !== fileSense;
        return { ...own, rank: isOpposite ? { ...stated, weight: -stated.weight! } : stated };
      });
      const marked = integerColumns.length > 0 ? { ...program, integerColumns } : program;
      return withObjectives(marked, signed);
    });
});
