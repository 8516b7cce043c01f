import { mean, min } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { project, planeOf } from '../../../src/geometry/plane.ts';
import { isInside } from '../../../src/geometry/polygon.ts';
import type { Frame } from '../../../src/model/frame.ts';
import type { PathStep } from '../../../src/model/step-detail.ts';
import { byMehrotra, expectCertified, expectNear } from '../../support/linear-answers.ts';
import { randomNetwork } from '../../support/networks.ts';
import { randomProgram } from '../../support/random-programs.ts';
import { alone, ENDLESS_OPTIMA, FLAT, stepsOf, WITH_PATH, WORKSHOP } from './textbook.ts';

const RULES = ['fixed', 'short-step', 'predictor-corrector', 'long-step'];
const detailOf = (frame: Frame) => frame.detail as PathStep;

/** Worked out from the products themselves. */
function nearness(frame: Frame) {
  const products = detailOf(frame).products!.values;
  const mu = mean(products)!;
  expect(mu / frame.mu).toBeCloseTo(1, 9);
  return { two: Math.hypot(...products.map((p) => p / mu - 1)), least: min(products)! / mu };
}

describe.each(
  Object.entries({ ...WITH_PATH, 'no interior': FLAT, 'endless optima': ENDLESS_OPTIMA }),
)('with %s', (name, program) => {
  const follow = (rule: string) => {
    const { frames, solution } = alone(program, 'path-following', { rule });
    expect(solution.status).toBe('optimal');
    expectCertified(program, solution);
    expect(solution.notes).toEqual(name in WITH_PATH ? undefined : ['self-dual-embedding']);
    // Below this, rounding begins to show in the figures' last digits.
    const steps = stepsOf(frames).filter(({ frame }) => frame.mu > 1e-6);
    expect(steps.length).toBeGreaterThan(3);
    for (const { frame } of steps)
      expect(frame.theory!.taken).toBeLessThanOrEqual(frame.theory!.most + 1);
    return steps;
  };

  it('short steps stay in N₂(0.4), and μ falls by exactly σ, as often as the theory says', () => {
    for (const { frame, previous } of follow('short-step')) {
      expect(frame.primalStep).toBe(1);
      expect(nearness(frame).two).toBeLessThanOrEqual(0.4);
      expect(frame.mu / previous.mu).toBeCloseTo(1 - 0.4 / Math.sqrt(detailOf(frame).pairs), 5);
      expect(frame.theory!.taken).toBe(frame.theory!.most);
    }
  });

  it('the predictor reaches the edge of N₂(0.5); the corrector returns to N₂(0.25) and keeps μ', () => {
    follow('predictor-corrector').forEach(({ frame, previous }, k) => {
      const fall = frame.mu / previous.mu;
      expect(detailOf(frame).move).toBe(k % 2 ? 'corrector' : 'predictor');
      if (k % 2) {
        expect(nearness(frame).two).toBeLessThanOrEqual(0.25);
        expect(frame.primalStep).toBe(1);
        expect(fall).toBeCloseTo(1, 4);
      } else {
        if (frame.primalStep < 0.9999) expect(nearness(frame).two).toBeCloseTo(0.5, 5);
        expect(fall).toBeCloseTo(1 - frame.primalStep, 5);
      }
    });
  });

  it('long steps are the longest within N₋∞(0.001), and μ falls by 1 − α(1 − σ)', () => {
    for (const { frame, previous } of follow('long-step')) {
      const { least } = nearness(frame);
      expect(least).toBeGreaterThan(0.000999999);
      if (frame.primalStep < 1) expect(least).toBeCloseTo(0.001, 8);
      expect(frame.mu / previous.mu).toBeCloseTo(1 - frame.primalStep * 0.9, 5);
    }
  });
});

it('the fixed rule goes 0.9 of the way to the boundary, and both residuals shrink by 1 − α', () => {
  const { frames } = alone(
    WORKSHOP,
    'path-following',
    { rule: 'fixed' },
    Float64Array.of(0.01, 200),
  );
  const steps = stepsOf(frames).filter(({ previous }) => previous.primalResidual > 1e-6);
  expect(steps.length).toBeGreaterThan(1);
  for (const { frame, previous } of steps) {
    const { boundaryStep, target } = detailOf(frame);
    expect(target / previous.mu).toBeCloseTo(0.1, 12);
    expect(frame.primalStep).toBe(Math.min(1, 0.9 * boundaryStep));
    expect(frame.primalResidual / previous.primalResidual).toBeCloseTo(1 - frame.primalStep, 6);
    expect(frame.dualResidual / previous.dualResidual).toBeCloseTo(1 - frame.primalStep, 6);
  }
});

describe.each(RULES)('the %s rule', (rule) => {
  it('keeps a small program’s iterates inside its region, from the start', () => {
    for (const program of [WORKSHOP, WITH_PATH['an open region'], WITH_PATH['free variables']]) {
      const plane = planeOf(program)!;
      const { frames } = alone(program, 'path-following', { rule });
      for (const { vectors } of frames.slice(0, 6))
        expect(isInside(plane.walls, project(plane, vectors!.x))).toBe(true);
    }
  });

  it('starts where it is told to, inside the region or not', () => {
    for (const start of [Float64Array.of(1, 5.5), Float64Array.of(7, 9)]) {
      const { frames, solution } = alone(WORKSHOP, 'path-following', { rule }, start);
      expect(frames[0].vectors!.x).toEqual(start);
      expectNear(solution.objective, 36);
    }
  });

  it('proves each of the three verdicts by itself', () => {
    const verdicts = new Set();
    for (let seed = 0; seed < 50; seed++) {
      const program = randomProgram(seed, 8);
      const { solution } = alone(program, 'path-following', { rule });
      expectCertified(program, solution, `seed ${seed}`);
      verdicts.add(solution.status);
    }
    expect(verdicts).toEqual(new Set(['optimal', 'infeasible', 'unbounded']));
  });

  it('solves networks', () => {
    for (const network of [1, 2, 3, 4].map((seed) => randomNetwork(seed))) {
      const { status, objective } = byMehrotra(network, { method: 'network-simplex' }).solution;
      const { solution } = alone(network, 'path-following', { rule });
      expect(solution.status).toBe(status);
      if (objective !== null) expectNear(solution.objective, objective);
    }
  });
});

it('says that it used the embedding, after a crossover too', () => {
  const { solution, events } = byMehrotra(FLAT, {
    method: 'path-following',
    parameters: { presolve: false },
  });
  expect(events).toContain('embedded');
  expect(solution).toMatchObject({ objective: 7, notes: ['self-dual-embedding'] });
});
