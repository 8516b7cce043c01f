import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { writeProblem } from '../../src/formats/write.ts';
import { generate } from '../../src/generators/generate.ts';
import { answer, downloaded, heading, useBrowser } from '../support/browser.ts';

const { visit, dropFile } = useBrowser();

/** Four units: three go direct at 2, and one round by node 2 at 1 + 4. */
const TRIANGLE = 'p min 3 3\nn 1 4\nn 3 -4\na 1 3 0 3 2\na 1 2 0 5 1\na 2 3 0 5 4\n';

/** Minimise −3 chairs − 5 tables with chairs ≤ 4, 2 tables ≤ 12, 3 chairs + 2 tables ≤ 18. */
const FURNITURE = `NAME furniture
ROWS
 N loss
 L lathe
 L saw
 L paint
COLUMNS
 chairs loss -3 lathe 1
 chairs paint 3
 tables loss -5 saw 2
 tables paint 2
RHS
 rhs lathe 4 saw 12
 rhs paint 18
ENDATA
`;

describe('the Solve view', () => {
  it('solves a dropped file, steps both ways, plays, and hands over the solution', async () => {
    const page = await visit();
    await expect.poll(() => answer(page)).toContain('Optimal €615');
    await dropFile(page, 'triangle.min.gz', gzipSync(TRIANGLE));
    await expect.poll(() => answer(page)).toContain('Optimal 11');

    await page.getByRole('button', { name: 'To the start' }).click();
    await heading(page, /^Iteration 0 of/).waitFor();
    await page.keyboard.press('ArrowRight');
    await page.getByRole('button', { name: 'Step forward' }).click();
    await heading(page, /^Iteration 2 of/).waitFor();
    await page.getByRole('button', { name: 'Step back' }).click();
    await heading(page, /^Iteration 1 of/).waitFor();
    await page.getByLabel('Speed').selectOption('10×');
    await page.getByRole('button', { name: 'Play' }).click();
    await heading(page, /^The answer/).waitFor();

    await page.getByRole('button', { name: 'Download' }).click();
    const file = await downloaded(page, () => page.getByRole('button', { name: 'JSON' }).click());
    expect(JSON.parse(String(file.bytes))).toMatchObject({
      exactObjective: '11',
      flows: [3, 1, 1],
    });
  });

  it('shows frames while it still solves, and can be cancelled', async () => {
    const page = await visit('#example=flour&tab=log');
    const large = generate('netgen', { size: 30_000 });
    await dropFile(page, 'large.min', writeProblem(large, 'dimacs'));
    await page.getByRole('banner').getByText('30,000 nodes').waitFor();
    await page.getByLabel('Method').selectOption('pdnet');
    await heading(page, /^Iteration [1-9]\d*$/).waitFor();
    await page.locator('.answer').getByRole('button', { name: 'Cancel' }).click();
    expect(await answer(page)).toContain('Cancelled');
    await page.getByRole('button', { name: 'To the start' }).click();
    await heading(page, /^Iteration 0/).waitFor();

    await dropFile(page, 'triangle.min', TRIANGLE);
    await expect.poll(() => answer(page)).toContain('Optimal 11');
  });

  it('solves anew when a parameter, the objective or a cost changes', async () => {
    const page = await visit('#example=flour&tab=table');
    await page.getByLabel('Objective').selectOption('CO₂');
    await expect.poll(() => answer(page)).toMatch(/Optimal 345\skg/);

    await dropFile(page, 'triangle.min', TRIANGLE);
    await expect.poll(() => answer(page)).toContain('Optimal 11');
    await page.getByRole('button', { name: 'Table', exact: true }).click();
    await page.getByRole('button', { name: 'Cost per unit' }).click();
    await page.getByRole('row').last().click();
    await heading(page, '2 → 3').waitFor();
    await page.getByRole('textbox', { name: 'Cost' }).fill('10');
    await page.keyboard.press('Enter');
    await expect.poll(() => answer(page)).toContain('Optimal 17');

    await page.getByLabel('Method').selectOption('mehrotra');
    await page.getByRole('button', { name: 'Parameters' }).click();
    await page
      .getByRole('textbox', { name: /iteration/i })
      .last()
      .fill('1');
    await page.keyboard.press('Enter');
    await expect.poll(() => answer(page)).toContain('Stopped');
  });

  it('solves a dropped MPS file and lists its constraints by name', async () => {
    const page = await visit();
    await dropFile(page, 'furniture.mps', FURNITURE);
    await expect.poll(() => answer(page)).toContain('Optimal −36');
    await page.getByRole('button', { name: 'Table', exact: true }).click();
    await page.getByRole('button', { name: 'Constraints' }).click();
    const cells = await page.getByRole('row', { name: /^saw/ }).getByRole('cell').allInnerTexts();
    expect([cells[1], cells.at(-1)]).toEqual(['12', '−1.5']);
  });

  it('names the line of a bad file, and keeps the open problem', async () => {
    const page = await visit();
    await dropFile(page, 'broken.min', TRIANGLE.replace('0 5 1', '0 five 1'));
    const alert = await page.getByRole('alert').innerText();
    expect(alert).toMatch(/broken\.min.*Line 5.*five.*a 1 2 0 five 1/s);
    await expect.poll(() => answer(page)).toContain('Optimal €615');
  });

  it('explains an infeasible network, and offers to mend an imbalance', async () => {
    const page = await visit();
    await dropFile(page, 'narrow.min', 'p min 2 1\nn 1 70\nn 2 -70\na 1 2 0 55 1\n');
    await expect.poll(() => answer(page)).toMatch(/Infeasible.*70.*at most 55/s);
    await dropFile(page, 'surplus.min', TRIANGLE.replace('n 1 4', 'n 1 9'));
    await page.getByRole('button', { name: 'Supply at most these amounts' }).click();
    await expect.poll(() => answer(page)).toContain('Optimal 11');
  });

  it('opens pasted text, and keeps text that it cannot read', async () => {
    const page = await visit();
    await page.getByRole('button', { name: 'Open…' }).click();
    const field = page.getByLabel('A problem’s text');
    await field.fill('p min 3 1\na 1 9 0 1 1');
    await page.getByRole('button', { name: 'Open this text' }).click();
    expect(await page.getByRole('alert').innerText()).toContain('Line 2');
    expect(await field.inputValue()).toContain('a 1 9');
    await field.fill(TRIANGLE);
    await page.getByRole('button', { name: 'Open this text' }).click();
    await expect.poll(() => answer(page)).toContain('Optimal 11');
  });

  it('generates a problem from the gallery', async () => {
    const page = await visit();
    await page.getByRole('button', { name: 'Flour deliveries' }).click();
    await page.getByRole('button', { name: /^Timber harvest/ }).click();
    await page.getByRole('button', { name: 'Generate', exact: true }).click();
    await page
      .getByRole('banner')
      .getByText(/variables/)
      .waitFor();
    await expect.poll(() => answer(page)).toContain('Optimal');
  });

  it('presents one panel at a time, driven by a clicker', async () => {
    const page = await visit('#example=flour&step=0');
    await heading(page, /^Iteration 0 of/).waitFor();
    await page.getByRole('button', { name: 'Present' }).click();
    await page.getByRole('button', { name: 'Leave' }).waitFor();
    expect(await page.locator('[data-figure]').count()).toBeLessThanOrEqual(1);
    await page.keyboard.press('PageDown');
    await heading(page, /^Iteration 1 of/).waitFor();
    await page.keyboard.press('ArrowUp');
    await heading(page, 'Complementarity').waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('navigation').waitFor();
  });

  it('presents the worked iteration, which a clicker scrolls', async () => {
    const page = await visit('#example=workshop&tab=numbers');
    await page.getByRole('button', { name: 'Present' }).click();
    const sheet = page.locator('.present-panel .worked-sheet');
    await sheet.waitFor();
    await page.keyboard.press('PageDown');
    await expect.poll(() => sheet.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(0);
  });
});
