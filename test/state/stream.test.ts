import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { generate } from '../../src/generators/generate.ts';
import { readProblem } from '../../src/formats/read.ts';
import { ArcClass } from '../../src/model/frame.ts';
import { stream } from '../../src/state/stream.ts';
import type { TimedFrame } from '../../src/model/run-result.ts';

const example = (file: string) =>
  readProblem(readFileSync(new URL(`../../public/examples/${file}`, import.meta.url))).problem;

/** Makes every iteration seem to take a second. */
function slowClock() {
  let now = 0;
  return vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
}

describe('streaming a solve', () => {
  it('hands over each slow iteration before the next is computed', async () => {
    const clock = slowClock();
    const batches: TimedFrame[][] = [];
    const outcome = await stream(
      example('flour.min'),
      { watch: 'vectors' },
      (frames) => batches.push(frames) > 0,
    );
    clock.mockRestore();
    expect(batches.map((batch) => batch.map(({ iteration }) => iteration))).toEqual(
      batches.map((_, k) => [k]),
    );
    expect(batches[0][0].classCounts).toEqual([18, 0, 0]);
    expect(outcome?.solution).toMatchObject({ objective: 615, iterations: batches.length - 1 });
  });

  it('stops when told to', async () => {
    const clock = slowClock();
    expect(await stream(example('flour.min'), {}, () => false)).toBeUndefined();
    clock.mockRestore();
  });

  it.each([
    ['flour.min', 'pdnet'],
    ['flour.min', 'mehrotra'],
    ['flour.min', 'reference-point'],
    ['max-flow.max', 'network-simplex'],
    ['workshop.lp', 'mehrotra'],
    ['diet.lp', 'affine'],
    ['commodities.mcfmin', 'mehrotra'],
  ] as const)('shows the optimum of %s by %s with complementary slacks', async (file, method) => {
    const { z, w, classes } = (await stream(example(file), { method }, () => true))!.answer!;
    classes.forEach((arcClass, j) => {
      if (arcClass !== ArcClass.atLower) expect(z[j]).toBeLessThan(1e-4);
      if (arcClass !== ArcClass.atUpper) expect(w[j]).toBeLessThan(1e-4);
    });
  });
});

it('goes on solving while the page is busy with a batch, and loses no frame', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 60));
  const batches: number[][] = [];
  const slowPage = async (frames: { iteration: number }[]) => {
    batches.push(frames.map(({ iteration }) => iteration));
    await vi.waitUntil(() => now > 60 * 2 * 6, { interval: 1 });
    return true;
  };
  const network = generate('netgen', { size: 200 });
  const result = await stream(network, { method: 'pdnet' }, slowPage).finally(() =>
    clock.mockRestore(),
  );
  const iterations = [...batches.flat(), ...result!.frames.map(({ iteration }) => iteration)];
  expect(iterations).toEqual([...iterations.keys()]);
  expect(iterations).toHaveLength(result!.solution.iterations + 1);
  expect((batches[1] ?? result!.frames).length).toBeGreaterThan(3);
});
