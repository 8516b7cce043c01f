import type { FrameVectors } from '../../../../model/frame.ts';
import type { Problem } from '../../../../model/problem.ts';
import type { Selection } from '../../../../state/focus.ts';
import { classNames } from '../../../figures/progress/classes.ts';
import type { TableColumn } from '../../../kit/VirtualTable.tsx';
import type { ListedTable } from './SearchableTable.tsx';

/** Its rows are a problem's arcs, nodes, variables or constraints, in their order. */
export interface ProblemTable extends ListedTable {
  readonly kind: Selection['kind'];
}

export function numbers(
  title: string,
  values: ArrayLike<number> | undefined,
  meaning?: string,
): TableColumn {
  return {
    title,
    meaning,
    width: Math.max(5.5, title.length / 2 + 0.5),
    value: (row) => values?.[row] ?? NaN,
  };
}

export function classColumn(problem: Problem, vectors?: FrameVectors): TableColumn {
  const names = classNames(problem);
  return {
    title: 'Class',
    text: true,
    width: 5,
    value: (row) => vectors?.classes[row] ?? NaN,
    cell: (row) => (vectors ? names[vectors.classes[row]] : '–'),
  };
}

/** Near enough for an interior point's answer, which never quite gets there. */
export function isAt(value: number | undefined, bound: number): boolean {
  return Number.isFinite(bound) && Math.abs((value ?? NaN) - bound) <= 1e-8 * (1 + Math.abs(bound));
}
