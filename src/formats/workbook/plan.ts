import { multiply } from '../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { arcLabel } from '../../model/network.ts';
import { objectivesOf } from '../../model/objectives.ts';
import type { Problem } from '../../model/problem.ts';
import { tidy } from '../../model/tidy.ts';
import { nameWithUnit, totalsOf } from '../../text/units.ts';
import { span } from '../table/grid/sheet.ts';
import { routesSection, sitesSection } from './flow-sections.ts';
import type { OutputSheet, WorkbookSection } from './write.ts';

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
  sensitivity: readonly WorkbookSection[],
): OutputSheet[] {
  const values = withoutNoise(plan.values);
  const details: [string, WorkbookSection][] =
    problem.kind === 'lp'
      ? [
          ['Variables', variables(problem, values)],
          ['Constraints', constraints(problem, values)],
        ]
      : [
          ['Routes', routesSection(problem, values)],
          ['Sites', sitesSection(problem, values)],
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
  return values.map((value) => (Math.abs(value) < 1e-9 * Math.min(largest, 1e3) ? 0 : value));
}

/** Each objective's value. */
export function totalsFor(problem: Problem, values: Float64Array): number[] {
  return objectivesOf(problem).map(({ cost, constant = 0 }) =>
    cost.reduce((sum, each, j) => sum + each * values[j], constant),
  );
}

function summary(
  problem: Problem,
  { name, values, conditions = [] }: ShownPlan,
): WorkbookSection[] {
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

function variables(program: LinearProgram, values: Float64Array): WorkbookSection {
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
): WorkbookSection {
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
function keptPlans(problem: Problem, kept: readonly ListedPlan[]): WorkbookSection[] {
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
          nameWithUnit(name, unit),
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
      header: [
        problem.kind === 'lp' ? 'Variable' : nameWithUnit('Route', problem.flowUnit),
        ...names,
      ],
      rows: used.map((column) => [label(column), ...values.map((each) => each?.[column] ?? null)]),
    },
  ];
}
