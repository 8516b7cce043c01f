import { expose } from 'comlink';
import { TEMPLATE } from '../src/formats/workbook/template.ts';
import { writeWorkbook } from '../src/formats/workbook/write.ts';
import { planWorkbook } from '../src/state/saving/plan-workbook.ts';

const api = { planWorkbook, template: (): Promise<Blob> => writeWorkbook(TEMPLATE) };

export type WorkbookApi = typeof api;

expose(api);
