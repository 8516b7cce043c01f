import { create } from 'zustand';

/** What the Solve view can put on the projector, one at a time. */
export const PANELS = ['picture', 'geometry', 'step', 'convergence', 'complementarity'] as const;
export type Panel = (typeof PANELS)[number];

export const usePresenting = create<{ readonly on: boolean; readonly panel: Panel }>(() => ({
  on: false,
  panel: 'picture',
}));

export function present(on: boolean): void {
  usePresenting.setState({ on });
  document.documentElement.toggleAttribute('data-presenting', on);
}

export function turnPanel(by: 1 | -1): void {
  usePresenting.setState(({ panel }) => ({
    panel: PANELS[(PANELS.indexOf(panel) + by + PANELS.length) % PANELS.length],
  }));
}
