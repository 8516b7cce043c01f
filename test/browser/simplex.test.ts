import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { writeProblem } from '../../src/formats/write.ts';
import { solve } from '../../src/index.ts';
import { answer, useBrowser } from '../support/browser.ts';
import { nastyProgram } from '../support/nasty-programs.ts';

const { visit, dropFile } = useBrowser();

test('a linear program’s timeline ends in a crossover, and simplex races in Compare', async () => {
  const page = await visit('#example=diet');
  await expect.poll(() => answer(page)).toContain('Optimal');
  await page.getByRole('button', { name: 'Step back' }).click();
  await expect.poll(() => page.locator('main').innerText()).toMatch(/an optimal vertex/);

  const compare = await visit('#example=diet&view=compare');
  const runs = compare.locator('[aria-label=Runs][aria-busy=false] tbody tr');
  await expect
    .poll(async () => (await runs.allInnerTexts()).join('|'))
    .toMatch(/Simplex\s+Optimal/);
});

test('the answer and the timeline say that the simplex method took over', async () => {
  const page = await visit('#example=diet');
  // Engines round differently, so the path must be one that stalls under any step factor.
  const stalling = range(1, 300)
    .map((seed) => nastyProgram('big M', seed))
    .find((program) =>
      [0.9, 0.8, 0.95, 0.7].every((stepFactor) => {
        const parameters = { presolve: false, crossover: false, stepFactor };
        return solve(program, { parameters }).status === 'stopped';
      }),
    )!;
  await dropFile(page, 'big-m.mps', writeProblem(stalling, 'mps'));
  await expect.poll(() => answer(page)).toContain('the simplex method took over');
  expect(await page.locator('main').innerText()).toContain('simplex takes over');
});
