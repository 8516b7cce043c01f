import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { solveWithHighs } from '../../../../bench/highs.ts';
import type { LinearProgram } from '../../../../src/model/linear-program.ts';
import { run, type RunOptions } from '../../../../src/solvers/run.ts';
import { finish } from '../../../../src/solvers/solver.ts';
import { expectProved, paperNetwork, randomNetwork, solveWith } from '../../../support/networks.ts';
import { randomProgram, rescaled } from '../../../support/random-programs.ts';
import { pentagon, planarPrograms } from '../../../geometry/planes.ts';

const highs = await loadHighs();

/** The simplex method tells infeasible from unbounded only without presolve. */
const peerOf = (program: LinearProgram) => solveWithHighs(highs, program, { presolve: 'off' });

function expectAnswer(
  answer: { status: string; objective: number | null },
  wanted: typeof answer,
  label = '',
) {
  expect(answer.status, label).toBe(wanted.status);
  const error = Math.abs(Number(answer.objective) - Number(wanted.objective));
  expect(error, label).toBeLessThanOrEqual(1e-6 * (1 + Math.abs(Number(wanted.objective))));
}

describe.each<RunOptions>([
  { method: 'affine', parameters: { presolve: false } },
  { method: 'affine', parameters: { stopping: 'complementarity', scaling: false } },
  { method: 'affine-2', parameters: { presolve: false } },
  { method: 'affine-2', parameters: { order: 5, updateTolerance: 0 } },
])('$method with $parameters', (options) => {
  it('agrees with HiGHS on programs of every verdict', () => {
    const verdicts = new Set<string>();
    for (let seed = 0; seed < 120; seed++) {
      const program = randomProgram(seed);
      const solution = finish(run(program, options));
      expectAnswer(solution, peerOf(program), `seed ${seed}`);
      expect(solution.certificate ?? solution.accuracy).toBeDefined();
      verdicts.add(solution.status);
    }
    expect(verdicts.size).toBe(3);
  });

  it('agrees with HiGHS when it walks through the plane', () => {
    const parameters = { ...options.parameters, form: 'inequality' };
    const agrees = fc.property(planarPrograms, (program) => {
      expectAnswer(finish(run(program, { ...options, parameters })), peerOf(program));
    });
    fc.assert(agrees, { seed: 3, numRuns: 80 });
  });
});

describe.each(['affine', 'affine-2'] as const)('%s', (method) => {
  it('finds the same answer in other units', () => {
    for (let seed = 200; seed < 260; seed++) {
      const program = randomProgram(seed);
      const solution = finish(run(rescaled(program, seed, 3), { method }));
      expectAnswer(solution, peerOf(program), `seed ${seed}`);
    }
  });

  it('solves networks, with a cut or a cycle where there is no optimum', () => {
    for (let seed = 0; seed < 80; seed++) {
      const network = randomNetwork(seed);
      const solution = finish(run(network, { method }));
      expectAnswer(solution, finish(run(network, { method: 'network-simplex' })), `seed ${seed}`);
      if (solution.status !== 'optimal') expectProved(network, solution);
    }
  });

  it.each(['dual', 'inequality'])('gives values and dual values in the %s form', (form) => {
    const { primal, dual } = finish(run(pentagon, { method, parameters: { form } }));
    expect([...primal!, ...dual!]).toEqual(
      [2, 6, 0, 1.5, 1].map((value): unknown => expect.closeTo(value, 6)),
    );
    const { solution } = solveWith(paperNetwork, { method, parameters: { form } });
    expect(solution.objective).toBeCloseTo(-32, 5);
  });

  it('starts where it is told to, and marks the end of Phase I', () => {
    const start = Float64Array.of(9, 9);
    const parameters = { form: 'inequality' };
    const frames = [...run(pentagon, { method, parameters, start, watch: 'vectors' })];
    expect(frames[0]).toMatchObject({ phase: 'phase-1', vectors: { x: start } });
    expect(frames.find(({ phase }) => phase === 'interior')?.events).toEqual(['phase-1-done']);
    expect(frames.slice(-2).map(({ events }) => events)).toEqual([['converged'], ['crossover']]);
  });

  it('does not take small progress for an optimum', () => {
    const parameters = { tolerance: 1e-2, earlySafetyFactor: 0.01, presolve: false };
    const cutShort = { method, parameters: { ...parameters, maxIterations: 9 } };
    expect(finish(run(pentagon, cutShort))).toMatchObject({
      status: 'stopped',
      reason: 'iteration-limit',
      iterations: 9,
    });
    expect(finish(run(pentagon, { method, parameters })).objective).toBeCloseTo(36, 4);
  });

  it('gives up an attempt soon after round-off has taken over', () => {
    for (const seed of [112, 217, 304]) {
      const parameters = { presolve: false, updateTolerance: method === 'affine' ? 0 : 0.1 };
      const { status, iterations } = finish(run(randomProgram(seed), { method, parameters }));
      expect(status).toBe('optimal');
      expect(iterations).toBeLessThan(100);
    }
  });
});

it('is Algorithm I at the first order', () => {
  const objectives = (options: RunOptions) =>
    Array.from(run(paperNetwork, options), (frame) => frame.dualObjective);
  const first = objectives({ method: 'affine' });
  expect(objectives({ method: 'affine-2', parameters: { order: 1 } })).toEqual(first);
  expect(objectives({ method: 'affine-2' })).not.toEqual(first);
});
