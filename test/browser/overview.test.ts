import { expect, it } from 'vitest';
import { writeProblem } from '../../src/formats/write.ts';
import { generate } from '../../src/generators/generate.ts';
import { dropFile, useBrowser } from '../support/browser.ts';

const { visit } = useBrowser();

it('shows a large network in groups that open, with bottlenecks that lead to their place', async () => {
  const page = await visit('#example=four-nodes');
  const opened = () => expect.poll(() => page.getByLabel('Groups opened').innerText());
  const names = page.locator('[data-figure=Overview] .network-name');
  await dropFile(
    page,
    'large.min',
    writeProblem(generate('netgen', { size: 2500, degree: 4 }), 'dimacs'),
  );
  const first = page.locator('.overview-rankings li').first();
  await expect.poll(() => first.innerText()).toMatch(/\d+ → \d+\s+Each unit more saves/);
  const [arc] = (await first.innerText()).split('\n');
  await first.click();
  await opened().toContain(`Around ${arc}`);
  await expect.poll(() => page.locator('.inspector').innerText()).toContain(arc);

  await page.getByRole('button', { name: 'Whole network' }).click();
  await names
    .filter({ hasText: /^[A-Z] \(\d+\)/ })
    .first()
    .waitFor();
  const { x, y, width, height } = (await page.locator('[data-figure=Overview]').boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.wheel(0, -900);
  await opened().toMatch(/Whole network\s+[A-Z]$/);

  await page.getByRole('button', { name: 'Corridors' }).click();
  await expect.poll(() => first.innerText()).toMatch(/→[^]*on \d+ arc/);
  await page.getByRole('button', { name: 'Every node' }).click();
  await page.locator('canvas[data-figure=Network]').waitFor();
});
