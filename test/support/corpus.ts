import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tsvParse } from 'd3-dsv';

const root = resolve(
  process.env.CENTRAL_PATH_DATA ?? join(import.meta.dirname, '../../../shared/data'),
);

export const hasData = existsSync(root);

export function dataPath(...parts: string[]) {
  if (!hasData) throw new Error(`No test data at ${root}: set CENTRAL_PATH_DATA.`);
  return join(root, ...parts);
}

export function readTable(...parts: string[]) {
  return [...tsvParse(readFileSync(dataPath(...parts), 'utf8'))];
}

/** The rows of a folder's expected.tsv. */
export function expectedRows(folder: string) {
  return readTable(folder, 'expected.tsv');
}
