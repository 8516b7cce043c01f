import { InputError } from '../../../model/input-error.ts';
import type { TextbookPoint } from './iteration.ts';
import { ownCount, withSlacks, type TextbookForm } from './textbook-form.ts';

export type TypedPoint = Readonly<Record<keyof TextbookPoint, string>>;

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Lists such as "(1, 2, 1/2)". One number stands for all entries, and x may stop before its
 * slacks, which then follow from the constraints.
 */
export function readStart(form: TextbookForm, typed: TypedPoint): TextbookPoint {
  const [n, own] = [form.c.length, ownCount(form)];
  const given = readList('x', typed.x);
  const leavesSlacks = given.length === own && own < n;
  const x = leavesSlacks
    ? withSlacks(form, given)
    : fitted('x', given, n, own < n ? own : undefined);
  const y = fitted('y', readList('y', typed.y), form.b.length);
  const z = fitted('z', readList('z', typed.z), n);
  for (const [name, list] of Object.entries({ x, z })) {
    const j = list.findIndex((value) => !(value > 0));
    if (j < 0) continue;
    const advice =
      name === 'x' && leavesSlacks && j >= own
        ? ` That is a slack: choose a point strictly inside, or type all ${n} entries.`
        : '';
    throw new InputError(
      `Entry ${j + 1} of ${name} is ${Number(list[j].toPrecision(6))}, but it must be above 0.${advice}`,
    );
  }
  return { x, y, z };
}

function readList(name: string, text: string): number[] {
  const words = text
    .replaceAll('−', '-')
    .replace(/\s*\/\s*/g, '/')
    .split(/[\s,;()[\]]+/)
    .filter(Boolean);
  return words.map((word) => {
    const [above, below = '1', more] = word.split('/');
    const value =
      !more && NUMBER.test(above) && NUMBER.test(below) ? Number(above) / Number(below) : NaN;
    if (Math.abs(value) < 1e50) return value;
    throw new InputError(
      `"${word}" in ${name} is not a usable number. Write such as 2, 0.5 or 1/3.`,
    );
  });
}

function fitted(name: string, list: number[], count: number, shorter?: number): number[] {
  if (list.length === count) return list;
  if (list.length === 1) return Array<number>(count).fill(list[0]);
  const without = shorter === undefined ? '' : ` (or ${shorter}, without the slacks)`;
  throw new InputError(
    `${name} needs ${count} numbers${without}, or one for all. It has ${list.length}.`,
  );
}
