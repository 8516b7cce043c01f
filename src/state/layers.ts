import { create } from 'zustand';
import type { Layer } from '../model/figure-parts.ts';

export interface Layers {
  readonly shown: readonly Layer[];
  /** Where the μ slider was put; null while it follows the timeline. */
  readonly mu: number | null;
}

const USUAL: Layers = {
  shown: ['objective', 'barrier', 'centre', 'path', 'iterates', 'step', 'neighbourhood'],
  mu: null,
};

/** What the geometry shows: the viewer chooses, and so may a lesson. */
export const useLayers = create<Layers>(() => USUAL);

export function showLayers(shown: readonly Layer[]): void {
  useLayers.setState({ shown });
}

export function toggleLayer(layer: Layer): void {
  const { shown } = useLayers.getState();
  showLayers(shown.includes(layer) ? shown.filter((other) => other !== layer) : [...shown, layer]);
}

export function setMu(mu: number | null): void {
  useLayers.setState({ mu });
}

export function resetLayers(): void {
  useLayers.setState(USUAL);
}
