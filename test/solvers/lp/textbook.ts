import type { Frame } from '../../../src/model/frame.ts';
import type { Problem } from '../../../src/model/problem.ts';
import type { ParameterValues } from '../../../src/solvers/check-parameters.ts';
import type { RunOptions } from '../../../src/solvers/run.ts';
import { byMehrotra, lp } from '../../support/linear-answers.ts';

export const WORKSHOP = lp(
  `Maximize 3 x + 5 y Subject To a: x <= 4  b: 2 y <= 12  c: 3 x + 2 y <= 18`,
);
export const FLAT = lp(`Maximize x + 2 y Subject To a: x + y <= 4  b: x + y >= 4  c: y <= 3`);
export const ENDLESS_OPTIMA = lp(`Minimize y Subject To a: x + y >= 1  b: y >= 0.5`);

/** Each has an interior and a bounded set of optima. */
export const WITH_PATH = {
  inequalities: WORKSHOP,
  'an open region': lp(`Minimize 2 x + 3 y Subject To a: x + y >= 4  b: x + 3 y >= 6`),
  'equations, bounds and a range': lp(`Minimize 2 a - b + 3 c - d + e
    Subject To r: a + b + c + d + e = 10  s: 1 <= a - c + 2 d <= 6  t: b + 2 e >= 3
    Bounds b <= 4  -2 <= c <= 5  d <= 3`),
  'free variables': lp(`Maximize x + 2 y Subject To a: x + y <= 4  b: - x + y <= 3  c: y >= -2
    Bounds x free  y free`),
};

/** The method alone: no presolve before it, and no simplex method after. */
export function alone(
  problem: Problem,
  method: RunOptions['method'],
  parameters: ParameterValues = {},
  start?: Float64Array,
) {
  const all = { presolve: false, crossover: false, ...parameters };
  return byMehrotra(problem, { method, parameters: all, watch: 'detail', start });
}

/** Each step along the path, with the frame before it. */
export function stepsOf(frames: readonly Frame[]) {
  return frames.flatMap((frame, k) =>
    frames[k - 1]?.phase === 'interior' && frame.phase === 'interior' && frame.primalStep > 0
      ? [{ frame, previous: frames[k - 1] }]
      : [],
  );
}
