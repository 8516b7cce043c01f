import { expect, test } from 'vitest';
import { withRemarks } from '../../../../src/ui/views/edit/remarks.ts';

const dimacs = (...lines: string[]) => ({
  text: `${lines.join('\n')}\n`,
  format: 'dimacs' as const,
});

test('comments stay above their lines, whether those have changed or not', () => {
  const typed = dimacs(
    'c Week 3',
    'c @name "Old"',
    'p min 3 2',
    'n  1  5',
    'c by rail',
    'a 1 2 0 9 1',
    'c by road',
    'a 2 3 0 9 1',
    'c end',
  );
  const written = dimacs('c @name "New"', 'p min 3 2', 'n 1 5', 'a 1 2 0 7 1', 'a 2 3 0 9 1');
  expect(withRemarks(typed, written)).toBe(
    dimacs(
      'c Week 3',
      'c @name "New"',
      'p min 3 2',
      'n 1 5',
      'c by rail',
      'a 1 2 0 7 1',
      'c by road',
      'a 2 3 0 9 1',
      'c end',
    ).text,
  );
});

test('comments change their sign with the format, and none is written twice', () => {
  const typed = { text: '\\ Mine\nMinimize\n z: x \\ in euros\nEnd\n', format: 'lp' as const };
  const written = { text: '* Mine\nNAME\nENDATA\n', format: 'mps' as const };
  expect(withRemarks(typed, written)).toBe('* in euros\n* Mine\nNAME\nENDATA\n');
});
