import { multiply } from '../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { arcLabel, givenArcCount, nodeLabel } from '../../model/network.ts';
import { objectivesOf, statedObjectives } from '../../model/objectives.ts';
import type { Problem } from '../../model/problem.ts';
import { type FlowModel, siteTotals, suppliesOf } from '../../model/sites.ts';
import { tidy } from '../../model/tidy.ts';
import { rateUnit, totalsOf } from '../../text/units.ts';
import type { Cell } from '../csv-text.ts';
import { span } from '../table/grid/sheet.ts';
import type { OutputSheet, Section } from './write.ts';

export interface ShownPlan {
  readonly name: string;
  /** By arc, by commodity and then arc, or by variable. */
  readonly values: Float64Array;
  /** Its what-ifs and limits, and any doubts about the data, in a sentence each. */
  readonly conditions?: readonly string[];
}

export interface ListedPlan extends Omit<ShownPlan, 'values'> {
  readonly note: string;
  readonly objectives: readonly number[];
  readonly outdated: boolean;
  /** Missing once its arcs or variables are no longer the problem's. */
  readonly valuesToday?: Float64Array;
}

/** The sheets of a plan to hand over. `sensitivity` may be empty. */
export function planSheets(
  problem: Problem,
  plan: ShownPlan,
  kept: readonly ListedPlan[],
  sensitivity: readonly Section[],
): OutputSheet[] {
  const values = withoutNoise(plan.values);
  const details: [string, Section][] =
    problem.kind === 'lp'
      ? [
          ['Variables', variables(problem, values)],
          ['Constraints', constraints(problem, values)],
        ]
      : [
          ['Routes', routes(problem, values)],
          ['Sites', sites(problem, values)],
        ];
  return [
    { name: 'Summary', sections: summary(problem, plan) },
    ...details.map(([name, section]) => ({ name, sections: [section] })),
    { name: 'Kept plans', sections: kept.length > 0 ? keptPlans(problem, kept) : [] },
    { name: 'Sensitivity', sections: sensitivity },
  ].filter(({ sections }) => sections.length > 0);
}

/** An interior point method leaves traces on the routes that it does not use. */
function withoutNoise(values: Float64Array): Float64Array {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return values.map((value) => (Math.abs(value) < 1e-9 * Math.min(largest, 1e3) ? 0 : tidy(value)));
}

/** Each objective's value. */
export function totalsFor(problem: Problem, values: Float64Array): number[] {
  return objectivesOf(problem).map(({ cost, constant = 0 }) =>
    cost.reduce((sum, each, j) => sum + each * values[j], constant),
  );
}

function heading(name: string, unit = ''): string {
  return unit ? `${name} (${unit})` : name;
}

function summary(problem: Problem, { name, values, conditions = [] }: ShownPlan): Section[] {
  const totals = totalsFor(problem, values);
  return [
    { title: problem.name || 'Plan', rows: [name, ...conditions].map((line) => [line]) },
    {
      header: ['Objective', 'Total', 'Unit', 'Aim'],
      rows: totalsOf(problem).map(({ name, unit, sense }, q) => [
        name,
        tidy(totals[q]),
        unit,
        `${sense}imise`,
      ]),
    },
  ];
}

/** A row for each route in use and, with several products, for each product on it. */
function routes(problem: FlowModel, flows: Float64Array): Section {
  const { tail, head, capacity, arcIds, arcModes, flowUnit } = problem;
  const products =
    problem.kind === 'network' ? undefined : problem.commodities.map(({ name }) => name);
  const objectives =
    problem.kind === 'network' && problem.posedAs?.kind === 'max-flow'
      ? []
      : statedObjectives(problem);
  const totals = totalsOf(problem);
  const columnsOf = (arc: number): number[] =>
    span(0, (products?.length ?? 1) - 1).map((k) => k * tail.length + arc);
  const used = span(0, givenArcCount(problem) - 1)
    .flatMap(columnsOf)
    .filter((column) => flows[column] !== 0);
  const labels = Object.entries({ 'Route ID': arcIds, Mode: arcModes }).filter(
    ([, texts]) => texts,
  );
  const header = [
    ...['From', 'To', ...labels.map(([title]) => title), ...(products ? ['Product'] : [])],
    ...['Amount', 'Capacity', 'Spare capacity'].map((name) => heading(name, flowUnit)),
    ...objectives.flatMap(({ name, unit }, q) => [
      heading(`${name} per unit`, rateUnit(unit, flowUnit)),
      heading(`${name} in all`, totals[q].unit),
    ]),
  ];
  const rows = used.map((column): Cell[] => {
    const arc = column % tail.length;
    const load = columnsOf(arc).reduce((sum, each) => sum + flows[each], 0);
    return [
      ...[
        nodeLabel(problem, tail[arc]),
        nodeLabel(problem, head[arc]),
        ...labels.map(([, texts]) => texts?.[arc] ?? ''),
      ],
      ...(products ? [products[Math.floor(column / tail.length)]] : []),
      ...[flows[column], capacity[arc], tidy(capacity[arc] - load, load)],
      ...objectives.flatMap(({ cost }) => [cost[column], tidy(cost[column] * flows[column])]),
    ];
  });
  const sums = objectives.flatMap(({ cost }) => [
    null,
    tidy(used.reduce((sum, column) => sum + cost[column] * flows[column], 0)),
  ]);
  const total = ['Total', ...header.slice(1, header.length - sums.length).map(() => null), ...sums];
  return { header, rows, ...(sums.length > 0 && { total }) };
}

