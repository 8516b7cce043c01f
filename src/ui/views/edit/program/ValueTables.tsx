import { useMemo, type ReactElement } from 'react';
import { multiply } from '../../../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../../../model/linear-program.ts';
import { useRun } from '../../../../state/run.ts';
import { VirtualTable, type TableColumn } from '../../../kit/VirtualTable.tsx';

/** An interior point method ends this near to a round number, so the rest is left off. */
const DECIMALS = 6;

/** Each variable's and constraint's part in the optimum. */
export function ValueTables({ program }: { readonly program: LinearProgram }): ReactElement {
  const answer = useRun((run) => run.answer);
  const [variables, constraints] = useMemo(() => {
    const names = (title: string, of: readonly string[]): TableColumn => ({
      title,
      text: true,
      width: 6,
      value: (index) => of[index],
    });
    const numbers = (title: string, of?: Float64Array, decimals = DECIMALS): TableColumn => ({
      title,
      width: 4.5,
      value: (index) => (of ? Number(of[index].toFixed(decimals)) : NaN),
    });
    const bounds = (lower: Float64Array, upper: Float64Array): TableColumn[] => [
      numbers('At least', lower, 100),
      numbers('At most', upper, 100),
    ];
    const { matrix, rowLower, rowUpper } = program;
    const sums = answer && multiply(matrix, answer.x, new Float64Array(rowLower.length));
    return [
      [
        names('Variable', program.columnNames),
        numbers('Value', answer?.x),
        ...bounds(program.columnLower, program.columnUpper),
      ],
      [
        names('Constraint', program.rowNames),
        numbers('Value', sums),
        ...bounds(rowLower, rowUpper),
        numbers('Dual', answer?.y),
      ],
    ];
  }, [program, answer]);
  return (
    <div className="program-values">
      <VirtualTable label="Variables" rowCount={program.cost.length} columns={variables} />
      <VirtualTable label="Constraints" rowCount={program.rowLower.length} columns={constraints} />
    </div>
  );
}
