import type { Format } from '../format.ts';
import { Warnings } from '../reading.ts';
import { readSheets } from './read.ts';
import { NODES_SHEET, textSheets } from './sources.ts';
import { writeCsv } from './write.ts';

export const csv: Format = {
  label: 'CSV table',
  listedAs: 'CSV',
  extensions: ['csv'],
  recognises: ({ isArcHeader }) => isArcHeader === true,
  read(text, options) {
    const { nodes } = options;
    const ofNodes = nodes === undefined ? [] : textSheets(nodes, NODES_SHEET, new Warnings());
    return readSheets([...textSheets(text, '', new Warnings()), ...ofNodes], options);
  },
  writers: { network: writeCsv, multicommodity: writeCsv },
};
