import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { useBrowser } from '../support/browser.ts';

const { site, visit } = useBrowser();

/** A link, something that shows once it is complete, and a button to press then. */
const SCENES: [string, string, string?][] = [
  ['example=flour&step=4', '.katex'],
  ['example=flour&tab=table', '[role=cell]', 'Parameters'],
  ['example=flour&tab=sensitivity', '.savings', 'Capacities'],
  ['example=flour&tab=log', '[role=cell]', 'Share'],
  ['example=workshop&tab=geometry&step=2', '.katex', 'Present'],
  ['example=workshop&tab=numbers', '.worked .katex'],
  ['example=workshop&tab=numbers&method=simplex&step=1', 'mark'],
  ['example=diet', '.katex', 'Open…'],
  ['example=infeasible', '.answer-infeasible', 'Export'],
  ['example=flour&view=edit', '.cm-editor', 'Flour deliveries'],
  ['example=flour&view=compare', 'td'],
  ['example=flour&view=decide', '[data-figure]'],
  ['example=relief&view=decide', '[data-figure]'],
  ['example=forest&view=decide', '.decide-amount'],
  ['example=klee-minty&tab=geometry', '.polytope'],
  ['view=lessons', 'h2'],
  ['lesson=barrier', '[data-figure]'],
];

async function seriousFindings(page: Page) {
  await page.getByText('Loading…').first().waitFor({ state: 'detached' });
  const { violations } = await page.evaluate<axe.AxeResults>(
    'axe.run({ resultTypes: ["violations"] })',
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`));
}

describe('axe', () => {
  it.each(SCENES)('finds nothing serious at #%s, light or dark', async (link, sign, button) => {
    const page = await visit(`#${link}`);
    await page.locator(`main ${sign}`).first().waitFor();
    await page.evaluate(axe.source);
    for (const pressed of [undefined, ...(button ? [button] : [])]) {
      if (pressed) await page.getByRole('button', { name: pressed }).first().click();
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme });
        expect(await seriousFindings(page), `${colorScheme} ${pressed ?? ''}`).toEqual([]);
      }
    }
  });
});

describe('a phone', () => {
  it('never needs to scroll sideways', async () => {
    const page = await visit('', { viewport: { width: 390, height: 800 } });
    for (const [link, sign] of SCENES) {
      await page.goto(`${site}#${link}`);
      await page.locator(`main ${sign}`).first().waitFor();
      await expect
        .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { message: link })
        .toBe(390);
    }
  });
});
