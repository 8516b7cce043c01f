import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Network, parse, type ParseOptions, solve } from '../../../src/index.ts';
import { validateProblem } from '../../../src/model/validate.ts';
import { file, refusal } from '../samples.ts';

// Two mills serve three towns. With supplies of 40 and 60 the best plan costs 450. With at most 50
// and 80, each town gets its cheapest mill: 30 · 4 + 45 · 3 + 25 · 7 = 430.
const TOWNS = 'East,West,Port';
const COSTS = 'North,4,6,9 / South,5,3,7';
const MATRIX = `,${TOWNS},Supply / North,4,6,9,50 / South,5,3,7,80 / Demand,30,45,25,`;
const LANES =
  'North,East,4 / North,West,6 / North,Port,9 / South,East,5 / South,West,3 / South,Port,7';
const ROUTES = `From,To,Cost / ${LANES}`;
const SITES = 'Site,Supply,Demand / North,40, / South,60, / East,,30 / West,,45 / Port,,25';
const PLANTS = 'Plant,Capacity / North,50 / South,80';
const CUSTOMERS = 'Customer,Demand / East,30 / West,45 / Port,25';
const SHIPPED = 'North,30,0,0 / South,0,45,25';
const stacked = (...tables: string[]) => tables.join(' /  / ');
const lanesWith = (heading: string, cells: string) =>
  `From,To,Cost,${heading} / ${LANES.split(' / ')
    .map((lane, at) => `${lane},${cells.split(' ')[at]}`)
    .join(' / ')}`;

function outcome(text: string, options?: ParseOptions) {
  const { problem, warnings } = parse(file(text), options);
  const { objective, status } = solve(problem);
  const serious = warnings.filter((each) => each.serious).map(({ message }) => message);
  return { optimum: objective ?? status, serious: serious.join('\n') };
}

