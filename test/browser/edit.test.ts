import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { writeProblem } from '../../src/formats/write.ts';
import { generate } from '../../src/generators/generate.ts';
import { answer, heading, useBrowser } from '../support/browser.ts';

const { visit, dropFile } = useBrowser();

type Point = [x: number, y: number];

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const choose = (page: Page, name: string) =>
  page.locator('.edit').getByText(name, { exact: true }).first().click();
const editor = (page: Page) => page.getByRole('textbox', { name: 'The problem as text' });
const outcome = (page: Page) => expect.poll(() => page.locator('.edit-outcome').innerText());
const text = (page: Page) => expect.poll(() => editor(page).innerText());

async function enter(page: Page, within: string, label: string, value: string) {
  await page.locator(within).getByLabel(label, { exact: true }).fill(value);
  await page.keyboard.press('Enter');
}

async function retype(page: Page, content: string) {
  await editor(page).focus();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(content);
}

async function start(what: string, options = {}) {
  const page = await visit('#example=four-nodes&view=edit', options);
  await button(page, what).click();
  return page;
}

/** Points given as shares of the drawing's width and height. */
async function pointsIn(page: Page, ...shares: Point[]) {
  const box = await page.locator('.edit-canvas[data-empty] .network-surface').boundingBox();
  if (!box) throw new Error('There is no drawing.');
  return shares.map(([x, y]): Point => [box.x + x * box.width, box.y + y * box.height]);
}

async function drag(page: Page, from: Point, to: Point) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
  // The click that ends a drag is ignored, until a timer says that the drag is over.
  await page.evaluate('new Promise((resolve) => setTimeout(resolve))');
}

describe('a network is built from nothing', () => {
  it('by mouse, and the answer follows each edit, undo and redo', async () => {
    const page = await start('New network');
    const [mill, depot, town, aside] = await pointsIn(
      page,
      [0.15, 0.7],
      [0.5, 0.2],
      [0.85, 0.7],
      [0.6, 0.15],
    );
    for (const point of [mill, depot, town]) await page.mouse.click(...point);
    await choose(page, 'Add arcs');
    await drag(page, mill, town);
    await drag(page, mill, depot);
    for (const point of [depot, town]) await page.mouse.click(...point);
    await outcome(page).toContain('Nothing needs to flow yet');

    await choose(page, 'Select');
    await page.mouse.click(...mill);
    await enter(page, '.edit-form', 'Name of node 1', 'Mill');
    await enter(page, '.edit-form', 'Supply of Mill', '10');
    await outcome(page).toContain('Supply exceeds demand by 10');
    await enter(page, '.edit-tables', 'Supply of 3', '-10');
    await outcome(page).toContain('Cost: 10');
    await page.mouse.click((mill[0] + town[0]) / 2, mill[1]);
    await enter(page, '.edit-form', 'Capacity of Mill → 3', '4');
    await outcome(page).toContain('Cost: 16');
    await text(page).toContain('a 1 3 0 4 1');

    await drag(page, depot, aside);
    await page.mouse.click(...aside);
    await page.keyboard.press('Delete');
    await outcome(page).toContain('Infeasible');
    await page.keyboard.press('Control+z');
    await outcome(page).toContain('Cost: 16');
    await button(page, 'Redo').click();
    await outcome(page).toContain('Infeasible');
    await button(page, 'Undo').click();
    await button(page, 'Watch it solve').click();
    await expect.poll(() => answer(page)).toContain('Optimal 16');
  });

  it('by touch, on a phone', async () => {
    const page = await start('New network', {
      hasTouch: true,
      viewport: { width: 390, height: 800 },
    });
    const [top, bottom] = await pointsIn(page, [0.5, 0.15], [0.5, 0.7]);
    for (const point of [top, bottom]) await page.touchscreen.tap(...point);
    await choose(page, 'Add arcs');
    const finger = await page.context().newCDPSession(page);
    for (const [type, [x, y]] of [
      ['touchStart', top],
      ['touchMove', bottom],
    ] as const)
      await finger.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
    await finger.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await outcome(page).toContain('Nothing needs to flow yet');

    await choose(page, 'Select');
    await page.touchscreen.tap(...top);
    await enter(page, '.edit-form', 'Supply of 1', '7');
    await button(page, 'Supply at most these amounts').tap();
    await outcome(page).toContain('Cost: 0');
    await text(page).toContain('c @at-most 1');
  });

  it('by keyboard, with a second objective', async () => {
    const page = await start('New network');
    for (let node = 0; node < 2; node++) await button(page, 'Add node').press('Enter');
    await enter(page, '.edit-tables', 'Supply of 1', '3');
    await enter(page, '.edit-tables', 'Supply of 2', '-3');
    await choose(page, 'Objectives');
    await button(page, 'Add objective').press('Enter');
    await enter(page, '.edit-tables', 'Name of objective 2', 'Time');
    await enter(page, '.edit-tables', 'Unit of objective 2', 'h');
    await page.getByLabel('Solve for Time').press('Space');
    await choose(page, 'Arcs');
    await button(page, 'Add arc').press('Enter');
    await button(page, 'Add').press('Enter');
    await page.keyboard.press('Escape');
    await enter(page, '.edit-tables', 'Time of 1 → 2', '2.5');
    await outcome(page).toMatch(/Time: 7\.5\sh/);

    const before = await editor(page).innerText();
    await page.locator('.network-surface').press('n');
    await page.keyboard.press('Shift+ArrowDown');
    await text(page).not.toBe(before);
  });
});

