import { fromTriplets, multiplyTransposed } from '../../linalg/sparse-matrix.ts';
import { followedBy } from '../../linalg/vector.ts';
import { boundOf, capacityDatum, ownPrice } from '../../model/datum.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { isOpen } from '../../model/network.ts';
import { statedObjectives } from '../../model/objectives.ts';
import type { Problem } from '../../model/problem.ts';
import type { Datum } from '../../model/sensitivity.ts';
import { type FlowModel, siteTerms, suppliesOf } from '../../model/sites.ts';
import type { Dial } from './trace.ts';

/** A program with an optimal answer, in which each of the user's numbers belongs to one variable. */
export interface Subject {
  readonly program: LinearProgram;
  readonly primal: Float64Array;
  readonly dual: Float64Array;
  readonly dialOf: (datum: Datum) => Dial;
}

type Term = readonly [column: number, coefficient: number];

interface AddedRow {
  readonly terms: Term[];
  readonly upper: number;
  readonly dual: number;
}

const keyOf = ({ kind, of, index }: Datum): string => `${kind} ${of} ${index}`;

/**
 * A site's cost, and a two-way route's cost and capacity, each stand in several places of the
 * program. Such a cost gets a free row that sums what it prices, and such a capacity becomes the
 * bound of a new column, which neither way's flow may exceed.
 */
export function subjectOf(
  problem: Problem,
  objective: number,
  given: Omit<Subject, 'dialOf'>,
): Subject {
  const { program, primal, dual } = given;
  const { cost, siteCost } = statedObjectives(problem)[objective];
  const routes = problem.kind === 'lp' ? [] : twoWayRoutes(problem);
  const width = cost.length + routes.length;
  const variables = new Map<string, number>();
  const dialOf = (datum: Datum): Dial => {
    const { kind, of, index } = datum;
    const costs = of === 'row' ? siteCost : cost;
    return {
      kind,
      variable: variables.get(keyOf(datum)) ?? index + (of === 'row' ? width : 0),
      value: kind === 'cost' ? (costs?.[index] ?? 0) : boundOf(program, datum),
    };
  };
  if (problem.kind === 'lp' || (routes.length === 0 && !siteCost)) return { ...given, dialOf };

  const rows: AddedRow[] = [];
  const addSum = (terms: Term[], ...data: Datum[]): void => {
    for (const datum of data) variables.set(keyOf(datum), width + dual.length + rows.length);
    rows.push({ terms, upper: Infinity, dual: 0 });
  };
  if (siteCost) {
    siteSums(problem).forEach((terms, index) => addSum(terms, { kind: 'cost', of: 'row', index }));
  }
  const reducedCost = multiplyTransposed(program.matrix, dual, cost.slice()).map(
    (priced, j) => program.cost[j] - priced,
  );
  const [columnUpper, rowUpper, duals] = [program.columnUpper, program.rowUpper, dual].map((list) =>
    list.slice(),
  );
  const columnsOf = (arc: number): number[] =>
    suppliesOf(problem).map((_, k) => k * problem.tail.length + arc);
  const uses = routes.map((out, r) => {
    for (const j of columnsOf(out)) {
      const both = [j, j + 1].map((index): Datum => ({ kind: 'cost', of: 'column', index }));
      addSum(
        both.map(({ index }): Term => [index, 1]),
        ...both,
      );
    }
    const flows = [out, out + 1].map((arc) => {
      const datum = capacityDatum(problem, arc);
      const isRow = datum.of === 'row';
      const price = ownPrice(program, datum, (isRow ? dual : reducedCost)[datum.index]);
      (isRow ? rowUpper : columnUpper)[datum.index] = Infinity;
      if (isRow) duals[datum.index] -= price;
      variables.set(keyOf(datum), cost.length + r);
      const terms = columnsOf(arc).map((j): Term => [j, 1]);
      rows.push({ terms: [...terms, [cost.length + r, -1]], upper: 0, dual: price });
      return terms.reduce((sum, [j]) => sum + primal[j], 0);
    });
    return Math.min(Math.max(...flows), problem.capacity[out]);
  });

  return {
    program: {
      ...program,
      matrix: withRows(program.matrix, width, rows),
      cost: followedBy(
        program.cost,
        routes.map(() => 0),
      ),
      columnLower: followedBy(
        program.columnLower,
        routes.map((out) => problem.lower[out]),
      ),
      columnUpper: followedBy(
        columnUpper,
        routes.map((out) => problem.capacity[out]),
      ),
      rowLower: followedBy(
        program.rowLower,
        rows.map(() => -Infinity),
      ),
      rowUpper: followedBy(
        rowUpper,
        rows.map((row) => row.upper),
      ),
    },
    primal: followedBy(primal, uses),
    dual: followedBy(
      duals,
      rows.map((row) => row.dual),
    ),
    dialOf,
  };
}

/** The open ones, by their way out. */
function twoWayRoutes(problem: FlowModel): number[] {
  const { wayBack = new Uint8Array() } = problem;
  return [...wayBack.keys()].filter((arc) => wayBack[arc + 1] && isOpen(problem, arc));
}

/** By commodity and then node: what the site's cost is paid on. */
function siteSums(problem: FlowModel): Term[][] {
  return suppliesOf(problem).flatMap(({ supply }, k) => {
    const sums = Array.from(supply, (): Term[] => []);
    for (const arc of problem.tail.keys()) {
      for (const [node, sign] of siteTerms(problem, supply, arc))
        sums[node].push([k * problem.tail.length + arc, sign]);
    }
    return sums;
  });
}

function withRows(
  matrix: LinearProgram['matrix'],
  columnCount: number,
  rows: readonly AddedRow[],
): LinearProgram['matrix'] {
  const [row, column, value] = [[...matrix.row], [] as number[], [...matrix.value]];
  for (let j = 0; j < matrix.columnCount; j++) {
    for (let p = matrix.start[j]; p < matrix.start[j + 1]; p++) column.push(j);
  }
  rows.forEach(({ terms }, i) => {
    for (const [j, coefficient] of terms) {
      row.push(matrix.rowCount + i);
      column.push(j);
      value.push(coefficient);
    }
  });
  return fromTriplets(matrix.rowCount + rows.length, columnCount, { row, column, value });
}
