import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { readLesson } from '../../src/lessons/format/read-lesson.ts';
import { useBrowser } from '../support/browser.ts';

const { visit } = useBrowser();

const folder = new URL('../../lessons/', import.meta.url);
const lessons = readdirSync(folder)
  .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  .map((file) => readLesson(readFileSync(new URL(file, folder), 'utf8')));

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });
const textOf = (page: Page, selector: string) =>
  expect.poll(() => page.locator(selector).innerText());

async function arriveAt(page: Page, title: string) {
  await page.getByRole('heading', { name: title, exact: true }).waitFor();
  await page.locator('.lesson-text > p:not(.muted)').first().waitFor();
  await page.locator('.lesson-pictures :is([data-figure], table)').first().waitFor();
}

it('walks through every lesson, predicting before each answer', async () => {
  const page = await visit('#view=lessons');
  await page.locator('.lesson-entry').first().click();
  for (const { pages } of lessons) {
    for (const [k, { title, question }] of pages.entries()) {
      await arriveAt(page, title);
      expect(await page.locator('.lesson-missing, [role=alert]').count(), title).toBe(0);
      if (pages[k - 1]?.question) await textOf(page, '.lesson-verdict').toMatch(/you predicted/i);
      if (question) await page.getByRole('radio').first().check();
      await button(page, question ? 'Show me' : /^(Next|Next lesson|Finish)$/).click();
    }
  }
  await expect.poll(() => page.locator('.lesson-entry').count()).toBe(lessons.length);
});

/** What a class at the back could not see: anything cut off, scrolled away or off the screen. */
function hiddenParts() {
  const faults: string[] = [];
  for (const part of document.querySelectorAll(
    'html, main, .lesson *:not(svg *, .katex *, .visually-hidden, [popover], option)',
  )) {
    if (!part.checkVisibility()) continue;
    const { top, left, right, bottom } = part.getBoundingClientRect();
    const isOff = top < -1 || left < -1 || right > innerWidth + 1 || bottom > innerHeight + 1;
    const clips = part.tagName === 'HTML' || getComputedStyle(part).overflow !== 'visible';
    const spills =
      part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2;
    if (isOff || (clips && spills && !part.matches('svg, .network-surface')))
      faults.push(`${part.tagName}.${part.className}`);
  }
  return faults;
}

it('fits every page on a projector, with half of the screen for its figure', async () => {
  const page = await visit('#view=lessons');
  await page.locator('.lesson-entry').first().click();
  await button(page, 'Present').click();
  for (const { title, show } of lessons.flatMap(({ pages }) => pages)) {
    await arriveAt(page, title);
    await expect.poll(() => page.evaluate(hiddenParts), { message: title }).toEqual([]);
    const { width, height } = (await page.locator('.lesson-pictures').boundingBox())!;
    expect((width * height) / (1280 * 720), title).toBeGreaterThan(
      show.includes('step') ? 0.42 : 0.5,
    );
    await page.keyboard.press('PageDown');
  }
});

it('has a lesson’s figure in sight on a phone', async () => {
  const page = await visit('#lesson=duality-gap', { viewport: { width: 390, height: 750 } });
  await arriveAt(page, 'Two numbers close in');
  const { y, height } = (await page.locator('.lesson-picture').boundingBox())!;
  expect(y + height).toBeLessThan(750);
});

it('greets a newcomer with the problem and its tree, but not one who has work', async () => {
  const page = await visit();
  await page.getByText('Three mills send 100 t').waitFor();
  await textOf(page, '.network-legend').toContain('spanning tree');
  await button(page, 'Drop your own file').click();
  await page.getByLabel('A problem’s text').fill('p min 2 1\nn 1 1\nn 2 -1\na 1 2 0 1 717');
  await button(page, 'Open this text').click();
  await textOf(page, '.answer').toContain('717');
  await page.waitForTimeout(1500); // work is stored once it has rested
  await page.reload();
  await textOf(page, '.answer').toContain('717');
  expect(await page.locator('.greeting').count()).toBe(0);
});

