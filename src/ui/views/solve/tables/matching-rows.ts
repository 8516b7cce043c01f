import { indicesWhere } from '../../../../graph/digraph.ts';
import type { TableColumn } from '../../../kit/VirtualTable.tsx';

export interface RowFilter {
  readonly label: string;
  readonly test: (row: number) => boolean;
}

/** The rows that pass the filter, and have every word of the search in their texts. Undefined: all. */
export function matchingRows(
  count: number,
  columns: readonly TableColumn[],
  search: string,
  filter?: RowFilter,
): Int32Array | undefined {
  const words = plain(search)
    .split(/\s+|->|→/)
    .filter(Boolean);
  if (words.length === 0 && !filter) return undefined;
  const texts = columns.filter(({ text }) => text).map(({ cell, value }) => cell ?? value);
  return indicesWhere(count, (row) => {
    if (filter && !filter.test(row)) return false;
    const text = words.length > 0 ? plain(texts.map((of) => of(row)).join(' ')) : '';
    return words.every((word) => text.includes(word));
  });
}

/** So that "malmo" finds "Malmö". */
function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
