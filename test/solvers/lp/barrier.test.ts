import { describe, expect, it } from 'vitest';
import { barrierAt, centralPoint } from '../../../src/geometry/barrier.ts';
import { planeOf, project } from '../../../src/geometry/plane.ts';
import { polygonOf } from '../../../src/geometry/polygon.ts';
import type { Frame } from '../../../src/model/frame.ts';
import type { BarrierStep } from '../../../src/model/step-detail.ts';
import { expectCertified, expectNear } from '../../support/linear-answers.ts';
import { randomProgram } from '../../support/random-programs.ts';
import { alone, ENDLESS_OPTIMA, FLAT, stepsOf, WITH_PATH, WORKSHOP } from './textbook.ts';

const detailOf = (frame: Frame) => frame.detail as BarrierStep;
const centresOf = (frames: Frame[]) => frames.filter((frame) => detailOf(frame).isCentre);

describe.each(Object.entries(WITH_PATH))('with %s', (_, program) => {
  const { frames, solution } = alone(program, 'barrier', { growth: 20, firstWeight: 0.5 });

  it('each centre has feasible dual values and a gap of m / t, and then t is multiplied', () => {
    expectCertified(program, solution);
    expect(solution.notes).toBeUndefined();
    const centres = centresOf(frames);
    expect(centres.length).toBeGreaterThan(4);
    centres.forEach((frame, k) => {
      const { m, t, outer } = detailOf(frame);
      expect(outer).toBe(k + 1);
      expect(t / (0.5 * 20 ** k)).toBeCloseTo(1, 12);
      expect(frame.dualResidual + frame.primalResidual).toBeLessThan(1e-8);
      expect(Math.abs(frame.primalObjective - frame.dualObjective) / (m / t)).toBeCloseTo(1, 3);
    });
  });

  it('takes far fewer Newton steps than the theory allows', () => {
    const { taken, most } = frames.at(-1)!.theory!;
    expect(taken).toBe(frames.at(-1)!.iteration - centresOf(frames)[0].iteration);
    expect(100 * taken).toBeLessThan(most);
  });
});

it('goes down the barrier function that the geometry draws, to that function’s lowest points', () => {
  const plane = planeOf(WORKSHOP)!;
  const { frames } = alone(WORKSHOP, 'barrier', { tolerance: 1e-6 });
  const pointOf = (frame: Frame) => project(plane, frame.vectors!.x);
  for (const { frame, previous } of stepsOf(frames)) {
    const { fall, backtracks, decrementBefore } = detailOf(frame);
    const [before, after] = [previous, frame].map((at) => barrierAt(plane, frame.mu, pointOf(at)));
    expect(before - after).toBeCloseTo(fall, 5);
    expect(frame.primalStep).toBe(0.5 ** backtracks);
    expect(fall).toBeGreaterThanOrEqual(0.01 * frame.primalStep * decrementBefore);
  }
  for (const frame of centresOf(frames)) {
    const centre = centralPoint(plane, polygonOf(plane), frame.mu)!;
    pointOf(frame).forEach((value, axis) => expect(value).toBeCloseTo(centre[axis], 4));
  }
});

it('needs Phase I only from a start that is outside', () => {
  const phases = (x: number, y: number) => {
    const { frames, solution } = alone(WORKSHOP, 'barrier', {}, Float64Array.of(x, y));
    expect([...frames[0].vectors!.x]).toEqual([x, y]);
    expectNear(solution.objective, 36);
    return [...new Set(frames.map(({ phase }) => phase))];
  };
  expect(phases(1, 1)).toEqual(['interior']);
  expect(phases(7, 9)).toEqual(['phase-1', 'interior']);
});

it.each([
  ['no-interior', FLAT, 7],
  ['bounding-row', ENDLESS_OPTIMA, 0.5],
])('says %s, and still finds the optimum', (note, program, optimum) => {
  const { solution, events } = alone(program, 'barrier');
  expect(solution.notes).toEqual([note]);
  expect(events).toContain(note);
  expectNear(solution.objective, optimum);
});

it('proves each of the three verdicts by itself', () => {
  const verdicts = new Set();
  for (let seed = 0; seed < 100; seed++) {
    const program = randomProgram(seed, 8);
    const { solution } = alone(program, 'barrier');
    expectCertified(program, solution, `seed ${seed}`);
    verdicts.add(solution.status);
  }
  expect(verdicts).toEqual(new Set(['optimal', 'infeasible', 'unbounded']));
});
