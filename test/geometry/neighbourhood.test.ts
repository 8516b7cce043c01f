import { describe, expect, it } from 'vitest';
import { centralPath } from '../../src/geometry/barrier.ts';
import { isNearPath, neighbourhoodOutline, widestRatio } from '../../src/geometry/neighbourhood.ts';
import { planeOf, project } from '../../src/geometry/plane.ts';
import { polygonOf } from '../../src/geometry/polygon.ts';
import type { PathStep } from '../../src/model/step-detail.ts';
import { alone, stepsOf, WORKSHOP } from '../solvers/lp/textbook.ts';

const plane = planeOf(WORKSHOP)!;

describe.each(['short-step', 'predictor-corrector', 'long-step'])(
  'the neighbourhood of %s',
  (rule) => {
    const steps = stepsOf(
      alone(WORKSHOP, 'path-following', { rule, leastProduct: 0.3 }).frames,
    ).slice(0, 6);
    const details = steps.map(({ frame }) => frame.detail as PathStep);
    const [widest] = details[0].neighbourhoods;
    const resized = (by: number) => ({
      ...widest,
      size: widest.size * (widest.norm === 'two' ? by : 1 / by),
    });

    it('holds the iterates, in the region and on any two products', () => {
      for (const { frame } of steps)
        expect(isNearPath(plane, resized(1.0001), project(plane, frame.vectors!.x))).toBe(true);
      for (const { products, pairs } of details) {
        const ratio = Math.max(...products!.values) / Math.min(...products!.values);
        expect(ratio).toBeLessThanOrEqual(widestRatio(widest, pairs));
      }
    });

    it('is outlined at its very edge, and leaves out a far corner', () => {
      const path = centralPath(plane, polygonOf(plane)).slice(0, 80);
      for (const point of neighbourhoodOutline(plane, path, widest, 100)) {
        expect(isNearPath(plane, widest, point)).toBe(true);
        expect(isNearPath(plane, resized(0.95), point)).toBe(false);
      }
      expect(isNearPath(plane, widest, [3.99, 0.01])).toBe(false);
    });
  },
);

it('makes the textbook’s wedge of two products', () => {
  // (1 + u, 1 − u) is in N₂(θ) up to u = θ / √2.
  const u = 0.5 / Math.SQRT2;
  expect(widestRatio({ norm: 'two', size: 0.5 }, 2)).toBeCloseTo((1 + u) / (1 - u), 12);
  expect(widestRatio({ norm: 'least', size: 0.5 }, 2)).toBe(3);
});
