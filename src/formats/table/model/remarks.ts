import { Warnings } from '../../reading.ts';
import { type Area, type CellRemark, remarkOn, type SheetView } from '../grid/sheet.ts';

/** Warnings about cells. */
export class Remarks extends Warnings {
  about(kind: string, view: SheetView, area: Area, message: string, serious = false): void {
    this.add(kind, remarkOn(view.sheet, area, message, serious));
  }

  override list(): CellRemark[] {
    return super.list();
  }
}
