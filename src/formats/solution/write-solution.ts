import { multiply, multiplyTransposed } from '../../linalg/sparse-matrix.ts';
import { InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import type { Multicommodity } from '../../model/multicommodity.ts';
import { givenArcCount, type Network, nodeLabel, signOf } from '../../model/network.ts';
import { objectivesOf, weightedCost } from '../../model/objectives.ts';
import type { Problem } from '../../model/problem.ts';
import { openBounds } from '../../model/sites.ts';
import type { Solution } from '../../model/solution.ts';
import { nameWithUnit } from '../../text/units.ts';
import { type Cell, csvText } from '../csv-text.ts';
import { report, type ReportDetails } from './report.ts';
import { sensitivityCsv } from './sensitivity-report.ts';
import { joinLines } from '../text/join-lines.ts';
import { explainVerdict, verdictTitle } from '../../text/verdict.ts';

export type SolutionFormat = 'dimacs' | 'csv' | 'json';

type GraphProblem = Network | Multicommodity;

function solutionFormatsFor(problem: Problem): SolutionFormat[] {
  return problem.kind === 'lp' ? ['csv', 'json'] : ['dimacs', 'csv', 'json'];
}

export function checkSolutionFormat(problem: Problem, format: SolutionFormat): void {
  const formats = solutionFormatsFor(problem);
  if (formats.includes(format)) return;
  throw new InputError(
    `This solution cannot be written as ${format}. Choose ${formats.join(' or ')}.`,
  );
}

export function writeSolution(
  problem: Problem,
  solution: Solution,
  format: SolutionFormat,
  details?: ReportDetails,
): string {
  checkSolutionFormat(problem, format);
  if (format === 'json') return `${JSON.stringify(report(problem, solution, details))}\n`;
  if (format === 'dimacs') return joinLines(dimacsLines(problem as GraphProblem, solution));
  const { primal } = solution;
  if (!primal) {
    return csvText([
      ['Status', 'Explanation'],
      [solution.status, explainVerdict(problem, solution)],
    ]);
  }
  const plan = csvText(
    problem.kind === 'lp' ? programRows(problem, primal, solution) : arcRows(problem, primal),
  );
  return solution.ranges ? `${plan}\n${sensitivityCsv(problem, solution)}` : plan;
}

/** Every arc has its line, in the file's order, so that parallel arcs can be told apart. */
function* dimacsLines(problem: GraphProblem, solution: Solution): Generator<string> {
  const { tail, head, firstNodeNumber: first } = problem;
  const { primal } = solution;
  const explanation = explainVerdict(problem, solution).replace(/[\s\p{Cc}]/gu, ' ');
  yield `c ${verdictTitle(solution)} (${solution.method}). ${explanation}`;
  if (!primal) return;
  if (solution.compromise) yield `c Objectives: ${solution.compromise.objectives.join(' ')}`;
  yield `s ${solution.exactObjective ?? solution.objective}`;
  for (let arc = 0; arc < givenArcCount(problem); arc++) {
    yield `f ${tail[arc] + first} ${head[arc] + first} ${flowsOn(problem, primal, arc).join(' ')}`;
  }
}

/** The arc's flow and then, where there are several commodities, each one's share. */
function flowsOn(problem: GraphProblem, primal: Float64Array, arc: number): number[] {
  if (problem.kind === 'network') return [primal[arc]];
  const shares = problem.commodities.map((_, k) => primal[k * problem.tail.length + arc]);
  return [shares.reduce((sum, share) => sum + share), ...shares];
}

function* arcRows(problem: GraphProblem, primal: Float64Array): Generator<Cell[]> {
  const { tail, head } = problem;
  const shares = problem.kind === 'network' ? [] : problem.commodities.map(({ name }) => name);
  const priced = problem.kind === 'network' && problem.posedAs?.kind !== 'max-flow';
  const objectives = priced ? objectivesOf(problem) : [];
  const costNames = objectives.map(({ name, unit }) => nameWithUnit(name, unit));
  const tags = Object.entries({ Route: problem.arcIds, Mode: problem.arcModes }).filter(
    ([, texts]) => texts,
  );
  const { lower, capacity } = openBounds(problem);
  yield [
    'From',
    'To',
    ...tags.map(([title]) => title),
    'Flow',
    ...shares,
    'Lower',
    'Capacity',
    ...costNames,
  ];
  for (let arc = 0; arc < givenArcCount(problem); arc++) {
    yield [
      nodeLabel(problem, tail[arc]),
      nodeLabel(problem, head[arc]),
      ...tags.map(([, texts]) => texts?.[arc] ?? ''),
      ...flowsOn(problem, primal, arc),
      lower[arc],
      finiteOrEmpty(capacity[arc]),
      ...objectives.map(({ cost }) => cost[arc]),
    ];
  }
}

function* programRows(
  program: LinearProgram,
  primal: Float64Array,
  solution: Solution,
): Generator<Cell[]> {
  const { matrix } = program;
  const cost = pricedCost(program, solution);
  const dual = cost && solution.dual;
  const activity = multiply(matrix, primal, new Float64Array(matrix.rowCount));
  const price = dual && multiplyTransposed(matrix, dual, new Float64Array(matrix.columnCount));
  yield ['Kind', 'Name', 'Value', 'Lower', 'Upper', 'Reduced cost', 'Dual value'];
  for (const { name, cost, constant = 0 } of objectivesOf(program)) {
    const value = cost.reduce((sum, each, j) => sum + each * primal[j], constant);
    yield [
      'objective',
      program.moreObjectives ? name : program.objectiveName,
      value,
      null,
      null,
      null,
      null,
    ];
  }
  for (const [j, name] of program.columnNames.entries()) {
    const bounds = [program.columnLower[j], program.columnUpper[j]].map(finiteOrEmpty);
    yield ['variable', name, primal[j], ...bounds, cost && price ? cost[j] - price[j] : null, null];
  }
  for (const [i, name] of program.rowNames.entries()) {
    const bounds = [program.rowLower[i], program.rowUpper[i]].map(finiteOrEmpty);
    yield ['constraint', name, activity[i], ...bounds, null, dual?.[i] ?? null];
  }
}

/** The costs to which the answer's dual values belong. An answer by priorities has several such. */
function pricedCost(program: LinearProgram, solution: Solution): Float64Array | undefined {
  const { compromise, levels, limitPrices = [], optimised = 0 } = solution;
  const objectives = objectivesOf(program);
  if (compromise) return weightedCost(objectives, compromise.prices);
  const shares = objectives.map(
    ({ sense }, q) => signOf(sense) * (Number(q === optimised) - (limitPrices[q] ?? 0)),
  );
  return levels ? undefined : weightedCost(objectives, shares);
}

function finiteOrEmpty(value: number): Cell {
  return Number.isFinite(value) ? value : null;
}
