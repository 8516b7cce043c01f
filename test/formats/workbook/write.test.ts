import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { TEMPLATE } from '../../../src/formats/workbook/template.ts';
import { writeWorkbook } from '../../../src/formats/workbook/write.ts';
import { parse, solve } from '../../../src/index.ts';
import { planWorkbook } from '../../../src/state/saving/plan-workbook.ts';
import { cellsOf } from '../../support/workbook.ts';
import { exampleText, file } from '../samples.ts';

const bytesOf = async (blob: Promise<Blob>) => new Uint8Array(await (await blob).arrayBuffer());

function exported(text: string, kept: Parameters<typeof planWorkbook>[2] = []) {
  const { problem } = parse(text);
  const solution = solve(problem);
  return bytesOf(
    planWorkbook(
      problem,
      { name: 'Best', values: solution.primal!, optimum: { objective: 0, solution } },
      kept,
    ),
  );
}

const SITES = 'Site,Supply at most (t),Demand (t),Cost (€/t) / =Mill(),50,,1 / Town,,30,';
const PLAN = file(
  `${SITES} /  / Route,From,To,Mode,Capacity,Cost (€/t),CO2 (kg/t) / R1,=Mill(),Town,Road,20,2,9 / R2,=Mill(),Town,Rail,,5,1 / R3,=Mill(),Town,Air,,90,50`,
);

it('lists each route in use, each site’s totals, the kept plans and the sensitivity', async () => {
  const kept = {
    name: 'Green',
    note: 'By rail',
    objectives: [180, 30],
    outdated: false,
    valuesToday: Float64Array.of(0, 30, 0),
  };
  const sheets = cellsOf(await exported(PLAN, [kept]));
  expect(Object.keys(sheets)).toEqual(['Summary', 'Routes', 'Sites', 'Kept plans', 'Sensitivity']);
  expect(sheets.Summary).toContainEqual(['Cost', 120, '€', 'minimise']);
  expect(sheets.Routes.slice(1, 3)).toEqual([
    ['=Mill()', 'Town', 'R1', 'Road', 20, 20, 0, 2, 40, 9, 180],
    ['=Mill()', 'Town', 'R2', 'Rail', 10, null, null, 5, 50, 1, 10],
  ]);
  expect(sheets.Routes).toHaveLength(4);
  expect(sheets.Sites[1]).toEqual(['=Mill()', 50, null, 0, 30, 20, 30]);
  expect(sheets['Kept plans']).toContainEqual(['=Mill() → Town (R2, Rail)', 30]);
  expect(
    sheets.Sensitivity.find((row) => /^Capacity of .*Road/.test(String(row[0])))?.slice(1, 4),
  ).toEqual([20, 30, 3]);
});

it('writes no formula, whatever a name holds', async () => {
  const parts = Object.values(unzipSync(await exported(PLAN.replaceAll('Town', '<f>1</f>&\x01'))));
  expect(parts.map((part) => strFromU8(part)).join()).not.toMatch(/<f[ >]/);
});

it('prices the other objectives of a compromise', async () => {
  const plan = { name: 'Halfway', values: Float64Array.of(10, 20, 0) };
  const { Sensitivity } = cellsOf(await bytesOf(planWorkbook(parse(PLAN).problem, plan, [])));
  expect(Sensitivity[0][0]).toMatch(/CO2 no worse than 110\skg/);
  expect(Sensitivity.findLast((row) => row[0] === 'Limit on CO2')?.slice(1, 3)).toEqual([
    110, -0.375,
  ]);
  expect(Sensitivity.map((row) => row[0]).join('\n')).not.toMatch(/ of .* of /);
});

it('gives each product its rows', async () => {
  const sites = 'Site,Product,Supply / A,Oats,5 / A,Rye,2 / B,Oats,-5 / B,Rye,-2';
  const { Routes } = cellsOf(
    await exported(file(`${sites} /  / From,To,Capacity,Cost / A,B,10,3`)),
  );
  expect(Routes[2]).toEqual(['A', 'B', 'Rye', 2, 10, 3, 3, 6]);
});

it('lists the variables and constraints of a linear program', async () => {
  const text = file('Maximize / p: 3 x + y / Subject To / wood: x + y <= 4 / paint: x <= 9 / End');
  const { Variables, Constraints } = cellsOf(await exported(text));
  expect(Variables[1]).toEqual(['x', 4, 0, null, 3]);
  expect(Constraints[2]).toEqual(['paint', 4, null, 9, 5]);
});

it.each(['max-flow.max', 'assignment.asn', 'commodities.mcfmin'])('exports %s', async (example) => {
  expect(cellsOf(await exported(exampleText(example))).Routes.length).toBeGreaterThan(3);
});

it('offers a template that opens as it is, with no serious warning', async () => {
  const { problem, warnings } = parse(await bytesOf(writeWorkbook(TEMPLATE)));
  expect(warnings.filter(({ serious }) => serious)).toEqual([]);
  expect(Object.keys(problem)).toEqual(
    expect.arrayContaining([
      'atMost',
      'throughput',
      'coordinates',
      'arcModes',
      'arcStatus',
      'wayBack',
    ]),
  );
  expect(solve(problem).status).toBe('optimal');
});
