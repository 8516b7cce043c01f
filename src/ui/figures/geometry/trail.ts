import { useMemo } from 'react';
import type { Frame } from '../../../model/frame.ts';
import type { StepCurve } from '../../../model/step-detail.ts';
import { lift, project, type Plane } from '../../../geometry/plane.ts';
import { along, between, type PlanePoint } from '../../../geometry/point.ts';
import { usePlayback } from '../../../state/playback.ts';
import { useRun, type RunState } from '../../../state/run.ts';
import { sketchOf } from '../../methods/displays.ts';
import { closeUp, zoomBetween, type Box } from '../../kit/box.ts';

const CURVE_POINTS = 40;

/** An iterate as seen on two axes, or the answer, which has no frame. */
export interface Stop {
  /** Its place on the timeline. */
  readonly index: number;
  readonly frame?: Frame;
  readonly values: Float64Array;
  readonly point: PlanePoint;
  /** The way here from the stop before, both ends included. */
  readonly way: readonly PlanePoint[];
}

/** A run's stops, and where the timeline is among them. */
export interface Trail {
  readonly axes: Plane['axes'];
  readonly stops: readonly Stop[];
  /** Into `stops`: the one that is shown or being moved to; −1 if there are none. */
  readonly current: number;
  /** How much of the way to it has been gone. */
  readonly share: number;
}

export function useTrail(axes: Plane['axes']): Trail {
  const run = useRun();
  const position = usePlayback((playback) => playback.position);
  const stops = useMemo(() => stopsOf(run, axes), [run, axes]);
  return trailAt(axes, stops, position);
}

export function trailAt(axes: Plane['axes'], stops: readonly Stop[], position: number): Trail {
  const ahead = stops.findIndex((stop) => stop.index >= position);
  const current = ahead < 0 ? stops.length - 1 : ahead;
  const share = ahead < 0 ? 1 : Math.max(0, 1 - (stops[ahead].index - position));
  return { axes, stops, current, share };
}

/** The last stop that the trail has arrived at. */
export function reachedStop({ current, share }: Trail): number {
  return share < 1 ? current - 1 : current;
}

/** Null at the answer, and for a method that has no μ. */
export function muOfRun({ stops, current, share }: Trail): number | null {
  const [before, mu] = [current - 1, current].map((k) => stops[k]?.frame?.mu);
  return mu && mu > 0 ? (before || mu) ** (1 - share) * mu ** share : null;
}

/** Where the trail's head is now. */
export function headOf({ stops, current, share }: Trail): PlanePoint | undefined {
  return current < 0 ? undefined : partOf(stops[current].way, share).at(-1);
}

/** Whether the iterate breaks the equations, and so lies off the plane. */
export function isShadow(plane: Plane, { point, values }: Stop): boolean {
  const size = Math.max(...values.map(Math.abs));
  return lift(plane, point).some((value, j) => Math.abs(value - values[j]) > 1e-4 * size);
}

export function curvePoints(
  from: PlanePoint,
  { terms, limit }: StepCurve,
  axes: Plane['axes'],
): PlanePoint[] {
  const count = terms.length > 1 ? CURVE_POINTS : 1;
  return Array.from({ length: count + 1 }, (_, k) =>
    terms.reduce(
      (point, term, i) => along(point, project({ axes }, term), ((limit * k) / count) ** (i + 1)),
      from,
    ),
  );
}

/** The first part of a way, up to this share of it. */
export function partOf(way: readonly PlanePoint[], share: number): PlanePoint[] {
  const reached = share * (way.length - 1);
  const passed = Math.floor(reached);
  const tip = between(way[passed], way[Math.ceil(reached)], reached - passed);
  return [...way.slice(0, passed + 1), tip];
}

/** Closes in on the step being shown, together with where the run is heading. */
export function boxOnStep({ stops, current, share }: Trail, whole: Box): Box {
  const around = (k: number): Box =>
    k > 0 && stops[k].frame
      ? closeUp(whole, [...stops[k].way, stops[stops.length - 1].point])
      : whole;
  return zoomBetween(around(current - 1), around(current), share);
}

function stopsOf({ frames, answer }: RunState, axes: Plane['axes']): Stop[] {
  const stops: Stop[] = [];
  const add = (index: number, values: Float64Array, frame?: Frame): void => {
    const point = project({ axes }, values);
    if (!point.every(Number.isFinite)) return;
    const last = stops.at(-1);
    const from = last?.point ?? point;
    const curve = last?.index === index - 1 && sketchOf(frame).way;
    const way = curve ? curvePoints(from, curve, axes) : [from, point];
    stops.push({ index, frame, values, point, way });
  };
  frames.forEach((frame, index) => {
    if (frame.vectors && frame.phase !== 'certificate') add(index, frame.vectors.x, frame);
  });
  if (answer) add(frames.length, answer.x);
  return stops;
}
