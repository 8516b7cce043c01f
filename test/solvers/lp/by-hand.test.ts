import { sum } from 'd3-array';
import { describe, expect, it } from 'vitest';
import type { LinearProgram } from '../../../src/model/linear-program.ts';
import type { PivotStep } from '../../../src/model/step-detail.ts';
import { workIteration } from '../../../src/solvers/lp/by-hand/iteration.ts';
import { basicsAfter, tableauAt } from '../../../src/solvers/lp/by-hand/tableau.ts';
import { textbookForm } from '../../../src/solvers/lp/by-hand/textbook-form.ts';
import { readStart } from '../../../src/solvers/lp/by-hand/typed-start.ts';
import { formatFraction } from '../../../src/text/fraction.ts';
import { byMehrotra, expectNear, lp } from '../../support/linear-answers.ts';
import { randomProgram } from '../../support/random-programs.ts';
import { WITH_PATH, WORKSHOP } from './textbook.ts';

const RULE = { sigma: 0.1, stepFactor: 0.9, separate: false };
const ONES = { x: '1', y: '0', z: '1' };

describe('an iteration by hand', () => {
  it('gives the figures that are found on paper', () => {
    // μ = 1, so Δx + Δz = −1/2 for both; Δx₁ + Δx₂ = 0; and Δy + Δz = (0, 1).
    const form = textbookForm(lp('Minimize x + 2 y Subject To a: x + y = 2'));
    const worked = workIteration(form, readStart(form, ONES), { ...RULE, sigma: 0.5 });
    expect(worked.direction).toEqual({ x: [0.5, -0.5], y: [1], z: [-1, 0] });
    expect([worked.primal.limit, worked.dual.limit, worked.primal.step]).toEqual([2, 1, 0.9]);
    expect(worked.after.point.x).toEqual([1.45, 0.55]);
    const apart = workIteration(form, readStart(form, ONES), {
      ...RULE,
      sigma: 0.5,
      separate: true,
    });
    expect([apart.primal.step, apart.dual.step]).toEqual([1, 0.9]);
  });

  it.each(
    Object.entries({
      ...WITH_PATH,
      'a variable with only an upper bound': lp(
        'Maximize 3 + x + y + w Subject To a: x + 2 y + w <= 9 b: x >= -4\nBounds -inf <= x <= 2 w = 1',
      ),
    }),
  )('leads to the optimum when repeated, with %s', (_, program) => {
    const form = textbookForm(program);
    let point = readStart(form, { ...ONES, x: '10', z: '10' });
    let worked = workIteration(form, point, RULE);
    for (let k = 0; k < 40 && worked.after.gap > 1e-4; k++) {
      point = worked.after.point;
      worked = workIteration(form, point, { ...RULE, sigma: 0.3 });
    }
    const optimum = byMehrotra(program).solution.objective!;
    expect(form.constant + form.sign * worked.after.objective).toBeCloseTo(optimum, 3);
  });

  it('takes fractions, brackets, and an x without its slacks', () => {
    const start = readStart(textbookForm(WORKSHOP), {
      x: '(1, 1 / 2)',
      y: '[−1; 0; 2e-1]',
      z: '3',
    });
    expect(start).toEqual({ x: [1, 0.5, 3, 11, 14], y: [-1, 0, 0.2], z: [3, 3, 3, 3, 3] });
  });

  it.each([
    [{ x: '5 1' }, 'Entry 3 of x is -1, but it must be above 0. That is a slack'],
    [{ x: '1 2 3' }, 'x needs 5 numbers (or 2, without the slacks), or one for all. It has 3.'],
    [{ z: '1 1 0 1 1' }, 'Entry 3 of z is 0'],
    [{ y: 'one' }, '"one" in y is not a usable number'],
    [{ y: '1/0' }, '"1/0" in y is not a usable number'],
    [{ y: '' }, 'It has 0.'],
  ])('refuses %o, and says why', (typed, message) => {
    expect(() => readStart(textbookForm(WORKSHOP), { ...ONES, ...typed })).toThrow(message);
  });

  it('names an equation that repeats another', () => {
    const form = textbookForm(lp('Minimize x Subject To a: x + y = 2 b: 3 x + 3 y = 6'));
    expect(() => workIteration(form, readStart(form, ONES), RULE)).toThrow('Row 2 of A depends');
  });
});

describe('the tableau', () => {
  function tableaus(program: LinearProgram, pricing: string) {
    const { frames, solution } = byMehrotra(program, {
      method: 'simplex',
      watch: 'detail',
      parameters: { pricing, presolve: false },
    });
    const pivots = frames.slice(1).map(({ detail }) => detail as PivotStep);
    if (!pivots.every(Boolean)) return { solution, pivots: [], all: [] };
    const all = frames.map(({ vectors }, k) =>
      tableauAt(program, basicsAfter(program, pivots.slice(0, k)), vectors!.x),
    );
    return { solution, pivots, all };
  }

  it('ends as on paper', () => {
    const { rows, objective } = tableaus(WORKSHOP, 'dantzig').all.at(-1)!;
    expect(
      [...rows, objective].map(({ entries, value }) =>
        [...entries, value].map(formatFraction).join(' '),
      ),
    ).toEqual(['0 0 1 1/3 −1/3 2', '0 1 0 1/2 0 6', '1 0 0 −1/3 1/3 2', '0 0 0 3/2 1 36']);
  });

  it.each(['dantzig', 'bland', 'steepest-edge'])(
    'holds at the next vertex too, under %s',
    (pricing) => {
      let checked = 0;
      for (let seed = 0; seed < 60; seed++) {
        const { all, pivots, solution } = tableaus(randomProgram(seed, 6), pricing);
        pivots.forEach((pivot, k) => {
          const [before, after] = [all[k], all[k + 1]];
          const change = (entries: readonly number[]) =>
            sum(entries, (entry, j) => entry * (after.values[j] - before.values[j]));
          for (const { entries } of before.rows)
            expect(change(entries), `seed ${seed}`).toBeCloseTo(0, 7);
          expect(after.objective.value + change(before.objective.entries)).toBeCloseTo(
            before.objective.value,
            7,
          );
          if (pricing !== 'steepest-edge' && before.infeasibility)
            expect(Math.abs(before.infeasibility.entries[pivot.entering])).toBeCloseTo(
              Math.abs(pivot.reducedCost),
              7,
            );
          checked++;
        });
        if (all.length > 0 && solution.objective !== null)
          expectNear(all.at(-1)!.objective.value, solution.objective);
      }
      expect(checked).toBeGreaterThan(30);
    },
  );
});
