import type { Locator, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { answer, dropFile, useBrowser } from '../support/browser.ts';

const { visit } = useBrowser();

const WORKSHOP = '#example=workshop&tab=geometry&method=affine';
/** The workshop's constraints a₁ · tables + a₂ · chairs ≤ b; its profit is 50 and 45 a piece. */
// prettier-ignore
const WALLS = [[1, 4, 144], [2, 3, 128], [3, 2, 137], [1, -1, 29], [-1, 0, 0], [0, -1, 0]];

const answerOf = (page: Page) => expect.poll(() => answer(page));
const figureOf = (page: Page) => expect.poll(() => page.locator('.geometry').textContent());
const wall = (page: Page, name: string) => page.getByRole('slider', { name: `${name}, upper` });
const dial = (page: Page) => page.getByRole('slider', { name: 'Direction of the objective' });
const start = (page: Page) => page.getByLabel(/^Starting point/);

async function pixelsOf(page: Page, selector: string) {
  const points = await page.locator(`[data-figure] ${selector}`).getAttribute('points');
  return points!.split(' ').map((pair) => pair.split(',').map(Number));
}

/** From a handle's grip, by so many pixels. */
async function pathFrom(handle: Locator, right: number, down: number) {
  const { x, y, width, height } = (await handle.locator('.geometry-grip').boundingBox())!;
  return [0, 0.5, 1].map((t) => ({ x: x + width / 2 + t * right, y: y + height / 2 + t * down }));
}

async function dragByMouse(handle: Locator, right: number, down: number) {
  const { mouse } = handle.page();
  const [first, ...rest] = await pathFrom(handle, right, down);
  await mouse.move(first.x, first.y);
  await mouse.down();
  for (const { x, y } of rest) await mouse.move(x, y);
  await mouse.up();
}

async function dragByFinger(handle: Locator, right: number, down: number) {
  const screen = await handle.page().context().newCDPSession(handle.page());
  for (const [k, point] of (await pathFrom(handle, right, down)).entries()) {
    const type = k === 0 ? 'touchStart' : 'touchMove';
    await screen.send('Input.dispatchTouchEvent', { type, touchPoints: [point] });
  }
  await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

it('draws a central path that satisfies its equations, and puts the ring at the chosen μ', async () => {
  const page = await visit(WORKSHOP);
  await answerOf(page).toContain('2,540');
  await page.getByRole('slider', { name: 'Barrier parameter' }).fill('-2');
  await figureOf(page).toContain('Barrier, μ = 100');

  // The region reaches from the origin to 39 tables and 36 chairs.
  const corners = await pixelsOf(page, '.geometry-region');
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const [left, right, top, bottom] = [xs, ys].flatMap((all) => [
    Math.min(...all),
    Math.max(...all),
  ]);
  /** On the path, the dual values μ / slack price the profit: Σ aᵢ / slackᵢ = c / μ. */
  const pullAt = ([x, y]: number[]) => {
    const [tables, chairs] = [
      (39 * (x - left)) / (right - left),
      (36 * (y - bottom)) / (top - bottom),
    ];
    const slacks = WALLS.map(([a1, a2, b]) => b - a1 * tables - a2 * chairs);
    return [0, 1].map((axis) => WALLS.reduce((sum, a, i) => sum + a[axis] / slacks[i], 0));
  };
  const pulls = (await pixelsOf(page, '.geometry-path polyline')).map(pullAt);
  expect(Math.hypot(...pulls[0])).toBeLessThan(1e-3);
  // Nearer to the centre or the corner, rounding to a tenth of a pixel decides.
  const legible = pulls.filter(([pull]) => pull > 0.05 && pull < 2);
  expect(legible.length).toBeGreaterThan(20);
  for (const [tables, chairs] of legible)
    expect(Math.abs(chairs / tables - 45 / 50)).toBeLessThan(0.01);

  const ring = await page.locator('.geometry-path circle').getAttribute('transform');
  const pull = pullAt(ring!.match(/[\d.]+/g)!.map(Number));
  expect(pull).toEqual([expect.closeTo(50 / 100, 2), expect.closeTo(45 / 100, 2)]);
});

it.each([
  ['mouse', dragByMouse, {}],
  ['finger', dragByFinger, { hasTouch: true, viewport: { width: 390, height: 844 } }],
])('follows a constraint, the start and the objective dragged by %s', async (_, drag, device) => {
  const page = await visit(WORKSHOP, device);
  await answerOf(page).toContain('2,540');
  const before = await start(page).getAttribute('aria-label');
  await drag(start(page), 30, -60);
  await expect.poll(() => start(page).getAttribute('aria-label')).not.toBe(before);
  await page.getByRole('button', { name: 'Reset the start' }).click();
  await expect.poll(() => start(page).getAttribute('aria-label')).toBe(before);

  await wall(page, 'timber').scrollIntoViewIfNeeded();
  await drag(wall(page, 'timber'), -20, 10);
  const timber = Number(await wall(page, 'timber').getAttribute('aria-valuenow'));
  expect(timber).toBeLessThan(137);
  // The same two constraints still bind, and a unit of timber is worth 12.
  await answerOf(page).toContain((2540 - 12 * (137 - timber)).toLocaleString('en'));
  await page.keyboard.press('Control+z');
  await answerOf(page).toContain('2,540');

  await drag(dial(page), -90, 90);
  expect(await dial(page).getAttribute('aria-valuetext')).toMatch(/^max −.* tables − .* chairs$/);
  await page.getByRole('slider', { name: 'Iteration' }).press('End');
  await figureOf(page).toContain('optimum 0');
});

it('moves each handle by the arrow keys, and leaves the timeline where it is', async () => {
  const page = await visit(`${WORKSHOP}&step=2`);
  await figureOf(page).toContain('Dikin ellipse');
  for (const handle of [wall(page, 'timber'), dial(page), start(page)]) {
    const before = await pixelsOf(page, '.geometry-trail');
    await handle.press('Shift+ArrowRight');
    await expect.poll(() => pixelsOf(page, '.geometry-trail')).not.toEqual(before);
  }
  expect(await page.getByRole('slider', { name: 'Iteration' }).inputValue()).toBe('2');
});

it('draws each method’s step, says why there is no optimum, and projects larger problems', async () => {
  const page = await visit('#example=four-nodes&tab=geometry&step=2');
  const count = (selector: string) =>
    expect.poll(() => page.locator(`[data-figure] ${selector}`).count());
  await figureOf(page).toContain('Newton direction');
  await page.getByRole('checkbox', { name: 'Simplex' }).check();
  await figureOf(page).toContain('Simplex, 2 pivots');
  await count('.geometry-simplex rect').toBe(3);
  for (const [method, ellipses] of [
    ['affine-2', 1],
    ['mehrotra', 0],
  ] as const) {
    await page.getByLabel('Method').selectOption(method);
    await figureOf(page).toContain(ellipses ? 'Ellipse and series' : 'Tangent and arc');
    await page.getByRole('slider', { name: 'Iteration' }).fill('1');
    await count(':is(.geometry-straight, .geometry-curved)').toBe(2);
    await count('.geometry-ellipse').toBe(ellipses);
  }

  const open = async (name: string, rows: string) => {
    await dropFile(page, `${name}.lp`, `Maximize\n x + y\nSubject To\n${rows}\nEnd\n`);
    await answerOf(page).toContain(name);
    await page.getByText('Geometry', { exact: true }).click();
  };
  await open('Infeasible', ' x + y <= 4\n x + 2 y >= 12\n x - y <= 2');
  await count('.geometry-conflict').toBe(3);
  await open('Unbounded', ' x - y <= 4');
  await count('.geometry-escape').toBe(1);
  await open('Optimal', ' x + y + z + w <= 4');
  await page.getByLabel('Variable up').selectOption({ label: 'z' });
  await expect
    .poll(() => page.locator('.geometry [data-figure]').textContent())
    .toMatch(/z.*a projection/);
});

it('draws no one objective’s central path beside the iterates of a compromise', async () => {
  const page = await visit(WORKSHOP);
  await dropFile(page, 'two.txt', 'max x\nmax y\nx + 2y <= 4\n2x + y <= 4\nx, y >= 0');
  await page.getByRole('navigation').getByRole('button', { name: 'Decide' }).click();
  await page.getByRole('button', { name: 'Watch it solve' }).click();
  await page.getByRole('button', { name: 'Geometry' }).click();
  await figureOf(page).toContain('A projection');
  await figureOf(page).not.toContain('central path');
});
