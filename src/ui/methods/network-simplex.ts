import type { SimplexStep } from '../../model/step-detail.ts';
import { formatNumber } from '../../text/numbers.ts';
import { plural } from '../../text/plural.ts';
import { numeralsApart, tex } from './tex.ts';
import { closing, distances } from './phrases.ts';
import type { MethodDisplay, ShownStep, Stage } from './stage.ts';
import { arcName } from '../../model/problem-facts.ts';

export const networkSimplex: MethodDisplay<SimplexStep> = {
  kind: 'simplex',
  takesStart: () => false,
  start: ({ frame }) => ({
    name: 'Start',
    lit: 'tree',
    formulas: distances('', frame).slice(1),
    words:
      'Simplex starts at a corner: every arc off the tree is at a bound. Whatever the real arcs ' +
      'do not yet carry goes by artificial ones, so dear that the pivots will drive them out.',
    symbols: ['x', 'A', 'b'],
  }),
  stages: (step, pivot) => [price(step, pivot), cycle(pivot), swap(step, pivot)],
};

function price(
  { problem, frame, previous }: ShownStep,
  { entering, reducedCost }: SimplexStep,
): Stage {
  const pivots = frame.iteration - previous.iteration;
  const which = pivots > 1 ? `This is the last of ${plural(pivots, 'pivot')}. ` : '';
  const artificial =
    previous.primalResidual > 0 ? ' The artificial arcs’ high cost counts in that.' : '';
  return {
    name: 'Price',
    lit: 'cycle',
    formulas: [tex`\bar c_{ij} = c_{ij} - y_i + y_j = \asGap{${reducedCost}}`],
    words:
      `${which}The potentials make every tree arc’s reduced cost zero. ${arcName(problem, entering)} ` +
      `is at the wrong bound: each unit moved off it gains ${formatNumber(Math.abs(reducedCost))}.${artificial}`,
    symbols: ['reduced', 'c', 'y'],
  };
}

function cycle({ amount, reducedCost }: SimplexStep): Stage {
  const rate = Math.abs(reducedCost);
  return {
    name: 'Cycle',
    lit: 'cycle',
    formulas: [
      tex`\delta = \min_{\text{cycle}} \text{room} = ${amount}`,
      tex`\text{gain} = \delta\,|\bar c| = ${amount} \cdot ${rate} = \asGap{${amount * rate}}`,
    ],
    words:
      'With the tree, the entering arc closes one cycle. Send flow round it until an arc reaches a bound. ' +
      (amount === 0
        ? 'One is there already, so nothing moves: the pivot is degenerate.'
        : 'That is a move along one edge of the feasible region, to the next corner.'),
    symbols: ['amount', 'reduced'],
  };
}

function swap({ problem, frame, previous }: ShownStep, { entering, leaving }: SimplexStep): Stage {
  const [before, after] = numeralsApart(previous.primalObjective, frame.primalObjective);
  const leaver = leaving < 0 ? 'An artificial arc' : arcName(problem, leaving);
  const change =
    leaving === entering
      ? `${leaver} itself reached its other bound, so the tree stays as it was.`
      : `${leaver} blocked the cycle and leaves the tree; ${arcName(problem, entering)} takes its place.`;
  const outlook = frame.events.includes('converged')
    ? 'No arc is at the wrong bound now: this corner is optimal.'
    : 'The gap is what the arcs at the wrong bound could still gain, each on its own.';
  return {
    name: 'Swap',
    lit: 'tree',
    formulas: [tex`c\T x\colon\ ${before} \to ${after}`, closing(previous.gap, frame.gap)],
    words: `${change} ${outlook}`,
    symbols: ['c', 'x'],
  };
}
