import { expose } from 'comlink';
import {
  type Preview,
  previewTables,
  type TableChoices,
  type TableFile,
} from '../src/formats/table/preview.ts';
import { isWorkbook } from '../src/formats/table/sources.ts';

const api = {
  async preview(files: readonly TableFile[], choices: TableChoices): Promise<Preview> {
    const hasWorkbook = files.some(({ bytes }) => isWorkbook(bytes));
    const library = hasWorkbook ? await import('../src/formats/workbook/sheets.ts') : undefined;
    return previewTables(files, choices, library?.workbookSheets);
  },
};

export type TableApi = typeof api;

expose(api);
