import { create } from 'zustand';
import { useRun, type RunState } from './run.ts';
import { useSession } from './session.ts';

/** The timeline has a stop for each frame and, once there is one, a last stop for the answer. */
interface Playback {
  /** The stop that is shown or being moved to. Infinity follows the end as it grows. */
  readonly target: number;
  /** Where the animation is: between two stops while it moves. */
  readonly position: number;
  readonly playing: boolean;
  readonly speed: number;
}

const STEP_MILLISECONDS = 550;
/** Between steps the picture rests, so that each iterate can be read. */
const REST_MILLISECONDS = 450;

export const usePlayback = create<Playback>(() => ({
  target: Infinity,
  position: Infinity,
  playing: false,
  speed: 1,
}));

export function lastStop({ frames, solution }: RunState): number {
  return solution ? frames.length : Math.max(frames.length - 1, 0);
}

let borrowedEnd: number | undefined;

/** For a view with runs of its own: the timeline has stops up to `last` until it is given back. */
export function borrowTimeline(last: number): () => void {
  borrowedEnd = last;
  return () => (borrowedEnd = undefined);
}

function timelineEnd(): number {
  return borrowedEnd ?? lastStop(useRun.getState());
}

export function currentStop(): number {
  return Math.min(usePlayback.getState().target, timelineEnd());
}

let animation = 0;
let rest: ReturnType<typeof setTimeout> | undefined;

/** Goes there at once, and pauses. */
export function seek(stop: number): void {
  pause();
  const target = asTarget(stop);
  usePlayback.setState({ target, position: target });
}

/** Like `seek`, for a run whose frames have yet to come. */
export function seekWhenThere(stop: number): void {
  pause();
  usePlayback.setState({ target: stop, position: stop });
}

export function step(by: 1 | -1): void {
  pause();
  glideTo(currentStop() + by);
}

export function play(): void {
  if (currentStop() >= timelineEnd()) seek(0);
  usePlayback.setState({ playing: true });
  advanceAfter(REST_MILLISECONDS / 2);
}

export function pause(): void {
  clearTimeout(rest);
  cancelAnimationFrame(animation);
  usePlayback.setState(({ target }) => ({ playing: false, position: target }));
}

export function togglePlay(): void {
  if (usePlayback.getState().playing) pause();
  else play();
}

/** From now on, another problem or method is shown from its end. */
export function followRuns(): void {
  useSession.subscribe((now, before) => {
    if (now.id !== before.id || now.method !== before.method) seekWhenThere(Infinity);
  });
}

function asTarget(stop: number): number {
  return stop >= timelineEnd() ? Infinity : Math.max(stop, 0);
}

function advanceAfter(milliseconds: number): void {
  rest = setTimeout(() => {
    if (usePlayback.getState().target === Infinity) pause();
    else glideTo(currentStop() + 1, () => advanceAfter(REST_MILLISECONDS));
  }, milliseconds / usePlayback.getState().speed);
}

function glideTo(stop: number, onArrival?: () => void): void {
  const from = currentStop();
  const target = asTarget(stop);
  const to = Math.min(target, timelineEnd());
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const duration = STEP_MILLISECONDS / usePlayback.getState().speed;
  const began = performance.now();
  const tick = (): void => {
    const t = Math.min((performance.now() - began) / duration, 1);
    const eased = still ? 1 : t * t * (3 - 2 * t);
    usePlayback.setState({ target, position: t < 1 ? from + (to - from) * eased : target });
    if (t < 1) animation = requestAnimationFrame(tick);
    else onArrival?.();
  };
  tick();
}
