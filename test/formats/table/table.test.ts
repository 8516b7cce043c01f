import { expect, it } from 'vitest';
import { csvText } from '../../../src/formats/csv-text.ts';
import { type Network, parse, type ParseOptions } from '../../../src/index.ts';
import { file, refusal, remarks } from '../samples.ts';

const read = (lines: string, options?: ParseOptions) =>
  parse(file(lines), options).problem as Network;
const HEADER = 'From,To,Supply,Capacity,Cost (€)';
const BODY = 'Mill,,1500,, / Town,,-1500,, / Mill,Town,,900,2.5 / Mill,Town,,,-4';
const CLEAN = `${HEADER} / ${BODY}`;
const ARCS = 'From,To,Capacity,Cost (€) / Mill,Town,900,2.5 / Mill,Town,,-4';

it('reads nodes, supplies, arcs and objectives from one table', () => {
  expect(read(CLEAN)).toEqual({
    kind: 'network',
    name: '',
    nodeCount: 2,
    firstNodeNumber: 1,
    nodeNames: ['Mill', 'Town'],
    tail: Int32Array.of(0, 0),
    head: Int32Array.of(1, 1),
    supply: Float64Array.of(1500, -1500),
    lower: Float64Array.of(0, 0),
    capacity: Float64Array.of(900, Infinity),
    objectives: [{ name: 'Cost', unit: '€', sense: 'min', cost: Float64Array.of(2.5, -4) }],
  });
});

it.each([
  `Origin,Destination,Balance,Upper bound,Cost (€) / ${BODY}`,
  `SOURCE_NODE, target node ,net supply,MAX,Cost [€] / ${BODY}`,
  `Plan for May, draft / ,,,, / ${HEADER} / ,,,, / ${BODY} / Figures from the annual report`,
  `Minimize the cost, subject to capacity / ${CLEAN}`,
  `start_nodes,end_nodes,supplies,capacities,Cost (€) / ${BODY}`,
  `FromNodeId,Ship to,Weekly supply,Route capacity,Cost (€) / ${BODY}`,
  `From,To,Supply (+) or demand (-),Capacity (max),Cost (€) / ${BODY}`,
  `${CLEAN} / Total,,0,900,-1.5`,
  CLEAN.replace('Town,,900', 'To\u200bwn\u00a0,,900'),
  `Places,,, / Node,Supply,, / Mill,1500,, / Town,-1500,, / ,,, / Table 2: roads,,, / ${ARCS}`,
  `${ARCS} /  / Node,Supply / Mill,1500 / Town,-1500`,
  CLEAN.replace('Town,,900', 'Town, $ -  ,900'),
  `tail,head,b,u,Cost (€) / ${BODY}`,
  `From,To,Supply,Max. load,Cost (€) / ${BODY}`,
  `${HEADER} / ${BODY.replace(/,(?=,|$| \/)/g, ',NA')}`,
  `|${HEADER} / ---,---,:---:,---,--- / ${BODY}|`.replaceAll(',', ' | ').replaceAll(' / ', '| / |'),
  `sep=; / ${CLEAN.replaceAll(',', ';').replace('2.5', '2,5').replaceAll('1500', '1.500')}`,
  CLEAN.replaceAll(',', '\t').replace('2.5', '2,50 €').replaceAll('1500', '1\u00a0500'),
  CLEAN.replaceAll('1500', '1,500')
    .replace(/-?1,500/g, '"$&"')
    .replace('-4', '(€4.00)'),
  CLEAN.replace(',,,-4', ',,unlimited,−4'),
  CLEAN.replace(',,,-4', ',,-1,-4'),
  CLEAN.replaceAll(',', ', ').replaceAll('Town', '"Town"'),
  CLEAN.replaceAll(' / ', ',, / '),
  `${HEADER} / ${BODY.replace('Mill,Town', `${HEADER} / Mill,Town`)}`,
  'No.,Cost (€),To,From,Demand,Cap,Remark / 1,,,Mill,-1500 / 2,,,Town,1500 / 3,2.5,Town,Mill,,900,rail / 4,-4,Town,Mill,,,road',
])('reads the same from %j', (text) => expect(read(text)).toEqual(read(CLEAN)));

it('takes a table of nodes with a table of arcs', () => {
  const nodes = file('Node;Supply;Demand;Population / Mill;1500;;3 / Town;;1500;9000');
  expect(read(ARCS, { nodes })).toEqual(read(CLEAN));
  expect(parse(file(ARCS)).warnings).toMatchObject([{ serious: true }]);
});

it('makes every further numeric column an objective', () => {
  const { objectives, lower } = read('From,To,Lower,Time (h),Profit (€) [max] / a,b,1,2,3');
  expect(objectives).toMatchObject([
    { name: 'Time', sense: 'min' },
    { name: 'Profit', unit: '€', sense: 'max' },
  ]);
  expect(lower[0]).toBe(1);
});

