import type { PivotStep } from '../../model/step-detail.ts';
import type { MethodDisplay, ShownStep, Stage } from './stage.ts';
import { numeral, numeralsApart, tex } from './tex.ts';
import { variableLabel } from '../../text/verdict.ts';

export const simplex: MethodDisplay<PivotStep> = {
  kind: 'pivot',
  takesStart: () => false,
  start: ({ frame }) => ({
    name: 'Start',
    formulas: [tex`c\T x = ${frame.primalObjective}`],
    words:
      'The simplex method starts with every variable at a bound, and the slacks in the basis. ' +
      (frame.primalResidual > 0
        ? 'That point breaks some constraints, which the pivots must mend.'
        : 'That point is a vertex of the feasible region.'),
    symbols: ['c', 'x'],
  }),
  stages: (step, pivot) => [
    pivot.method === 'primal' ? price(step, pivot) : violation(step, pivot),
    ratioTest(step, pivot),
    exchange(step, pivot),
  ],
  sketch: ({ step }, frame) => ({
    caption:
      frame.primalResidual > 0
        ? 'This basis still breaks a constraint, so its corner lies outside.'
        : step === 0
          ? 'A degenerate pivot: the basis changes, and the point does not.'
          : 'The pivot has reached a vertex of the region.',
  }),
};

const RULES: Record<PivotStep['rule'], string> = {
  dantzig: 'Dantzig’s rule takes the largest gain for each unit',
  bland: 'Bland’s rule takes the first that gains',
  'steepest-edge': 'The steepest-edge rule takes the largest gain for the distance moved',
};
const MOST_RATIOS = 5;

function price(
  { problem, previous }: ShownStep,
  { rule, entering, reducedCost }: PivotStep,
): Stage {
  const goal =
    previous.phase === 'phase-1' ? 'the infeasibility, which Phase I minimises' : 'the objective';
  return {
    name: 'Price',
    formulas: [tex`\bar c_j = c_j - y\T A_j = \asGap{${reducedCost}}`],
    words: `A reduced cost is what one more unit of a variable outside the basis does to ${goal}. ${RULES[rule]}: ${variableLabel(problem, entering)} is to enter.`,
    symbols: ['c', 'y', 'A'],
  };
}

function violation({ problem, previous }: ShownStep, { leaving }: PivotStep): Stage {
  return {
    name: 'Choose a row',
    formulas: [tex`\text{infeasibility} = \asResidual{${previous.primalResidual}}`],
    words: `The dual simplex method keeps the reduced costs optimal, and mends the broken bounds one by one. It chooses ${variableLabel(problem, leaving)} to leave the basis.`,
    symbols: [],
  };
}

function ratioTest({ problem }: ShownStep, pivot: PivotStep): Stage {
  const { method, entering, leaving, step } = pivot;
  const ratios = pivot.ratios.map(({ ratio }) => ratio).sort((a, b) => a - b);
  const list = [
    ...ratios.slice(0, MOST_RATIOS).map((ratio) => numeral(ratio)),
    ...(ratios.length > MOST_RATIOS ? ['\\dots'] : []),
  ];
  const [enters, leaves] = [entering, leaving].map((k) => variableLabel(problem, k));
  const formulas = [
    list.length > 0 ? tex`\text{ratios: } ${list.join(',\\ ')}` : tex`\text{no ratios}`,
  ];
  const outcome =
    entering === leaving
      ? 'It reaches its own other bound first.'
      : `The one that stops it is ${leaves}.${step === 0 ? ' That is at its bound already, so the pivot is degenerate.' : ''}`;
  return {
    name: 'Ratio test',
    formulas: method === 'primal' ? [...formulas, tex`\text{step} = ${Math.abs(step)}`] : formulas,
    words:
      method === 'primal'
        ? `As ${enters} moves, each basic variable’s room over its rate says when it would reach a bound. ${outcome}`
        : `Each reduced cost over its entry in that row says when it would change sign. The test chooses ${enters} to enter.`,
    symbols: [],
  };
}

function gain({ reducedCost, step }: PivotStep): string {
  const [rate, length] = [Math.abs(reducedCost), Math.abs(step)];
  return tex`\text{gain} = ${length} \cdot ${rate} = \asGap{${length * rate}}`;
}

function exchange({ problem, frame, previous }: ShownStep, pivot: PivotStep): Stage {
  const [before, after] = numeralsApart(previous.primalObjective, frame.primalObjective);
  const [entering, leaving] = [pivot.entering, pivot.leaving].map((k) => variableLabel(problem, k));
  return {
    name: 'Pivot',
    formulas: [
      ...(pivot.method === 'primal' ? [gain(pivot)] : []),
      tex`c\T x\colon\ ${before} \to ${after}`,
    ],
    words:
      pivot.entering === pivot.leaving
        ? `The basis stays as it is, and ${entering} goes to its other bound.`
        : `In this pivot ${entering} enters the basis, and ${leaving} leaves it at a bound.`,
    symbols: ['c', 'x'],
  };
}
