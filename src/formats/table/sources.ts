import type { Warnings } from '../reading.ts';
import { decode } from '../text/decode.ts';
import type { Sheet } from './grid/sheet.ts';
import { sheetsOfText } from './header.ts';

/** The sheets of one file, not yet numbered among those of others. */
export type SheetsOfFile = Omit<Sheet, 'index'>[];

/** The name of a text that was given as the table of nodes. */
export const NODES_SHEET = 'nodes';

export function textSheets(
  input: Uint8Array | string,
  name: string,
  warnings: Warnings,
): SheetsOfFile {
  return sheetsOfText(decode(input, warnings)).map((sheet) => ({ ...sheet, name }));
}

/** By how it begins, and without the library that reads it. */
export function isWorkbook(input: Uint8Array | string): input is Uint8Array {
  if (typeof input === 'string' || String.fromCharCode(...input.subarray(0, 4)) !== 'PK\x03\x04')
    return false;
  // An archive lists its parts at its end.
  return /xl\/workbook\.xml/i.test(new TextDecoder('latin1').decode(input.subarray(-(1 << 20))));
}
