import { readFileSync } from 'node:fs';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchChromium } from '../../scripts/built-page.ts';

/** Gives a test file its browser. A test fails if a page complains, or asks another host. */
export function useBrowser() {
  let browser: Browser;
  const complaints: string[] = [];
  const site = inject('site');
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  async function newProfile(options: BrowserContextOptions = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      reducedMotion: 'reduce',
      ...options,
    });
    if (!options.serviceWorkers)
      await context.addInitScript('delete Navigator.prototype.serviceWorker');
    await context.addInitScript(
      'if (navigator.storage) navigator.storage.persist = async () => !self.refusesToKeep',
    );
    context.setDefaultTimeout(60_000);
    context.on('weberror', (error) => complaints.push(String(error.error().stack)));
    context.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
    });
    context.on('request', (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(site))
        complaints.push(request.url());
    });
    return context;
  }

  /** Opens the workbench in a fresh profile, at a fragment such as "#example=flour". */
  async function visit(fragment = '', options: BrowserContextOptions = {}) {
    const page = await (await newProfile(options)).newPage();
    await page.goto(site + fragment);
    await page.locator('main').waitFor();
    return page;
  }

  return { site, newProfile, visit, dropFile, complaints };
}

/** Drops a file on the page, as a user's hand would. */
export async function dropFile(page: Page, name: string, content: string | Uint8Array) {
  const base64 = Buffer.from(content).toString('base64');
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const binary = atob(base64);
      const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
      const transfer = new DataTransfer();
      transfer.items.add(new File([bytes], name));
      return transfer;
    },
    [name, base64],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** The file that the page hands over when `act` is done. */
export async function downloaded(page: Page, act: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** The text of the Solve view's answer card. */
export function answer(page: Page) {
  return page.locator('.answer').innerText();
}

export function heading(page: Page, name: string | RegExp) {
  return page.getByRole('heading', { name });
}
