/** A plan as tables, for the screen and for paper. */
import type { ReactNode } from 'react';
import { multiply } from '../../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { ModelPart } from '../../../model/model-figures.ts';
import { arcLabel, nodeLabel } from '../../../model/network.ts';
import { objectivesOf } from '../../../model/objectives.ts';
import type { Problem } from '../../../model/problem.ts';
import { siteTotals, type FlowModel } from '../../../model/sites.ts';
import { changesBetween, inUse } from '../../../state/decision/kept-plans.ts';
import type { Measure } from '../../../state/decision/measure.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { ArcName } from '../../figures/network/ArcName.tsx';
import { heading } from '../../figures/trade-off/figures.ts';
import { textWidth } from '../../kit/text-width.ts';
import type { TableColumn } from '../../kit/VirtualTable.tsx';

export interface PlanTable {
  readonly label: string;
  /** By row. */
  readonly parts: readonly ModelPart[];
  readonly columns: readonly TableColumn[];
}

/** Of an objective's column. */
const MOST_LETTERS = 22;
const LEAST_REMS = 5.5;
const DIGITS = 5;
/** Relative to the terms that make it up, a value this small is round-off. */
const ROUND_OFF = 1e-9;

/** The routes that a plan uses, and what each adds to every objective. */
export function routeTable(
  problem: FlowModel,
  values: Float64Array,
  measures: readonly Measure[],
): PlanTable {
  const used = inUse(values).map(({ column }) => column);
  const { parts, columns } = naming(problem, used);
  const amounts: TableColumn[] = [
    {
      title: heading({ name: 'Amount', unit: problem.flowUnit ?? '' }),
      value: (row) => values[used[row]],
    },
    { title: 'Limit', width: 3.5, value: (row) => problem.capacity[parts[row].index] },
    ...objectivesOf(problem).map(({ cost }, q) => ({
      title: heading(measures[q], MOST_LETTERS),
      width: Math.max(LEAST_REMS, textWidth(heading(measures[q], MOST_LETTERS), 1)),
      value: (row: number) => values[used[row]] * cost[used[row]],
    })),
  ];
  return { label: 'Routes in use', parts, columns: [...columns, ...amounts] };
}

export function siteTable(problem: FlowModel, values: Float64Array): PlanTable {
  const totals = siteTotals(problem, values);
  const title = (name: string): string => heading({ name, unit: problem.flowUnit ?? '' });
  const columns: TableColumn[] = [
    { title: 'Site', text: true, value: (node) => nodeLabel(problem, node) },
    { title: title('Receives'), value: (node) => totals[node].inflow },
    { title: title('Sends'), value: (node) => totals[node].outflow },
  ];
  if (totals.some(({ spare }) => spare !== null)) {
    const spare = (node: number): number => totals[node].spare ?? Infinity;
    columns.push({
      title: title('Spare'),
      value: spare,
      cell: (node) => room(spare(node), 'full'),
    });
  }
  return { label: 'Sites', parts: totals.map((_, index) => ({ kind: 'node', index })), columns };
}

/** Those that differ from the earlier plan come first, then the others in use, and then those at 0. */
export function variableTable(
  program: LinearProgram,
  values: Float64Array,
  earlier = values,
): PlanTable {
  const changed = changesBetween(earlier, values).map(({ column }) => column);
  const order = [
    ...new Set([...changed, ...inUse(values).map(({ column }) => column), ...values.keys()]),
  ];
  const { parts, columns } = naming(program, order);
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const value = (row: number): number =>
    cleaned(values[order[row]], ROUND_OFF * Math.min(largest, 1));
  const change = (row: number): number =>
    row < changed.length ? values[order[row]] - earlier[order[row]] : 0;
  const amount: TableColumn = {
    title: 'Value',
    width: 7.5,
    value,
    cell: (row) => (
      <span className="decide-amount">
        <span style={{ width: `${(50 * Math.abs(value(row))) / largest}%` }} />
        {formatNumber(value(row), DIGITS)}
      </span>
    ),
  };
  return {
    label: 'Variables',
    parts,
    columns: [...columns, amount, changeColumn(change, 'Since the plan that was shown before')],
  };
}