describe('gives the right plan, and no serious warning, for', () => {
  it.each([
    ['a matrix', MATRIX, 430],
    [
      'a matrix under a title, with notes',
      `Freight plan 2025,,,, / Prepared by the depot,,,, / ,,,, / ${MATRIX} / ,,,, / Note: rates exclude tax,,,,`,
      430,
    ],
    ['a matrix away from the corner', `,,,,,, / ${MATRIX.replace(/^| \/ /g, '$&,,')}`, 430],
    [
      'a transposed matrix',
      ',North,South,Demand / East,4,5,30 / West,6,3,45 / Port,9,7,25 / Capacity,50,80,',
      430,
    ],
    [
      'margins at the top and on the left',
      `,Supply,${TOWNS} / Demand,,30,45,25 / North,50,4,6,9 / South,80,5,3,7`,
      430,
    ],
    [
      'margins set off by empty cells',
      `From \\ To,${TOWNS},,Available / North,4,6,9,,50 / South,5,3,7,,80 / ,,,,, / Required,30,45,25,,`,
      430,
    ],
    [
      'totals beside the margins',
      `,${TOWNS},Total,Supply / North,4,6,9,19,50 / South,5,3,7,15,80 / Total,9,9,16,34, / Demand,30,45,25,,130`,
      430,
    ],
    [
      'currency and units in the cells',
      `,${TOWNS},Supply / North,€4.00,€6.00,€9.00,50 t / South,€5.00,€3.00,€7.00,80 t / Demand,30 t,45 t,25 t,`,
      430,
    ],
    [
      'German words and decimal commas',
      'Kosten;Ost;West;Hafen;Angebot / Nord;4,00;6,00;9,00;5.000 / Süd;5,00;3,00;7,50;8.000 / Bedarf;3.000;4.500;2.500;',
      44250,
    ],
    [
      'French words, with spaces in the numbers',
      'Coût (€/t)\tEst\tOuest\tPort\tOffre / Nord\t4,0\t6\t9\t5 000 / Sud\t5\t3\t7\t8 000 / Demande\t3 000\t4 500\t2 500\t',
      43000,
    ],
    ...['-', 'n/a', '', 'M', 'x'].map(
      (cell) =>
        [
          `"${cell}" for a missing route`,
          MATRIX.replace('North,4', `North,${cell}`).replace('80', '100'),
          460,
        ] as const,
    ),
    ['sites named by letters', ',U,V,B,Supply / X,4,6,9,50 / Y,5,3,7,80 / Demand,30,45,25,', 430],
    [
      'sites named after their part',
      ',Demand 1,Demand 2,Demand 3,Supply / Supply 1,4,6,9,50 / Supply 2,5,3,7,80 / Demand,30,45,25,',
      430,
    ],
    [
      'rows and columns numbered alike',
      ',1,2,3,Supply / 1,4,6,9,50 / 2,5,3,7,80 / Demand,30,45,25,',
      430,
    ],
    ['a town that is a source and a destination', MATRIX.replace('East', 'North'), 430],
    ['an unlimited supply', MATRIX.replace('80', 'unlimited'), 430],
    [
      'a production cost beside the matrix',
      `Cost,${TOWNS},Supply,Production cost / North,4,6,9,50,1 / South,5,3,7,80,1 / Demand,30,45,25,,`,
      530,
    ],
    ['a matrix with two lists', stacked(PLANTS, CUSTOMERS, `Unit cost,${TOWNS} / ${COSTS}`), 430],
    [
      'a transposed matrix with two lists',
      stacked(',North,South / East,4,5 / West,6,3 / Port,9,7', PLANTS, CUSTOMERS),
      430,
    ],
    [
      'lists that run across',
      stacked(
        `,${TOWNS} / ${COSTS}`,
        'Plant,North,South / Capacity,50,80',
        `Customer,${TOWNS} / Demand,30,45,25`,
      ),
      430,
    ],
    [
      'lists with a title and no header',
      stacked('Supply, / North,40 / South,60', 'Demand, / East,30 / West,45 / Port,25', ROUTES),
      450,
    ],
    [
      'a matrix of limits',
      stacked(MATRIX, `Capacity,${TOWNS} / North,99,99,99 / South,99,40,99`),
      445,
    ],
    [
      'two matrices side by side',
      `Cost,${TOWNS},Supply,,CO2,${TOWNS} / North,4,6,9,50,,North,1,1,2 / South,5,3,7,80,,South,2,1,1 / Demand,30,45,25,,,,,,`,
      430,
    ],
    [
      'two matrices with no row between',
      `${MATRIX} / CO2,${TOWNS} / North,1,1,2 / South,2,1,1`,
      430,
    ],
    [
      'a matrix for each mode',
      stacked(`Road cost / ${MATRIX}`, `Rail cost / ,${TOWNS} / North,3,-,- / South,-,-,8`),
      400,
    ],
    [
      'a matrix for each stage',
      stacked(
        'Cost,Hub A,Hub B,Supply / North,1,2,50 / South,3,1,80',
        `Cost,${TOWNS},Throughput / Hub A,2,5,5,100 / Hub B,4,1,2,100 / Demand,30,45,25,`,
      ),
      255,
    ],
    [
      'Solver’s layout, with its signs',
      stacked(
        `Unit costs / ,${TOWNS} / ${COSTS}`,
        `Shipments / ,${TOWNS},Total shipped,,Capacity / North,30,0,0,30,<=,50 / South,0,45,25,70,<=,80 / Total received,30,45,25 / ,>=,>=,>= / Demand,30,45,25`,
        'Total cost,430',
      ),
      430,
    ],
    [
      'a tableau whose merged cells have come apart',
      ',,Destination,,,Supply / ,,East,West,Port, / Source,North,4,6,9,50 / ,South,5,3,7,80 / Demand,,30,45,25,',
      430,
    ],
    ['a matrix under a general title', `Supply chain plan / ${MATRIX}`, 430],
    [
      'one column for supplies and demands',
      stacked(
        'Site,Type,Supply/Demand / North,Plant,50 / South,Plant,80 / East,Store,30 / West,Store,45 / Port,Store,25',
        ROUTES,
      ),
      430,
    ],
    [
      'a site’s cost that only its unit tells',
      stacked('Plant,Capacity,Production (€/t) / North,50,1 / South,80,1', CUSTOMERS, ROUTES),
      530,
    ],
    ['three lists', stacked(PLANTS, CUSTOMERS, ROUTES), 430],
    ['lists with nothing between them', `${PLANTS} / ${CUSTOMERS} / ${ROUTES}`, 430],
    [
      'lists that touch side by side',
      stacked(
        'Plant,Supply,Customer,Demand / North,40,East,30 / South,60,West,45 / ,,Port,25',
        ROUTES,
      ),
      450,
    ],
    [
      'lists that start on different rows',
      'From,To,Cost,,,, / North,East,4,,Site,Supply,Demand / North,West,6,,North,40, / North,Port,9,,South,60, / South,East,5,,East,,30 / South,West,3,,West,,45 / South,Port,7,,Port,,25',
      450,
    ],
    ['rows of totals', stacked(`${SITES} / Total,100,100`, `${ROUTES} / ,,34`), 450],
    [
      'an empty row after each, and an empty column',
      stacked(SITES, ROUTES.replace(/,(?=\d|Cost)/g, ',,')).replaceAll(' / ', ' / ,,, / '),
      450,
    ],
    [
      'subheadings',
      stacked(
        'Site,Supply,Demand / Mills,, / North,40, / South,60, / ,, / Towns,, / East,,30 / West,,45 / Port,,25',
        ROUTES,
      ),
      450,
    ],
    [
      'rows of units',
      stacked(SITES.replace(' / ', ' / ,t,t / '), ROUTES.replace(' / ', ' / ,,€/t / ')),
      450,
    ],
    [
      'a flat list',
      'Customer,Factory,Demand,Capacity,Freight / East,North,30,20,4 / West,North,45,20,6 / Port,North,25,20,9 / East,South,30,80,5 / West,South,45,80,3 / Port,South,25,80,7',
      440,
    ],
    [
      'a flat list that gives each figure once',
      'From,To,Supply,Demand,Cost / North,East,40,30,4 / North,West,,45,6 / North,Port,,25,9 / South,East,60,,5 / South,West,,,3 / South,Port,,,7',
      450,
    ],
    [
      'types and quantities',
      stacked(
        'Name,Kind,Tonnes / North,Factory,50 / South,Factory,80 / East,Shop,30 / West,Shop,45 / Port,Shop,25',
        ROUTES,
      ),
      430,
    ],
    [
      'sites with a code that the routes do not use',
      stacked(
        'ID,Name,Supply / 7,North,40 / 8,South,60 / 9,East,-30 / 10,West,-45 / 11,Port,-25',
        ROUTES,
      ),
      450,
    ],
    [
      'inbound and outbound routes',
      stacked(
        PLANTS,
        'Depot,Capacity,Handling cost / Hub,100,1',
        CUSTOMERS,
        'Plant,Depot,Inbound cost / North,Hub,1 / South,Hub,2',
        'Depot,Customer,Outbound cost / Hub,East,1 / Hub,West,2 / Hub,Port,3',
      ),
      445,
    ],
    [
      'capacities in a list of their own',
      stacked(PLANTS, CUSTOMERS, ROUTES, 'From,To,Max load / South,West,40'),
      445,
    ],
    [
      'a list of closed routes',
      stacked(PLANTS, CUSTOMERS, ROUTES, 'Closed routes / From,To / South,Port'),
      485,
    ],
    [
      'a column that opens routes',
      stacked(PLANTS, CUSTOMERS, lanesWith('Available?', 'Y Y Y Y Y N')),
      485,
    ],
    [
      'a column that closes routes',
      stacked(PLANTS, CUSTOMERS, lanesWith('Closed', '    no yes')),
      485,
    ],
    ['last year’s shipments', stacked(SITES, lanesWith('Shipped', '30 0 10 0 45 15')), 450],
    [
      'a closed plant',
      stacked('Plant,Capacity,Status / North,50,Closed / South,100,Open', CUSTOMERS, ROUTES),
      460,
    ],
    [
      'a town with a supply of its own',
      stacked(
        'Site,Supply at most,Demand / North,50, / South,80, / East,10,30 / West,,45 / Port,,25',
        ROUTES,
      ),
      390,
    ],
    [
      'costs by product',
      stacked(
        'Site,Product,Supply,Demand / North,Oats,5, / North,Rye,2, / East,Oats,,5 / East,Rye,,2',
        'From,To,Product,Cost / North,East,Oats,3 / North,East,Rye,10',
      ),
      35,
    ],
    ['workers to spare', 'Worker,Paint,Weld / Ada,4,2 / Bo,3,8 / Cy,5,9', 5],
    [
      'an assignment as a list',
      'Worker,Task,Hours / Ada,Paint,4 / Ada,Weld,2 / Bo,Paint,3 / Bo,Weld,8',
      5,
    ],
    [
      'a name that starts with a quotation',
      stacked(SITES, ROUTES).replaceAll('North', '"Old" mill').replaceAll(',', '\t'),
      450,
    ],
  ])('%s', (_, text, optimum) => expect(outcome(text)).toEqual({ optimum, serious: '' }));
});

