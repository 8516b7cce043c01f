import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { BAKERY } from '../support/bakery.ts';
import { dropFile, heading, useBrowser } from '../support/browser.ts';

const { visit } = useBrowser();

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const text = async (locator: Locator) => (await locator.innerText()).replaceAll('\u00a0', ' ');

/** The sentences, once every answer is in. */
async function said(page: Page) {
  return text(page.locator('main .decide-explanation:not([aria-busy=true])'));
}

async function gets(page: Page) {
  await said(page);
  const figures = await page.locator('.decide-gets strong').allInnerTexts();
  return figures.map((figure) => Number(figure.replaceAll(',', '')));
}

async function type(page: Page, name: string, value: number | string) {
  await field(page, name).fill(String(value));
  await field(page, name).press('Enter');
}

async function drag(page: Page, handle: Locator, dx: number, dy: number) {
  const { x, y, width, height } = (await handle.boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await page.mouse.up();
}

test('a program with three objectives goes from the drop, through a limit and a what-if, to paper', async () => {
  const page = await visit('#example=flour&view=decide');
  await dropFile(page, 'bakery.lp', BAKERY);
  await heading(page, /corner plans, exact/).waitFor();
  await page.getByRole('row', { name: /^loaves/ }).waitFor();

  const surface = page.getByRole('group', { name: 'The surface of efficient plans' });
  const rim = () => page.locator('.surface-facets .surface-rim').getAttribute('d');
  const [unturned, first] = [await rim(), await gets(page)];
  await surface.press('ArrowLeft');
  expect(await rim()).not.toBe(unturned);
  await button(page, 'Turn back').click();
  expect(await rim()).toBe(unturned);
  await drag(page, page.getByRole('slider', { name: 'Your aspiration' }), 50, 30);
  expect(await gets(page)).not.toEqual(first);

  // Buns earn most for their gas, and the oven takes 240 of them.
  await button(page, 'Limits').click();
  await type(page, 'Limit on Gas', 240);
  await button(page, 'Best within them').click();
  await button(page, 'Best Profit').click();
  expect((await gets(page)).slice(0, 2)).toEqual([480, 240]);
  expect(await said(page)).toMatch(/Your limit on Gas worsens Profit by 40/);
  await button(page, 'Keep').click();

  await button(page, 'Constraints').click();
  await page.getByRole('row', { name: /^oven.*binds/ }).click();
  await type(page, 'Maximum of oven', 180);
  // The best is then 20 cakes and 120 buns, which earn 380.
  expect(await said(page)).toMatch(/With the what-ifs, this plan is .*worse on Profit by 100/);
  await page.locator('.surface-ghost').waitFor();
  await button(page, 'Keep').click();

  await button(page, 'Resume from plan A').click();
  expect((await gets(page))[0]).toBe(480);
  await page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.reload();
  await button(page, 'Resume from plan B').click();
  await heading(page, 'This plan is B').waitFor();

  await button(page, 'Print summary').click();
  const paper = page.getByRole('dialog');
  await paper.getByText('Your limit on Gas').waitFor();
  expect(await text(paper)).toMatch(
    /What if: oven: maximum 180 \(was 240\)[^]*≤ 240[^]*buns[^]*flour/,
  );
  expect((await page.pdf()).toString('latin1')).toMatch(/\/Type \/Page\b/);
});

test('a closed route leaves a ghost and the aspiration in place, and the way back is never lost', async () => {
  const page = await visit('#example=flour&view=decide');
  const [aspiration, before] = [
    await field(page, 'Aspiration for Cost').inputValue(),
    await gets(page),
  ];
  await button(page, 'List').click();
  await page.getByRole('row', { name: /^Depot → Hub/ }).click();
  await button(page, 'Close it').click();
  await page.locator('.trade-off-ghost').waitFor();
  expect(await said(page)).toContain('With the what-ifs, this plan is worse');
  expect(await field(page, 'Aspiration for Cost').inputValue()).toBe(aspiration);

  await button(page, 'Sites').click();
  await page.getByRole('row', { name: /^North mill/ }).click();
  await button(page, 'Close it').click();
  await heading(page, 'No plan is possible').waitFor();
  await button(page, 'What if').click();
  await button(page, 'Take them all back').click();
  expect(await gets(page)).toEqual(before);

  await button(page, 'What is worth raising?').click();
  await page
    .getByRole('button', { name: /more saves/ })
    .first()
    .click();
  expect(await said(page)).toContain('With the what-ifs, this plan is better');
});

test('limits, reservation levels and marks each lead to the plan that they promise', async () => {
  const page = await visit('#example=flour&view=decide');
  await button(page, 'Limits').click();
  await drag(page, page.locator('.trade-off-limit [data-handle]').first(), -380, 0);
  expect((await gets(page))[0]).toBe(Number(await field(page, 'Limit on Cost').inputValue()));
  await type(page, 'Limit on CO₂', 400);
  expect(await said(page)).toContain('These limits cannot both hold');
  await button(page, 'Use the nearest that can hold').click();
  await button(page, 'Keep').waitFor();
  await button(page, 'Clear the limits').click();

  // The levels lie on a line through the corner plan (750, 545).
  await button(page, 'Aspiration').click();
  await type(page, 'Aspiration for Cost', 700);
  await type(page, 'Aspiration for CO₂', 445);
  await button(page, 'Barely acceptable').click();
  await type(page, 'Barely acceptable Cost', 800);
  await type(page, 'Barely acceptable CO₂', 645);
  expect(await gets(page)).toEqual([750, 545]);

  await button(page, 'Improve').click();
  const mark = (name: string, as: string) =>
    page
      .getByRole('group', { name: `${name} in the next plan` })
      .getByText(as)
      .click();
  await mark('Cost', 'Better');
  await mark('CO₂', 'May give');
  await button(page, 'Next plan').click();
  await page.getByText(/^This plan is better on Cost by .*worse on CO₂/).waitFor();
  expect((await gets(page))[0]).toBeLessThan(750);
});

test('the summary of a larger network lists every route, on several pages', async () => {
  const towns = Array.from({ length: 70 }, (_, k) => `Town ${k + 1}`);
  const rows = [
    'From,To,Supply,Cost (€/t),CO₂ (kg/t)',
    'Works,,700,,',
    ...towns.flatMap((town, k) => [
      `${town},,-10,,`,
      `Works,${town},,${1 + k},9`,
      `Works,${town},,${9 + 2 * k},1`,
    ]),
  ];
  const page = await visit('#example=flour&view=decide');
  await dropFile(page, 'towns.csv', rows.join('\n'));
  await button(page, 'Open network').click();
  await page.getByText(/^This plan: €[\d,]+, [\d,]+\skg$/).waitFor();
  await button(page, 'Print summary').click();
  const routes = page.getByRole('dialog').getByRole('table', { name: 'Routes in use' });
  expect(await routes.getByRole('row').count()).toBeGreaterThan(70);
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)!.length).toBeGreaterThan(
    3,
  );
});
