import type { SparseMatrix } from '../linalg/sparse-matrix.ts';
import { InputError } from './input-error.ts';
import { checkCommodityLimits, checkLimit } from './limits.ts';
import type { LinearProgram } from './linear-program.ts';
import type { Multicommodity } from './multicommodity.ts';
import type { Graph, Network } from './network.ts';
import { statedObjectives } from './objectives.ts';
import type { Problem } from './problem.ts';

/** What each entry of an array must be, in words and as a test. */
type Rule = readonly [wanted: string, holds: (value: number, index: number) => boolean];

type Numbers = Float64Array | Int32Array | Uint8Array;
type NumbersType = Float64ArrayConstructor | Int32ArrayConstructor | Uint8ArrayConstructor;

const FINITE: Rule = ['finite', Number.isFinite];
const FLAG: Rule = ['0 or 1', (value) => value <= 1];
const NOT_NEGATIVE: Rule = ['0 or more', (value) => value >= 0];
const LOWER_BOUND: Rule = ['a number or -Infinity', (value) => value < Infinity];
const UPPER_BOUND: Rule = ['a number or Infinity', (value) => value > -Infinity];

/** Checks a model that did not come from a reader, and names the first field that is wrong. */
export function validateProblem(problem: Problem): void {
  switch ((problem as Problem | undefined)?.kind) {
    case 'network':
      return validateNetwork(problem as Network);
    case 'multicommodity':
      return validateMulticommodity(problem as Multicommodity);
    case 'lp':
      return validateProgram(problem as LinearProgram);
    default:
      demand(false, 'kind', '"network", "multicommodity" or "lp" (parse returns { problem })');
  }
}

function validateNetwork(network: Network): void {
  validateArcs(network);
  const { objectives, posedAs, tail, head } = network;
  checkArray(network.supply, Float64Array, 'supply', network.nodeCount, FINITE);
  checkGiven(network.atMost, Uint8Array, 'atMost', network.nodeCount, FLAG);
  demand(
    Array.isArray(objectives) && objectives.length > 0,
    'objectives',
    'a list of at least one',
  );
  checkLimit('objectives', objectives.length);
  objectives.forEach(({ name, unit, sense, cost, siteCost }, k) => {
    checkTexts([name, unit], `objectives[${k}].name and .unit`, 2);
    checkSense(sense, `objectives[${k}].sense`);
    checkArray(cost, Float64Array, `objectives[${k}].cost`, tail.length, FINITE);
    checkGiven(siteCost, Float64Array, `objectives[${k}].siteCost`, network.nodeCount, FINITE);
  });
  if (posedAs?.kind === 'max-flow') {
    const returns = tail.at(-1) === posedAs.sink && head.at(-1) === posedAs.source;
    demand(returns, 'last arc', 'from the sink to the source, in a maximum flow');
  }
}

function validateMulticommodity(problem: Multicommodity): void {
  validateArcs(problem);
  const { commodities, nodeCount: nodes } = problem;
  const arcs = problem.tail.length;
  demand(
    Array.isArray(commodities) && commodities.length > 0,
    'commodities',
    'a list of at least one',
  );
  checkCommodityLimits({ nodes, arcs, commodities: commodities.length });
  commodities.forEach(({ name, supply, atMost, capacity, cost, siteCost }, k) => {
    const field = `commodities[${k}]`;
    demand(typeof name === 'string', `${field}.name`, 'a string');
    checkArray(supply, Float64Array, `${field}.supply`, nodes, FINITE);
    checkArray(capacity, Float64Array, `${field}.capacity`, arcs, NOT_NEGATIVE);
    checkArray(cost, Float64Array, `${field}.cost`, arcs, FINITE);
    checkGiven(atMost, Uint8Array, `${field}.atMost`, nodes, FLAG);
    checkGiven(siteCost, Float64Array, `${field}.siteCost`, nodes, FINITE);
  });
  validateFurtherObjectives(problem, commodities.length * arcs);
}

function validateFurtherObjectives(problem: LinearProgram | Multicommodity, columns: number): void {
  demand(Array.isArray(problem.moreObjectives ?? []), 'moreObjectives', 'a list');
  const objectives = statedObjectives(problem);
  checkLimit('objectives', objectives.length);
  objectives.forEach((objective, k) => {
    const field = k === 0 ? "first objective's " : `moreObjectives[${k - 1}].`;
    demand(objective instanceof Object, field.slice(0, -1), 'an objective');
    const { name, unit, sense, cost, constant = 0, rank = {} } = objective;
    checkTexts([name, unit], `${field}name and unit`, 2);
    checkSense(sense, `${field}sense`);
    checkArray(cost, Float64Array, `${field}cost`, columns, FINITE);
    const { priority = 0, weight = 1, absoluteTolerance = 0, relativeTolerance = 0 } = rank;
    const isFinite = [constant, priority, weight].every(Number.isFinite);
    demand(isFinite, `${field}constant, priority and weight`, 'finite');
    demand(absoluteTolerance >= 0 && relativeTolerance >= 0, `${field}tolerances`, '0 or more');
  });
}

function validateArcs(problem: Network | Multicommodity): void {
  validateGraph(problem);
  const { name, tail, lower, capacity } = problem;
  demand(typeof name === 'string', 'name', 'a string');
  checkArray(lower, Float64Array, 'lower', tail.length, FINITE);
  const roomy: Rule = ['at least the lower bound', (most, arc) => most >= lower[arc]];
  checkArray(capacity, Float64Array, 'capacity', tail.length, roomy);
  validatePlanning(problem);
}

