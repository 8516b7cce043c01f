/** Records docs/workbench.png, the README's animation, from the built page. */
import { writeFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import UPNG from 'upng-js';
import { withBuiltPage } from './built-page.ts';

const SIZE = { width: 1280, height: 720 };
const COLOURS = 256;
const MOST_BYTES = 2_000_000;

const pictures: ArrayBuffer[] = [];
const delays: number[] = [];

async function shoot(page: Page, milliseconds: number): Promise<void> {
  await page.waitForTimeout(400);
  const png = new Uint8Array(await page.screenshot());
  pictures.push(UPNG.toRGBA8(UPNG.decode(png.buffer))[0]);
  delays.push(milliseconds);
}

async function stepThrough(page: Page, link: string, stops: readonly number[]): Promise<void> {
  await page.evaluate((fragment) => (location.hash = fragment), link);
  await page.waitForTimeout(1500);
  await page.locator('.answer-optimal').waitFor();
  for (const stop of stops) {
    await page.getByRole('slider', { name: 'Iteration' }).fill(String(stop));
    await page.getByRole('slider', { name: 'Iteration' }).blur();
    await shoot(page, pictures.length === 0 ? 2000 : 900);
  }
}

async function dragAspiration(page: Page): Promise<void> {
  await page.evaluate(() => (location.hash = 'example=flour&view=decide'));
  const box = await page.getByRole('slider', { name: 'Your aspiration' }).boundingBox();
  if (!box) throw new Error('The reference point is not on the page.');
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  for (let k = 0; k <= 6; k++) {
    await page.mouse.move(130 + 55 * k, 350 + 80 * k - 7 * k * k);
    await shoot(page, 450);
  }
  await page.mouse.up();
  await page.waitForTimeout(1500);
  await shoot(page, 2000);
}

await withBuiltPage({ viewport: SIZE, reducedMotion: 'reduce' }, async (page, site) => {
  await page.goto(site);
  await stepThrough(page, '', [10, 0, 1, 2, 3, 5]);
  await stepThrough(page, 'example=workshop&tab=geometry&method=path-following', [3, 4, 5, 6, 8]);
  await stepThrough(page, 'example=klee-minty&tab=geometry&method=path-following', [4, 8, 14]);
  await dragAspiration(page);
});

const animation = UPNG.encode(pictures, SIZE.width, SIZE.height, COLOURS, delays);
if (animation.byteLength > MOST_BYTES)
  throw new Error(`${animation.byteLength} bytes is too much.`);
writeFileSync(new URL('../docs/workbench.png', import.meta.url), Buffer.from(animation));
console.log(`${pictures.length} pictures, ${animation.byteLength} bytes`);