describe('a matrix of shipments is no objective', () => {
  it.each([
    ['by its title', `Shipments,${TOWNS} / North,1,2,3 / South,4,5,6`],
    ['by its sums', `,${TOWNS} / ${SHIPPED}`],
    ['by its sums, whatever its title', `Distance,${TOWNS} / ${SHIPPED}`],
    ['by being empty', `Table 2,${TOWNS} / North,0,0,0 / South,0,0,0`],
    [
      'with margins of its own',
      `Plan,${TOWNS},Supply / North,30,0,0,30 / South,0,45,25,70 / Demand,30,45,25,`,
    ],
  ])('%s', (_, shipments) => {
    for (const text of [stacked(MATRIX, shipments), stacked(shipments, MATRIX)]) {
      expect((parse(file(text)).problem as Network).objectives).toHaveLength(1);
      expect(outcome(text).optimum).toBe(430);
    }
  });
});

it.each([
  [
    stacked(SITES, ROUTES, 'Truck,Payload,Fee / Small,8,90 / Large,24,200'),
    /A16:C18 that start with "Truck" were not used/,
  ],
  [stacked(MATRIX, 'Truck capacity,24'), /"Truck capacity" were not used/],
  [
    stacked(SITES.replace('Demand', 'Demand,Fixed cost').replace('40,', '40,,900'), ROUTES),
    /"Fixed cost" was left out/,
  ],
  [stacked(SITES, lanesWith('Refrigerated', 'yes no yes no no no')), /"Refrigerated" was left out/],
  [stacked(SITES, lanesWith('Status', 'Open Open Maybe Open Open Open')), /"Status" was left out/],
  [stacked(SITES, lanesWith('Quantity', '1 2 3 4 5 6')), /"Quantity" was left out/],
  [
    stacked(SITES, lanesWith('Handling cost', '1 1 1 1 1 1')),
    /are two objectives, and are not added up/,
  ],
  [stacked(SITES, ROUTES.replace('Cost', 'Cost (€/km)')), /counted for each unit of flow/],
  [
    stacked(SITES.replace('Supply,Demand', 'Supply (t),Demand (kg)'), ROUTES),
    /Nothing was converted/,
  ],
  [stacked(SITES, ROUTES.replace('Cost', 'Margin')), /use --maximise 1/],
  [stacked(SITES, `${ROUTES} / North,Quay,1`), /"Quay" has no way out/],
  [
    stacked(SITES, ROUTES.replace('South,West', 'South,Wesst')),
    /"Wesst" \(no way out\) and "West" look like one place/,
  ],
  [stacked(SITES, ROUTES, 'From,To / South,Port'), /gives nothing but the ends/],
  [`${MATRIX} / Penalty,9,9,9,`, /"Penalty" was left out/],
  [
    stacked(SITES, lanesWith('Cost', '1 1 1 1 1 1').replace('Cost', 'Week')),
    /"Week" comes before "Cost"/,
  ],
  [MATRIX.replace('50', ''), /"North" has no way in/],
  [
    stacked('Node,Supply / A,1 / C,-1', ',A,B,C / A,0,5,0 / B,0,0,2 / C,0,0,0'),
    /Each 0 in this matrix/,
  ],
  ['Name,Age,Height / Ada,31,170 / Bo,45,182', /read as an assignment/],
])('warns seriously of %j', (text, warning) => expect(outcome(text).serious).toMatch(warning));