function validatePlanning(graph: Graph): void {
  const { nodeCount, tail, head, wayBack, arcIds, arcModes } = graph;
  const degrees: Rule = [
    'a latitude or a longitude in degrees, or NaN',
    (value, index) => !(Math.abs(value) > (index % 2 ? 180 : 90)),
  ];
  const returns: Rule = [
    '0, or 1 on an arc that reverses the way out before it',
    (flag, arc) =>
      flag === 0 ||
      (flag === 1 &&
        tail[arc] === head[arc - 1] &&
        head[arc] === tail[arc - 1] &&
        !wayBack?.[arc - 1]),
  ];
  checkGiven(graph.coordinates, Float64Array, 'coordinates', 2 * nodeCount, degrees);
  checkGiven(graph.throughput, Float64Array, 'throughput', nodeCount, NOT_NEGATIVE);
  checkGiven(graph.arcStatus, Uint8Array, 'arcStatus', tail.length, [
    '0, 1 or 2',
    (status) => status <= 2,
  ]);
  checkGiven(wayBack, Uint8Array, 'wayBack', tail.length, returns);
  if (arcIds) checkTexts(arcIds, 'arcIds', tail.length);
  if (arcModes) checkTexts(arcModes, 'arcModes', tail.length);
}

function validateGraph({
  nodeCount,
  tail,
  head,
  firstNodeNumber,
  nodeNames,
  positions,
}: Graph): void {
  checkCount(nodeCount, 'nodeCount');
  checkLimit('nodes', nodeCount);
  demand(tail instanceof Int32Array, 'tail', 'an Int32Array');
  checkLimit('arcs', tail.length);
  const node: Rule = [`a node from 0 to ${nodeCount - 1}`, (end) => end >= 0 && end < nodeCount];
  checkArray(tail, Int32Array, 'tail', tail.length, node);
  checkArray(head, Int32Array, 'head', tail.length, node);
  demand([0, 1].includes(firstNodeNumber), 'firstNodeNumber', '0 or 1');
  if (nodeNames) checkTexts(nodeNames, 'nodeNames', nodeCount);
  if (positions) checkArray(positions, Float64Array, 'positions', 2 * nodeCount, FINITE);
}

function validateProgram(program: LinearProgram): void {
  validateMatrix(program.matrix);
  const { rowCount, columnCount } = program.matrix;
  checkTexts([program.name, program.objectiveName], 'name and objectiveName', 2);
  checkSense(program.sense, 'sense');
  demand(Number.isFinite(program.constant), 'constant', 'finite');
  checkArray(program.cost, Float64Array, 'cost', columnCount, FINITE);
  validateFurtherObjectives(program, columnCount);
  const { integerColumns = [] } = program;
  const areColumns =
    Array.isArray(integerColumns) && integerColumns.every((j) => j in program.cost);
  demand(areColumns, 'integerColumns', 'a list of columns');
  for (const [side, count] of [
    ['row', rowCount],
    ['column', columnCount],
  ] as const) {
    checkArray(program[`${side}Lower`], Float64Array, `${side}Lower`, count, LOWER_BOUND);
    checkArray(program[`${side}Upper`], Float64Array, `${side}Upper`, count, UPPER_BOUND);
    checkTexts(program[`${side}Names`], `${side}Names`, count);
    demand(new Set(program[`${side}Names`]).size === count, `${side}Names`, 'all different');
  }
}

function validateMatrix(matrix: SparseMatrix): void {
  demand(matrix instanceof Object, 'matrix', 'a sparse matrix');
  const { rowCount, columnCount, start, row, value } = matrix;
  checkCount(rowCount, 'matrix.rowCount');
  checkCount(columnCount, 'matrix.columnCount');
  checkLimit('rows', rowCount);
  checkLimit('columns', columnCount);
  const rising: Rule = ['rising from 0', (at, j) => (j === 0 ? at === 0 : at >= start[j - 1])];
  checkArray(start, Int32Array, 'matrix.start', columnCount + 1, rising);
  checkArray(value, Float64Array, 'matrix.value', start[columnCount], FINITE);
  const inRange: Rule = [`a row from 0 to ${rowCount - 1}`, (i) => i >= 0 && i < rowCount];
  checkArray(row, Int32Array, 'matrix.row', value.length, inRange);
  for (let j = 0; j < columnCount; j++) {
    for (let p = start[j] + 1; p < start[j + 1]; p++) {
      if (row[p] <= row[p - 1]) demand(false, `matrix.row[${p}]`, 'rising within its column');
    }
  }
}

function checkGiven(
  array: Numbers | undefined,
  type: NumbersType,
  field: string,
  length: number,
  rule: Rule,
): void {
  if (array !== undefined) checkArray(array, type, field, length, rule);
}

function checkArray(
  array: Numbers,
  type: NumbersType,
  field: string,
  length: number,
  [wanted, holds]: Rule,
): void {
  demand(
    array instanceof type && array.length === length,
    field,
    `of type ${type.name} and length ${length}`,
  );
  for (let index = 0; index < length; index++) {
    if (!holds(array[index], index))
      demand(false, `${field}[${index}]`, `${wanted}, not ${array[index]}`);
  }
}

function checkTexts(texts: readonly string[], field: string, count: number): void {
  const fits = Array.isArray(texts) && texts.length === count;
  demand(fits && texts.every((text) => typeof text === 'string'), field, `${count} strings`);
}

function checkCount(count: number, field: string): void {
  demand(Number.isInteger(count) && count >= 0, field, 'a whole number, 0 or more');
}

function checkSense(sense: string, field: string): void {
  demand(sense === 'min' || sense === 'max', field, '"min" or "max"');
}

function demand(holds: boolean, field: string, wanted: string): void {
  if (!holds) throw new InputError(`The problem's ${field} must be ${wanted}.`);
}
