import { csvText } from '../../formats/csv-text.ts';
import { arcTag, nodeLabel } from '../../model/network.ts';
import type { Problem } from '../../model/problem.ts';
import { nameWithUnit, totalsOf } from '../../text/units.ts';
import type { Kept } from './kept-plans.ts';

export interface ExportedPlan extends Omit<
  Kept,
  'letter' | 'flows' | 'fingerprint' | 'problem' | 'elsewhere'
> {
  /** Its what-ifs and limits, in words. */
  readonly conditions?: readonly string[];
}

type Cell = string | number | null;

/** One table with a column for each plan: first what describes the plans, then a row a route or variable. */
export function plansCsv(problem: Problem, plans: readonly ExportedPlan[]): string {
  const objectives = totalsOf(problem);
  const { headings, rows } = columnsNamed(problem);
  const row = (
    item: string,
    cell: (plan: ExportedPlan) => Cell,
    names: Cell[] = headings.map(() => null),
  ): Cell[] => [item, ...names, ...plans.map(cell)];
  const byObjective = (
    label: string,
    list: 'objectives' | 'reference' | 'weights' | 'limits' | 'reservation',
  ): Cell[][] =>
    objectives.map(({ name, unit }, q) =>
      row(label + nameWithUnit(name, list === 'weights' ? '' : unit), (plan) =>
        plan[list]?.length === objectives.length ? tidy(plan[list][q]) : null,
      ),
    );
  const ifAny = (extra: Cell[][]): Cell[][] =>
    extra.filter((cells) => cells.slice(1).some((cell) => cell !== null));
  const item = problem.kind === 'lp' ? 'Value' : nameWithUnit('Flow', problem.flowUnit);
  return csvText([
    row('Item', ({ name }) => name, headings),
    row('Note', ({ note }) => note),
    ...ifAny([row('Conditions', ({ conditions }) => conditions?.join('; ') || null)]),
    row('Amounts', ({ wholeUnits }) => (wholeUnits ? 'whole units' : 'any amount')),
    row(problem.kind === 'lp' ? 'Program' : 'Network', ({ outdated }) =>
      outdated ? 'edited since' : 'current',
    ),
    ...byObjective('', 'objectives'),
    ...byObjective('Aspiration: ', 'reference'),
    ...ifAny(byObjective('Limit: ', 'limits')),
    ...ifAny(byObjective('Barely acceptable: ', 'reservation')),
    ...byObjective('Weight: ', 'weights'),
    row('Sigma', ({ sigma }) => sigma),
    ...rows.map((names, column) =>
      row(item, ({ valuesToday }) => tidy(valuesToday?.[column] ?? null), names),
    ),
  ]);
}

/** The cells that tell the problem's columns apart. */
function columnsNamed(problem: Problem): { headings: string[]; rows: string[][] } {
  if (problem.kind === 'lp')
    return { headings: ['Variable'], rows: problem.columnNames.map((name) => [name]) };
  const isTagged = Boolean(problem.arcIds ?? problem.arcModes);
  const headings = ['From', 'To', ...(isTagged ? ['Route'] : [])];
  const rows = Array.from(problem.tail, (from, arc) => [
    nodeLabel(problem, from),
    nodeLabel(problem, problem.head[arc]),
    ...(isTagged ? [arcTag(problem, arc)] : []),
  ]);
  if (problem.kind === 'network') return { headings, rows };
  return {
    headings: [...headings, 'Product'],
    rows: problem.commodities.flatMap(({ name }) => rows.map((names) => [...names, name])),
  };
}

/** Without the round-off in the last digits, which a spreadsheet would show. */
function tidy(value: number | null): number | null {
  return value === null || Number.isInteger(value) ? value : Number(value.toPrecision(14));
}
