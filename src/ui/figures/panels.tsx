import { lazy, type ReactElement } from 'react';
import type { Problem } from '../../model/problem.ts';
import { useSession } from '../../state/session.ts';
import NetworkPanel from './network/NetworkPanel.tsx';

const MatrixPanel = lazy(() => import('./matrix/MatrixPanel.tsx'));
export const GeometryPanel = lazy(() => import('./geometry/GeometryPanel.tsx'));
export const NumbersPanel = lazy(() => import('./by-hand/NumbersPanel.tsx'));
export const StepPanel = lazy(() => import('./step/StepPanel.tsx'));

export function Picture(): ReactElement {
  const kind = useSession((session) => session.problem.kind);
  return kind === 'lp' ? <MatrixPanel /> : <NetworkPanel />;
}

export function pictureName(problem: Problem): string {
  return problem.kind === 'lp' ? 'Matrix' : 'Network';
}
