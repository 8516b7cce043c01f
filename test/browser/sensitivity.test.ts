import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { answer, downloaded, dropFile, heading, useBrowser } from '../support/browser.ts';

const { visit } = useBrowser();
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const firstCells = (page: Page) =>
  page.locator('.virtual-table-row > :first-child').allInnerTexts();

it('goes from what is worth raising to its curve, an edit and the downloaded report', async () => {
  const page = await visit('#example=flour&tab=sensitivity');
  await page.getByRole('button', { name: /Capacity of Hub → Old town/ }).click();
  const inspector = page.locator('.inspector');
  await inspector.getByText(/Each tonne more saves €4, up to 45.t/).waitFor();
  await inspector.getByRole('img', { name: /Optimum .* against Capacity/ }).waitFor();
  await inspector.getByRole('textbox', { name: 'Capacity' }).fill('45');
  await page.keyboard.press('Enter');
  await expect.poll(() => answer(page)).toContain('Optimal €595');
  await inspector.getByText(/More saves nothing/).waitFor();
  await inspector.getByRole('combobox').selectOption('Cost');
  await inspector.getByText(/This plan is optimal up to/).waitFor();
  const { name, bytes } = await downloaded(page, () => press(page, 'Download the report'));
  expect(name).toBe('Flour-deliveries-sensitivity.csv');
  expect(bytes.toString()).toContain('North mill → Rail yard,10,0,3,,3,0,');
});

it('filters and searches a table, and shows another plan in it', async () => {
  const page = await visit('#example=flour&tab=table');
  const cells = () => page.getByRole('cell').allInnerTexts();
  const another = page.getByRole('button', { name: 'Show another' });
  await another.waitFor();
  await page.getByRole('combobox', { name: 'Rows to show' }).selectOption('In use');
  await page.getByRole('searchbox').fill('coast');
  await expect.poll(() => firstCells(page)).toEqual(expect.not.arrayContaining(['North mill']));
  await page.getByRole('searchbox').fill('');
  await page.getByRole('combobox', { name: 'Rows to show' }).selectOption('All');
  await expect.poll(async () => (await firstCells(page))[2]).toBe('River mill');
  const before = await cells();
  await another.click();
  await expect.poll(cells).not.toEqual(before);
  await expect.poll(() => answer(page)).toContain('Optimal €615');
});

it('narrows an infeasible program down to a conflict, largest part first', async () => {
  const page = await visit('#example=flour');
  const rows = 'link: x - y = 0\n most: x <= 2\n least: y >= 30\n idle: x + y <= 90';
  await dropFile(page, 'clash.lp', `Minimize\n x\nSubject To\n ${rows}\nEnd`);
  await heading(page, /The conflict/).waitFor();
  expect(await page.locator('.proof button').allInnerTexts()).toEqual([
    '1 × (least ≥ 30)',
    '−1 × (most ≤ 2)',
    '1 × (link = 0)',
  ]);
  expect(await page.locator('.answer').innerText()).toContain('least, most and link');
});

it('draws the minimum cut of a maximum flow', async () => {
  const page = await visit('#example=max-flow');
  await page
    .getByText(/minimum cut/)
    .first()
    .waitFor();
  await page
    .getByText(/at most 84.Ml can leave the ringed side/)
    .first()
    .waitFor();
});