it('keeps the order of nodes that are only numbered', () => {
  expect(read('from,to,cost / 3,1,5 / 1,2,5')).toMatchObject({
    tail: Int32Array.of(2, 0),
    nodeCount: 3,
  });
});

it('takes 2.0 for node 2, as data frames write it', () => {
  expect(read('from,to,supply,cost / 1,,5, / 2,,-5, / 1,2.0,,3')).toMatchObject({
    nodeCount: 2,
    head: Int32Array.of(1),
  });
});

it('knows a table of nodes by its one column of names', () => {
  expect(read(ARCS, { nodes: file('Depot,Supply / Mill,1500 / Town,-1500') })).toEqual(read(CLEAN));
});

it('takes names that look the same for one node', () => {
  expect(read('From,To,Cost / a,São Paulo,1 / a,Sa\u0303o\u00a0 Paulo,2').nodeNames).toEqual([
    'a',
    'São Paulo',
  ]);
});

it('reads (min) after a time as minutes', () => {
  expect(read('From,To,Time (min) / a,b,3').objectives).toMatchObject([
    { name: 'Time', unit: 'min' },
  ]);
});

it('asks what a mark means where the table does not show it', () => {
  const text = 'From;To;Cost / a;b;1.500';
  expect(refusal(file(text))).toMatch(/^2: In "1.500"/);
  expect(read(text, { decimalMark: '.' }).objectives[0].cost[0]).toBe(1.5);
  expect(read(text, { decimalMark: ',' }).objectives[0].cost[0]).toBe(1500);
});

it.each([
  [CLEAN.replace('Town,,-', 'town,,-'), /"town" and "Town" were read as two nodes/],
  [CLEAN.replace('Town,,-', 'Twon,,-'), /"Twon" has a supply or demand, but no arc/],
  ['From,To,Supply,Cost,Max lorries / a,b,,1,2', /"Max lorries" was read as an objective/],
  [CLEAN.replace('Town,,900', 'Town.,,900'), /"Town" and "Town." were read as two nodes/],
  [CLEAN.replace('900', '-'), /^4: A dash was read as an unlimited capacity/],
  ['Year,From,To,Supply,Cost / 2024,a,b,,1', /"Year" comes before "Cost"/],
  ['From,To,Supply,Fixed cost,Cost / a,b,,9,1', /"Fixed cost" is counted for each unit/],
  ['From,To,Supply,Cost,Two-way / a,b,,1,at times', /Each row is a one-way arc/],
  [
    'S.No,Tariff code,From,To,Supply,Cost / 1,701,a,b,,1',
    /"S.No" was left[^]*"Tariff code" was left/,
  ],
  ['From,To,Supply,Profit / a,b,,1', /"Profit" is minimised/],
  ['From,To,Supply,Cost,Region / a,b,,1,north', /"Region" was left out/],
])('warns of %j', (text, warning) => expect(remarks(file(text))).toMatch(warning));

it.each([
  [CLEAN.replace('2.5', ''), /^4: "Cost \(€\)" is empty/],
  [CLEAN.replace('2.5', 'tbd'), /^4: "tbd" under "Cost \(€\)" is not a number/],
  [CLEAN.replace('2.5', '2,5'), /^4: This row has more cells/],
  [CLEAN.replace('2.5', '"2.5'), /^4: .*quotation mark/],
  [CLEAN.replace('-4', '"4,5"'), /^5: "4,5" .* with a decimal point/],
  [CLEAN.replace('Town,,900', ',,900'), /^4: A row with no To is a node/],
  [CLEAN.replace('Town,,900', 'Town,7,900'), /^4: A row with a To is an arc/],
  [CLEAN.replace('Town,,-', 'Mill,,-'), /^3: "Mill" already has a row of its own, on line 2/],
  [CLEAN.replace('900', '-9'), /^4: The capacity -9/],
  ['From,To,Cost,Note / a,b,1,"two / lines" / ,b,1', /^4: "From" is empty/],
  ['From,To,Capacity,Upper / a,b,1,2', /^1: .*both stand for Capacity/],
  [`${ARCS} /  / Node,Supply / Mill,lots`, /^6: In the table of nodes/],
  ['Node,Supply / a,1', /^1: There is no table of arcs/],
  ['Year,Sales,Staff / 2020,1,2', /^1: A table of arcs needs a From and a To/],
])('refuses %j', (text, error) => expect(refusal(file(text))).toMatch(error));

it('writes text that no spreadsheet runs', () => {
  expect(csvText([['=SUM(A1)', '+1', '-a', '@b', '\t=1', -2, null, 'a,"b"']])).toBe(
    `'=SUM(A1),'+1,'-a,'@b,"'\t=1",-2,,"a,""b"""\n`,
  );
});
