import { expect, test } from 'vitest';
import {
  firstAspiration,
  inConflict,
  measuresOf,
  roundValueAtShare,
  shareOf,
  snap,
} from '../../../src/state/decision/measure.ts';
import { cornerOfWeightedSum } from '../../../src/solvers/multiobjective/weighted-sum.ts';
import { cost, objective, threeRoutes } from '../../support/three-routes.ts';

const network = threeRoutes([cost, objective('', '', [0, 0, 0], 'max')]);
const senses = ['min', 'max'] as const;
const measured = (ideal: number[], nadir: number[]) =>
  measuresOf(network, { senses, rows: [], ideal, nadir, nadirIsExact: true });

test('values are round in proportion to the range', () => {
  const [fine, coarse] = measured([0, 2e6], [0.5, 1e6]);
  expect(snap(0.123456, fine)).toBe(0.123);
  expect(snap(1_234_567, coarse)).toBe(1_230_000);
});

test('shares run from best to worst in either sense, and the ends are exact', () => {
  const [, profit] = measured([0, 900.25], [1, 500.25]);
  expect(shareOf(800.25, profit)).toBe(0.25);
  expect([-1, 0.5, 2].map((share) => roundValueAtShare(share, profit))).toEqual([
    900.25, 700, 500.25,
  ]);
  expect(profit.name).toBe('Objective 2');
});

test('objectives that do not conflict still have a scale, and start at their one value', () => {
  const measures = measured([40, 0], [40, 0]);
  expect(inConflict(measures)).toBe(false);
  expect(measures.map(({ span }) => span)).toEqual([8, 1]);
  expect(firstAspiration(measures)).toEqual([40, 0]);
});

test('a weighted sum picks a corner, counting a maximised objective as a gain', () => {
  const corners = [
    [10, 0],
    [16, 18],
    [32, 34],
    [50, 40],
  ] as const;
  const picks = [0.9, 0.6, 0.4, 0.1].map((w) =>
    cornerOfWeightedSum({ corners, senses }, [w, 1 - w]),
  );
  expect(picks).toEqual([0, 1, 2, 3]);
});
