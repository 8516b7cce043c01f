import { mean, sort } from 'd3-array';
import type { Problem } from '../../model/problem.ts';
import type { RunOptions } from '../../solvers/run.ts';
import { HISTORY_BYTES, withinBudget } from '../history.ts';
import type { RunState } from '../run.ts';
import type { SolveClient } from '../solve-client.ts';
import type { TimedFrame } from '../../model/run-result.ts';

/** One run of one contender. */
interface Heat {
  readonly problem: Problem;
  readonly options: RunOptions;
  /** Hears of the frames as they come. */
  readonly report: (run: RunState) => void;
}

/** Starting cold can take a good part of this, and the first in line would pay for all. */
const LONGEST_REPEATED = 1500;
const MOST_REPEATS = 20;
const REPEAT_MILLISECONDS = 250;

/** Keeps the iterates, for drawing. Undefined if cancelled. */
export function watchedHeat(client: SolveClient, heat: Heat): Promise<RunState | undefined> {
  return runHeat(client, { ...heat, options: { ...heat.options, watch: 'vectors' } });
}

/**
 * Copies no vectors, so the time is the method's own. A short run is mostly spent compiling, and
 * the browser's clock is coarse: so it is repeated, and the quicker half of the times are averaged.
 */
export async function timedHeat(client: SolveClient, given: Heat): Promise<RunState | undefined> {
  const heat = { ...given, options: { ...given.options, watch: 'figures' as const } };
  const first = await runHeat(client, heat);
  if (!first || (first.milliseconds ?? 0) > LONGEST_REPEATED) return first;
  const repeats: RunState[] = [];
  const deadline = performance.now() + REPEAT_MILLISECONDS;
  do {
    const repeat = await runHeat(client, { ...heat, report: () => undefined });
    if (!repeat) return undefined;
    repeats.push(repeat);
  } while (repeats.length < MOST_REPEATS && performance.now() < deadline);
  const quicker = sort(repeats, (run) => run.milliseconds).slice(0, Math.ceil(repeats.length / 2));
  return {
    ...first,
    milliseconds: mean(quicker, ({ milliseconds }) => milliseconds),
    frames: first.frames.map((frame, k) => ({
      ...frame,
      milliseconds: mean(quicker, ({ frames }) => frames.at(k)?.milliseconds) ?? frame.milliseconds,
    })),
  };
}

async function runHeat(
  client: SolveClient,
  { problem, options, report }: Heat,
): Promise<RunState | undefined> {
  let frames: readonly TimedFrame[] = [];
  // Two runs are drawn at once, and share the budget of one.
  const withBatch = (batch: readonly TimedFrame[]): readonly TimedFrame[] =>
    (frames = withinBudget(frames.concat(batch), HISTORY_BYTES / 2));
  const outcome = await client.solve(problem, options, (batch) =>
    report({ status: 'running', frames: withBatch(batch) }),
  );
  return outcome && { ...outcome, status: 'done', frames: withBatch(outcome.frames) };
}