it.each([
  [
    stacked(MATRIX, `Table 2,${TOWNS} / North,1,2,3 / South,4,5,6`),
    /^7: Nothing says what this matrix holds/,
  ],
  [MATRIX.replace('Supply', 'Podaż').replace('Demand', 'Popyt'), /may be demands and supplies/],
  [
    MATRIX.replace('Supply', 'Total').replace('Demand', 'Total'),
    /No supplies or demands were found/,
  ],
  [`,${TOWNS},Supply / North,4,6,9,50 / South,5,3,7,80`, /No demands were found/],
  [';30;45;25 / 50;4;6;9 / 80;5;3;7', /Nothing says what the cells A1:D3 are/],
  [',A,B,C / A,0,5,2 / B,5,0,2 / C,2,2,0', /No supplies or demands were found/],
  [MATRIX.replace('South,5', 'South,ask'), /^3: "ask" in this matrix is not a number/],
  [MATRIX.replace('50', '50 t').replace('80', '80 kg'), /^3: This figure is in "kg"/],
  [
    stacked(`${PLANTS.replace('Plant', 'Site')} / East,30 / West,45 / Port,25`, ROUTES),
    /^4: .*No site has a demand/,
  ],
  [MATRIX.replace('South', 'North'), /^3: .*"North"/],
  [
    stacked(MATRIX, `CO2,${TOWNS} / North,1,,3 / South,4,5,6`),
    /"North" to "West" has no figure for "CO2"/,
  ],
  [
    stacked(SITES, ROUTES, `Next year / From,To,Cost (€) / North,East,5`),
    /Another table gives this route another figure/,
  ],
  [
    stacked(SITES, lanesWith('CO2', '1 n/a 3 4 5 6')),
    /^10: "CO2" is "n\/a", on a route that has a figure/,
  ],
  [
    'Plant,Customer,Plant capacity,Demand,Cost / North,East,50,30,4 / North,West,55,45,6',
    /^3: "North" has 55 here/,
  ],
  [
    stacked('Site,Product,Supply / North,Oats,5 / South,Rye,2 / East,,-7', ROUTES),
    /^4: .*does not say which one/,
  ],
  [
    stacked('Site,Min demand,Max demand / East,5,9', PLANTS, ROUTES),
    /"East" has figures under both/,
  ],
])('refuses %j, and names the cause', (text, cause) => expect(refusal(file(text))).toMatch(cause));

