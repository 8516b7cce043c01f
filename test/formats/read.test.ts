import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { parse } from '../../src/index.ts';
import { MOST_BYTES } from '../../src/model/limits.ts';
import { file, refusal, samples } from './samples.ts';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const SAVED: Record<string, (text: string) => string | Uint8Array> = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'a byte-order mark in a string': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines': (text) => `\n\n${text.replaceAll('\n', '\n\n')}`,
  'trailing blanks': (text) => text.replaceAll('\n', ' \t\n'),
  'no last line end': (text) => text.trimEnd(),
  'a DOS end mark': (text) => `${text}\x1a`,
  gzip: (text) => gzipSync(text),
  'gzip in two members': (text) =>
    Buffer.concat([gzipSync(text.slice(0, -9)), gzipSync(text.slice(-9))]),
  'gzip padded with zeros': (text) => Buffer.concat([gzipSync(text), Buffer.alloc(512)]),
  'gzipped UTF-16': (text) => gzipSync(utf16(`\ufeff${text}`)),
};

describe.each(Object.entries(samples))('%s', (format, text) => {
  it.each(Object.entries(SAVED))('reads the same with %s', (_, save) => {
    expect(parse(save(text), { name: 'wrong.pdf' })).toMatchObject({
      format,
      problem: parse(text, { name: 'wrong.pdf' }).problem,
    });
  });
});

describe('what is not a problem is named for what it is', () => {
  it.each([
    ['', 'empty'],
    [' \r\n\t', 'empty'],
    ['c nothing here', 'only comments'],
    ['%PDF-1.7\n', 'PDF'],
    ['PK\x03\x04....xl/workbook.xml', 'workbook'],
    ['\xd0\xcf\x11\xe0\xa1\xb1', 'Excel'],
    ['\x89PNG\r\n', 'image'],
    ['\x7fELF\x02\x01\x01\0', 'binary'],
    ['<!DOCTYPE html>\n<p>Not found', 'HTML'],
    ['{"nodes": []}', 'JSON'],
    ['c Optimal\ns 14\nf 1 2 2', 'a DIMACS solution'],
    ['var x >= 0;\nminimize z: x;', 'AMPL'],
    ['Dear Sam,\nthe flows, as promised, are attached.\n', 'plain text'],
    ['Minimize your costs today!\nCall us.', 'plain text'],
  ])('%j', (content, kind) => expect(refusal(Buffer.from(content, 'latin1'))).toContain(kind));
});

describe('gzip', () => {
  const packed = gzipSync(samples.dimacs, { level: 0 });

  it('is refused if it is cut short anywhere', () => {
    for (const end of [2, 9, 200, -9, -4, -1])
      expect(refusal(packed.subarray(0, end))).toContain('damaged');
  });

  it('is refused if a digit has changed', () => {
    const changed = Buffer.from(packed);
    changed[changed.length - 10] ^= 1;
    expect(refusal(changed)).toContain('damaged');
  });

  it('is refused if it unpacks past the limit', () => {
    const member = gzipSync(Buffer.alloc(MOST_BYTES / 50, 'c'));
    expect(refusal(Buffer.concat(Array(2000).fill(member)))).toContain('250 MB');
  });
});

it.each([
  ['p min 1000000000 1', 'nodes'],
  ['p max 2 1000000000', 'arcs'],
  ['p min 2 1 1000000 0 0 0 0', 'commodities'],
  ['p min 1000000 1 1000 0 0 0 0', 'rows'],
  ['c @objective 999999999 min / p min 1 0', 'objectives'],
])('refuses the size of %j', (text, what) => {
  expect(refusal(file(text))).toMatch(new RegExp(`^1: .* ${what} are too many`));
});

it('reports its progress through a long file', () => {
  const fractions: number[] = [];
  parse(`p min 2 70000\n${'a 1 2 0 1 1\n'.repeat(70_000)}`, {
    onProgress: (done) => fractions.push(done),
  });
  expect(fractions).toEqual([expect.closeTo(0.47, 1), expect.closeTo(0.94, 1)]);
});

it('names a problem after its file, unless it names itself', () => {
  expect(parse('p min 0 0', { name: 'data/roads.v2.min.gz' }).problem.name).toBe('roads.v2');
  expect(parse(samples.lp, { name: 'other.lp' }).problem.name).toBe('Diet');
});
