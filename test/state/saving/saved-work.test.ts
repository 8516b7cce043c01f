import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readProblem } from '../../../src/formats/read.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { gallery } from '../../../src/model/gallery.ts';
import { readInput } from '../../../src/state/opening/read-input.ts';
import { readLink, writeLink } from '../../../src/state/saving/link.ts';
import { readSavedWork, writeSavedWork } from '../../../src/state/saving/saved-work.ts';

const read = (path: string) =>
  readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8').trim();
/** Frozen: every later version must open these as they are. */
const file = read('test/fixtures/saved/v1.json');
const link = read('test/fixtures/saved/v1-link.txt');

describe('version 1', () => {
  it.each([
    ['file', async () => readSavedWork(file)],
    ['link', () => readLink(link)],
  ])('opens whole from a %s', async (_, open) => {
    const { problem, ...choices } = await open();
    expect(problem).toMatchObject({
      name: 'Two roads',
      nodeNames: ['Farm', 'Bridge', 'Market'],
      positions: Float64Array.of(0, 0, 200, 120, 400, 0),
      supply: Float64Array.of(4, 0, -4),
      capacity: Float64Array.of(3, 5, 5),
      objectives: [
        { name: 'Cost', unit: '€', cost: Float64Array.of(2, 1, 4) },
        { name: 'Time', unit: 'h', cost: Float64Array.of(9, 1, 2) },
      ],
    });
    expect(choices).toEqual({
      view: 'decide',
      tab: 'log',
      method: 'pdnet',
      parameters: { 'reference-point': { sigma: 0.001 }, mehrotra: { presolve: true } },
      objective: 0,
      step: 2,
      start: Float64Array.of(1, 3, 3),
      reference: [12, 20],
      weights: [0.5, 0.5],
      references: [[11, 12]],
      plans: [
        {
          name: 'Half and half',
          note: 'keeps both roads open',
          reference: [14, 24],
          weights: [0.5, 0.5],
          sigma: 0.001,
          wholeUnits: true,
          objectives: [14, 24],
          flows: Float64Array.of(2, 2, 2),
          fingerprint: 'earlier',
        },
      ],
      contenders: [{ method: 'mehrotra', parameters: { presolve: true } }],
      lesson: { id: 'central-path', step: 1 },
      warnings: [{ message: 'A remark.', line: 3 }],
    });
  });
});

describe('saved work', () => {
  it.each(gallery)('carries the example $id through a link unchanged', async (example) => {
    const snapshot = {
      ...readSavedWork(file),
      problem: readProblem(read(`public/${example.file}`)).problem,
    };
    expect(await readLink((await writeLink(snapshot))!)).toEqual(snapshot);
  });

  it('is told by its content, however it was reordered, encoded or packed', () => {
    const work = readSavedWork(file);
    const fields = Object.entries(JSON.parse(writeSavedWork(work))).reverse();
    const text = `\ufeff${JSON.stringify(Object.fromEntries(fields), null, 2)}`;
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), gzipSync(text)])
      expect(readInput(bytes, 'any.txt')).toEqual({ kind: 'opened', work });
  });

  it.each([
    ['"version":1', '"version":2', /newer version/],
    ['"view":"decide"', '"view":"nowhere"', /"view" is missing or wrong/],
    ['"sigma":0.001}', '"sigma":-1}', /sigma must be/],
    ['"sigma":0.001}', '"colour":1}', /no parameter "colour"/],
    ['a 1 3 0 3', 'a 1 7 0 3', /problem is damaged/],
    [/.{40}$/, '', /cut short/],
  ])('names the cause when %s becomes %s', (from, to, cause) => {
    expect(() => readSavedWork(file.replace(from, to))).toThrow(cause);
  });
});

describe('a link', () => {
  it('with one character changed is refused or unchanged, never another problem', async () => {
    const whole = await readLink(link);
    const place = fc.integer({ min: 'v=1&work='.length, max: link.length - 1 });
    const property = fc.asyncProperty(place, fc.constantFrom(...'Aq7_%'), async (at, character) => {
      const outcome = await readLink(link.slice(0, at) + character + link.slice(at + 1)).catch(
        (error) => error,
      );
      if (!(outcome instanceof InputError)) expect(outcome).toEqual(whole);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('that would unpack without end is refused before it is unpacked', async () => {
    const bomb = deflateSync(Buffer.alloc(50_000_000, 32)).toString('base64url');
    await expect(readLink(`v=1&work=${bomb}`)).rejects.toThrow(/longer than any link/);
  });

  it('from a newer version says so', async () => {
    await expect(readLink('v=2&whatever=1')).rejects.toThrow(/newer version/);
  });
});

describe('a bad file', () => {
  it.each(['\n', '\r\n', '\r'])('is refused with the text of its line, whatever ends it', (end) => {
    const bytes = Buffer.from(['p min 2 1', '', 'a 1 2 0 x 1', ''].join(end));
    expect(readInput(bytes, 'bad.min')).toMatchObject({
      kind: 'refused',
      line: 3,
      excerpt: 'a 1 2 0 x 1',
    });
  });
});
