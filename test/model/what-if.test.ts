import { expect, test } from 'vitest';
import { readProblem } from '../../src/formats/read.ts';
import { removeArc } from '../../src/model/edit-shape.ts';
import { setCapacity } from '../../src/model/edit.ts';
import { figuresOf, figureValue, PART_KINDS } from '../../src/model/model-figures.ts';
import type { Problem } from '../../src/model/problem.ts';
import { objectivesOf, withObjectives } from '../../src/model/objectives.ts';
import {
  closing,
  figureBehind,
  inForce,
  suppose,
  withoutWhatIfs,
} from '../../src/model/what-if.ts';
import { generate } from '../../src/generators/generate.ts';
import { run } from '../../src/solvers/run.ts';
import { finish } from '../../src/solvers/solver.ts';
import { fingerprintOf } from '../../src/state/decision/fingerprint.ts';
import { describeWhatIfs } from '../../src/text/what-if.ts';
import { BAKERY } from '../support/bakery.ts';
import { threeRoutes } from '../support/three-routes.ts';

const network = threeRoutes();
const bakery = readProblem(BAKERY).problem;
const products = generate('multicommodity', { size: 6, commodities: 2 });
const optimum = (problem: Problem) => finish(run(problem, {})).objective;
const words = (...[problem, changes]: Parameters<typeof suppose>) => {
  const supposed = suppose(problem, changes);
  return describeWhatIfs(supposed.problem, supposed.whatIfs).map(({ text }) =>
    text.replaceAll('\u00a0', ' '),
  );
};

test.each([network, bakery, products])(
  'every figure of a $kind can be changed and taken back',
  (original) => {
    const parts = PART_KINDS.map((kind) => ({ kind, index: 1 }));
    const figures = parts.flatMap((part) => figuresOf(original, part).flat());
    expect(figures.length).toBeGreaterThan(5);
    for (const figure of figures) {
      const { problem, whatIfs } = suppose(original, [{ ...figure, now: 0.125 }]);
      expect(figureValue(problem, figure)).toBe(0.125);
      expect(fingerprintOf(problem)).not.toBe(fingerprintOf(original));
      expect(fingerprintOf(withoutWhatIfs(problem, whatIfs))).toBe(fingerprintOf(original));
    }
  },
);

test('with the cheapest route closed, six tonnes go by rail and four by water', () => {
  const changes = closing(network, { kind: 'arc', index: 0 });
  expect(optimum(suppose(network, changes).problem)).toBe(6 * 2 + 4 * 5);
  expect(words(network, changes)).toEqual(['Mill → Town closed']);
});

test('a demand can fall although the supplies are exact', () => {
  const changes = [{ kind: 'node', index: 1, field: 'supply', now: -7 }] as const;
  expect(optimum(suppose(network, changes).problem)).toBe(7);
  expect(words(network, changes)).toEqual(['Town: demand 7 t (was 10 t)']);
});

test('a dropped constraint no longer binds, and a variable that is ruled out is 0', () => {
  const first = withObjectives(bakery, objectivesOf(bakery).slice(0, 1));
  const without = (kind: 'row' | 'column', index: number) =>
    optimum(suppose(first, closing(first, { kind, index })).problem);
  expect(without('row', 0)).toBeCloseTo(7 * 40 + 2 * 190, 5);
  expect(without('column', 2)).toBeCloseTo(2 * 240, 5);
  expect(words(bakery, closing(bakery, { kind: 'row', index: 0 }))).toEqual(['oven dropped']);
});

test('an equation has one figure, which moves both its bounds', () => {
  const { problem } = readProblem('Minimize\n x + y\nSubject To\n mix: x + y = 4\nEnd\n');
  const [bounds, ...others] = figuresOf(problem, { kind: 'row', index: 0 });
  const changes = bounds.map((bound) => ({ ...bound, now: 3 }));
  expect([others, words(problem, changes)]).toEqual([[], ['mix: value 3 (was 4)']]);
  expect(optimum(suppose(problem, changes).problem)).toBeCloseTo(3, 6);
});

test('the later change to a figure counts, and one back to its old value is none', () => {
  const capacity = (now: number) => ({ kind: 'arc', index: 1, field: 'upper', now }) as const;
  expect(suppose(network, [capacity(7), capacity(8)]).whatIfs).toMatchObject([{ was: 6, now: 8 }]);
  expect(suppose(network, [capacity(7), capacity(6)])).toEqual({ problem: network, whatIfs: [] });
});

test('a what-if lapses when its figure is edited or its route is gone', () => {
  const { problem, whatIfs } = suppose(network, [
    { kind: 'arc', index: 2, field: 'upper', now: 3 },
  ]);
  const edited = problem as typeof network;
  expect(inForce(setCapacity(edited, 0, 1), whatIfs)).toHaveLength(1);
  expect(inForce(setCapacity(edited, 2, 4), whatIfs)).toEqual([]);
  expect(inForce(removeArc(edited, 0), whatIfs)).toEqual([]);
});

test('only bounds that the user could ease stand for a figure', () => {
  expect(figureBehind(network, { of: 'column', index: 1, side: 'upper' })).toEqual({
    kind: 'arc',
    index: 1,
    field: 'upper',
  });
  expect(figureBehind(network, { of: 'column', index: 1, side: 'lower' })).toBeUndefined();
  expect(figureBehind(network, { of: 'row', index: 0, side: 'upper' })).toBeUndefined();
  const { problem } = suppose(network, [
    { kind: 'node', index: 0, field: 'supply', now: 12 },
    { kind: 'node', index: 1, field: 'upper', now: 11 },
  ]);
  expect(figureBehind(problem, { of: 'row', index: 0, side: 'upper' })).toMatchObject({
    index: 0,
    field: 'supply',
  });
  expect(figureBehind(problem, { of: 'row', index: 2, side: 'upper' })).toEqual({
    kind: 'node',
    index: 1,
    field: 'upper',
  });
});
