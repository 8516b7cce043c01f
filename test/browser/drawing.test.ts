import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { writeProblem } from '../../src/formats/write.ts';
import { generate } from '../../src/generators/generate.ts';
import { answer, useBrowser } from '../support/browser.ts';

const { visit, dropFile } = useBrowser();

const picture = (page: Page) => page.locator('.network [data-figure]');
const shows = (page: Page, selector: string) =>
  expect.poll(() => page.locator(selector).innerText());
const selected = (page: Page) =>
  expect.poll(() => page.locator('.network [aria-live]').textContent());

async function solved(fragment: string, verdict: string, options = {}) {
  const page = await visit(fragment, options);
  await expect.poll(() => answer(page)).toContain(verdict);
  return page;
}

async function centreOf(page: Page, text: string | RegExp): Promise<[number, number]> {
  const box = await picture(page).getByText(text, { exact: true }).boundingBox();
  if (!box) throw new Error(`${String(text)} is not drawn.`);
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/** The words of the drawing that lie on other words, as the browser has set them. */
function collisions(page: Page) {
  return picture(page)
    .locator('text')
    .evaluateAll((texts) => {
      const boxes = texts.map((text) => text.getBoundingClientRect());
      const meet = (a: DOMRect, b: DOMRect) =>
        a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return texts
        .filter((_, k) => boxes.some((box) => meet(box, boxes[k])))
        .map((text) => text.textContent);
    });
}

describe('a small network', () => {
  it('is labelled without overlap, and can be picked, dragged and zoomed', async () => {
    const page = await solved('#example=flour', 'Optimal');
    await shows(page, '.network-legend').toContain('inactive, held full (7)');
    expect(await picture(page).locator('.network-pill').count()).toBe(18);
    expect(await collisions(page)).toEqual([]);
    await page.mouse.click(...(await centreOf(page, '45/45 · €1')));
    await selected(page).toBe('Selected: Depot → Hub');

    const [x, y] = await centreOf(page, '+35');
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 40, y + 30, { steps: 3 });
    await page.mouse.up();
    const offBy = async () => {
      const [nowX, nowY] = await centreOf(page, '+35');
      return Math.hypot(nowX - x - 40, nowY - y - 30);
    };
    await expect.poll(offBy).toBeLessThan(3);
    await page.getByRole('button', { name: 'Zoom out' }).click();
    await expect.poll(offBy).toBeGreaterThan(50);
    await page.getByRole('button', { name: 'Fit' }).click();

    await page.getByRole('button', { name: 'Potentials' }).click();
    await expect.poll(() => picture(page).getByText(/^y = /).count()).toBe(10);
    expect(await collisions(page)).toEqual([]);
    await page.getByRole('button', { name: 'Step back' }).click();
    await shows(page, '.network-legend').toContain('spanning tree');
  });

  it('shows its cut, and its names as text', async () => {
    const page = await solved('#example=infeasible', 'Infeasible');
    await shows(page, '.network-legend').toMatch(
      /crosses the cut \(2\)[^]*need 70, and at most 55/,
    );
    await dropFile(
      page,
      'loop.min',
      'c @node 1 "<b>&amp;</b>"\np min 2 2\na 1 2 0 inf -2\na 2 1 0 inf 1\n',
    );
    await shows(page, '.network-legend').toContain('cycle that improves without end (2)');
    await expect
      .poll(() => picture(page).locator('.network-name').allTextContents())
      .toEqual(['<b>&amp;</b>', '2']);
  });

  it('gives each commodity a colour, shows the capacities that bind, and can be pinched', async () => {
    const page = await solved('#example=commodities', 'Optimal', { hasTouch: true });
    await shows(page, '.network-legend').toMatch(
      /Grain\s+Timber\s+Steel\s+shared capacity binds \(6\)/,
    );
    const strands = () =>
      picture(page)
        .locator('path[style*="stroke: var(--series"]')
        .evaluateAll((paths) => new Set(paths.map((path) => path.style.stroke)).size);
    expect(await strands()).toBe(3);
    await page.getByLabel('Commodity to show').selectOption('Steel');
    await expect.poll(strands).toBe(1);

    const fingers = await page.context().newCDPSession(page);
    const { x, y, width, height } = (await picture(page).boundingBox())!;
    const spread = (by: number) =>
      [-by, by].map((dx, id) => ({ id, x: x + width / 2 + dx, y: y + height / 2 }));
    await fingers.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: spread(40) });
    await fingers.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: spread(80) });
    await fingers.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await page.locator('.network-surface[data-zoomed]').waitFor();
  });
});

it('a large network is painted, says what it leaves out, and can be searched', async () => {
  const page = await solved('#example=four-nodes', 'Optimal');
  await dropFile(
    page,
    'large.min',
    writeProblem(generate('netgen', { size: 250, degree: 8 }), 'dimacs'),
  );
  await page.getByRole('banner').getByText('250 nodes').waitFor();
  await expect.poll(() => answer(page)).toContain('Optimal');
  await shows(page, '.network-choice p').toMatch(/drawn.*; 1,\d\d\d left out/);
  await page.locator('.network-progress').waitFor({ state: 'detached' });

  // A click on a source, which is the only thing painted solid dark, picks it.
  await expect
    .poll(async () => {
      const source = await page.locator('canvas[aria-busy=false]').evaluate(darkSpot);
      if (source) await page.mouse.click(...source);
      return page.locator('.network [aria-live]').textContent();
    })
    .toMatch(/^Selected: \d+$/);

  await page.getByLabel('Arcs to show').selectOption('All arcs');
  await shows(page, '.network-choice p').toContain('All 2,000 arcs drawn');
  await page.getByPlaceholder('Find a node').fill('17');
  await page.keyboard.press('Enter');
  await selected(page).toBe('Selected: 17');
  await shows(page, '.network-choice p').toMatch(/node’s \d+ arcs/);
  await picture(page).getByText('17', { exact: true }).first().waitFor();
});

/** Runs in the page. */
function darkSpot(canvas: HTMLCanvasElement): [number, number] | undefined {
  const { width, height } = canvas;
  const pixels = canvas.getContext('2d')?.getImageData(0, 0, width, height).data ?? [];
  const { left, top } = canvas.getBoundingClientRect();
  for (let at = 0; at < pixels.length; at += 4) {
    const isDark = pixels[at + 3] === 255 && pixels[at] + pixels[at + 1] + pixels[at + 2] < 130;
    if (isDark) return [left + ((at / 4) % width), top + Math.floor(at / 4 / width) + 2];
  }
  return undefined;
}
