import { create } from 'zustand';
import { useSession, type Work } from '../../../state/session.ts';
import { fitsOnPaper } from '../../figures/panels.tsx';

/** What the Solve view can put on the projector, one at a time. */
const PANELS = [
  'picture',
  'geometry',
  'step',
  'numbers',
  'convergence',
  'complementarity',
] as const;
export type PresentedPanel = (typeof PANELS)[number];

export const usePresenting = create<{ readonly on: boolean; readonly panel: PresentedPanel }>(
  () => ({
    on: false,
    panel: 'picture',
  }),
);

export function panelsFor({ problem, method }: Pick<Work, 'problem' | 'method'>): PresentedPanel[] {
  return PANELS.filter((panel) => panel !== 'numbers' || fitsOnPaper(problem, method));
}

export function present(on: boolean): void {
  usePresenting.setState({ on });
  document.documentElement.toggleAttribute('data-presenting', on);
}

export function turnPanel(by: 1 | -1): void {
  const panels = panelsFor(useSession.getState());
  usePresenting.setState(({ panel }) => ({
    panel: panels[(panels.indexOf(panel) + by + panels.length) % panels.length],
  }));
}
