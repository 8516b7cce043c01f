import { type ReportTable, sensitivityReport } from '../../formats/solution/sensitivity-report.ts';
import {
  type ListedPlan,
  planSheets,
  type ShownPlan,
  totalsFor,
} from '../../formats/workbook/plan.ts';
import { type WorkbookSection, writeWorkbook } from '../../formats/workbook/write.ts';
import { balanceCount, rowDatum } from '../../model/datum.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { objectivesOf } from '../../model/objectives.ts';
import type { Problem } from '../../model/problem.ts';
import type { Solution } from '../../model/solution.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { ceilingOn, withCeilings } from '../../solvers/multiobjective/program/extend.ts';
import { run } from '../../solvers/run.ts';
import { withRanges } from '../../solvers/sensitivity/analysis.ts';
import { finish } from '../../solvers/solver.ts';
import { datumLabel, datumWords } from '../../text/datum.ts';
import { figure, formatAmount } from '../../text/numbers.ts';
import { totalsOf } from '../../text/units.ts';

export interface PlanToExport extends ShownPlan {
  /** Where the plan is the optimum of one objective alone: that one, and the solution. */
  readonly optimum?: { readonly objective: number; readonly solution: Solution };
}

/** Past this many columns, ranging would keep the download waiting. */
const MOST_COLUMNS_RANGED = 20_000;

const PLANNERS_TERMS: Record<string, string> = {
  Variables: 'Costs',
  Variable: 'Route',
  Value: 'Amount',
  Coefficient: 'Per unit',
  Constraints: 'Limits',
  Constraint: 'Name',
  'Right side': 'Limit',
};

export function planWorkbook(
  problem: Problem,
  plan: PlanToExport,
  kept: readonly ListedPlan[],
): Promise<Blob> {
  return writeWorkbook(planSheets(problem, plan, kept, sensitivityOf(problem, plan)));
}

function sensitivityOf(problem: Problem, { values, optimum }: PlanToExport): WorkbookSection[] {
  const remark = (text: string): WorkbookSection => ({ rows: [[text]] });
  if (values.length > MOST_COLUMNS_RANGED)
    return [
      remark(
        `A workbook has no sensitivity report past ${figure(MOST_COLUMNS_RANGED)} routes or variables.`,
      ),
    ];
  const totals = totalsOf(problem);
  if (optimum) {
    const report = sensitivityReport(
      problem,
      finish(withRanges(problem, optimum.solution, optimum.objective)),
    );
    return [
      remark(
        `How the best ${totals[optimum.objective].name} responds when one figure changes. An empty end of a range is no limit.`,
      ),
      ...report,
    ];
  }
  const reached = totalsFor(problem, values);
  const program = heldTo(problem, reached);
  const report = sensitivityReport(
    program,
    finish(withRanges(program, finish(run(program, { method: 'simplex' })))),
  );
  const held = totals
    .slice(1)
    .map(({ name, unit }, q) => `${name} no worse than ${formatAmount(reached[q + 1], unit, 7)}`);
  const about = `How the best ${totals[0].name} responds when one figure changes${held.length > 0 ? `, with ${held.join(' and ')}` : ''}.`;
  return report.length > 0
    ? [
        remark(`${about} An empty end of a range is no limit.`),
        ...report.map((table) => inPlannersTerms(problem, program, table)),
      ]
    : [remark('The sensitivity of this plan could not be worked out.')];
}

/** An exact supply or demand cannot change alone, so it has no price of its own. */
function inPlannersTerms(
  problem: Problem,
  program: LinearProgram,
  table: ReportTable,
): WorkbookSection {
  if (problem.kind === 'lp') return table;
  const { rowLower, rowUpper } = program;
  const isExact = (row: number): boolean =>
    row < balanceCount(problem) && rowLower[row] === rowUpper[row];
  const term = (word: string): string => PLANNERS_TERMS[word] ?? word;
  return {
    title: term(table.title),
    header: table.header.map(term),
    rows: table.rows
      .filter((_, at) => table.data[at].of === 'column' || !isExact(table.data[at].index))
      .map(([name, ...figures]) => [
        String(name)
          .replace(/^(Right side of )?limit on/, 'Limit on')
          .replace(/^(Right side|Upper bound|Lower bound) of (?=\p{Lu}[\p{Ll} ]+ of )/u, ''),
        ...figures,
      ]),
  };
}

/** A compromise is the best plan for the first objective among those as good in the others. */
function heldTo(problem: Problem, reached: readonly number[]): LinearProgram {
  const { moreObjectives, objectiveRank, ...program } = toLinearProgram(problem);
  const named =
    problem.kind === 'lp'
      ? program
      : {
          ...program,
          columnNames: program.columnNames.map(
            (_, index) => datumWords(problem, 0, { kind: 'cost', of: 'column', index }).owner,
          ),
          rowNames: program.rowNames.map((_, row) =>
            datumLabel(problem, 0, rowDatum(problem, program, row, program.rowUpper[row])),
          ),
        };
  const [, ...others] = objectivesOf(problem);
  return withCeilings(
    named,
    others.map((objective, q) => ceilingOn(objective, reached[q + 1])),
  );
}
