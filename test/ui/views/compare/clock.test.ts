import { expect, it } from 'vitest';
import { betweenTicks } from '../../../../src/ui/views/compare/clock.ts';

it('leaves the readings of a fine clock as they are', () => {
  betweenTicks([0.2, 0.5, 1.5, 4]).forEach((time, k) =>
    expect(time).toBeCloseTo([0.2, 0.5, 1.5, 4][k], 12),
  );
});

it('spreads the iterations that share a reading, and keeps the total', () => {
  expect(betweenTicks([0, 0, 0, 1, 1, 1, 2, 2])).toEqual([0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2]);
});

it('gives a run that the clock did not notice some width', () => {
  expect(betweenTicks([0, 0, 0, 0])).toEqual([0.125, 0.25, 0.375, 0.5]);
});
