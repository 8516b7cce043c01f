import { formatAmount, formatCompact, formatNumber } from '../../../../text/numbers.ts';
import type { NodeLook } from './scene.ts';
import type { Drawable } from './shown.ts';

/** Short enough to fit inside a node: "+40", or "−1.23M". */
function supplyText(supply: number): string {
  const size = Math.abs(supply) < 1e4 ? formatNumber(supply, 3) : formatCompact(supply);
  return (supply > 0 ? '+' : '') + size.replace('K', 'k');
}

/** To about three digits of the largest amount, so that a flow on its way to 0 reads as 0.0. */
export function flowText(flow: number, largest: number): string {
  if (Number.isInteger(flow) || Math.abs(flow) >= 1000) return formatNumber(flow, 1);
  const decimals = Math.min(Math.max(2 - Math.floor(Math.log10(largest)), 0), 8);
  const text = Math.abs(flow).toFixed(decimals);
  return flow < 0 && Number(text) > 0 ? `−${text}` : text;
}

/** An amount that is known not to be 0. One that is whole but for round-off reads as whole. */
export function amountText(amount: number, largest: number): string {
  const text = flowText(Math.abs(amount) < 1000 ? Number(amount.toPrecision(6)) : amount, largest);
  return /[1-9]/.test(text) ? text : formatNumber(amount, 1);
}

export function flowRoom(largest: number): number {
  return flowText(0.999 * largest + 1e-9, largest).length;
}

export function boundsText({ lower, capacity }: Drawable, arc: number): string {
  const least = lower[arc] === 0 ? '' : `${formatNumber(lower[arc])}…`;
  return least + formatNumber(capacity[arc]);
}

/** Empty where one number cannot say it, or the problem has no costs to speak of. */
export function costText(problem: Drawable, objective: number, arc: number): string {
  if (!showsCosts(problem)) return '';
  const { cost, unit } = problem.objectives[objective];
  return ` · ${formatAmount(cost[arc], unit.length <= 3 ? unit : '')}`;
}

export function costCaption(problem: Drawable, objective: number): string {
  if (!showsCosts(problem)) return '';
  return ` · ${problem.objectives[objective].name.replace(/^Cost$/, 'cost')}`;
}

function showsCosts(problem: Drawable): problem is Drawable & { kind: 'network' } {
  return problem.kind === 'network' && problem.posedAs?.kind !== 'max-flow';
}

/** Orange comes late, since it also means a capacity that binds. */
const COMMODITY_SERIES = [1, 3, 4, 5, 6, 7, 2, 8];

export function commodityPaint(commodity: number): string {
  return `series-${COMMODITY_SERIES[Math.min(commodity, COMMODITY_SERIES.length - 1)]}`;
}

const MOST_SUPPLY_NOTES = 4;

export function nodeLook(problem: Drawable, node: number): NodeLook {
  if (problem.kind === 'multicommodity') {
    const supplies = problem.commodities.map(({ supply }) => supply[node]);
    const notes = supplies.flatMap((supply, k) =>
      supply === 0 ? [] : [{ text: supplyText(supply), paint: commodityPaint(k) }],
    );
    const role = roleOf(supplies.reduce((sum, supply) => sum + supply, 0));
    return { role, notes: notes.length <= MOST_SUPPLY_NOTES ? notes : [] };
  }
  const { posedAs, supply } = problem;
  if (posedAs?.kind === 'max-flow' && node === posedAs.source) return { role: 'source', text: 's' };
  if (posedAs?.kind === 'max-flow' && node === posedAs.sink) return { role: 'sink', text: 't' };
  return { role: roleOf(supply[node]), text: supply[node] === 0 ? '' : supplyText(supply[node]) };
}

function roleOf(supply: number): NodeLook['role'] {
  if (supply === 0) return 'transit';
  return supply > 0 ? 'source' : 'sink';
}
