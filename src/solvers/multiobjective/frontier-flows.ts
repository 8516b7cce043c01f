import type { FrontierLine, FrontierPlace, PivotLog, WholePlan } from '../../model/trade-off.ts';
import { objectivesAt, snapped } from './frontier-search.ts';

/** A pivot that is under way, and how much of its amount has gone round. */
interface Progress {
  readonly pivot: number;
  readonly sent: number;
  /** The shares of the edge covered before and after the whole pivot. */
  readonly before: number;
  readonly after: number;
}

/** Replays the pivots up to the place. Only the cycle of the last one can be fractional. */
export function flowsOnFrontier({ pivots }: FrontierLine, place: FrontierPlace): Float64Array {
  if (!pivots) throw new Error('Only a network’s frontier records its pivots.');
  const { pivot, sent } = progressAt(pivots, place);
  return replay(pivots, pivot, sent);
}

/**
 * The nearest plan on the same edge that sends whole units round its last cycle. It is efficient.
 * Null if that plan is not whole, which takes fractional supplies or bounds.
 */
export function wholeStepsOnFrontier(
  frontier: FrontierLine,
  place: FrontierPlace,
): WholePlan | null {
  const { pivots } = frontier;
  if (!pivots) return null;
  const { flowScale, amount, start } = pivots;
  const { pivot, sent, before, after } = progressAt(pivots, place);
  const whole = sent && Math.min(Math.round(sent / flowScale) * flowScale, amount[pivot]);
  const flows = replay(pivots, pivot, whole);
  if (!flows.every(Number.isInteger)) return null;
  const along = whole ? before + (whole / amount[pivot]) * (after - before) : before;
  const largestChange = Math.abs(whole - sent) / flowScale;
  return {
    flows,
    objectives: objectivesAt(frontier, snapped(place.edge, along)).map(withoutRoundOff),
    distance: sent && largestChange * (start[pivot + 1] - start[pivot]),
    largestChange,
  };
}

function progressAt(log: PivotLog, { edge, along }: FrontierPlace): Progress {
  let pivot = log.pivotsBefore[edge];
  if (along === 0) return { pivot, sent: 0, before: 0, after: 0 };
  let before = 0;
  while (log.reach[pivot] <= along) before = log.reach[pivot++];
  const after = log.reach[pivot];
  const sent = (log.amount[pivot] * (along - before)) / (after - before);
  const isWhole = Math.abs(sent - Math.round(sent)) < 1e-9;
  return { pivot, sent: isWhole ? Math.round(sent) : sent, before, after };
}

function replay(log: PivotLog, lastPivot: number, lastAmount: number): Float64Array {
  const { start, arcs, flowScale } = log;
  const flows = log.firstFlows.slice();
  for (let pivot = 0; pivot <= lastPivot; pivot++) {
    const amount = pivot < lastPivot ? log.amount[pivot] : lastAmount;
    if (amount === 0) break;
    for (let p = start[pivot], end = start[pivot + 1]; p < end; p++) {
      if (arcs[p] >= 0) flows[arcs[p]] += amount;
      else flows[~arcs[p]] -= amount;
    }
  }
  return flowScale === 1 ? flows : flows.map((flow) => flow / flowScale);
}

/** A whole plan's objectives are short decimals, which interpolation misses by a last digit. */
function withoutRoundOff(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(14));
}