it('maximises the objectives that it is told to, and no others', () => {
  const text = stacked(SITES, ROUTES.replace('Cost', 'Profit'));
  expect(outcome(text, { maximise: [0] })).toEqual({ optimum: 580, serious: '' });
  expect(outcome(text.replace('Profit', 'Profit [min]'))).toEqual({ optimum: 450, serious: '' });
  expect(refusal(file(text), { maximise: [1] })).toMatch(/the table has 1 objective/);
  expect(refusal('p min 1 0', { maximise: [0] })).toMatch(/Only a table/);
});

it('keeps modes, identifiers, units and places', () => {
  const sites = 'Site,Lat,Lon,Supply / North,54.9° N,1.6° W,4 / East,52,1,-4';
  const routes = 'Route,From,To,Mode,Cost / R1,North,East,Road,2 €/t / R2,North,East,Rail,3 €/t';
  expect(parse(file(stacked(sites, routes))).problem).toMatchObject({
    arcIds: ['R1', 'R2'],
    arcModes: ['Road', 'Rail'],
    coordinates: Float64Array.of(54.9, -1.6, 52, 1),
    objectives: [{ unit: '€/t' }],
    flowUnit: 't',
  });
});

it.each([
  stacked(MATRIX, `CO2,${TOWNS} / ${COSTS}`, `Capacity,${TOWNS} / ${SHIPPED}`),
  stacked(PLANTS, CUSTOMERS, lanesWith('Two-way', 'yes no no yes no no')),
  stacked(
    'Site,Product,Supply,Throughput / North,Oats,5,9 / East,Oats,-5, / East,Rye,0,',
    lanesWith('Product', 'Oats Rye  Oats Rye '),
  ),
  'Worker,1,2 / 1,4,2 / 2,3,8 / 3,5,9',
])('a mutated layout gives a sound model or a located error: %#', (text) => {
  const cells = file(text).split(/([,\n])/);
  const piece = fc.constantFrom(
    '',
    '\n\n',
    '-1',
    '0',
    'inf',
    'n/a',
    '<=',
    'Total',
    'From',
    'To',
    ...cells,
  );
  const edits = fc.array(fc.tuple(fc.nat(cells.length - 1), piece), { minLength: 1, maxLength: 4 });
  const holds = fc.property(edits, (changes) => {
    const mutated = changes.reduce((all, [at, cell]) => all.with(at, cell), cells).join('');
    const error = refusal(mutated);
    if (error === 'accepted') validateProblem(parse(mutated).problem);
    else expect(error).toMatch(/^(\d+: |undefined: This is)/);
  });
  fc.assert(holds, { seed: 6, numRuns: 60 });
});
