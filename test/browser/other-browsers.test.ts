import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { launchFirefox, launchWebKit, type Tourist } from '../support/other-browsers.ts';

/** A link, the figure that it must draw, and words that only a finished solve can put there. */
const TOUR: [string, string, RegExp][] = [
  ['example=flour&step=3', '.network-pill', /Optimal\s+€615[^]*Iteration 3 of/],
  ['example=workshop&tab=geometry', '.geometry [data-figure]', /Optimal\s+2,540/],
  ['example=diet&tab=table', '[role=row]', /Diet[^]*Optimal/],
  ['example=klee-minty&tab=geometry', '.polytope', /Optimal\s+10,000/],
  ['example=flour&tab=sensitivity', '.savings', /saves €4/],
  ['example=open-region&tab=numbers', '.katex', /Open region[^]*Optimal/],
  ['example=ties&view=edit', '[data-figure]', /Ties[^]*Optimal/],
  ['example=workshop&view=compare', '[data-figure]', /Workshop[^]*(Optimal[^]*){5}/],
  ['example=flour&view=decide', '[data-figure]', /This plan: €730/],
  ['example=relief&view=decide', '[data-figure]', /Flood relief[^]*gets/],
  ['lesson=barrier', '.lesson-text .katex', /analytic centre/],
];

describe.each([
  ['Firefox', launchFirefox],
  ['WebKit', launchWebKit],
])('in %s', (name, launch) => {
  let browser: Tourist;
  const inPage = (script: () => unknown) => browser.run(`(${script})()`);
  const seen = (expression: string) =>
    expect.poll(() => browser.run(expression), { timeout: 90_000 });

  beforeAll(async () => {
    browser = await launch();
    await browser.open(inject('site'));
    await browser.run(`void (self.faults = [], ['error', 'unhandledrejection'].forEach((kind) =>
      addEventListener(kind, (event) => faults.push(String(event.message ?? event.reason)))))`);
  });
  afterAll(() => browser?.close());

  it('puts each flow figure in the middle of its label', async () => {
    await seen('document.querySelector(".answer")?.innerText ?? ""').toContain('615');
    await seen('document.querySelectorAll(".network-pill").length').toBeGreaterThan(9);
    const offsets = await inPage(() =>
      Array.from(document.querySelectorAll('.network-pill'), (pill) => {
        const letter = pill.querySelector('text')!.getExtentOfChar(0);
        const frame = pill.querySelector('rect')!.getBBox();
        return Math.abs(letter.y + letter.height / 2 - frame.y - frame.height / 2);
      }),
    );
    expect(Math.max(...(offsets as number[]))).toBeLessThan(2);
  });

  it.each(TOUR)('shows #%s', async (link, figure, words) => {
    await browser.run(`void (location.hash = '${link}')`);
    await seen('document.body.innerText').toMatch(words);
    await seen(
      `document.querySelector('main ${figure}:has(*)')?.getBoundingClientRect().height ?? 0`,
    ).toBeGreaterThan(9);
    const folder = process.env.CENTRAL_PATH_SCREENSHOTS;
    if (folder)
      writeFileSync(join(folder, `${name}-${link}.png`), await browser.screenshot(), 'base64');
    expect(await browser.run('self.faults')).toEqual([]);
    expect(await browser.run('document.querySelector("[role=alert]")?.innerText ?? ""')).toBe('');
  });

  it('makes a link, and keeps the work through a reload', async () => {
    await browser.run(`void (location.hash = 'example=max-flow')`);
    await seen('document.title').toContain('Maximum flow');
    await browser.run('void document.querySelector(".header .primary").click()');
    await seen('document.querySelector("dialog input")?.value ?? ""').toMatch(/#v=\d&work=./);
    await new Promise((resolve) => setTimeout(resolve, 2000));
    await browser.open(inject('site'));
    await seen('document.title').toContain('Maximum flow');
  });
});
