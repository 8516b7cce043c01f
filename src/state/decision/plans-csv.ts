import { csvText } from '../../formats/csv-text.ts';
import { nodeLabel, type Network } from '../../model/network.ts';
import type { Kept } from './kept-plans.ts';

export type ExportedPlan = Omit<Kept, 'letter' | 'flows' | 'fingerprint'>;

type Cell = string | number | null;

/** One table with a column for each plan: first what describes the plans, then a row a route. */
export function plansCsv(network: Network, plans: readonly ExportedPlan[]): string {
  const { objectives, tail, head, flowUnit } = network;
  const row = (
    item: string,
    cell: (plan: ExportedPlan) => Cell,
    ends: Cell[] = [null, null],
  ): Cell[] => [item, ...ends, ...plans.map(cell)];
  const byObjective = (label: string, list: 'objectives' | 'reference' | 'weights'): Cell[][] =>
    objectives.map(({ name, unit }, q) =>
      row(label + withUnit(name, list === 'weights' ? '' : unit), (plan) =>
        plan[list].length === objectives.length ? tidy(plan[list][q]) : null,
      ),
    );
  return csvText([
    row('Item', ({ name }) => name, ['From', 'To']),
    row('Note', ({ note }) => note),
    row('Amounts', ({ wholeUnits }) => (wholeUnits ? 'whole units' : 'any amount')),
    row('Network', ({ outdated }) => (outdated ? 'edited since' : 'current')),
    ...byObjective('', 'objectives'),
    ...byObjective('Aspiration: ', 'reference'),
    ...byObjective('Weight: ', 'weights'),
    row('Sigma', ({ sigma }) => sigma),
    ...Array.from(tail, (from, arc) =>
      row(
        withUnit('Flow', flowUnit),
        ({ valuesToday }) => (valuesToday ? tidy(valuesToday[arc]) : null),
        [nodeLabel(network, from), nodeLabel(network, head[arc])],
      ),
    ),
  ]);
}

function withUnit(name: string, unit: string | undefined): string {
  return unit ? `${name} (${unit})` : name;
}

/** Without the round-off in the last digits, which a spreadsheet would show. */
function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(14));
}
