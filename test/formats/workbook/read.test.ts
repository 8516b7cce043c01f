import { utils } from '@e965/xlsx';
import { strToU8, unzipSync, zipSync } from 'fflate';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError, parse, solve } from '../../../src/index.ts';
import { validateProblem } from '../../../src/model/validate.ts';
import { workbook } from '../../support/workbook.ts';
import { file, refusal } from '../samples.ts';

const Sites = 'Site,Supply / North,40 / South,35 / East,-30 / West,-45';
const Routes = 'From,To,Cost / North,East,4 / North,West,6 / South,East,5 / South,West,3';
const MATRIX = ',East,West / North,4,6 / South,5,3';

const optimum = (bytes: Uint8Array) => solve(parse(bytes).problem).objective;
const serious = (bytes: Uint8Array) =>
  parse(bytes)
    .warnings.filter((each) => each.serious)
    .map(({ message }) => message)
    .join('\n');

it('reads several sheets, at once, as it reads their text', () => {
  const { problem, format, warnings } = parse(workbook({ Routes, Sites }));
  expect({ problem, warnings }).toEqual({
    problem: parse(file(`${Sites} /  / ${Routes}`)).problem,
    warnings: [],
  });
  expect(format).toBe('xlsx');
  expect(parse(file(Routes), { nodes: workbook({ Sites }) }).problem).toEqual(problem);
});

it('knows matrices by the names of their sheets', () => {
  const bytes = workbook({
    Costs: MATRIX,
    CO2: MATRIX,
    Capacities: ',East,West / North,99,99 / South,99,30',
    Shipments: MATRIX,
    Sites,
  });
  expect(parse(bytes).problem).toMatchObject({ objectives: [{ name: 'Costs' }, { name: 'CO2' }] });
  expect(optimum(bytes)).toBe(305);
});

it('takes sheets called Road and Rail for two modes', () => {
  const bytes = workbook({ Sites, Road: Routes, Rail: 'From,To,Cost / North,East,3' });
  expect(parse(bytes).problem).toMatchObject({
    arcModes: ['Road', 'Road', 'Road', 'Road', 'Rail'],
  });
  expect(optimum(bytes)).toBe(255);
});

it('takes the values that formulas had, without the noise in their last digits', () => {
  const bytes = workbook({
    Sites,
    Routes: Routes.replace('East,4', 'East,=A9*2→4.000000000000001'),
  });
  expect(optimum(bytes)).toBe(285);
});

it('fills a merged cell down', () => {
  const merged = workbook(
    { Sites, Routes: Routes.replace('North,West', ',West').replace('South,West', ',West') },
    ({ Sheets }) => {
      Sheets.Routes['!merges'] = [1, 3].map((r) => ({ s: { r, c: 0 }, e: { r: r + 1, c: 0 } }));
    },
  );
  expect(optimum(merged)).toBe(285);
});

it('reads a textbook’s tableau, with its merged headings', () => {
  const Plan =
    ',,Destination,,Supply / ,,A,B / Source,North,4,6,50 / ,South,5,3,80 / Demand,,30,45';
  const bytes = workbook({ Plan }, ({ Sheets }) => {
    Sheets.Plan['!merges'] = ['C1:D1', 'E1:E2', 'A3:A4', 'A5:B5'].map(utils.decode_range);
  });
  expect([optimum(bytes), serious(bytes)]).toEqual([255, '']);
});

it('leaves out the cells that Solver changes, whatever they are called', () => {
  const bytes = workbook(
    { Model: `Cost${MATRIX} /  / Distance,East,West / North,1,2 / South,3,4`, Sites },
    (book) => {
      book.Workbook = { Names: [{ Name: 'solver_adj', Sheet: 0, Ref: 'Model!$B$6:$C$7' }] };
    },
  );
  expect(parse(bytes).problem).toHaveProperty('objectives.length', 1);
});

it('does not read a hidden sheet, and says so', () => {
  const hiding = (sheets: Record<string, string>) =>
    workbook(
      sheets,
      (book) =>
        (book.Workbook = {
          Sheets: book.SheetNames.map((name) => ({ Hidden: name === 'Old' ? 1 : 0 })),
        }),
    );
  const stale = hiding({ Sites, Routes, Old: Routes.replace('4', '1') });
  expect([optimum(stale), serious(stale)]).toEqual([285, expect.stringMatching(/^Old!.*hidden/)]);
  expect(refusal(hiding({ Sites, Old: Routes }))).toMatch(/Old!A1:C5: .*This sheet is hidden/);
});

it('says that hidden rows were read', () => {
  const bytes = workbook(
    { Sites, Routes },
    ({ Sheets }) => (Sheets.Routes['!rows'] = [{}, {}, { hidden: true }]),
  );
  expect(serious(bytes)).toMatch(/^Routes!A3: Rows that are hidden/);
});

it.each([
  [{ t: 'e', v: 0x2a }, /Routes!C2: "#N\/A" under "Cost" is not a number/],
  [{ t: 'n', v: 45778, z: 'd-mmm' }, /Routes!C2: "1 May 2025" under "Cost" is not a number/],
  [{ t: 'n', f: 'A9*2' }, /Routes!C2: This formula was saved without its value/],
  [{ t: 's', v: '1,500' }, /Routes!C2: In "1,500", the mark could/],
])('names the sheet and the cell of %j', (cell, cause) => {
  expect(refusal(workbook({ Sites, Routes }, ({ Sheets }) => (Sheets.Routes.C2 = cell)))).toMatch(
    cause,
  );
});

it('refuses a workbook that would unpack past the limit, without unpacking it', () => {
  const bytes = workbook({ Sites, Routes });
  const entry = Buffer.from(bytes).lastIndexOf('xl/worksheets/sheet1.xml') - 46;
  new DataView(bytes.buffer).setUint32(entry + 24, 60e6, true);
  expect(refusal(bytes)).toMatch(/more than 50 MB once unpacked/);
  new DataView(bytes.buffer).setUint32(entry + 24, 500, true);
  expect(refusal(bytes)).toMatch(/damaged/);
});

it('gives the same model or an error for a workbook whose bytes are damaged', () => {
  const bytes = workbook({ Sites, Routes });
  const holds = fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) => {
    const damaged = bytes.with(at, byte);
    if (refusal(damaged) === 'accepted')
      expect(parse(damaged).problem).toEqual(parse(bytes).problem);
  });
  fc.assert(holds, { seed: 6, numRuns: 60 });
});

it('gives a sound model or an error for a workbook whose sheet is mutated', () => {
  const parts = unzipSync(workbook({ Model: `${Sites} /  / Cost${MATRIX}` }));
  const name = 'xl/worksheets/sheet1.xml';
  const pieces = Buffer.from(parts[name])
    .toString()
    .split(/([<>"])/);
  const piece = fc.constantFrom(
    '',
    '"',
    '<',
    'XFD1048576',
    'A0',
    '-1',
    '1e999',
    's',
    'e',
    'b',
    ...pieces,
  );
  const holds = fc.property(fc.nat(pieces.length - 1), piece, (at, text) => {
    try {
      validateProblem(
        parse(zipSync({ ...parts, [name]: strToU8(pieces.with(at, text).join('')) })).problem,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(holds, { seed: 6, numRuns: 60 });
});
