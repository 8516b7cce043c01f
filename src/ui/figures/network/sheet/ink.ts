/** Strokes that look alike are joined in one path, which SVG and canvas both draw quickly. */
import { clamp } from '../../../../linalg/clamp.ts';
import {
  LAYERS,
  type StrokeLayer,
  type NodeLook,
  type Paint,
  type StrokePattern,
  type NetworkScene,
  type Stroke,
} from '../scene/scene.ts';
import { type ScreenPoint } from './camera.ts';
import { arrowheadOf, pair, pathOf, type Route } from './route.ts';
import { arrowScale, LEAST_RADIUS_FOR_ARROWS, type NetworkSheet } from './sheet.ts';

export interface Ink {
  readonly layer: StrokeLayer;
  readonly paint: Paint;
  readonly opacity: number;
  /** In pixels; 0 fills the path. */
  readonly width: number;
  readonly pattern?: StrokePattern;
  readonly dashes: readonly number[];
  readonly round: boolean;
  path: string;
}

type Style = Pick<Ink, 'layer' | 'paint' | 'opacity' | 'width' | 'pattern'>;

const THINNEST = 0.6;
/** Below this scale beads would be specks. */
const LEAST_SCALE_FOR_BEADS = 0.55;
/** The length of one bead and its gap; network.css moves them by as much. */
const BEAD_PERIOD = 18;

class Palette {
  private readonly inks = new Map<string, Ink>();

  constructor(private readonly scale: number) {}

  add(style: Style, path: string): void {
    const key = `${style.layer} ${style.paint} ${style.opacity} ${style.width} ${style.pattern}`;
    const ink = this.inks.get(key);
    if (ink) ink.path += path;
    else this.inks.set(key, { ...style, path, ...lineEnds(style, this.scale) });
  }

  bottomUp(): Ink[] {
    return [...this.inks.values()].sort(
      (a, b) => LAYERS.indexOf(a.layer) - LAYERS.indexOf(b.layer),
    );
  }
}

/** Every stroke of an arc, in every frame of an animation, runs along the same line. */
const middles = new WeakMap<Route, string>();

function middleOf(route: Route): string {
  const path = middles.get(route) ?? pathOf(route);
  middles.set(route, path);
  return path;
}

export function arcInks(
  sheet: NetworkSheet,
  scene: NetworkScene,
  t: number,
  arcs = sheet.arcs,
): Ink[] {
  const { scale, radius } = sheet;
  const palette = new Palette(scale.arc);
  for (const arc of arcs) {
    const route = sheet.route(arc);
    const strength = sheet.strength(arc);
    for (const stroke of scene.strokes(arc, t)) {
      if (stroke.pattern === 'beads' && scale.arc < LEAST_SCALE_FOR_BEADS) continue;
      const style = styleOf(stroke, scale.arc, strength);
      if (style.opacity === 0) continue;
      palette.add(
        style,
        stroke.offset ? pathOf(route, scale.arc * stroke.offset) : middleOf(route),
      );
      if (!stroke.arrow || radius < LEAST_RADIUS_FOR_ARROWS) continue;
      const halfWidth = style.width / 2 + 3.4 * arrowScale(scale);
      palette.add({ ...style, width: 0, pattern: undefined }, arrowheadOf(route, halfWidth));
    }
  }
  return palette.bottomUp();
}

/** A legend's sample of an arc. */
export function sampleInks(strokes: readonly Stroke[], path: string): Ink[] {
  const palette = new Palette(1);
  for (const stroke of strokes) palette.add(styleOf(stroke, 1, 1), path);
  return palette.bottomUp();
}

/** Sources are dark discs, sinks are outlined squares, and the others are pale discs. */
const NODE_PAINTS: Record<NodeLook['role'], { fill: Paint; outline: Paint }> = {
  source: { fill: 'ink', outline: 'ink' },
  sink: { fill: 'card', outline: 'ink' },
  transit: { fill: 'well', outline: 'empty' },
};