describe('the text', () => {
  const NETWORK = 'c Week 3\np min 2 1\nn 1 5\nn 2 -5\nc by rail\na 1 2 0 9 2\n';

  it('and the tables follow each other, and nothing that was typed is lost', async () => {
    const page = await start('New network');
    await retype(page, NETWORK);
    await outcome(page).toContain('Cost: 10');
    await choose(page, 'Arcs');
    await enter(page, '.edit-tables', 'Cost of 1 → 2', '3');
    await text(page).toMatch(/c Week 3[^]*c by rail\na 1 2 0 9 3/);

    await retype(page, NETWORK.replace('9 2', 'nine 4'));
    await button(page, 'Line 6:').waitFor();
    expect(await page.locator('.cm-line:has(.cm-lintRange-error)').innerText()).toBe(
      'a 1 2 0 nine 4',
    );
    await outcome(page).toContain('cannot be read');
    await enter(page, '.edit-tables', 'Cost of 1 → 2', '7');
    await outcome(page).toContain('Cost: 35');
    await button(page, 'Bring it back').click();
    await text(page).toContain('nine 4');

    // The page objects to being left until the work is stored.
    await expect
      .poll(() => page.evaluate("dispatchEvent(new Event('beforeunload', { cancelable: true }))"))
      .toBe(true);
    await page.reload();
    await text(page).toContain('nine 4');
    await button(page, 'Go back to the last good version').click();
    await text(page).toContain('a 1 2 0 9 7');
  });

  it('is how a linear program is typed, as LP or as MPS', async () => {
    const page = await start('New linear program');
    await outcome(page).toContain('profit: 11');
    await retype(
      page,
      '\\ Mine\nMinimize\n z: 2 a + 3 b\nSubject To\n c: a + b >= 4\nBounds\n a <= 1\nEnd',
    );
    await outcome(page).toContain('z: 11');
    await choose(page, 'MPS');
    await text(page).toMatch(/\* Mine[^]*COLUMNS/);
    await retype(page, 'NAME\nROWS\n N z\n G c\nCOLUMNS\n a z 2 c 1\nRHS\n r c 6\nENDATA');
    await outcome(page).toContain('z: 12');
    await button(page, 'Undo').click();
    await outcome(page).toContain('z: 11');

    await retype(page, NETWORK);
    await outcome(page).toContain('Cost: 10');
    await page.keyboard.type('c typing goes on');
    await text(page).toContain('c typing goes on');
  });

  it('says why a large problem has none', async () => {
    const page = await visit('#example=four-nodes&view=edit');
    await editor(page).waitFor();
    await dropFile(
      page,
      'large.min',
      writeProblem(generate('netgen', { size: 5100, degree: 8 }), 'dimacs'),
    );
    await heading(page, 'Too large to edit as text').waitFor();
    expect(await page.getByRole('table', { name: 'Arcs' }).getAttribute('aria-rowcount')).toBe(
      '40801',
    );
  });
});
