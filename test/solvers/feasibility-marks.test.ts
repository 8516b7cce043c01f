import { describe, expect, it } from 'vitest';
import { signOf } from '../../src/model/network.ts';
import { objectivesOf } from '../../src/model/objectives.ts';
import { methodNames, whyNot } from '../../src/solvers/methods.ts';
import { parameterValues } from '../../src/state/session.ts';
import { stream } from '../../src/state/stream.ts';
import type { TimedFrame } from '../../src/model/run-result.ts';
import type { Problem } from '../../src/model/problem.ts';
import type { MethodName } from '../../src/model/solution.ts';
import { randomNetwork } from '../support/networks.ts';
import { randomProgram } from '../support/random-programs.ts';
import { WORKSHOP } from './lp/textbook.ts';

async function watch(problem: Problem, method: MethodName, start?: Float64Array) {
  const frames: TimedFrame[] = [];
  const options = { method, start, parameters: parameterValues(method) };
  const result = (await stream(problem, options, (batch) => frames.push(...batch) > 0))!;
  return { frames: [...frames, ...result.frames], optimum: result.solution.objective };
}

describe.each(methodNames.filter((name) => name !== 'reference-point'))('%s', (method) => {
  it('is called feasible only where its objectives do bound the optimum', async () => {
    let bounds = 0;
    for (let seed = 0; seed < 40; seed++) {
      const problem = seed % 2 ? randomNetwork(seed) : randomProgram(seed, 6);
      if (whyNot(method, problem)) continue;
      const { frames, optimum } = await watch(problem, method);
      if (optimum === null) continue;
      const sign = signOf(objectivesOf(problem)[0].sense);
      const noise = 1e-6 * (1 + Math.abs(optimum));
      for (const { feasible, primalObjective, dualObjective, iteration } of frames) {
        const where = `seed ${seed}, iteration ${iteration}`;
        if (feasible!.primal) expect(sign * (optimum - primalObjective), where).toBeLessThan(noise);
        if (feasible!.dual) expect(sign * (dualObjective - optimum), where).toBeLessThan(noise);
        bounds += Number(feasible!.dual);
      }
    }
    expect(bounds).toBeGreaterThan(5);
  });
});

it('marks each side once, where it becomes feasible', async () => {
  const { frames } = await watch(WORKSHOP, 'mehrotra', Float64Array.of(0.1, 30));
  for (const side of ['primal', 'dual'] as const) {
    expect(frames[0].feasible![side]).toBe(false);
    const marked = frames.filter(({ events }) => events.includes(`${side}-feasible`));
    expect(marked).toEqual([frames.find(({ feasible }) => feasible![side])]);
  }
});
