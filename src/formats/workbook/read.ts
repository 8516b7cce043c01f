import type { FlowModel } from '../../model/sites.ts';
import type { ParseOptions } from '../format.ts';
import { type Reading, Warnings } from '../reading.ts';
import { readSheets } from '../table/read.ts';
import { isWorkbook, NODES_SHEET, type SheetsOfFile, textSheets } from '../table/sources.ts';
import { workbookSheets } from './sheets.ts';

/** Either the input or its table of nodes is a workbook. */
export function readWorkbook(
  input: Uint8Array | string,
  options: ParseOptions,
): Reading<FlowModel> {
  const sheetsOf = (file: Uint8Array | string, name: string): SheetsOfFile =>
    isWorkbook(file) ? workbookSheets(file) : textSheets(file, name, new Warnings());
  const ofNodes = options.nodes === undefined ? [] : sheetsOf(options.nodes, NODES_SHEET);
  return readSheets([...sheetsOf(input, ''), ...ofNodes], options);
}
