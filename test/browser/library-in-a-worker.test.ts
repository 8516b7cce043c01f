import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/built-page.ts';
import { checkout, useCommand } from '../cli/command.ts';

const { path } = useCommand();

it('runs the manual’s Vite application on the built package', async () => {
  const root = path('app');
  mkdirSync(join(root, 'node_modules'), { recursive: true });
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  symlinkSync(path('.'), join(root, 'node_modules/central-path'));
  const manual = readFileSync(join(checkout, 'docs/in-a-browser.md'), 'utf8');
  for (const [, file, code] of manual.matchAll(/^`(\w+\.\w+)`.*\n\n```\w+\n([^]*?)^```/gm)) {
    writeFileSync(join(root, file), code);
  }
  const settings = { root, configFile: false, logLevel: 'error' } as const;
  await build(settings);
  const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await launchChromium();
  onTestFinished(async () => void (await Promise.all([browser.close(), server.close()])));
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls!.local[0]);
  const shown = () => expect.poll(() => page.locator('output').innerText());

  await page.getByLabel('Problem').setInputFiles(path('workshop.lp'));
  await shown().toBe('optimal 2540');
  writeFileSync(path('bad.min'), 'p min 2 1\na 1 2 0 many 1\n');
  await page.getByLabel('Problem').setInputFiles(path('bad.min'));
  await shown().toMatch(/^Line 2: .*many/);
});
