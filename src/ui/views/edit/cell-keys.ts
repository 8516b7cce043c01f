import type { KeyboardEvent } from 'react';

const ROWS_ON: Partial<Record<string, number>> = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

/** As in a spreadsheet, Enter and the arrows go along a column, unless the entry was refused. */
export function moveAlongColumn({ key, target, nativeEvent }: KeyboardEvent): void {
  const rowsOn = ROWS_ON[key];
  if (!rowsOn || nativeEvent.isComposing || !(target instanceof HTMLInputElement)) return;
  const row = target.closest('[role=row]');
  const next = rowsOn > 0 ? row?.nextElementSibling : row?.previousElementSibling;
  if (!row || !next) return;
  nativeEvent.preventDefault();
  const field = next.querySelectorAll('input')[[...row.querySelectorAll('input')].indexOf(target)];
  // By then the entry has been checked.
  queueMicrotask(() => {
    if (target.getAttribute('aria-invalid') !== 'true') field?.focus();
  });
}
