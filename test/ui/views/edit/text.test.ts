import { expect, test } from 'vitest';
import { readLp } from '../../../../src/formats/lp/read.ts';
import { changeBetween, parse } from '../../../../src/ui/views/edit/text.ts';

const TEXT = 'Maximize\n z: x\nSubject To\n c: x <= 4\nEnd\n';
const before = { ...readLp(TEXT).problem, name: 'Mine' };

test('a new comment changes nothing, not even the name', () => {
  expect(parse({ text: `\\ a remark\n${TEXT}`, format: 'lp' }, before).problem).toBe(before);
});

test('an error has its line, and gives no problem', () => {
  const parsed = parse({ text: TEXT.replace('<= 4', '<= <= 4'), format: 'lp' }, before);
  expect(parsed).toMatchObject({ format: 'lp', error: { line: 4 } });
  expect(parsed.problem).toBeUndefined();
});

test('text in another format is read as that, and half-typed text as the one it was', () => {
  const network = parse({ text: 'p min 2 1\na 1 2 0 1 1', format: 'lp' }, before);
  expect(network).toMatchObject({ format: 'dimacs', problem: { kind: 'network' } });
  for (const text of ['', 'Maxim'])
    expect(parse({ text, format: 'lp' }, before)).toMatchObject({ format: 'lp', error: {} });
});

test.each([
  ['a 1 2\na 2 3', 'a 1 7\na 2 3', { from: 4, to: 5, insert: '7' }],
  ['aa', 'aaa', { from: 2, to: 2, insert: 'a' }],
  ['same', 'same', { from: 4, to: 4, insert: '' }],
])('%j becomes %j by one change', (text, changed, change) => {
  expect(changeBetween(text, changed)).toEqual(change);
});
