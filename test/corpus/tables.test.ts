import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { previewTables } from '../../src/formats/table/preview.ts';
import { workbookSheets } from '../../src/formats/workbook/sheets.ts';
import { parse, type ParseOptions, type Problem, solve, write } from '../../src/index.ts';
import { refusal } from '../formats/samples.ts';
import { dataPath, expectedRows } from '../support/corpus.ts';
import { marksOf } from '../support/marks.ts';

/** The layouts that no rule tells, with what a user would mark. */
const MARKS: Record<string, string> = {
  'matrix-amounts-outside-labels.csv': 'A3:A4 supply, C1:E1 demand',
  'matrix-no-labels.csv': 'B2:D4 min, A2:A4 supply, B1:D1 demand',
};
const OPTIONS: Record<string, ParseOptions> = {
  '--supply at-most': { supply: 'at-most' },
  '--maximise 1': { maximise: [0] },
};

function inThePage(bytes: Uint8Array, marks = '', merges: [string, string][] = []) {
  const choices = { marks: marksOf(marks), merges, senses: new Map() };
  const { outcome } = previewTables([{ name: '', bytes }], choices, workbookSheets);
  if (!('problem' in outcome)) throw new Error(outcome.message);
  return outcome.problem;
}

describe.each(['planner-tables', 'public-tables'])('%s', (folder) => {
  it.each(expectedRows(folder))('$file', ({ file, options = '', status, objective }) => {
    const bytes = readFileSync(dataPath(folder, file));
    const proposed = inThePage(bytes, MARKS[file]);
    const problems: Problem[] = [proposed, parse(write(proposed, 'csv')).problem];
    if (MARKS[file]) expect(refusal(bytes)).toMatch(/Nothing says what the cells/);
    else problems.push(parse(bytes, OPTIONS[options]).problem);
    for (const problem of problems) {
      const solution = solve(problem);
      expect(solution.status).toBe(status);
      if (objective) expect(solution.objective).toBeCloseTo(Number(objective), 4);
    }
  });
});

it('names a depot that is spelt in two ways, and merges it', () => {
  const bytes = readFileSync(dataPath('planner-tables', 'depot-spelt-two-ways.csv'));
  expect(parse(bytes).warnings).toMatchObject([
    {
      serious: true,
      message: expect.stringMatching(/Hollin DC" \(no way out.*Hollin Depot" \(no way in/),
    },
  ]);
  expect(solve(inThePage(bytes, '', [['Hollin Depot', 'Hollin DC']])).objective).toBe(7250);
});
