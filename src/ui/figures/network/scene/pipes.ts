/** The one encoding: an arc is a pipe, whose pale width is capacity and filled width is flow. */
import { largestFinite } from '../../../../linalg/vector.ts';
import { ArcClass } from '../../../../model/frame.ts';
import { suppliesOf } from '../../../../model/sites.ts';
import type { LegendEntry, Paint, Stroke } from './scene.ts';
import type { Drawable } from './shown.ts';

export const WIDEST = 13;
const THINNEST = 1.2;
const HALO_MARGIN = 8;
const FAINT = 0.22;

/** Each share runs from 0 to 1. */
interface Pipe {
  readonly capacityWidth: number;
  readonly flowWidth: number;
  /** How far it has turned into an inactive arc of either kind. */
  readonly full: number;
  readonly empty: number;
  /** How near it is to that, while still active. */
  readonly nearlyFull?: number;
  readonly nearlyEmpty?: number;
  readonly fine?: boolean;
}

export const EMPTY_ARC: Stroke = {
  layer: 'flow',
  paint: 'empty',
  width: THINNEST,
  pattern: 'dashed',
  arrow: true,
  fine: true,
};

export const PLAIN_ARC: Stroke = { ...EMPTY_ARC, pattern: undefined };

export function pipeStrokes(pipe: Pipe): Stroke[] {
  const {
    capacityWidth,
    flowWidth: width,
    full,
    empty,
    nearlyFull = 0,
    nearlyEmpty = 0,
    fine,
  } = pipe;
  const present = 1 - empty;
  const active = present - full;
  const stripes = active * Math.min(5 * nearlyFull, 1);
  const strokes: Stroke[] = [
    { layer: 'pipe', paint: 'pipe', width: capacityWidth, opacity: present - 0.6 * nearlyEmpty },
    { layer: 'flow', paint: 'active', width, opacity: full < 1 ? present : 0, arrow: true, fine },
    { layer: 'tint', paint: 'empty', width, opacity: active * nearlyEmpty, arrow: true, fine },
    // Orange over blue would mix to mud, so it grows from the middle instead of fading in.
    {
      layer: 'tint',
      paint: 'full',
      width: nearlyFull * width,
      opacity: stripes,
      pattern: 'hatched',
    },
    { layer: 'tint', paint: 'full', width, opacity: full, arrow: true },
    { layer: 'detail', paint: 'card', width, opacity: 0.9 * full, pattern: 'hatched' },
    { ...EMPTY_ARC, width, opacity: empty },
  ];
  if (width > 3) {
    const opacity = 0.75 * (active - stripes);
    strokes.push({ layer: 'detail', paint: 'card', width: 0.4 * width, opacity, pattern: 'beads' });
  }
  return strokes.filter(({ opacity = 1 }) => opacity > 0.02);
}

export function classedPipe(arcClass: number, capacityWidth: number, flowWidth: number): Stroke[] {
  const full = Number(arcClass === ArcClass.atUpper);
  const empty = Number(arcClass === ArcClass.atLower);
  return pipeStrokes({ capacityWidth, flowWidth, full, empty });
}

export function halo(paint: Paint, around: number, opacity = 1): Stroke {
  return { layer: 'halo', paint, width: around + HALO_MARGIN, opacity };
}

export function faint(strokes: readonly Stroke[]): Stroke[] {
  return strokes
    .filter(({ layer }) => layer !== 'detail')
    .map((stroke) => ({ ...stroke, opacity: FAINT * (stroke.opacity ?? 1) }));
}

export function classLegend(
  [active, full, empty]: readonly [string, string, string],
  classes: Uint8Array,
): LegendEntry[] {
  const counts = [0, 0, 0];
  for (let arc = 0; arc < classes.length; arc++) counts[classes[arc]]++;
  const entry = (label: string, arcClass: ArcClass, flowWidth: number): LegendEntry => ({
    label,
    strokes: classedPipe(arcClass, 9, flowWidth),
    count: counts[arcClass],
  });
  return [
    entry(active, ArcClass.active, 3),
    entry(full, ArcClass.atUpper, 9),
    entry(empty, ArcClass.atLower, THINNEST),
  ];
}

/** Widths are in proportion up to the largest amount that matters, and level off beyond it. */
export function widthScale(largest: number): (amount: number) => number {
  return (amount) => {
    const share = Math.abs(amount) / (largest || 1);
    return Math.max(THINNEST, WIDEST * (share <= 1 ? share : 1.25 - 0.25 / share));
  };
}

/** The largest capacity, unless it dwarfs what there is to send. */
export function largestAmount(problem: Drawable): number {
  // Every arc of an assignment is full or empty, and at full width they would hide each other.
  if (problem.kind === 'network' && problem.posedAs?.kind === 'assignment') return 2;
  const supplies = suppliesOf(problem);
  const toSend = supplies.reduce((sum, { supply }) => sum + largestFinite(supply), 0);
  const needed = Math.max(1.5 * toSend, largestFinite(problem.lower));
  const capacity = largestFinite(problem.capacity);
  return Math.min(capacity || needed, needed || capacity) || 1;
}
