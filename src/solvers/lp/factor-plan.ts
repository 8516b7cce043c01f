import { denseColumns } from '../../linalg/dense-columns.ts';
import { FactorRefused } from '../../linalg/factor-limit.ts';
import { analyseNormal, type NormalAnalysis } from '../../linalg/normal-factor.ts';
import type { Ordering } from '../../linalg/ordering.ts';
import type { SparseMatrix } from '../../linalg/sparse-matrix.ts';
import { columnSideMatrix, coreColumns } from './column-equations.ts';

/** Below so many operations a factorisation is a small part of an iteration. */
const CHEAP = 2e7;
/** The rows' equations are the more accurate, so the columns' must be this many times cheaper. */
const LEAST_SAVING = 4;
/** Forming an entry of the normal matrix takes as long as so many operations on dense blocks. */
const ASSEMBLY_COST = 4;

/** Which normal equations the Newton system factorises, and what each factorisation costs. */
interface FactorPlan {
  readonly side: 'rows' | 'columns';
  readonly analysis: NormalAnalysis;
  readonly operations: number;
}

/** The hand-over asks for a plan before the Newton system does. */
const plans = new WeakMap<SparseMatrix, { ordering: Ordering; plan: FactorPlan }>();

export function planFactor(matrix: SparseMatrix, ordering: Ordering): FactorPlan {
  const known = plans.get(matrix);
  if (known?.ordering === ordering) return known.plan;
  const plan = cheaperPlan(matrix, ordering);
  plans.set(matrix, { ordering, plan });
  return plan;
}

/** A lower bound on a plan's operations that needs no ordering. */
export function leastOperations(matrix: SparseMatrix): number {
  const byRows = assemblyOperations(matrix);
  return byRows <= CHEAP ? byRows : Math.min(byRows, assemblyOperations(columnSideMatrix(matrix)));
}

function cheaperPlan(matrix: SparseMatrix, ordering: Ordering): FactorPlan {
  const planFor = (side: FactorPlan['side']): FactorPlan | null => {
    const own = side === 'rows' ? matrix : columnSideMatrix(matrix);
    try {
      const analysis = analyseNormal(own, { ordering });
      return { side, analysis, operations: analysis.symbolic.operations + assemblyOperations(own) };
    } catch (error) {
      if (error instanceof FactorRefused) return null;
      throw error;
    }
  };
  const { rowCount } = matrix;
  const columnCount = coreColumns(matrix).length;
  const isVeryTall = rowCount > 3 * columnCount && rowCount ** 3 / 3 > CHEAP;
  let byColumns = isVeryTall ? planFor('columns') : null;
  const byRowsAtLeast = assemblyOperations(matrix);
  if (byColumns && byRowsAtLeast > CHEAP / 10 && byColumns.operations < 10 * byRowsAtLeast)
    return byColumns;
  const byRows = planFor('rows');
  if (byRows && byRows.operations <= CHEAP) return byRows;
  if (!isVeryTall && columnCount < 1.2 * rowCount) byColumns = planFor('columns');
  if (byColumns && (!byRows || LEAST_SAVING * byColumns.operations < byRows.operations))
    return byColumns;
  if (!byRows) throw new FactorRefused('too-large');
  return byRows;
}

function assemblyOperations(matrix: SparseMatrix): number {
  const { columnCount, rowCount, start } = matrix;
  const dense = denseColumns(matrix);
  let sum = 5 * rowCount * dense.length ** 2;
  for (let j = 0; j < columnCount; j++) sum += (start[j + 1] - start[j]) ** 2 / 2;
  for (const j of dense) sum -= (start[j + 1] - start[j]) ** 2 / 2;
  return ASSEMBLY_COST * sum;
}
