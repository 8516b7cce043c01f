/** What a planner has said of sites and routes, added to any scene. */
import { greatest, rollups } from 'd3-array';
import { ArcStatus, isOpen } from '../../../../model/network.ts';
import { statedObjectives } from '../../../../model/objectives.ts';
import { siteTotals, suppliesOf, type SiteTotal } from '../../../../model/sites.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import { EMPTY_ARC, largestAmount } from './pipes.ts';
import { countWhere, type ArcLabel, type Note, type NetworkScene, type Stroke } from './scene.ts';
import type { Drawable } from './shown.ts';
import { flowText, rateText } from './wording.ts';

interface Showing {
  /** By commodity and then arc. */
  readonly flows?: Float64Array;
  /** The objective whose costs are shown, if any are. */
  readonly objective?: number;
  readonly commodity?: number;
}

const SHUT: Stroke[] = [
  { ...EMPTY_ARC, paint: 'danger', width: 4, pattern: 'hatched', opacity: 0.6, arrow: false },
];
/** This share of a limit counts as all of it. */
const FULL = 1 - 1e-4;

export function withPlanning(
  problem: Drawable,
  base: NetworkScene,
  showing: Showing,
): NetworkScene {
  return withModes(problem, withClosures(problem, withSites(problem, base, showing)));
}

function withClosures(problem: Drawable, base: NetworkScene): NetworkScene {
  const { arcStatus, wayBack } = problem;
  if (!arcStatus) return base;
  const [usual] = base.filters;
  const count = countWhere(arcStatus.length, (arc) => !isOpen(problem, arc) && !wayBack?.[arc]);
  const label = (arc: number): ArcLabel | undefined => {
    const value = arcStatus[arc] === ArcStatus.closed ? 'closed' : 'n/a';
    return wayBack?.[arc] ? undefined : { value, paint: 'danger' };
  };
  return {
    ...base,
    strokes: (arc, t) => (isOpen(problem, arc) ? base.strokes(arc, t) : SHUT),
    label: (arc, t) => (isOpen(problem, arc) ? base.label(arc, t) : label(arc)),
    legend: [...base.legend, { label: 'not open', strokes: SHUT, count }],
    filters: base.filters.with(0, {
      ...usual,
      weight: (arc) => usual.weight(arc) || Number(arcStatus[arc] === ArcStatus.closed),
    }),
  };
}

/** Where every route has a mode, the commonest goes unmarked, to spare the room. */
function withModes({ arcModes }: Drawable, base: NetworkScene): NetworkScene {
  if (!arcModes) return base;
  const usual = arcModes.includes('')
    ? ''
    : greatest(
        rollups(arcModes, (all) => all.length, String),
        ([, count]) => count,
      )?.[0];
  return {
    ...base,
    label: (arc, t) => {
      const label = base.label(arc, t);
      return label && arcModes[arc] !== usual ? { ...label, tag: ` ${arcModes[arc]}` } : label;
    },
    caption: [base.caption, usual && `unmarked routes: ${usual}`].filter(Boolean).join('; '),
  };
}

function withSites(
  problem: Drawable,
  base: NetworkScene,
  { flows, objective, commodity }: Showing,
): NetworkScene {
  const priced = objective === undefined ? undefined : statedObjectives(problem).at(objective);
  const hasCeilings = problem.kind === 'network' && problem.atMost && problem.posedAs === undefined;
  if (!problem.throughput && !hasCeilings && !priced?.siteCost) return base;
  const totals = flows && siteTotals(problem, flows);
  const largest = largestAmount(problem);
  const usage = (amount: number, most: number, what: string): Note => ({
    text: `${flowText(amount, largest)} of ${formatNumber(most)}${what}`,
    paint: amount >= FULL * most ? 'full-text' : 'muted',
  });

  function* notes(node: number, total?: SiteTotal): Generator<Note> {
    const limit = problem.throughput?.[node] ?? Infinity;
    const { supply, atMost } = suppliesOf(problem)[0];
    const isCeiling = hasCeilings && atMost?.[node] && supply[node] !== 0;
    if (total && isCeiling) yield usage(Math.abs(total.supplied), Math.abs(supply[node]), '');
    if (limit < Infinity) {
      yield total
        ? usage(total.handled, limit, supply[node] ? ' through' : '')
        : { text: `limit ${formatNumber(limit)}`, paint: 'muted' };
    }
    const costs = new Set(
      suppliesOf(problem).map(
        (_, k) => priced?.siteCost?.[(commodity ?? k) * problem.nodeCount + node],
      ),
    );
    const [cost] = costs;
    if (priced && cost && costs.size === 1)
      yield { text: `+ ${rateText(problem, cost, priced.unit)}`, paint: 'muted' };
  }

  return {
    ...base,
    node: (node) => {
      const look = base.node(node);
      return { ...look, notes: [...(look.notes ?? []), ...notes(node, totals?.[node])] };
    },
  };
}