it('keeps the layers, μ, the stage and the zoom in a link and an embed', async () => {
  const shared = async (page: Page) => {
    await button(page, 'Share').click();
    return visit(`${new URL(await page.getByLabel('Link').inputValue()).hash}&embed=1`);
  };
  const plane = await visit('#example=workshop&tab=geometry&method=mehrotra&step=2');
  await plane.getByLabel('Barrier contours').uncheck();
  await plane.locator('.geometry-mu input').press('ArrowLeft');
  await button(plane, '2 Target').click();
  const mu = await plane.locator('.geometry-mu strong').innerText();
  const embed = await shared(plane);
  await textOf(embed, '.geometry-mu strong').toBe(mu);
  expect(await embed.getByLabel('Barrier, μ').isChecked()).toBe(false);
  await button(embed, '2 Target').and(embed.locator('[aria-pressed=true]')).waitFor();

  const network = await visit('#example=flour');
  await button(network, 'Zoom in').click();
  const zoomed = await shared(network);
  const gap = async (page: Page) => {
    const [a, b] = await Promise.all(
      ['Depot', 'Hub'].map((name) =>
        page.locator('.network-name', { hasText: name }).boundingBox(),
      ),
    );
    return b!.x - a!.x;
  };
  const before = await gap(zoomed);
  await button(zoomed, 'Fit').click();
  await expect.poll(() => gap(zoomed)).toBeLessThan(0.9 * before);
});

it('follows a clicker and a changed cost, and keeps both through a reload', async () => {
  const page = await visit('#lesson=duality-gap');
  await arriveAt(page, 'Two numbers close in');
  await button(page, 'Present').click();
  await page.keyboard.press('PageDown');
  await textOf(page, '.lesson-text').toContain('The least cost is 615.');

  await page.getByText('What if the costs changed?').click();
  await page.getByLabel('Arc', { exact: true }).selectOption('North mill → Depot');
  await page.getByLabel('Cost per unit').fill('1');
  await page.keyboard.press('Enter');
  await textOf(page, '.lesson-text').toContain('The least cost is 585.');

  await page.keyboard.press('Escape');
  await page.waitForTimeout(1500); // work is stored once it has rested
  await page.reload();
  await textOf(page, '.lesson-text').toContain('The least cost is 585.');
  await page.keyboard.press('PageUp');
  await arriveAt(page, 'Two numbers close in');
});

it('names the line of a fault in a teacher’s own lesson, and runs it once mended', async () => {
  const page = await visit('#example=four-nodes&view=lessons');
  const open = (quantity: string) =>
    page.getByLabel('Lesson file').setInputFiles({
      name: 'mine.md',
      mimeType: 'text/markdown',
      buffer: Buffer.from(`# Mine\n\nrun usual: pdnet\n\n## One\n\n<b>It</b> costs {${quantity}}.`),
    });
  await open('optimun');
  await page.getByText(/Line 7: There is no quantity "optimun"/).waitFor();
  await open('optimum');
  await textOf(page, '.lesson-text').toContain('<b>It</b> costs −32.');
});

it('lights the drawing only once a stage is picked, and follows it along the timeline', async () => {
  const page = await visit('#example=flour&step=0');
  await page.locator('.step .katex').first().waitFor();
  expect(await page.getByText('tentative flow').count()).toBe(0);
  await button(page, '2 Tree test').click();
  await page.getByText('tentative flow').first().waitFor();
  await textOf(page, '.step-words').toContain('It fails');
  await page.keyboard.press('ArrowRight');
  await button(page, '5 Tree test').and(page.locator('[aria-pressed=true]')).waitFor();
  await button(page, '3 Direction').click();
  await textOf(page, '.step-chart').toMatch(/diagonal \d+\s*tree \d+/);
  await button(page, 'Clear highlight').click();
  await page.getByText('change of flow').waitFor({ state: 'detached' });
});

it('shows a linear program’s proof in its matrix, and its factor under each ordering', async () => {
  const page = await visit('#example=infeasible-lp');
  await page.getByRole('row', { name: /ovens/ }).locator('.matrix-cell-proof').first().waitFor();
  await button(page, 'ovens').click();
  await button(page, 'Factorisation').click();
  await expect.poll(() => page.getByText(/^Fill-in \d/).count()).toBe(4);
  expect(await page.locator('[data-figure="Cholesky factor"] .matrix-band').count()).toBe(2);
});
