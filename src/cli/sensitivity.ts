import type { Cell } from '../formats/csv-text.ts';
import { type ReportTable, sensitivityReport } from '../formats/solution/sensitivity-report.ts';
import type { Problem } from '../model/problem.ts';
import type { ValueCurve } from '../model/sensitivity.ts';
import type { Solution } from '../model/solution.ts';
import { largestPartFirst } from '../text/conflict.ts';
import { datumLabel } from '../text/datum.ts';
import { figure } from '../text/numbers.ts';
import { plural } from '../text/plural.ts';
import { asStated, explainCurve, explainSaving, explainUniqueness } from '../text/sensitivity.ts';
import { rowLabel } from '../text/verdict.ts';
import { aligned } from './console.ts';

const MOST_ROWS = 40;
const MOST_SAVINGS = 10;
const DIGITS = 7;

/** What `--ranges` and `--conflict` add for a person. */
export function followUpLines(problem: Problem, solution: Solution): string[] {
  const { ranges, unique, worthRaising = [], certificate } = solution;
  if (certificate?.kind === 'farkas' && certificate.irreducible !== undefined) {
    const rows = largestPartFirst(problem, certificate.multipliers);
    const cells = rows.map((row) => [rowLabel(problem, row), short(certificate.multipliers[row])]);
    return ['', 'The conflict, largest part first:', ...aligned([['', 'Multiplier'], ...cells])];
  }
  const uniqueness = unique === undefined ? [] : ['', explainUniqueness(unique)];
  if (!ranges) return uniqueness;
  const savings = worthRaising
    .slice(0, MOST_SAVINGS)
    .map((saving) => [
      datumLabel(problem, ranges.objective, saving.datum),
      explainSaving(problem, ranges.objective, saving),
    ]);
  const tables = sensitivityReport(problem, solution).slice(savings.length > 0 ? 1 : 0);
  return [
    ...uniqueness,
    '',
    savings.length > 0 ? 'Worth raising:' : 'No single limit is worth raising.',
    ...aligned(savings),
    ...tables.flatMap(tableLines),
  ];
}

export function curveLines(problem: Problem, objective: number, given: ValueCurve): string[] {
  const { value, optimum, below, above } = asStated(problem, objective, given);
  const points = [...below.pieces.toReversed(), { to: value, optimum }, ...above.pieces];
  const slopes = [...below.pieces.toReversed(), ...above.pieces].map(({ slope }) => short(slope));
  return [
    '',
    `${datumLabel(problem, objective, given.datum)}: ${explainCurve(problem, objective, given)}`,
    ...aligned([
      ['Value', 'Optimum', 'Slope from here'],
      ...points.map((point, k) => [short(point.to), short(point.optimum), slopes[k] ?? '']),
    ]),
  ];
}

function tableLines({ title, header, rows }: ReportTable): string[] {
  const text = (cell: Cell, at: number): string =>
    typeof cell === 'number' ? short(cell) : (cell ?? (at < 3 ? '' : '∞'));
  // The last two columns repeat the allowable increase and decrease.
  const shown = [header, ...rows.slice(0, MOST_ROWS)].map((row) => row.slice(0, -2).map(text));
  const rest = `  And ${plural(rows.length - MOST_ROWS, 'more row')}: add --output FILE.csv or --json.`;
  return ['', `${title}:`, ...aligned(shown), ...(rows.length > MOST_ROWS ? [rest] : [])];
}

function short(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  return figure(Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS)));
}
