import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { downloaded, useBrowser } from '../support/browser.ts';

const { visit } = useBrowser();

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });
const textOf = (page: Page, selector: string) =>
  expect.poll(() => page.locator(selector).first().innerText());

test('a small pasted program opens on Geometry, inside its neighbourhoods, and exports with a key', async () => {
  const page = await visit('#example=flour');
  await page.locator('.figures').waitFor();
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, 'Maximize\n 3 x1 + 5 x2\nSubject To\n a: x1 <= 4\n b: 2 x2 <= 12\n c: 3 x1 + 2 x2 <= 18\nEnd');
  await textOf(page, '.figures').toMatch(/theory ≤ \d+/);
  await expect.poll(() => page.locator('[data-layer=neighbourhood]').count()).toBe(2);
  const features = await page
    .locator('.geometry text')
    .first()
    .evaluate((text) => getComputedStyle(text).fontFeatureSettings);
  expect(features).toBe('"calt" 0');

  await button(page, 'Export').click();
  const line = page.getByRole('group', { name: 'Feasible region' });
  const text = String((await downloaded(page, () => line.getByText('SVG').click())).bytes);
  expect(text).toContain('>N₂(0.5), N₂(0.25)</text>');
  expect(text).not.toContain('>Simplex walk<');
  expect(text).not.toMatch(/<rect[^>]* rx=/);

  await button(page, 'Products x·z').click();
  await page.getByRole('group', { name: 'Two products' }).waitFor();
  expect(await page.locator('[data-layer=neighbourhood]').count()).toBe(2);
});

test('the dual objective is called a bound only once it is one, and the slacks have their dots', async () => {
  const page = await visit('#example=workshop&step=0');
  await textOf(page, '.figures').toMatch(/Iteration 0[^]*Dual objective/);
  expect(await page.locator('.complementarity-dot').count()).toBe(6);
  await textOf(page, '.transport').toContain('dual feasible');
  await page.getByRole('slider', { name: 'Iteration' }).fill('4');
  await textOf(page, '.figures').toMatch(/Iteration 4[^]*Dual bound/);
});

test('an iteration is worked from a typed start, and written as LaTeX', async () => {
  const page = await visit('#example=workshop&tab=numbers');
  const type = async (text: string) => {
    await page.getByLabel('Start x').fill(text);
    await page.keyboard.press('Enter');
  };
  await type('100, 1');
  await textOf(page, '.worked-error').toContain('That is a slack');
  await type('10, 21/2');
  await textOf(page, '.worked-sheet').toContain('primal feasible and dual infeasible');
  const text = String((await downloaded(page, () => button(page, 'Download LaTeX').click())).bytes);
  expect(text).toContain('{10} \\\\ {10.5} \\\\ {92}');
  await button(page, 'Next iteration').click();
  await expect
    .poll(async () => (await page.getByLabel('Start x').inputValue()).split(','))
    .toHaveLength(6);
});

test('the simplex method shows its tableau and ratio test', async () => {
  const page = await visit('#example=workshop&tab=numbers&method=simplex');
  await button(page, 'Use the textbook’s rule').click();
  await expect.poll(() => button(page, 'Use the textbook’s rule').count()).toBe(0);
  await textOf(page, '.tableau').toMatch(/The final tableau[^]*2540/);
  await page.getByRole('slider', { name: 'Iteration' }).fill('2');
  await textOf(page, '.tableau [data-leaves]').toMatch(/timber leaves\s+0\s+5\s.*\s50\s+10$/);
});
