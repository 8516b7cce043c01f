import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { median } from 'd3-array';
import type { Page } from 'playwright-core';
import { withBuiltPage } from '../../scripts/built-page.ts';
import { generate } from '../../src/generators/generate.ts';
import type { Effort } from '../contenders.ts';
import { saved } from '../inputs.ts';
import { figure, geometricMean, printTable, type Summary } from '../report.ts';

const FILES = ['netgen_8_14', 'netgen_lo_15', 'netgen_8_16'];
const COMMAND = join(import.meta.dirname, '../../dist/node/cli/main.js');

/** Runs in the page before its own code, and so is text. Tasks under 50 ms are not reported. */
const PROBES = `
  new MutationObserver(() => {
    if (document.querySelector('.stage [data-figure] path')) window.drawnAt ??= performance.now();
  }).observe(document, { childList: true, subtree: true });
  new PerformanceObserver((tasks) => {
    window.longest = Math.max(window.longest, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: 'longtask' });
`;

/** Frames a second, until the timeline has played to its end. */
const FRAME_RATE = `new Promise((resolve) => {
  const began = performance.now();
  let frames = 0;
  const count = () => {
    const plays = document.querySelector('[title^="Play or pause"]').textContent.includes('Pause');
    if (plays) requestAnimationFrame(count);
    else resolve((1000 * frames) / (performance.now() - began));
    frames++;
  };
  count();
})`;

interface Visit {
  readonly milliseconds: number;
  readonly longestTask: number;
}

/** The built page in Chromium, beside the whole command line on the same files. */
export async function page(folder: string | undefined, { repeats }: Effort): Promise<Summary[]> {
  execFileSync('npm', ['run', 'build:node']);
  const given = FILES.map((name) => join(folder ?? '', 'generated', `${name}.min.gz`));
  const paths = given.every(existsSync) ? given : [16_384, 65_536].map(netgen);
  const summary: Summary[] = [];
  await withBuiltPage({ viewport: { width: 1280, height: 720 } }, async (tab, site) => {
    tab.setDefaultTimeout(300_000);
    await tab.addInitScript(`delete Navigator.prototype.serviceWorker; ${PROBES}`);
    const kilobytes = (await bytesBeforeFirstDrawing(tab, site)) / 1000;
    await open(tab, site, netgen(1250));
    await tab.getByLabel('Speed').selectOption('2×');
    await tab.getByRole('button', { name: 'Play', exact: true }).click();
    const frameRate = await tab.evaluate<number>(FRAME_RATE);

    const rows = [];
    for (const path of paths) {
      const [visits, commands]: [Visit[], number[]] = [[], []];
      while (visits.length < repeats) {
        visits.push(await open(tab, site, path));
        await tab.goto('about:blank');
        commands.push(timeCommand(path));
      }
      const middle = (of: keyof Visit): number => median(visits, (visit) => visit[of]) ?? NaN;
      const [onPage, command] = [middle('milliseconds'), median(commands) ?? NaN];
      rows.push({
        name: basename(path).split('.')[0],
        onPage,
        command,
        task: middle('longestTask'),
      });
    }
    printTable(
      'From choosing the file to the answer, in milliseconds',
      ['Network', 'The page', 'The command line', 'Ratio', 'Longest main-thread task'],
      rows.map(({ name, onPage, command, task }) => [
        name,
        ...[onPage, command, onPage / command].map(figure),
        task > 0 ? figure(task) : '< 50',
      ]),
    );
    summary.push(
      [
        'The page ÷ the command line, geometric mean',
        geometricMean(rows.map((row) => row.onPage / row.command)),
      ],
      ['Gzipped JavaScript before the first drawing, kB', kilobytes],
      ['Frames a second, playing 10,000 arcs', frameRate],
    );
  });
  return summary;
}

function netgen(size: number): string {
  return saved(`netgen-${size}`, generate('netgen', { size, degree: 8 }), 'dimacs').path;
}

function timeCommand(path: string): number {
  const began = performance.now();
  execFileSync(process.execPath, [COMMAND, 'solve', path], { maxBuffer: 2 ** 30 });
  return performance.now() - began;
}

async function bytesBeforeFirstDrawing(tab: Page, site: string): Promise<number> {
  await tab.goto(site);
  await tab.locator('.answer-optimal').waitFor();
  const scripts = await tab.evaluate<string[]>(`performance.getEntriesByType('resource')
    .filter(({ name, startTime }) => name.endsWith('.js') && startTime < drawnAt)
    .map(({ name }) => name)`);
  let bytes = 0;
  for (const url of new Set(scripts))
    bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  return bytes;
}

/** On a freshly loaded page. Tasks count until the answer has been drawn. */
async function open(tab: Page, site: string, path: string): Promise<Visit> {
  await tab.goto('about:blank');
  await tab.goto(`${site}#example=flour`);
  await tab.locator('.answer-optimal').waitFor();
  // Finding a button by its role would itself be the page's longest task.
  await tab.locator('header button', { hasText: 'Open…' }).click();
  await tab.waitForTimeout(500);
  await tab.evaluate('window.longest = 0');
  const began = performance.now();
  await tab.locator('input[type=file]').setInputFiles(path);
  await tab.waitForFunction(
    () => !document.title.includes('Flour') && document.querySelector('.answer-optimal') !== null,
  );
  const milliseconds = performance.now() - began;
  await tab.waitForTimeout(1000);
  await tab.locator('.network-progress').waitFor({ state: 'detached' });
  await tab.locator('.stage [data-figure]:not([aria-busy=true])').waitFor();
  return { milliseconds, longestTask: await tab.evaluate<number>('window.longest') };
}
