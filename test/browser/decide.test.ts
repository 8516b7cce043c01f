import { csvParseRows } from 'd3-dsv';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { answer, downloaded, dropFile, heading, useBrowser } from '../support/browser.ts';

const { visit } = useBrowser();

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });
const field = (page: Page, name: string) => page.getByRole('textbox', { name });
const text = async (locator: Locator) => (await locator.innerText()).replaceAll('\u00a0', ' ');
const said = (page: Page) => text(page.locator('.decide-explanation'));
const gets = (page: Page) => page.locator('.decide-gets strong').allInnerTexts();
const show = (page: Page, view: string) =>
  page.getByRole('navigation').getByText(view, { exact: true }).click();

async function type(page: Page, name: string, value: number | string) {
  await field(page, name).fill(String(value));
  await field(page, name).press('Enter');
}

/** Takes hold of the handle and moves it, without letting go. */
async function pull(page: Page, handle: Locator, dx: number, dy: number) {
  await handle.hover();
  const { x, y, width, height } = (await handle.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
}

test('drag the reference point, keep two plans, compare them, and take them away', async () => {
  const page = await visit('#example=flour&view=decide');
  await type(page, 'Aspiration for Cost', 690);
  await type(page, 'Aspiration for CO₂', 490);
  expect(await gets(page)).toEqual(['733', '579']);
  expect(await said(page)).toMatch(
    /out of reach[^]*each extra €1 of Cost saves 2 kg of CO₂, up to €750/,
  );
  await button(page, 'Keep').click();
  expect(await button(page, 'Kept').isDisabled()).toBe(true);

  await pull(page, page.getByRole('slider', { name: 'Your aspiration' }), 220, -20);
  await expect.poll(() => said(page)).toContain('within reach');
  expect(await page.getByText('interior point iterates').count()).toBe(0);
  await page.mouse.up();
  const lastIterate = page.locator('.trade-off-trail circle').last();
  for (const axis of ['cx', 'cy']) {
    const [reached, plan] = await Promise.all(
      [lastIterate, page.locator('.trade-off-halo')].map((dot) => dot.getAttribute(axis)),
    );
    expect(Number(reached)).toBeCloseTo(Number(plan), 1);
  }
  await button(page, 'Whole units').click();
  await button(page, 'Keep').click();
  await field(page, 'Name of plan B').fill('Green');
  await field(page, 'Note on plan B').fill(`needs the port${', and a new crane'.repeat(6)}`);
  const cutOff = await page
    .locator('.decide-kept textarea')
    .evaluateAll(
      (fields) => fields.filter((each) => each.scrollHeight > each.clientHeight + 1).length,
    );
  expect(cutOff).toBe(0);

  await page.getByLabel('Select plan A').check();
  await page.getByLabel('Select plan B').check();
  await heading(page, 'From A to B').waitFor();
  expect(await text(page.locator('.decide-plan > p'))).toMatch(
    /B is better on CO₂ by \d+ kg, and worse on Cost/,
  );
  await button(page, 'List').click();
  await page.getByRole('row', { name: /River mill → Port.*\+\d/ }).waitFor();

  const { bytes } = await downloaded(page, () => button(page, 'Export CSV').click());
  const rows = csvParseRows(bytes.toString());
  expect(rows[0].slice(3)).toEqual(['Balanced', 'Green']);
  const flows = rows.filter(([item]) => item.startsWith('Flow')).map((row) => Number(row[4]));
  expect(flows).toHaveLength(18);
  expect(flows.every(Number.isInteger)).toBe(true);

  await page.getByLabel('Select plan B').uncheck();
  await button(page, 'Print summary').click();
  await page.getByRole('dialog').getByText('Plan A: Balanced').waitFor();
  await page.getByRole('dialog').getByText('needs the port').waitFor();
  const pdf = await page.pdf({ format: 'Letter' });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test('a spreadsheet with long names and large figures fits a phone, and its plans survive a reload', async () => {
  const page = await visit('#example=flour', { viewport: { width: 390, height: 800 } });
  const rows = [
    'From,To,Supply,Capacity,Total transport cost including tolls (EUR),Greenhouse gas emissions (tonnes)',
    'Plant,,30000,,,',
    'Town,,-30000,,,',
    'Plant,Town,,20000,41000,0.0009',
    'Plant,Town,,20000,97000,0.0002',
  ];
  await dropFile(page, 'haulage.csv', rows.join('\n'));
  await button(page, 'Open network').click();
  await button(page, 'Whole units').click();
  await button(page, 'Keep').click();
  await field(page, 'Note on plan A').fill('for the board');
  const overflowing = await page
    .locator('.decide .card')
    .evaluateAll((cards) =>
      cards.filter((card) => card.scrollWidth > card.clientWidth).map((card) => card.className),
    );
  expect(overflowing).toEqual([]);

  await button(page, 'List').click();
  expect(await page.getByRole('row', { name: /Plant → Town/ }).count()).toBe(2);
  // The page holds up its own closing until everything is stored.
  await page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.reload();
  await heading(page, 'This plan is A').waitFor();
  expect(await field(page, 'Note on plan A').inputValue()).toBe('for the board');
});

test('steer by keys, weights, neighbours and history, then watch it solve', async () => {
  const page = await visit('#example=flour&view=decide');
  const cost = field(page, 'Aspiration for Cost');
  await button(page, 'Ideal').click();
  await page.getByRole('slider', { name: 'Your aspiration' }).press('ArrowRight');
  await button(page, 'Try 3 of 3').waitFor();
  expect(await cost.inputValue()).toBe('620');
  await button(page, 'Earlier reference point').click();
  expect(await cost.inputValue()).toBe('615');

  await button(page, 'Weights').click();
  await type(page, 'Weight of Cost', 0);
  await page.getByText('A weight must be above zero.').waitFor();
  await type(page, 'Weight of Cost', 1000);
  expect((await gets(page))[0]).toBe('615');
  await button(page, 'Reset').click();
  await page.keyboard.press('Escape');

  const [before] = await gets(page);
  await button(page, 'Suggest neighbours').click();
  await button(page, /^Better Cost/).click();
  const [cheaper] = await gets(page);
  expect(Number(cheaper)).toBeLessThan(Number(before));

  await button(page, 'Watch it solve').click();
  await button(page, 'Pause').waitFor();
  await button(page, 'To the end').click();
  await expect.poll(() => answer(page)).toContain('Optimal');
  expect(await page.getByLabel('Method').inputValue()).toBe('reference-point');
});

test('a kept plan that predates an edit is marked, until the edit is undone', async () => {
  const page = await visit('#example=flour&view=decide');
  await button(page, 'Keep').click();
  const figures = await page.locator('.decide-kept tbody td').nth(1).innerText();
  await page.getByLabel('Select plan A').check();
  await show(page, 'Edit');
  await type(page, 'Cost of North mill → Rail yard', 9);
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe(
    'Cost of North mill → Depot',
  );
  await show(page, 'Decide');
  await button(page, 'Keep').waitFor();
  await page.getByText('before edit', { exact: true }).waitFor();
  expect(await page.locator('.decide-kept tbody td').nth(1).innerText()).toBe(figures);
  expect((await gets(page))[0]).not.toBe(figures);
  await page.keyboard.press('Control+z');
  await expect.poll(async () => (await gets(page))[0]).toBe(figures);
  expect(await page.getByText('before edit', { exact: true }).count()).toBe(0);

  await button(page, 'Remove plan A').click();
  await page.getByText('Removed “Balanced”').waitFor();
  await button(page, 'Ideal').click();
  expect(await page.getByText('Removed “Balanced”').count()).toBe(0);
});

test('three objectives follow a bar, on parallel axes and any pair', async () => {
  const page = await visit('#example=relief&view=decide');
  await button(page, 'Parallel axes').click();
  await page.getByRole('img', { name: 'All objectives, on parallel axes' }).waitFor();
  await button(page, 'Scatter').click();
  await page.getByLabel('Objective up the side').selectOption({ label: 'Risk' });
  await page.getByRole('group', { name: 'Trade-off between Cost and Risk' }).waitFor();

  await button(page, 'Nadir').click();
  await expect.poll(() => said(page)).toContain('within reach');
  await pull(page, page.getByRole('slider', { name: /^Cost/ }), -400, 0);
  const best = (await page.locator('.decide-bar small span').first().innerText()).replace(
    'best ',
    '',
  );
  await expect.poll(async () => (await gets(page))[0]).toBe(best);
  await page.mouse.up();
  await button(page, 'Keep').click();
  await page.getByRole('cell', { name: best }).waitFor();
});

test('problems with nothing to decide say why', async () => {
  const page = await visit('#example=transport&view=decide');
  await heading(page, 'Deciding takes two or more objectives').waitFor();
  await button(page, 'Add an objective in Edit').click();
  await button(page, 'Arcs').click();
  await page.getByRole('columnheader', { name: 'Objective 2' }).waitFor();
  await button(page, 'Undo').click();
  await show(page, 'Decide');
  await button(page, /^Try an example/).click();
  await heading(page, /8 corner plans/).waitFor();

  const open = async (name: string, arcs: string) => {
    await dropFile(page, `${name}.min`, `p min 2 2\nn 1 5\nn 2 -5\n${arcs}`);
    await button(page, name).waitFor();
    await show(page, 'Decide');
  };
  await open('agreeing', 'a 1 2 0 9 1 1\na 1 2 0 9 2 3\n');
  await expect.poll(() => said(page)).toContain('The objectives do not conflict');
  expect(await gets(page)).toEqual(['5', '5']);
  await open('narrow', 'a 1 2 0 1 1 2\na 1 2 0 1 2 1\n');
  await heading(page, 'No plan is possible').waitFor();
  await open('endless', 'a 1 2 0 inf 1 1\na 2 1 0 inf 1 -2\n');
  await heading(page, /has no best value/).waitFor();
});
