import { clamp } from '../../../../linalg/clamp.ts';
import type { Objective } from '../../../../model/network.ts';
import { statedObjectives } from '../../../../model/objectives.ts';
import { suppliesOf, type Supplies } from '../../../../model/sites.ts';
import { formatAmount, formatCompact, formatNumber } from '../../../../text/numbers.ts';
import { rateUnit, totalUnit } from '../../../../text/units.ts';
import type { NodeLook } from './scene.ts';
import type { Drawable } from './shown.ts';

/** Short enough to fit inside a node: "+40", "−1.23M", or "≤40" for a ceiling. */
function supplyText({ supply: supplies, atMost }: Supplies, node: number): string {
  const supply = supplies[node];
  if (supply === 0) return '';
  const size = Math.abs(supply) < 1e4 ? formatNumber(supply, 3) : formatCompact(supply);
  const signed = atMost?.[node] ? `≤${size.replace('−', '')}` : (supply > 0 ? '+' : '') + size;
  return signed.replace('K', 'k');
}

/** To about three digits of the largest amount, so that a flow on its way to 0 reads as 0.0. */
export function flowText(flow: number, largest: number): string {
  if (Number.isInteger(flow) || Math.abs(flow) >= 1000) return formatNumber(flow, 1);
  const decimals = clamp(2 - Math.floor(Math.log10(largest)), 0, 8);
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
export function costText(
  problem: Drawable,
  objective: number,
  arc: number,
  commodity?: number,
): string {
  if (!showsCosts(problem, commodity)) return '';
  const { cost, unit } = objectivesAsDrawn(problem)[objective];
  const total = totalUnit(unit, problem.flowUnit);
  return ` · ${formatAmount(cost[(commodity ?? 0) * problem.tail.length + arc], total.length <= 3 ? total : '')}`;
}

/** "€20/t". */
export function rateText({ flowUnit }: Drawable, rate: number, unit: string): string {
  const [, total, per = ''] = /^([^/]*)(\/.*)?$/s.exec(rateUnit(unit, flowUnit)) ?? [];
  return formatAmount(rate, total) + per;
}

export function costCaption(problem: Drawable, objective: number, commodity?: number): string {
  if (!showsCosts(problem, commodity)) return '';
  return ` · ${objectivesAsDrawn(problem)[objective].name.replace(/^Cost$/, 'cost')}`;
}

/** Asked for each label, and for several commodities it would copy all their costs each time. */
const stated = new WeakMap<Drawable, readonly Objective[]>();

function objectivesAsDrawn(problem: Drawable): readonly Objective[] {
  const objectives = stated.get(problem) ?? statedObjectives(problem);
  stated.set(problem, objectives);
  return objectives;
}

function showsCosts(problem: Drawable, commodity?: number): boolean {
  return problem.kind === 'network'
    ? problem.posedAs?.kind !== 'max-flow'
    : commodity !== undefined;
}

/** Orange comes late, since it also means a capacity that binds. */
const COMMODITY_SERIES = [1, 3, 4, 5, 6, 7, 2, 8];

export function commodityPaint(commodity: number): string {
  return `series-${COMMODITY_SERIES[Math.min(commodity, COMMODITY_SERIES.length - 1)]}`;
}

const MOST_SUPPLY_NOTES = 4;

export function nodeLook(problem: Drawable, node: number, commodity?: number): NodeLook {
  const supplies = suppliesOf(problem);
  if (problem.kind === 'multicommodity' && commodity === undefined) {
    const notes = supplies.flatMap((own, k) =>
      own.supply[node] === 0 ? [] : [{ text: supplyText(own, node), paint: commodityPaint(k) }],
    );
    const role = roleOf(supplies.reduce((sum, { supply }) => sum + supply[node], 0));
    return { role, notes: notes.length <= MOST_SUPPLY_NOTES ? notes : [] };
  }
  const posedAs = problem.kind === 'network' ? problem.posedAs : undefined;
  if (posedAs?.kind === 'max-flow' && node === posedAs.source) return { role: 'source', text: 's' };
  if (posedAs?.kind === 'max-flow' && node === posedAs.sink) return { role: 'sink', text: 't' };
  const own = supplies[commodity ?? 0];
  return { role: roleOf(own.supply[node]), text: supplyText(own, node), notes: [] };
}

function roleOf(supply: number): NodeLook['role'] {
  if (supply === 0) return 'transit';
  return supply > 0 ? 'source' : 'sink';
}
