import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { frontier, parse, solve } from '../../src/index.ts';
import { Decider } from '../../src/solvers/multiobjective/decider.ts';
import { expectClose } from '../solvers/multiobjective/examples.ts';
import { dataPath, expectedRows, readTable } from '../support/corpus.ts';

const numbers = (text: string) => text.split(',').map(Number);
const read = (folder: string, name: string) =>
  parse(readFileSync(dataPath(folder, name)), { name }).problem;
const referencePoints = readTable('molp', 'reference-points.tsv');

/** The most that one set of corners beats the other by in a weighted sum, in shares of the ranges. */
function distance(ours: readonly number[][], theirs: number[][], units: number[]) {
  const least = (points: readonly number[][], weights: number[]) =>
    points.reduce(
      (best, point) =>
        Math.min(
          best,
          point.reduce((sum, f, q) => sum + (weights[q] * f) / units[q], 0),
        ),
      Infinity,
    );
  const steps = units.length === 2 ? 1000 : 40;
  let largest = 0;
  for (let a = 0; a <= steps; a++) {
    for (let b = units.length === 2 ? steps - a : 0; a + b <= steps; b++) {
      const weights = [a, b, steps - a - b].map((share) => share / steps);
      largest = Math.max(largest, Math.abs(least(ours, weights) - least(theirs, weights)));
    }
  }
  return largest;
}

describe.each(expectedRows('molp').filter(({ status }) => status !== 'unsupported'))(
  '$file',
  (row) => {
    const cornersFile = `${row.file.split('.')[0]}.extreme.tsv`;
    const hasCorners = Number(row.objectives) <= 3 && existsSync(dataPath('molp', cornersFile));

    it('has its ideal point, and its frontier where one is listed', () => {
      const problem = read('molp', row.file);
      const result = hasCorners ? frontier<number[]>(problem) : new Decider(problem).tradeOffs();
      expect(result.status).toBe(row.status);
      const ideal = 'payoff' in result ? result.payoff.ideal : result.ideal;
      const finite = (values: readonly number[]) =>
        values.map((value) => (Number.isFinite(value) ? value : Math.sign(value) * 1e300));
      if (row.ideal) expectClose(finite(ideal!), finite(numbers(row.ideal)), 1e-8);
      if (!('corners' in result)) return;

      const nadir = numbers(row.nadir);
      expectClose(result.nadir, nadir, 1e-8);
      const listed = readTable('molp', cornersFile).map((corner) =>
        Object.values(corner).map(Number),
      );
      const units = nadir.map(
        (worst, q) =>
          worst - numbers(row.ideal)[q] || (row.senses.split(',')[q] === 'min' ? 1 : -1),
      );
      expect(distance(result.corners, listed, units)).toBeLessThan(1e-7);
      if (nadir.length === 3) expect(result.corners).toHaveLength(listed.length);
    });

    it.skipIf(row.status === 'infeasible')(
      'has its achievements, by the path and by the warm simplex',
      () => {
        const problem = read('molp', row.file);
        const decider = new Decider(problem);
        const own = referencePoints.filter(({ file }) => file === row.file);
        // The largest takes seconds for each.
        for (const point of row.file.includes('ex07') ? own.slice(0, 1) : own) {
          const wish = { reference: numbers(point.reference), weights: numbers(point.weights) };
          const [solution, plan] = [solve(problem, wish), decider.plan(wish)];
          if (plan.status !== 'optimal') {
            expect([point.achievement, solution.status, plan.status]).toEqual([
              '-Infinity',
              'unbounded',
              'unbounded',
            ]);
          } else {
            const expected = Number(point.achievement);
            expectClose(
              [solution.objective!, plan.compromise.achievement],
              [expected, expected],
              1e-8,
            );
          }
        }
      },
    );
  },
);

it('finds the cheapest plan for thirty sites under a cap on CO₂', () => {
  const { objective, objectives } = solve(read('planner-tables', 'thirty-sites.csv'), {
    limits: [null, 75_000],
  });
  expectClose([objective!, ...objectives!], [184_684.95, 184_684.95, 75_000], 1e-10);
});
