import { figure } from './numbers.ts';

export const NAMES_SHOWN = 6;

const ALL = new Intl.ListFormat('en-GB');
const ANY = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** "A, B and C". */
export function allOf(phrases: readonly string[]): string {
  return ALL.format(phrases);
}

/** "A, B or C". */
export function anyOf(phrases: readonly string[]): string {
  return ANY.format(phrases);
}

/** "A, B and C", or the first few and how many more. */
export function listed(items: ArrayLike<number>, label: (item: number) => string): string {
  const shown = items.length > NAMES_SHOWN + 1 ? NAMES_SHOWN : items.length;
  const names = Array.from({ length: shown }, (_, index) => label(items[index]));
  if (shown < items.length) names.push(`${figure(items.length - shown)} more`);
  return allOf(names);
}
