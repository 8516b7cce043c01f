import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { answer, downloaded, heading, useBrowser } from '../support/browser.ts';

const { site, visit, newProfile, dropFile, complaints } = useBrowser();

const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/saved/${name}`, import.meta.url), 'utf8');

/** Raises the cost of the flour example's first arc, which carries 10 t at the optimum of €615. */
async function raiseCost(page: Page, cost: string) {
  await page.getByRole('button', { name: 'Table', exact: true }).click();
  await page.getByRole('row', { name: 'North mill Rail yard' }).click();
  await page.getByRole('textbox', { name: 'Cost' }).fill(cost);
  await page.keyboard.press('Enter');
}

/** The text of every problem in the page's storage. */
function storedText(page: Page) {
  return page.evaluate(
    () =>
      new Promise<string>((resolve) => {
        const opening = indexedDB.open('central-path');
        opening.onupgradeneeded = () => opening.result.createObjectStore('work');
        opening.onsuccess = () => {
          const all = opening.result.transaction('work').objectStore('work').getAll();
          all.onsuccess = () => {
            const texts = all.result.filter((value) => value instanceof Uint8Array);
            resolve(texts.map((bytes) => new TextDecoder().decode(bytes)).join('\n'));
            opening.result.close();
          };
        };
      }),
  );
}

describe('links and files', () => {
  it('restores a shared link in a fresh profile, whole or embedded', async () => {
    const page = await visit();
    await raiseCost(page, '4');
    await page.getByLabel('Method').selectOption('mehrotra');
    await expect.poll(() => answer(page)).toContain('Optimal €625');
    await page.getByRole('slider', { name: 'Iteration' }).fill('2');
    await page.getByRole('button', { name: 'Share' }).click();
    const { hash } = new URL(await page.getByRole('textbox', { name: 'Link' }).inputValue());

    const student = await visit(hash);
    await expect.poll(() => answer(student)).toContain('Optimal €625');
    await heading(student, /^Iteration 2 of/).waitFor();
    expect(await student.getByLabel('Method').inputValue()).toBe('mehrotra');
    expect(await student.getByRole('table', { name: 'Arcs' }).count()).toBe(1);

    const embedded = await visit(`${hash}&embed=1`);
    await heading(embedded, /^Iteration 2 of/).waitFor();
    expect(await embedded.getByRole('banner').count()).toBe(0);

    await student.goto(site + hash.slice(0, -20));
    expect(await student.getByRole('alert').innerText()).toContain('damaged or cut short');
    expect(await answer(student)).toContain('Optimal €625');
  });

  it('offers a file where a link would be too long, and opens that file', async () => {
    const page = await visit();
    const arcs = Array.from(
      { length: 9000 },
      (_, k) => `a 1 2 0 ${1 + ((k * k) % 9973)} ${1 + ((k * k * k) % 99991)}`,
    );
    await dropFile(page, 'wide.min', ['p min 2 9000', 'n 1 1', 'n 2 -1', ...arcs].join('\n'));
    await expect.poll(() => answer(page)).toContain('Optimal 1 ');
    await page.getByRole('button', { name: 'Share' }).click();
    await page.getByText('too big for a link').waitFor();
    const file = await downloaded(page, () =>
      page.getByRole('button', { name: 'Save to a file' }).click(),
    );

    const other = await visit();
    await dropFile(other, file.name, file.bytes);
    await other.getByRole('banner').getByText('9,000 arcs').waitFor();
  });

  it('opens a version 1 file with its kept plans, and refuses a newer one', async () => {
    const page = await visit();
    await dropFile(page, 'new.json', fixture('v1.json').replace('"version":1', '"version":999'));
    expect(await page.getByRole('alert').innerText()).toContain('newer version');
    await dropFile(page, 'old.json', fixture('v1.json'));
    await expect
      .poll(() =>
        page
          .locator('textarea')
          .evaluateAll((fields) => fields.map((field) => (field as HTMLTextAreaElement).value)),
      )
      .toContain('Half and half');
  });
});

describe('browser storage', () => {
  it('keeps work over a reload, and lists it after another problem was opened', async () => {
    const page = await visit();
    await raiseCost(page, '4');
    await expect.poll(() => storedText(page)).toContain('a 1 4 0 40 4 1');
    await page.reload();
    await expect.poll(() => answer(page)).toContain('Optimal €625');

    await page.goto(`${site}#example=four-nodes`);
    await page.getByRole('banner').getByText('4 nodes').waitFor();
    await page.getByRole('button', { name: 'Open…' }).click();
    await page.getByRole('button', { name: /^Flour deliveries.*your work/ }).click();
    await expect.poll(() => answer(page)).toContain('Optimal €625');
  });

  it('reads what version 1 stored', async () => {
    const page = await visit('#example=four-nodes&embed=1');
    await page.evaluate(
      (records) =>
        new Promise((resolve) => {
          const opening = indexedDB.open('central-path');
          opening.onupgradeneeded = () => opening.result.createObjectStore('work');
          opening.onsuccess = () => {
            const writing = opening.result.transaction('work', 'readwrite');
            records['problem:old'] = new TextEncoder().encode(records['problem:old']);
            for (const key in records) writing.objectStore('work').put(records[key], key);
            localStorage.setItem('central-path:last', 'old');
            writing.oncomplete = resolve;
          };
        }),
      JSON.parse(fixture('v1-storage.json')),
    );
    await page.goto(site);
    await expect.poll(() => answer(page)).toContain('Optimal €11');
    await heading(page, /^Iteration 2 of/).waitFor();
  });

  it('keeps both versions when two tabs change one problem', async () => {
    const first = await visit();
    await raiseCost(first, '4');
    await expect.poll(() => storedText(first)).toContain('a 1 4 0 40 4 1');
    const second = await first.context().newPage();
    await second.goto(site);
    await raiseCost(second, '5');
    await expect.poll(() => storedText(second)).toContain('a 1 4 0 40 5 1');
    await raiseCost(first, '6');
    await first.getByText('also changed in another tab').waitFor();
    await expect.poll(() => storedText(first)).toContain('a 1 4 0 40 6 1');
    expect(await storedText(first)).toContain('a 1 4 0 40 5 1');
  });

  it('asks for lasting storage once there is work to lose, and tells of a refusal once', async () => {
    const profile = await newProfile();
    await profile.addInitScript('self.refusesToKeep = true');
    const page = await profile.newPage();
    const paste = async (cost: number) => {
      await page.goto(site);
      await page.getByRole('button', { name: 'Open…' }).click();
      expect(await page.getByText('Not backed up').count()).toBe(0);
      await page.getByLabel('A problem’s text').fill(`p min 2 1\nn 1 1\nn 2 -1\na 1 2 0 1 ${cost}`);
      await page.getByRole('button', { name: 'Open this text' }).click();
      await expect.poll(() => answer(page)).toContain(String(cost));
    };
    await paste(717);
    await page.getByRole('button', { name: 'Not backed up' }).click();
    await page.getByText('Safari deletes it after seven days').waitFor();
    await paste(818);
    await page.waitForTimeout(1000);
    expect(await page.getByText('Not backed up').count()).toBe(0);
  });

  it('does not blame storage for a worker that died', async () => {
    const profile = await newProfile();
    await profile.route(/\/files-[^/]*\.js$/, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("sabotage")' }),
    );
    const page = await profile.newPage();
    await page.goto(site);
    await page.getByText('The last change could not be stored').waitFor();
    await page.getByText('worker stopped unexpectedly').waitFor();
    expect(complaints.splice(0).filter((text) => !text.includes('sabotage'))).toEqual([]);
  });

  it('follows a link that is set while the page starts', async () => {
    const profile = await newProfile();
    const page = await profile.newPage();
    await profile.route(/flour\.min$/, async (route) => {
      await page.evaluate(() => (location.hash = '#example=diet'));
      await route.continue();
    });
    await page.goto(site);
    await expect.poll(() => page.title()).toContain('Diet');
  });

  it.each([
    [
      'blocked',
      `IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError'); }`,
    ],
    [
      'full',
      `IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError'); }`,
    ],
  ])('says so when storage is %s, and goes on working', async (state, sabotage) => {
    const profile = await newProfile();
    await profile.addInitScript(sabotage);
    const page = await profile.newPage();
    await page.goto(site);
    await page.getByText(`storage is ${state}`).waitFor();
    const file = await downloaded(page, () =>
      page.getByRole('button', { name: 'Save to a file' }).click(),
    );
    expect(String(file.bytes)).toContain('North mill');
    await expect.poll(() => answer(page)).toContain('Optimal €615');
  });
});

