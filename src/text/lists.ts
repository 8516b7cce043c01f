import { figure } from './numbers.ts';

export const NAMES_SHOWN = 6;

/** "A, B and C", or the first few and how many more. */
export function listed(items: ArrayLike<number>, label: (item: number) => string): string {
  const shown = items.length > NAMES_SHOWN + 1 ? NAMES_SHOWN : items.length;
  const names = Array.from({ length: shown }, (_, index) => label(items[index]));
  if (shown < items.length) names.push(`${figure(items.length - shown)} more`);
  return new Intl.ListFormat('en-GB').format(names);
}