export function nodeInks(sheet: NetworkSheet, scene: NetworkScene, nodes = sheet.nodes): Ink[] {
  const { radius, scale } = sheet;
  const palette = new Palette(1);
  const outlineWidth = Math.max(1.7 * scale.node, THINNEST);
  for (const node of nodes) {
    const { role, marked, shade } = scene.node(node);
    const at = sheet.point(node);
    if (marked) {
      const ring = disc(at, 1.45 * radius + 2);
      palette.add({ layer: 'flow', paint: 'danger', opacity: 0.16, width: 0 }, ring);
      palette.add({ layer: 'flow', paint: 'danger', opacity: 1, width: outlineWidth }, ring);
    }
    if (shade !== undefined) {
      const opacity = Math.round(2 + 14 * shade) / 20;
      const glow = nodeShape(role, at, radius, clamp(radius / 4, 1.5, 4));
      palette.add({ layer: 'pipe', paint: 'mu', opacity, width: 0 }, glow);
    }
    // Among thousands, the nodes that flow only passes through would hide the arcs.
    if (role === 'transit' && radius < LEAST_RADIUS_FOR_ARROWS) continue;
    const shape = nodeShape(role, at, radius);
    const { fill, outline } = NODE_PAINTS[role];
    palette.add({ layer: 'tint', paint: fill, opacity: 1, width: 0 }, shape);
    palette.add({ layer: 'detail', paint: outline, opacity: 1, width: outlineWidth }, shape);
  }
  return palette.bottomUp();
}

/** The outline of a node, or of what lies a margin outside it. */
export function nodeShape(
  role: NodeLook['role'],
  at: ScreenPoint,
  radius: number,
  margin = 0,
): string {
  if (role === 'sink') return square(at, 0.95 * radius + margin);
  return disc(at, (role === 'source' ? 1 : 0.82) * radius + margin);
}

function styleOf(stroke: Stroke, scale: number, strength: number): Style {
  const { layer, paint, width, opacity = 1, pattern } = stroke;
  // However small a flow is, it must stand out from the arcs that have none.
  const isFlow = stroke.arrow && !stroke.fine && strength === 1;
  const least = isFlow ? clamp(4 * scale, 0.9, 1.4) : THINNEST;
  return {
    layer,
    paint,
    pattern,
    width: Math.round(5 * Math.max(width * scale, least)) / 5,
    opacity: Math.round(20 * opacity * strength) / 20,
  };
}

function lineEnds({ layer, pattern, width }: Style, scale: number): Pick<Ink, 'dashes' | 'round'> {
  const unit = Math.max(scale, 0.5);
  switch (pattern) {
    case 'beads':
      return { dashes: [0, BEAD_PERIOD], round: true };
    case 'dashed':
      return { dashes: [4 * unit + width, 4 * unit], round: false };
    case 'hatched':
      return { dashes: [2 * unit, 5.5 * unit], round: false };
    case undefined:
      return { dashes: [], round: layer === 'halo' };
  }
}

function disc([x, y]: ScreenPoint, radius: number): string {
  const half = (dx: number): string => `A${pair([radius, radius])} 0 0 1 ${pair([x + dx, y])}`;
  return `M${pair([x - radius, y])}${half(radius)}${half(-radius)}Z`;
}

function square([x, y]: ScreenPoint, half: number): string {
  const flat = 0.65 * half;
  const at = (dx: number, dy: number): string => pair([x + dx, y + dy]);
  const side = (s: number): string =>
    `L${at(s * flat, -s * half)}Q${at(s * half, -s * half)} ${at(s * half, -s * flat)}` +
    `L${at(s * half, s * flat)}Q${at(s * half, s * half)} ${at(s * flat, s * half)}`;
  return `M${at(-flat, -half)}${side(1)}${side(-1)}Z`;
}
