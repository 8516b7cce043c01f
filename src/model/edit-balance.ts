import type { Problem } from './problem.ts';
import { suppliesOf, supplyRange, type FlowModel, type Supplies } from './sites.ts';
import { changeSupplies } from './optional-lists.ts';

const RELIABLE_DIGITS = 13;

/**
 * Supply that no demand can take or, below 0, demand that no supply can meet. Decimals such as
 * 0.1 + 0.2 − 0.3 balance, whatever doubles make of them.
 */
export function imbalance(supplies: Supplies): number {
  const { supply } = supplies;
  const [least, most] = [0, 1].map((side) =>
    supply.reduce((sum, _, node) => sum + supplyRange(supplies, node)[side], 0),
  );
  const total = least > 0 ? least : Math.min(most, 0);
  if (supply.every(Number.isInteger)) return total;
  const size = supply.reduce((sum, value) => sum + Math.abs(value), 0);
  const decimals = Math.min(Math.max(RELIABLE_DIGITS - Math.ceil(Math.log10(size)), 0), 100);
  return Number(total.toFixed(decimals)) || 0;
}

/** Whether supplies must all be sent, and exceed the demand: as ceilings they would fit. */
export function hasSurplus(problem: Problem): problem is FlowModel {
  return problem.kind !== 'lp' && suppliesOf(problem).some((supplies) => imbalance(supplies) > 0);
}

/**
 * Lets supply stay where it is, or demand go unmet, by making the larger side's amounts ceilings.
 * Short supplies must then all be sent, or the cheapest plan would deliver nothing.
 */
export function absorbImbalance<Model extends FlowModel>(problem: Model): Model {
  return suppliesOf(problem).reduce((edited, supplies, k) => {
    const side = Math.sign(imbalance(supplies));
    if (side === 0) return edited;
    const atMost = Uint8Array.from(supplies.supply, (amount, node) =>
      Math.sign(amount) === side ? 1 : side < 0 ? 0 : (supplies.atMost?.[node] ?? 0),
    );
    return changeSupplies(edited, k, { atMost });
  }, problem);
}
