import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { file } from '../formats/samples.ts';
import { answer, downloaded, dropFile, useBrowser } from '../support/browser.ts';
import { dataPath, hasData } from '../support/corpus.ts';
import { cellsOf, workbook } from '../support/workbook.ts';

const { visit } = useBrowser();

const dialog = (page: Page) => page.getByRole('dialog', { name: 'Check the columns' });
const outcome = (page: Page) => dialog(page).getByRole('status').innerText();
const open = (page: Page) => page.getByRole('button', { name: 'Open network' });
const cell = (page: Page, name: string) => page.getByRole('gridcell', { name, exact: true });

const paste = (page: Page, cells: string) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true }),
    );
  }, cells);

async function exported(page: Page, name: string | RegExp) {
  const { bytes } = await downloaded(page, () => page.getByRole('button', { name }).click());
  return cellsOf(bytes);
}

it('opens cells pasted from a spreadsheet, and keeps their names as text', async () => {
  const page = await visit();
  const name = '<img src=x onerror=alert(1)>';
  await paste(
    page,
    `Plan for May\n\nOrigin\tDestination\tSupply\tCost\n${name}\t\t4\t\nTown\t\t-4\t\n${name}\tTown\t\t2,25\n`,
  );
  await expect.poll(() => outcome(page)).toContain('2 sites and 1 route, with 4 to deliver');
  expect(await cell(page, name).count()).toBe(2);
  await open(page).click();
  await expect.poll(() => answer(page)).toMatch(/Optimal.*\b9\b/s);
});

it('lets the user name the columns, choose the decimal mark and add a table of nodes', async () => {
  const page = await visit();
  await dropFile(page, 'roads.csv', 'There;Here;Toll\nTown;Mill;1.500\n');
  await expect.poll(() => outcome(page)).toContain('Choose the decimal mark');
  expect(await open(page).isDisabled()).toBe(true);
  await page.getByLabel('Meaning of Here').selectOption('From');
  await page.getByLabel('Meaning of There').selectOption('To');
  await dialog(page).getByText('1,234.5').click();
  await expect.poll(() => outcome(page)).toContain('No node has a supply');
  const nodes = {
    name: 'places.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('Node,Supply\nMill,22\nTown,-22'),
  };
  await dialog(page).locator('input[type=file]').setInputFiles(nodes);
  await expect.poll(() => outcome(page)).toContain('22 to deliver');
  await open(page).click();
  await expect.poll(() => answer(page)).toMatch(/Optimal.*\b33\b/s);
});

it('lets the user mark cells by dragging, by keys and by address', async () => {
  const page = await visit();
  await dropFile(page, 'bare.csv', file(';30;45;25 / 50;4;6;9 / 80;5;3;7'));
  await expect.poll(() => outcome(page)).toContain('Nothing says what the cells A1:D3 are');
  await cell(page, '4').hover();
  await page.mouse.down();
  await cell(page, '7').hover();
  await page.mouse.up();
  for (const key of ['c', 'Home', 'Shift+ArrowUp', 's']) await page.keyboard.press(key);
  await page.getByLabel('Selected cells', { exact: true }).fill('B1:D1');
  await page.getByRole('button', { name: 'Demands' }).click();
  await expect.poll(() => outcome(page)).toContain('a supply of 130 against a demand of 100');
  await open(page).click();
  await expect.poll(() => answer(page)).toMatch(/Optimal.*\b430\b/s);
  await page.getByRole('button', { name: 'Download' }).click();
  expect((await exported(page, /^Workbook/)).Routes).toHaveLength(5);
});

it('adds a second paste, merges names, and proposes to maximise profit', async () => {
  const page = await visit();
  await paste(
    page,
    file('From\tTo\tProfit / Mill\tMere DC\t2 / Mere depot\tTown\t3 / Mill\tTown\t4'),
  );
  await expect.poll(() => outcome(page)).toContain('No node has a supply');
  await paste(page, file('Site\tSupply\tDemand / Mill\t15\t / Town\t\t10'));
  await page.getByRole('button', { name: 'Merge “Mere depot” into “Mere DC”' }).click();
  await expect.poll(() => outcome(page)).toContain('3 sites');
  await open(page).click();
  await expect.poll(() => answer(page)).toMatch(/Optimal.*\b50\b/s);
});

it('goes from a workbook with two sheets to a downloaded plan in three actions', async () => {
  const page = await visit();
  await dropFile(page, 'two-sheets.xlsx', twoSheets());
  await open(page).click();
  const { Routes, Sites, Sensitivity } = await exported(page, 'Export workbook');
  const delivered = Routes.slice(1).reduce((sum, row) => sum + Number(row[2]), 0);
  expect(delivered).toBeCloseTo(Number(Sites.at(-1)?.[2]), 6);
  expect(delivered).toBeGreaterThan(0);
  expect(Sensitivity).toContainEqual(expect.arrayContaining(['Limit on CO2']));
});

/** The planners' own, where the test data are at hand. */
function twoSheets() {
  if (hasData) return readFileSync(dataPath('planner-tables', 'two-sheets.xlsx'));
  const Sites = 'Site,Supply,Demand / Mill,30, / Town,,30';
  return workbook({ Sites, Routes: 'From,To,Cost,CO2 / Mill,Town,2,9 / Mill,Town,5,1' });
}

it('offers a template, and shows it with nothing that axe finds serious', async () => {
  const page = await visit();
  await paste(
    page,
    file('Cost\tEast\tWest\tSupply / Mill\t4\t6\t50 / Demand\t9\t9\t /  / Fuel\t2'),
  );
  const button = page.getByRole('button', { name: 'Get a template workbook' });
  const { name, bytes } = await downloaded(page, () => button.click());
  await dropFile(page, name, bytes);
  await dialog(page).getByRole('button', { name: 'Routes' }).click();
  await page.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run("dialog")');
    const serious = violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    );
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
      [],
    );
  }
});
