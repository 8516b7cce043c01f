import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { useBrowser } from '../support/browser.ts';

const { visit, dropFile } = useBrowser();

const SLIDE = `# From the third lecture
Max Z = 3x₁ + 2x₂
s.t. x₁ + x₂ ≤ 4   (labour)
     x₁/3 + x₂ ≤ 3   (timber)
     x₁ ≤ 3   (demand)`;

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const editor = (page: Page) => page.getByRole('textbox', { name: 'The problem as text' });
const textOf = (page: Page, selector: string) =>
  expect.poll(async () =>
    (await page.locator(selector).allInnerTexts()).join().replace(/\s+/g, ' '),
  );

async function paste(page: Page, text: string) {
  await page.evaluate(`{
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', ${JSON.stringify(text)});
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }`);
}

async function pasted(text: string) {
  const page = await visit('#example=four-nodes&view=edit');
  await editor(page).waitFor();
  await paste(page, text);
  await textOf(page, 'header').toContain('2 variables');
  await button(page, 'Edit').click();
  return page;
}

it('takes a slide of one line, pasted anywhere, and says what it assumed', async () => {
  const page = await visit('#example=four-nodes');
  await page.locator('.answer').waitFor();
  await paste(page, 'max 3x + 2y; x + y <= 4; x <= 3');
  await textOf(page, '.answer').toMatch(/Optimal 11.*x and y were taken as non-negative/);
});

it('shows a slide typeset, with its dual and its region, and no answer beside an error', async () => {
  const page = await pasted(SLIDE);
  await textOf(page, '.edit-outcome').toContain('Z: 11');
  await textOf(page, '[aria-label="The dual"]').toMatch(
    /^ ?min 4 ?y1 \+ 3 ?y2 \+ 3 ?y3 .*price of labour/,
  );
  await page.locator('.program-optimum').waitFor();

  await editor(page).press('Control+End');
  await page.keyboard.insertText('\nx₁x₂ ≤ 1');
  await textOf(page, '.edit-remark').toMatch(/Line 6: "x1x2" is not linear/);
  await textOf(page, '.edit-outcome').not.toContain('Optimal');
  await button(page, 'Go back to the last good version').click();
  await textOf(page, '.edit-outcome').toContain('Optimal');
  expect(await editor(page).innerText()).toContain('x₁/3');
});

it("turns a constraint into an objective, and keeps the user's words", async () => {
  const page = await pasted(SLIDE);
  await button(page, 'Add objective').click();
  await button(page, 'Minimise labour').click();
  const revised = /third lecture Max Z = 3x₁ \+ 2x₂ minimise labour = x1 \+ x2 s\.t\. x₁\/3/;
  await textOf(page, '.cm-content').toMatch(revised);
  await button(page, 'Undo').click();
  await textOf(page, '.cm-content').toContain('≤ 4 (labour)');
  await button(page, 'Redo').click();
  await textOf(page, '.cm-content').toMatch(revised);
});

it('offers the spare N rows of an MPS file as objectives', async () => {
  const page = await visit('#example=four-nodes');
  await page.locator('.answer').waitFor();
  const rows = 'ROWS\n N cost\n N waste\n G need\nCOLUMNS\n x cost 1 waste 3\n x need 1';
  await dropFile(
    page,
    'two.mps',
    `${rows}\n y cost 3 waste 1\n y need 1\nRHS\n r need 4\nENDATA\n`,
  );
  await button(page, 'Take them as objectives').click();
  await textOf(page, 'main').toMatch(/cost.*waste/);
});
