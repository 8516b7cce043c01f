import { expect, it } from 'vitest';
import { previewTables, type TableChoices } from '../../../src/formats/table/preview.ts';
import { solve } from '../../../src/index.ts';
import { marksOf } from '../../support/marks.ts';
import { file } from '../samples.ts';

function preview(texts: string | string[], marks = '', choices: Partial<TableChoices> = {}) {
  const files = [texts]
    .flat()
    .map((text) => ({ name: 'plan.csv', bytes: Buffer.from(file(text)) }));
  return previewTables(files, { marks: marksOf(marks), merges: [], senses: new Map(), ...choices });
}

function optimum(...what: Parameters<typeof preview>) {
  const { outcome } = preview(...what);
  return 'problem' in outcome ? solve(outcome.problem).objective : outcome.message;
}

const MATRIX = ',East,West,Port,Supply / North,4,6,9,50 / South,5,3,7,80 / Demand,30,45,25,';
const ROUTES = 'From,To,Cost / North,East,4 / North,West,6 / South,East,5 / South,West,3';
const SITES = 'Site,Supply / North,40 / South,35 / East,-30 / West,-45';

it.each([
  [
    'a matrix without labels',
    ';30;45;25 / 50;4;6;9 / 80;5;3;7',
    'B2:D3 min, A2:A3 supply, B1:D1 demand',
    430,
  ],
  [
    'the same, in another order',
    ';30;45;25 / 50;4;6;9 / 80;5;3;7',
    'B1:D1 demand, A2:A3 supply, B2:D3 min',
    430,
  ],
  [
    'the same, transposed',
    ';50;80 / 30;4;5 / 45;6;3 / 25;9;7',
    'B2:C4 min, A2:A4 demand, B1:C1 supply',
    430,
  ],
  [
    'amounts outside the labels',
    ',,30,45,25 / ,,East,West,Port / 50,North,4,6,9 / 80,South,5,3,7',
    'A3:A4 supply, C1:E1 demand',
    430,
  ],
  [
    'margins in an unknown language',
    MATRIX.replace('Supply', 'Podaż').replace('Demand', 'Popyt'),
    'B2:D3 min, E2:E3 supply, B4:D4 demand',
    430,
  ],
  [
    'the same, selected with their labels',
    MATRIX.replace('Supply', 'Podaż').replace('Demand', 'Popyt'),
    'E1:E3 supply, A4:D4 demand, A1:D3 min',
    430,
  ],
  [
    'margins called Total',
    MATRIX.replace('Supply', 'Total').replace('Demand', 'Total'),
    'E1 supply, A4 demand',
    430,
  ],
  [
    'a second matrix, as limits',
    `${MATRIX} /  / ,East,West,Port / North,99,99,99 / South,99,40,99`,
    'B7:D8 capacity',
    445,
  ],
  [
    'a second matrix, left out',
    `${MATRIX} /  / ,East,West,Port / North,99,99,99 / South,99,40,99`,
    'A6:D8 dismissed',
    430,
  ],
  [
    'one column of supplies and demands',
    `Miejsce,Ilość / North,40 / South,35 / East,30 / West,45 /  / ${ROUTES}`,
    'B2:B3 supply, B4:B5 demand',
    285,
  ],
  [
    'lists without any heading',
    'North,East,4 / North,West,6 / South,East,5 / South,West,3 /  / North,40, / South,35, /  / East,30, / West,45,',
    'C1:C4 min, B6:B7 supply, B9:B10 demand',
    285,
  ],
  ['a route that is left out', `${SITES} /  / ${ROUTES}`, 'A8:C8 dismissed', 405],
])('reads %s once it is marked', (_, text, marks, expected) =>
  expect(optimum(text, marks)).toBe(expected),
);

it('shows how each cell was used, and which were not', () => {
  const [{ uses, unused }] = preview(`${MATRIX} /  / Truck,Fee / Small,90 / Large,200`).sheets;
  expect(uses).toContainEqual(
    expect.objectContaining({ role: 'min', area: marksOf('B2:D3 min')[0].area }),
  );
  expect(uses).toContainEqual(
    expect.objectContaining({ role: 'demand', area: marksOf('B4:D4 min')[0].area }),
  );
  expect(unused).toEqual([marksOf('A6:B8 min')[0].area]);
});

it('points to a faulty cell in its own table', () => {
  expect(preview([ROUTES, SITES.replace('35', 'lots')]).outcome).toMatchObject({
    area: { sheet: 1, top: 2, left: 1 },
  });
});

it('proposes From and To for two columns of names, and follows the choices made', () => {
  expect(preview('Here,There,Km / a,b,3').outcome).toMatchObject({
    problem: { name: 'plan', nodeNames: ['a', 'b'] },
  });
  expect(preview('Here,There,Km / a,b,3', 'A1 to, B1 from, C1 max').outcome).toMatchObject({
    problem: { nodeNames: ['b', 'a'], objectives: [{ name: 'Km', sense: 'max' }] },
  });
});

it('does not lose the first arc of a table without headings in silence', () => {
  expect(JSON.stringify(preview('Mill,Town,3 / Town,Port,4').outcome)).toContain(
    'Nothing says what the cells A1:C2 are',
  );
});

it('proposes to maximise profit and to leave a surplus, until the user says otherwise', () => {
  const texts = [ROUTES.replace('Cost', 'Profit'), SITES.replace('40', '90')];
  expect(optimum(texts)).toBe(420);
  expect(optimum(texts, '', { senses: new Map([['Profit', 'min']]) })).toBe(285);
  expect(optimum(texts, '', { supply: 'exact' })).toBe(null);
});

it('offers to merge names that look like one place', () => {
  const texts = [`${ROUTES} / North,Mere DC,1 / Mere depot,West,1`, SITES];
  const { outcome } = preview(texts);
  const merges = 'problem' in outcome ? outcome.lookalikes : [];
  expect(merges).toEqual([['Mere depot', 'Mere DC']]);
  expect([optimum(texts), optimum(texts, '', { merges })]).toEqual([285, 245]);
});
