import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/built-page.ts';
import { checkout, useCommand } from '../cli/command.ts';
import { answer, downloaded, dropFile } from '../support/browser.ts';

const { path } = useCommand();
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const scriptOf = (page: Page) => page.locator('script[type=module]').getAttribute('src');

/** Another target changes every script, as a new release would. */
function build(target: string) {
  const flags = ['--outDir', path('dist/site'), '--emptyOutDir', '--target', target];
  execFileSync('npx', ['vite', 'build', ...flags, '--logLevel', 'error'], {
    cwd: checkout,
    env: { ...process.env, NODE_ENV: 'production' },
  });
}

it('rebuilds the site under its server, and updates one tab without harm to another', async () => {
  build('es2023');
  const server = spawn('node', [path('central-path'), '--port', '0']);
  const browser = await launchChromium();
  onTestFinished(() => (server.kill(), browser.close()));
  const [site] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
  const profile = await browser.newContext();
  profile.setDefaultTimeout(60_000);
  const [first, second] = [await profile.newPage(), await profile.newPage()];
  await first.goto(site);
  await first.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await second.goto(site);
  await expect.poll(() => answer(second)).toContain('Optimal');
  await dropFile(second, 'mine.min', 'p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 9 11');
  await expect.poll(() => answer(second)).toContain('44');
  const oldScript = await scriptOf(second);
  const oldFiles = fs.readdirSync(path('dist/site/assets'));

  build('es2020');
  const isLeft = (file: string) => fs.existsSync(join(path('dist/site/assets'), file));
  expect(oldFiles.filter((file) => /^(Compare.*|files.*)\.js$/.test(file)).some(isLeft)).toBe(
    false,
  );
  expect((await fetch(new URL(oldScript!, site))).status).toBe(404);
  await first.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await Promise.all([first.waitForEvent('load'), button(first, 'Reload').click()]);
  expect(await scriptOf(first)).not.toBe(oldScript);

  expect(await scriptOf(second)).toBe(oldScript);
  await button(second, 'Compare').click();
  await second.getByText('Add a run').waitFor();
  await button(second, 'Export').click();
  const saved = await downloaded(second, () => second.getByText('Save my work to a file').click());
  expect(String(saved.bytes)).toContain('a 1 2 0 9 11');

  await Promise.all([second.waitForEvent('load'), button(second, 'Reload').click()]);
  expect(await scriptOf(second)).toBe(await scriptOf(first));
  await second.getByText('Add a run').waitFor();
  await button(second, 'Solve').click();
  await expect.poll(() => answer(second)).toContain('44');
});
