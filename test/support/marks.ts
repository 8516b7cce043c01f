import { areaAt } from '../../src/formats/table/grid/sheet.ts';
import type { CellMark } from '../../src/formats/table/layout/marks.ts';

/** Such as "B2:D3 min, E2:E3 supply", on the first sheet. */
export function marksOf(text: string): CellMark[] {
  return (text ? text.split(', ') : []).map((mark) => {
    const [address, role] = mark.split(' ');
    return { area: areaAt(address, 0)!, role: role as CellMark['role'] };
  });
}