describe('without a network, or with a broken part', () => {
  it('reloads offline, and opens views and examples that it had not shown', async () => {
    const page = await visit('', { serviceWorkers: 'allow' });
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await page.context().setOffline(true);
    await page.reload();
    await expect.poll(() => answer(page)).toContain('Optimal €615');
    await page.goto(`${site}#example=diet`);
    await page.getByRole('banner').getByText('variables').waitFor();
    await expect.poll(() => answer(page)).toContain('Optimal');
    await page.getByRole('button', { name: 'Edit' }).click();
    await page.locator('.cm-editor').waitFor();
  });

  it('replaces a worker that crashed', async () => {
    const profile = await newProfile();
    await profile.route(/\/solve(-[^/]*\.js|\.ts\?worker.*)$/, async (route) => {
      await route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("sabotage")' });
    });
    const page = await profile.newPage();
    await page.goto(site);
    await expect.poll(() => answer(page)).toContain('stopped unexpectedly');
    await profile.unrouteAll();
    await page.getByRole('button', { name: 'Solve again' }).click();
    await expect.poll(() => answer(page)).toContain('Optimal €615');
    expect(complaints.splice(0).filter((text) => !text.includes('sabotage'))).toEqual([]);
  });

  it('outlives a view that throws', async () => {
    const page = await visit();
    await page.route(/CompareView[^/]*\.(js|tsx)/, (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: 'export default () => { throw new Error("sabotage"); }',
      }),
    );
    await page.getByRole('button', { name: 'Compare' }).click();
    await page.getByText('This part could not be shown').waitFor();
    await page.getByRole('button', { name: 'Solve', exact: true }).click();
    await expect.poll(() => answer(page)).toContain('Optimal €615');
    expect(complaints.splice(0).filter((text) => !text.includes('sabotage'))).toEqual([]);
  });
});
