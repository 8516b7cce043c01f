import { multiply, multiplyTransposed } from '../../linalg/sparse-matrix.ts';
import {
  arcOf,
  balanceCount,
  boundOf,
  capacityData,
  isListed,
  ownPrice,
  rowDatum,
} from '../../model/datum.ts';
import { tidy } from '../../model/tidy.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { otherWay } from '../../model/network.ts';
import { statedObjectives } from '../../model/objectives.ts';
import { isAssignment } from '../../model/posed-answer.ts';
import type { Problem } from '../../model/problem.ts';
import type { Datum, Interval, Ranges } from '../../model/sensitivity.ts';
import { siteTotals, suppliesOf } from '../../model/sites.ts';
import type { Solution } from '../../model/solution.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { datumLabel, datumWords, optimumUnit } from '../../text/datum.ts';
import { explainUniqueness } from '../../text/sensitivity.ts';
import { explainNotes } from '../../text/verdict.ts';
import { type Cell, csvText } from '../csv-text.ts';

/** Plain rows, for a file, a terminal or a page. An empty end of a range is no limit. */
export interface ReportTable {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** By row: the number that it is about. */
  readonly data: readonly Datum[];
}

interface Facts {
  readonly problem: Problem;
  readonly program: LinearProgram;
  readonly ranges: Ranges;
  /** Of each column and each row: its value in the plan, and its reduced cost or dual value. */
  readonly value: Record<Datum['of'], Float64Array>;
  readonly price: Record<Datum['of'], Float64Array>;
}

const RANGE_HEADER = ['Allowable increase', 'Allowable decrease', 'Lowest', 'Highest'];

/** The tables that have rows, for a solution with ranges. */
export function sensitivityReport(problem: Problem, solution: Solution): ReportTable[] {
  const { primal, dual, ranges } = solution;
  if (!primal || !dual || !ranges) return [];
  const program = toLinearProgram(problem, ranges.objective);
  const priced = multiplyTransposed(program.matrix, dual, primal.slice());
  const facts: Facts = {
    problem,
    program,
    ranges,
    value: { column: primal, row: multiply(program.matrix, primal, dual.slice()) },
    price: { column: program.cost.map((cost, j) => tidy(cost - priced[j], cost)), row: dual },
  };
  return [
    savingsTable(facts, solution),
    costTable(facts),
    capacityTable(facts),
    constraintTable(facts),
  ].filter(({ rows }) => rows.length > 0);
}

/** The tables one below another, each under its title. */
export function sensitivityCsv(problem: Problem, solution: Solution): string {
  const { unique } = solution;
  const tables = sensitivityReport(problem, solution);
  return csvText([
    ['Sensitivity report', unique === undefined ? null : explainUniqueness(unique)],
    ...explainNotes(solution).map((note) => [note]),
    ...tables.flatMap(({ title, header, rows }) => [[], [title], header, ...rows]),
  ]);
}

function savingsTable({ problem, ranges }: Facts, { worthRaising = [] }: Solution): ReportTable {
  const { objective } = ranges;
  const unit = optimumUnit(problem, objective);
  const noun = statedObjectives(problem)[objective].sense === 'min' ? 'Saving' : 'Gain';
  const inUnit = unit && ` (${unit})`;
  return {
    title: 'Worth raising',
    header: ['Limit', 'Now', 'Change to', `${noun} per unit${inUnit}`, `${noun} in all${inUnit}`],
    data: worthRaising.map(({ datum }) => datum),
    rows: worthRaising.map(({ datum, value, rate, upTo }) => {
      const { sign } = datumWords(problem, objective, datum);
      const figures = [sign * value, sign * upTo, rate, rate * Math.abs(upTo - value)];
      return [datumLabel(problem, objective, datum), ...figures.map(cell)];
    }),
  };
}

function costTable({ problem, ranges, value, price }: Facts): ReportTable {
  const { name, cost, siteCost = [] } = statedObjectives(problem)[ranges.objective];
  const isPriced = problem.kind !== 'network' || problem.posedAs?.kind !== 'max-flow';
  const data = [
    ...Array.from(cost, (_, index): Datum => ({ kind: 'cost', of: 'column', index })).filter(
      (datum) => problem.kind === 'lp' || (isPriced && isListed(problem, arcOf(problem, datum))),
    ),
    ...Array.from(siteCost, (_, index): Datum => ({ kind: 'cost', of: 'row', index })).filter(
      ({ index }) => siteCost[index] !== 0,
    ),
  ];
  const inflows = siteCost.length > 0 ? siteAmounts(problem, value.column) : [];
  const isProgram = problem.kind === 'lp';
  const [owner, amount] = isProgram ? ['Variable', 'Value'] : ['Name', 'Flow'];
  return {
    title: isProgram ? 'Variables' : 'Costs',
    header: [owner, amount, 'Reduced cost', isProgram ? 'Coefficient' : name, ...RANGE_HEADER],
    data,
    rows: data.map((datum) => {
      const { of, index } = datum;
      const { owner } = datumWords(problem, ranges.objective, datum);
      const siteRange = of === 'row' && ranges.siteCosts?.[index];
      if (siteRange) return [owner, inflows[index], null, ...spread(siteCost[index], siteRange)];
      const j = busierWay(problem, datum, value.column, price.column);
      return [owner, cell(value.column[j]), price.column[j], ...spread(cost[j], ranges.costs[j])];
    }),
  };
}

