import { ArcClass } from '../../../model/frame.ts';
import type { PreparedNetwork } from '../flow-problem.ts';
import { costUnit, flowUnit } from '../user-units.ts';
import type { FlowPoint } from './point.ts';

/** The paper's ξ suits capacities and costs whose sizes are within this factor of each other. */
const ORDINARY_RATIO = 1000;
const SAMPLE_SIZE = 1000;

/** The primal-dual indicator of §3.2. The ratios x/z and s/w are multiplied by `unit`. */
export function classify(
  { x, s, z, w }: FlowPoint,
  xi: number,
  classes: Uint8Array,
  unit = 1,
): void {
  const small = xi / unit;
  const large = 1 / (xi * unit);
  for (let a = 0; a < classes.length; a++) {
    if (x[a] < small * z[a] && s[a] > large * w[a]) classes[a] = ArcClass.atLower;
    else if (x[a] > large * z[a] && s[a] < small * w[a]) classes[a] = ArcClass.atUpper;
    else classes[a] = ArcClass.active;
  }
}

/** Puts x/z in the user's units, unless those are so lopsided that no arc would be classified. */
export function indicatorUnit(prepared: PreparedNetwork): number {
  const typical = typicalSize(prepared.capacity) / typicalSize(prepared.cost);
  const asGiven = (typical * flowUnit(prepared)) / costUnit(prepared);
  return Math.min(Math.max(asGiven, 1 / ORDINARY_RATIO), ORDINARY_RATIO) / typical;
}

/** The median size of a sample of the values that are not 0. */
function typicalSize(values: Float64Array): number {
  const stride = Math.ceil(values.length / SAMPLE_SIZE);
  const sizes: number[] = [];
  for (let k = 0; k < values.length; k += stride)
    if (values[k] !== 0) sizes.push(Math.abs(values[k]));
  return sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 1;
}
