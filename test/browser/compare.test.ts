import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';

const { visit } = useBrowser();

/** Once every run has ended: method, verdict, objective, iterations, CG steps and time. */
async function results(page: Page) {
  const rows = await page.locator('[aria-label=Runs][aria-busy=false] tbody tr').allInnerTexts();
  return rows.map((row) => row.split('\t').map((cell) => cell.trim()));
}

const column = async (page: Page, k: number) => (await results(page)).map((row) => row[k]);
const captions = (page: Page) =>
  page.locator('.compare-side > .card-head > .muted').allInnerTexts();

test('a network opens on four methods that agree, drawn on one timeline', async () => {
  const page = await visit('#example=flour&view=compare');
  await expect.poll(() => column(page, 2)).toEqual(['615', '615', '615', '615']);
  expect((await column(page, 0))[1]).toContain('Network simplex');
  for (const time of await column(page, 5)) expect(time).toMatch(/\d\sm?s/);
  for (const name of ['Gap against iterations', 'Gap against time']) {
    expect(await page.getByRole('img', { name }).locator('polyline').count()).toBe(4);
  }

  await page.getByRole('slider', { name: 'Iteration' }).fill('2');
  await page.getByRole('button', { name: 'Step forward' }).click();
  await expect.poll(async () => (await captions(page)).join()).toMatch(/^iteration 3 .*,pivot 3 /);

  await page.getByRole('button', { name: 'Add a run' }).click();
  await page.getByRole('button', { name: /^PDNET The/ }).click();
  await page.getByRole('button', { name: '5 PDNET' }).click();
  await page.getByRole('textbox', { name: 'Centring' }).fill('0.7');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  const extraIterations = async () => {
    const iterations = (await column(page, 3)).map(Number);
    return iterations[4] - iterations[0];
  };
  await expect.poll(extraIterations).toBeGreaterThan(5);
  await page.getByLabel('Run drawn on the right').selectOption({ label: 'PDNET (β₁ = 0.7)' });
  await expect.poll(async () => (await captions(page))[1]).toMatch(/^iteration 3 /);
});

test('methods that do not apply say why, and a verdict without an optimum shows its proof', async () => {
  const page = await visit('#example=infeasible-lp&view=compare');
  await expect.poll(() => column(page, 1)).toEqual(Array(6).fill('Infeasible'));
  await page
    .locator('.compare-side')
    .first()
    .getByText(/cannot all hold/)
    .waitFor();
  await page.getByRole('button', { name: 'Add a run' }).click();
  expect(
    await page.getByRole('button', { name: /^Network simplex It needs a network/ }).isDisabled(),
  ).toBe(true);
});

test('a linear program is compared in its polygon', async () => {
  const page = await visit('#example=workshop&view=compare');
  await expect.poll(() => column(page, 1)).toEqual(Array(6).fill('Optimal'));
  expect(await page.locator('.compare-plane polygon').count()).toBe(2);
  await page.getByRole('button', { name: 'Remove run 1' }).click();
  await expect
    .poll(async () => (await column(page, 0)).join())
    .toMatch(/^1 Affine scaling I,2 Affine scaling II,3 Simplex,4 Path following,5 Barrier$/);
});
