import { lazy, type ReactElement } from 'react';
import type { Problem } from '../../model/problem.ts';
import { columnCount } from '../../model/problem-facts.ts';
import type { MethodName } from '../../model/solution.ts';
import { COMPROMISE_METHOD } from '../../solvers/methods.ts';
import { useSession } from '../../state/session.ts';
import { hasTableau } from '../methods/workings.ts';
import NetworkPanel from './network/NetworkPanel.tsx';

const MatrixPanel = lazy(() => import('./matrix/MatrixPanel.tsx'));
const LargeNetwork = lazy(() => import('./overview/LargeNetwork.tsx'));
export const GeometryPanel = lazy(() => import('./geometry/GeometryPanel.tsx'));
export const NumbersPanel = lazy(() => import('./by-hand/NumbersPanel.tsx'));
export const StepPanel = lazy(() => import('./step/StepPanel.tsx'));

/** Past this, a drawing of every node is a texture. */
const MOST_NODES_DRAWN_SINGLY = 2000;
const MOST_COLUMNS_ON_PAPER = 20;

export function Picture(): ReactElement {
  const problem = useSession((session) => session.problem);
  const id = useSession((session) => session.id);
  if (problem.kind === 'lp') return <MatrixPanel />;
  return problem.nodeCount > MOST_NODES_DRAWN_SINGLY ? (
    <LargeNetwork key={id} problem={problem} />
  ) : (
    <NetworkPanel />
  );
}

export function numbersName(method: MethodName): string {
  return hasTableau(method) ? 'Tableau' : 'By hand';
}

export function fitsOnPaper(problem: Problem, method: MethodName): boolean {
  if (method === COMPROMISE_METHOD) return false;
  return (
    columnCount(problem) <= MOST_COLUMNS_ON_PAPER && (hasTableau(method) || problem.kind === 'lp')
  );
}

export function pictureName(problem: Problem): string {
  return problem.kind === 'lp' ? 'Matrix' : 'Network';
}