function sites(problem: FlowModel, flows: Float64Array): Section {
  const { nodeCount, tail, flowUnit, throughput } = problem;
  const given =
    problem.kind === 'network'
      ? flows.map((flow, arc) => (arc < givenArcCount(problem) ? flow : 0))
      : flows;
  const supplies = suppliesOf(problem);
  const stated = (node: number, sign: number): Cell =>
    tidy(supplies.reduce((sum, { supply }) => sum + Math.max(0, sign * supply[node]), 0)) || null;
  const byProduct = supplies.map(({ supply }, k) => {
    const own = given.map((flow, column) => (Math.floor(column / tail.length) === k ? flow : 0));
    const totals = supplies.length > 1 ? siteTotals(problem, own) : siteTotals(problem, given);
    return {
      totals,
      charged: totals.map((site, node) => (supply[node] > 0 ? site.supplied : site.inflow)),
    };
  });
  const products = problem.kind === 'network' ? [] : problem.commodities;
  const costed = statedObjectives(problem).flatMap(({ name, siteCost }, q) =>
    siteCost ? [{ name, siteCost, unit: totalsOf(problem)[q].unit }] : [],
  );
  const amounts = [
    'Supply',
    'Demand',
    'Received',
    'Sent',
    ...(throughput ? ['Throughput limit'] : []),
    'Spare capacity',
    ...products.map(({ name }) => `${name}: sent less received`),
  ];
  const rows = siteTotals(problem, given).map(({ inflow, outflow, limit, spare }, node): Cell[] => [
    ...[
      nodeLabel(problem, node),
      stated(node, 1),
      stated(node, -1),
      inflow,
      outflow,
      ...(throughput ? [limit] : []),
      spare,
    ],
    ...products.map((_, k) => byProduct[k].totals[node].supplied),
    ...costed.map(({ siteCost }) =>
      tidy(
        byProduct.reduce(
          (sum, { charged }, k) => sum + siteCost[k * nodeCount + node] * charged[node],
          0,
        ),
      ),
    ),
  ]);
  const header = [
    'Site',
    ...amounts.map((name) => heading(name, flowUnit)),
    ...costed.map(({ name, unit }) => heading(`${name} at the site`, unit)),
  ];
  const sum = (at: number): Cell =>
    at < 3 || at > amounts.length
      ? tidy(rows.reduce((all, row) => all + Number(row[at]), 0))
      : null;
  return { header, rows, total: header.map((_, at) => (at === 0 ? 'Total' : sum(at))) };
}

function variables(program: LinearProgram, values: Float64Array): Section {
  const objectives = objectivesOf(program);
  return {
    header: [
      'Variable',
      'Value',
      'Lower bound',
      'Upper bound',
      ...objectives.map(({ name }) => `Coefficient in ${name}`),
    ],
    rows: program.columnNames.map((name, j) => [
      name,
      values[j],
      program.columnLower[j],
      program.columnUpper[j],
      ...objectives.map(({ cost }) => cost[j]),
    ]),
  };
}

function constraints(
  { matrix, rowNames, rowLower, rowUpper }: LinearProgram,
  values: Float64Array,
): Section {
  const totals = multiply(matrix, values, new Float64Array(matrix.rowCount));
  return {
    header: ['Constraint', 'Value', 'At least', 'At most', 'Slack'],
    rows: rowNames.map((name, i) => {
      const slack = Math.min(totals[i] - rowLower[i], rowUpper[i] - totals[i]);
      return [
        name,
        tidy(totals[i], 1),
        rowLower[i],
        rowUpper[i],
        Math.max(0, tidy(slack, 1e3 * (1 + Math.abs(totals[i])))),
      ];
    }),
  };
}

/** A column for each plan: first its totals, and then what it sends on each route that any uses. */
function keptPlans(problem: Problem, kept: readonly ListedPlan[]): Section[] {
  const names = kept.map(({ name }) => name);
  const totals = totalsOf(problem);
  const values = kept.map(({ valuesToday }) => valuesToday && withoutNoise(valuesToday));
  const label = (column: number): string => {
    if (problem.kind === 'lp') return problem.columnNames[column];
    const product =
      problem.kind === 'network'
        ? ''
        : `: ${problem.commodities[Math.floor(column / problem.tail.length)].name}`;
    return arcLabel(problem, column % problem.tail.length) + product;
  };
  const used = span(0, totals[0].cost.length - 1).filter((column) =>
    values.some((each) => each?.[column]),
  );
  const remarks = kept.map(({ conditions = [], outdated }) =>
    [...conditions, ...(outdated ? ['The problem has been edited since.'] : [])].join(' '),
  );
  return [
    {
      header: ['Plan', ...names],
      rows: [
        ...totals.map(({ name, unit }, q) => [
          heading(name, unit),
          ...kept.map(({ objectives }) =>
            objectives.length === totals.length ? tidy(objectives[q]) : null,
          ),
        ]),
        ...[
          ['Note', ...kept.map(({ note }) => note)],
          ['Conditions', ...remarks],
        ].filter((row) => row.slice(1).some(Boolean)),
      ],
    },
    {
      header: [problem.kind === 'lp' ? 'Variable' : heading('Route', problem.flowUnit), ...names],
      rows: used.map((column) => [label(column), ...values.map((each) => each?.[column] ?? null)]),
    },
  ];
}
