import type { Format } from '../format.ts';
import { Warnings } from '../reading.ts';
import { decode } from '../text/decode.ts';
import { readTables } from './read.ts';
import { tablesIn } from './sheet.ts';
import { understandTable } from './table.ts';
import { writeCsv } from './write.ts';

export const csv: Format = {
  label: 'CSV table',
  listedAs: 'CSV',
  extensions: ['csv'],
  recognises: ({ isArcHeader }) => isArcHeader === true,
  read(text, options) {
    const { nodes, decimalMark } = options;
    const texts = nodes === undefined ? tablesIn(text) : [text, decode(nodes, new Warnings())];
    const tables = texts.map((each) => understandTable(each, { decimalMark }));
    return readTables(tables, options);
  },
  writers: { network: writeCsv },
};