/** Those that bind come first; of these, the equations last, since they always do. */
export function constraintTable(program: LinearProgram, values: Float64Array): PlanTable {
  const { matrix, rowLower, rowUpper, rowNames } = program;
  const rows = (): Float64Array => new Float64Array(rowNames.length);
  const sizes = multiply(
    { ...matrix, value: matrix.value.map(Math.abs) },
    values.map(Math.abs),
    rows(),
  );
  const clean = (value: number, i: number): number => cleaned(value, 100 * ROUND_OFF * sizes[i]);
  const levels = multiply(matrix, values, rows()).map(clean);
  const slack = levels.map((level, i) =>
    clean(Math.min(level - rowLower[i], rowUpper[i] - level), i),
  );
  const rank = (i: number): number => (rowLower[i] === rowUpper[i] ? 2 : Number(slack[i] > 0));
  const order = [...levels.keys()].sort((a, b) => rank(a) - rank(b));
  const columns: TableColumn[] = [
    { title: 'Constraint', text: true, width: 7, value: (row) => rowNames[order[row]] },
    { title: 'Value', width: 4.5, value: (row) => levels[order[row]] },
    {
      title: 'Must be',
      width: 5,
      value: (row) => boundsText(rowLower[order[row]], rowUpper[order[row]]),
    },
    {
      title: 'Slack',
      width: 4,
      value: (row) => slack[order[row]],
      cell: (row) => room(slack[order[row]], 'binds'),
    },
  ];
  return { label: 'Constraints', parts: order.map((index) => ({ kind: 'row', index })), columns };
}

/** `letters` are those of the two plans. */
export function changeTable(
  problem: Problem,
  [before, after]: readonly Float64Array[],
  letters: readonly string[],
): PlanTable {
  const changes = changesBetween(before, after);
  const { parts, columns } = naming(
    problem,
    changes.map(({ column }) => column),
  );
  const amounts: TableColumn[] = [
    { title: `In ${letters[0]}`, width: 4.5, value: (row) => changes[row].before },
    { title: `In ${letters[1]}`, width: 4.5, value: (row) => changes[row].after },
    changeColumn((row) => changes[row].after - changes[row].before),
  ];
  const label = `${problem.kind === 'lp' ? 'Variables' : 'Routes'} that change`;
  return { label, parts, columns: [...columns, ...amounts] };
}

/** Says what each of these columns of the problem is: a variable, or a route and its product. */
function naming(problem: Problem, listed: readonly number[]): Omit<PlanTable, 'label'> {
  if (problem.kind === 'lp') {
    return {
      parts: listed.map((index) => ({ kind: 'column', index })),
      columns: [
        {
          title: 'Variable',
          text: true,
          width: 8,
          value: (row) => problem.columnNames[listed[row]],
        },
      ],
    };
  }
  const arcCount = problem.tail.length;
  const parts = listed.map((column): ModelPart => ({ kind: 'arc', index: column % arcCount }));
  const columns: TableColumn[] = [
    {
      title: 'Route',
      text: true,
      width: 12,
      value: (row) => arcLabel(problem, parts[row].index),
      cell: (row) => <ArcName graph={problem} arc={parts[row].index} />,
    },
  ];
  if (problem.kind === 'multicommodity') {
    const product = (row: number): string =>
      problem.commodities[Math.floor(listed[row] / arcCount)].name;
    columns.push({ title: 'Product', text: true, width: 5, value: product });
  }
  return { parts, columns };
}

function changeColumn(change: (row: number) => number, meaning?: string): TableColumn {
  return {
    title: 'Change',
    width: 4.75,
    meaning,
    value: change,
    cell: (row) =>
      change(row) !== 0 && (
        <span className="decide-change" data-gain={change(row) > 0}>
          {change(row) > 0 && '+'}
          {formatNumber(change(row))}
        </span>
      ),
  };
}

function room(left: number, none: string): ReactNode {
  if (left <= 0) return <span className="decide-binds">{none}</span>;
  return left < Infinity ? formatNumber(left, DIGITS) : '–';
}

function boundsText(lower: number, upper: number): string {
  const [least, most] = [lower, upper].map((bound) => formatNumber(bound, DIGITS + 1));
  if (lower === upper) return `= ${least}`;
  if (lower === -Infinity) return upper === Infinity ? 'anything' : `≤ ${most}`;
  return upper === Infinity ? `≥ ${least}` : `${least} to ${most}`;
}

function cleaned(value: number, noise: number): number {
  return Math.abs(value) <= noise ? 0 : value;
}
