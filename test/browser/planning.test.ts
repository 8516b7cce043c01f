import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { write } from '../../src/index.ts';
import { answer, useBrowser } from '../support/browser.ts';
import { modelOf, randomPlanning } from '../support/planning.ts';

const { visit, dropFile } = useBrowser();

const open = (page: Page, view: string) =>
  page.locator('header').getByText(view, { exact: true }).click();
const outcome = (page: Page) => expect.poll(() => page.locator('.edit-outcome').innerText());

async function enter(page: Page, label: string, value: string) {
  await page.locator('.edit-tables').getByLabel(label, { exact: true }).fill(value);
  await page.keyboard.press('Enter');
}

it('loads coasts only for a map, and edits a site on it', async () => {
  const page = await visit('#example=flour');
  const atlases = () =>
    page.evaluate(
      `performance.getEntriesByType('resource').filter(({ name }) => /countries/.test(name)).length`,
    );
  await expect.poll(() => answer(page)).toContain('615');
  expect(await atlases()).toBe(0);
  await dropFile(page, 'plan.min', write(modelOf(randomPlanning(1)), 'dimacs'));
  await page.locator('.network-land').waitFor();
  await expect.poll(() => answer(page)).toContain('€72.44');
  expect(await page.locator('.network-name').count()).toBe(8);
  await open(page, 'Edit');
  await page.locator('.edit-tables').getByText('Nodes', { exact: true }).click();
  await enter(page, 'Site cost of Site A', '1');
  await outcome(page).toContain('€95.44');
});

it('edits a transportation problem as its matrix', async () => {
  const page = await visit('#example=transport&view=edit');
  await outcome(page).toContain('£1,155');
  await enter(page, 'Cost of Leeds → York', '2');
  await outcome(page).toContain('£1,125');
  await enter(page, 'Cost of Bristol → Exeter', '');
  await page.locator('.network-pill', { hasText: 'closed' }).waitFor();
  await enter(page, 'Cost of Bristol → Exeter', '8');
  await enter(page, 'Supply of Leeds', '70');
  await page.getByRole('button', { name: 'Supply at most these amounts' }).click();
  await outcome(page).toContain('Optimal');
});

it('proposes ceilings for a surplus in Decide', async () => {
  const page = await visit('#example=flour&view=decide');
  await page.locator('.decide-reference').waitFor();
  await dropFile(
    page,
    'surplus.min',
    'p min 3 2\nn 1 9\nn 2 9\nn 3 -10\na 1 3 0 -1 1 5\na 2 3 0 -1 4 2',
  );
  await page.getByRole('button', { name: 'Supply at most these amounts' }).click();
  await page.locator('.network-name', { hasText: 'of 9' }).first().waitFor();
});
