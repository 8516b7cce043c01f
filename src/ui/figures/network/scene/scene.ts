/** A scene says how arcs and nodes look, in terms that the SVG and the canvas both draw. */

/** The name of a colour in tokens.css. */
export type Paint = string;

/** From the bottom up. */
export const LAYERS = ['halo', 'pipe', 'flow', 'tint', 'detail'] as const;
export type StrokeLayer = (typeof LAYERS)[number];

export type StrokePattern = 'dashed' | 'hatched' | 'beads';

/** One line along an arc. Lengths are in pixels at natural size. */
export interface Stroke {
  readonly layer: StrokeLayer;
  readonly paint: Paint;
  readonly width: number;
  readonly opacity?: number;
  readonly pattern?: StrokePattern;
  /** Sideways from the arc's middle line. */
  readonly offset?: number;
  /** Whether it ends in an arrowhead. */
  readonly arrow?: boolean;
  /** It may shrink to a hair in a crowded drawing, where other arrows keep some width. */
  readonly fine?: boolean;
}

export interface ArcLabel {
  readonly value: string;
  /** The route's mode, which comes last and stays. */
  readonly tag?: string;
  /** Left off where there is little room. */
  readonly rest?: string;
  /** The characters to keep free for the value, so that labels stay put as it changes. */
  readonly room?: number;
  readonly paint?: Paint;
  /** Left off altogether where there is little room. */
  readonly minor?: boolean;
}

export interface Note {
  readonly text: string;
  readonly paint: Paint;
}

export interface NodeLook {
  readonly role: 'source' | 'sink' | 'transit';
  /** Inside the node. */
  readonly text?: string;
  /** After its name. */
  readonly notes?: readonly Note[];
  /** Whether it is part of a proof. */
  readonly marked?: boolean;
  /** Its potential, from 0 for the lowest to 1 for the highest. */
  readonly shade?: number;
}

export interface LegendEntry {
  readonly label: string;
  readonly meaning?: string;
  readonly strokes: readonly Stroke[];
  readonly count?: number;
}

/** A choice of arcs, for a network too large to show whole. */
export interface Filter {
  /** Completes "Show…". */
  readonly label: string;
  /** 0 leaves the arc out; where there is no room for all, the heaviest are drawn. */
  readonly weight: (arc: number) => number;
}

/** `t` runs from 0 to 1 on the way from the previous iterate to this one. */
export interface NetworkScene {
  readonly strokes: (arc: number, t: number) => readonly Stroke[];
  readonly label: (arc: number, t: number) => ArcLabel | undefined;
  readonly node: (node: number) => NodeLook;
  readonly legend: readonly LegendEntry[];
  /** How to read the labels: the names of their parts. */
  readonly key?: Pick<ArcLabel, 'value' | 'rest'>;
  /** A remark after the legend. */
  readonly caption?: string;
  /** The first is the default. */
  readonly filters: readonly Filter[];
}

export function mix(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}

export function countWhere(count: number, test: (index: number) => boolean): number {
  let found = 0;
  for (let index = 0; index < count; index++) if (test(index)) found++;
  return found;
}
