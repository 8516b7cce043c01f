import { expect, it } from 'vitest';
import { downloaded, useBrowser } from '../support/browser.ts';

const { visit } = useBrowser();

it('turns the Klee–Minty cube by pointer and keys, and exports it with its names', async () => {
  const page = await visit('#example=klee-minty&tab=geometry&method=affine&step=2');
  const figure = page.locator('svg.polytope');
  const face = () => figure.locator('[data-face="row-2-upper"]').getAttribute('points');
  await figure.locator('.geometry-ellipse').waitFor();
  await page.getByLabel('Simplex walk').check();
  await page.getByText('Simplex, 7 pivots').waitFor();
  expect(await figure.locator('[data-face]').count()).toBe(6);

  const first = await face();
  await figure.press('ArrowLeft');
  await expect.poll(face).not.toBe(first);
  await figure.press('Home');
  await expect.poll(face).toBe(first);
  await figure.hover();
  await page.mouse.down();
  await page.mouse.move(300, 330);
  await page.mouse.up();
  await expect.poll(face).not.toBe(first);
  await page.getByRole('button', { name: 'Turn it back' }).click();

  await page.getByRole('button', { name: 'Export' }).click();
  const choices = page.locator('.export').getByRole('group', { name: /three dimensions/ });
  const { bytes } = await downloaded(page, () => choices.getByText('SVG').click());
  expect(String(bytes)).toMatch(/pivot 7.*first: x1 ≤ 1.*Dikin ellipsoid/s);
});
