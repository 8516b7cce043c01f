import { useMemo } from 'react';
import type { FrameVectors } from '../model/frame.ts';
import { nearestWhole } from './history.ts';
import { lastStop, usePlayback } from './playback.ts';
import { useRun, type RunState } from './run.ts';
import type { TimedFrame } from '../model/run-result.ts';

/** The timeline's stop. Changes once a step, so figures and tables follow this. */
export interface Moment {
  /** Into the run's frames; their count at the answer. */
  readonly stop: number;
  readonly atAnswer: boolean;
  /** At the answer, the last frame. */
  readonly frame?: TimedFrame;
  readonly previous?: TimedFrame;
  /** The iterate, or at the answer the optimum. */
  readonly vectors?: FrameVectors;
}

/** A point on the way between two iterates: `from` at t = 0, `to` at t = 1. */
export interface Blend {
  readonly from: FrameVectors;
  readonly to: FrameVectors;
  readonly t: number;
}

export function useMoment(): Moment {
  const run = useRun();
  const target = usePlayback((playback) => playback.target);
  return useMemo(() => {
    const stop = Math.min(target, lastStop(run));
    const index = Math.min(stop, run.frames.length - 1);
    return {
      stop,
      atAnswer: stop === run.frames.length && run.solution !== undefined,
      frame: run.frames[index],
      previous: run.frames[index - 1],
      vectors: vectorsAt(run, stop),
    };
  }, [run, target]);
}

/** Changes with every painted frame of an animation, so only drawings follow this. */
export function useBlend(): Blend | undefined {
  const run = useRun();
  const position = usePlayback((playback) => playback.position);
  return useMemo(() => blendAt(run, position), [run, position]);
}

/** At rest on a stop, `to` is its iterate, `from` the one before, and t is 1. */
export function blendAt(run: RunState, position: number): Blend | undefined {
  const clamped = Math.min(position, lastStop(run));
  const stop = Math.ceil(clamped);
  const to = vectorsAt(run, stop);
  if (!to) return undefined;
  const before = vectorsAt(run, stop - 1) ?? to;
  // The answer's tree is no step of the method, so nothing is shown as joining or leaving it.
  const from = to === run.answer && to.tree ? { ...before, tree: to.tree } : before;
  return { from, to, t: 1 - (stop - clamped) };
}

function vectorsAt({ frames, answer }: RunState, stop: number): FrameVectors | undefined {
  return stop >= frames.length && answer ? answer : nearestWhole(frames, stop)?.vectors;
}
