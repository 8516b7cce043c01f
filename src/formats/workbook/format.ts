import type { Format } from '../format.ts';

/** Its reader is not here, so that the page loads that library only for a workbook. */
export const xlsx: Format = { label: 'Excel workbook', listedAs: 'Excel', extensions: ['xlsx'] };
