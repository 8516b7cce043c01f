import { useLayers, type Layers } from '../layers.ts';
import { seekWhenThere, usePlayback } from '../playback.ts';
import { useSession, type Work } from '../session.ts';
import { useViewpoint, type Viewpoint } from '../viewpoint.ts';

/** Work as it stands, with the timeline's stop unless that is at the end. */
export interface Snapshot extends Work {
  readonly step?: number;
  readonly layers?: Layers;
  readonly viewpoint?: Viewpoint;
}

/** All of a snapshot but its problem. */
export type Choices = Omit<Snapshot, 'problem'>;

export function takeSnapshot(): Snapshot {
  const { id, onlyCopy, ...work } = useSession.getState();
  const { target } = usePlayback.getState();
  const step = Number.isFinite(target) ? target : undefined;
  return { ...work, step, layers: useLayers.getState(), viewpoint: useViewpoint.getState() };
}

/** How the open work was being shown when it was linked or saved. */
export type Staging = Pick<Snapshot, 'step' | 'layers' | 'viewpoint'>;

let opened: Staging & { readonly lesson?: Work['lesson'] } = {};

export function stage({ step, layers, viewpoint }: Staging): void {
  opened = { step, layers, viewpoint, lesson: useSession.getState().lesson };
  if (step !== undefined) seekWhenThere(step);
  if (layers) useLayers.setState(layers, true);
  if (viewpoint) useViewpoint.setState(viewpoint, true);
}

/** What a link brought with this page of a lesson, which goes before the page's own settings. */
export function stagingOfPage(): Staging {
  return opened.lesson === useSession.getState().lesson ? opened : {};
}
