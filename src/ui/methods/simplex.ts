import type { PivotStep } from '../../model/step-detail.ts';
import type { MethodDisplay, ShownStep, Stage } from './stage.ts';
import { numeralsApart, tex } from './tex.ts';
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
  stages: (step, pivot) => [exchange(step, pivot)],
};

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