function capacityTable(facts: Facts): ReportTable {
  const { problem, ranges } = facts;
  const isFormal = problem.kind === 'lp' || (problem.kind === 'network' && isAssignment(problem));
  const data = isFormal ? [] : capacityData(problem).filter((_, arc) => isListed(problem, arc));
  return {
    title: 'Capacities',
    header: ['Arc', 'Flow', 'Dual value', 'Capacity', ...RANGE_HEADER],
    data,
    rows: data.map((datum) => {
      const range =
        ranges.capacities?.[datum.index - (datum.of === 'row' ? balanceCount(problem) : 0)];
      return [
        datumWords(problem, ranges.objective, datum).owner,
        ...boundCells(facts, datum, range),
      ];
    }),
  };
}

function constraintTable(facts: Facts): ReportTable {
  const { problem, program, ranges, value } = facts;
  const isProgram = problem.kind === 'lp';
  // Where all supplies are exact, none can change alone.
  const hasSlack = !isProgram && suppliesOf(problem).some(({ atMost }) => atMost);
  const isSite = (datum: Datum): boolean =>
    !isProgram &&
    arcOf(problem, datum) < 0 &&
    (datum.index >= balanceCount(problem) || (hasSlack && boundOf(program, datum) !== 0));
  const data = Array.from(value.row, (total, row) => rowDatum(problem, program, row, total)).filter(
    (datum) => isProgram || isSite(datum),
  );
  return {
    title: isProgram ? 'Constraints' : 'Sites',
    header: isProgram
      ? ['Constraint', 'Value', 'Dual value', 'Right side', ...RANGE_HEADER]
      : ['Site', 'Used', 'Dual value', 'Amount', ...RANGE_HEADER],
    data,
    rows: data.map((datum) => [
      isProgram ? program.rowNames[datum.index] : datumLabel(problem, ranges.objective, datum),
      ...boundCells(facts, datum, ranges.bounds[datum.index]),
    ]),
  };
}

function boundCells(facts: Facts, datum: Datum, range: Interval = [NaN, NaN]): Cell[] {
  const { problem, program, ranges } = facts;
  const [values, prices] = [facts.value[datum.of], facts.price[datum.of]];
  const { sign } = datumWords(problem, ranges.objective, datum);
  const bound = boundOf(program, datum);
  const price = waysOf(problem, datum).reduce(
    (sum, k) => sum + ownPrice(program, datum, prices[k]),
    0,
  );
  const total = values[busierWay(problem, datum, values, prices)];
  return [
    cell(sign * (tidy(total - bound, 1e-2 + Math.abs(total)) === 0 ? bound : total)),
    cell(sign * price),
    ...spread(sign * bound, sign > 0 ? range : [-range[1], -range[0]]),
  ];
}

/** The column or row itself, and that of the way back if it is a two-way route's. */
function waysOf(problem: Problem, datum: Datum): number[] {
  const arc = problem.kind === 'lp' ? -1 : arcOf(problem, datum);
  const isTwoWay = problem.kind !== 'lp' && arc >= 0 && otherWay(problem, arc) >= 0;
  return isTwoWay ? [datum.index, datum.index + 1] : [datum.index];
}

/** Of a two-way route, the way that is used, or else is nearer to being worth using. */
function busierWay(
  problem: Problem,
  datum: Datum,
  values: Float64Array,
  prices: Float64Array,
): number {
  const ways = waysOf(problem, datum);
  return ways.sort((a, b) => values[b] - values[a] || Math.abs(prices[a]) - Math.abs(prices[b]))[0];
}

/** By commodity and then node: what a site supplies, or else what arrives there. */
function siteAmounts(problem: Problem, flows: Float64Array): number[] {
  if (problem.kind === 'lp') return [];
  const arcCount = problem.tail.length;
  return suppliesOf(problem).flatMap(({ supply }, k) => {
    const own = flows.map((flow, j) => (Math.floor(j / arcCount) === k ? flow : 0));
    return siteTotals(problem, own).map((site, node) =>
      supply[node] > 0 ? site.supplied : site.inflow,
    );
  });
}

function spread(now: number, [low, high]: Interval): Cell[] {
  return [now, tidy(high - now, now), tidy(now - low, now), low, high].map(cell);
}

function cell(value: number): Cell {
  return Number.isFinite(value) ? tidy(value) : null;
}
