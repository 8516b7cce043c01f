import { countClasses } from '../model/frame.ts';
import type { Problem } from '../model/problem.ts';
import type { RunResult, TimedFrame } from '../model/run-result.ts';
import { withTree } from '../solvers/network/answer-tree.ts';
import { run, type RunOptions } from '../solvers/run.ts';
import { answerVectors } from '../model/answer-vectors.ts';
import { feasibilityMarker } from '../solvers/feasibility-marks.ts';
import { nextTask } from './hand-over.ts';
import { withinBudget } from './history.ts';

/** Takes a batch of frames, and says whether to go on. */
export type Deliver = (frames: TimedFrame[]) => Promise<boolean> | boolean;

const BATCH_MILLISECONDS = 50;

/**
 * Drives a solve and hands its frames over as they come. It never waits for the page: while that is
 * busy with one batch, the next one grows. Undefined if told to stop.
 */
export async function stream(
  problem: Problem,
  options: RunOptions,
  deliver: Deliver,
): Promise<RunResult | undefined> {
  const solver = run(problem, options);
  const markFeasible = feasibilityMarker(problem);
  let frames: TimedFrame[] = [];
  let milliseconds = 0;
  let deliveredAt = 0;
  let delivery: Promise<void> | undefined;
  let goesOn = true;
  let tree: Uint8Array | undefined;
  for (;;) {
    const began = performance.now();
    const step = solver.next();
    milliseconds += performance.now() - began;
    if (step.done) {
      let answer = answerVectors(problem, options.objective ?? 0, step.value);
      if (answer && tree && problem.kind === 'network') answer = withTree(problem, answer, tree);
      await delivery; // or the answer could overtake it
      return { solution: step.value, answer, milliseconds, frames };
    }
    const { vectors } = step.value;
    tree = vectors?.tree?.slice() ?? tree; // The frame's own may be given away.
    frames.push({
      ...step.value,
      ...markFeasible(step.value),
      milliseconds,
      classCounts: vectors && countClasses(vectors.classes),
    });
    if (milliseconds - deliveredAt < BATCH_MILLISECONDS) continue;
    deliveredAt = milliseconds;
    if (delivery) frames = [...withinBudget(frames)];
    delivery ??= Promise.resolve(deliver(frames.splice(0))).then((wanted) => {
      goesOn = wanted;
      delivery = undefined;
    });
    await nextTask(); // The page's reply can arrive only between tasks.
    if (!goesOn) return undefined;
  }
}
