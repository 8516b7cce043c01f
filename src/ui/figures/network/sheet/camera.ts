import { boundsOf } from '../../../../layout/positions.ts';
import { clamp } from '../../../../linalg/clamp.ts';
import type { Size } from '../../../kit/use-size.ts';

export type ScreenPoint = readonly [x: number, y: number];

/** From a node's position to the screen. Zoom moves nodes apart; it does not enlarge text. */
export interface Camera extends Size {
  readonly scaleX: number;
  readonly scaleY: number;
  readonly shiftX: number;
  readonly shiftY: number;
}

export interface Zoom {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

const MOST_ENLARGEMENT = 1.8;
/** A drawing is stretched to fill its box, but no more than this. */
const MOST_STRETCH = 3.6;
/** More nodes than this are drawn small. */
export const CROWD = 40;
/** Up to here every node has its name, and a plan its amounts. */
export const FEW_NODES = 64;

/** A map keeps its shape. */
export function fitted(positions: Float64Array, size: Size, isMap = false): Camera {
  const { left, top, width, height } = boundsOf(positions);
  // Only a small network has large nodes and names to keep inside the box.
  const isRoomy = positions.length <= 2 * (isMap ? CROWD / 3 : CROWD);
  const marginY = (isRoomy ? 2.6 : 1.2) * size.rem;
  // The ends of a long column have their names at its side.
  const forNames =
    !isMap && positions.length > CROWD ? 0.2 * size.width : 0.15 * size.width - 2 * size.rem;
  const marginX =
    positions.length <= 2 * FEW_NODES ? clamp(forNames, 2 * size.rem, 6 * size.rem) : marginY;
  const most = positions.length > 2 ? (MOST_ENLARGEMENT * size.rem) / 16 : 1;
  const fit = (room: number, extent: number): number =>
    Math.min(Math.max(room, 20) / (extent || 1), isMap && positions.length > 2 ? Infinity : most);
  const [wide, tall] = [
    fit(size.width - 2 * marginX, width),
    fit(size.height - 2 * marginY, height),
  ];
  const stretch = isMap ? 1 : MOST_STRETCH;
  const scaleX = Math.min(wide, stretch * tall);
  const scaleY = Math.min(tall, stretch * wide);
  return {
    ...size,
    scaleX,
    scaleY,
    shiftX: size.width / 2 - scaleX * (left + width / 2),
    shiftY: size.height / 2 - scaleY * (top + height / 2),
  };
}

export function zoomed(camera: Camera, { k, x, y }: Zoom): Camera {
  return {
    ...camera,
    scaleX: k * camera.scaleX,
    scaleY: k * camera.scaleY,
    shiftX: k * camera.shiftX + x,
    shiftY: k * camera.shiftY + y,
  };
}

export function onScreen(camera: Camera, positions: Float64Array, node: number): ScreenPoint {
  return [
    camera.scaleX * positions[2 * node] + camera.shiftX,
    camera.scaleY * positions[2 * node + 1] + camera.shiftY,
  ];
}

export function offScreen(camera: Camera, [x, y]: ScreenPoint): ScreenPoint {
  return [(x - camera.shiftX) / camera.scaleX, (y - camera.shiftY) / camera.scaleY];
}

export function isInView({ width, height }: Size, [x, y]: ScreenPoint): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

export function distance(a: ScreenPoint, b: ScreenPoint): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}
