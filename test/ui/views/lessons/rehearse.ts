import { readFileSync } from 'node:fs';
import { readProblem } from '../../../../src/formats/read.ts';
import type { Problem } from '../../../../src/model/problem.ts';
import { analyseTradeOffs } from '../../../../src/solvers/multiobjective/trade-offs.ts';
import type { RunOptions } from '../../../../src/solvers/run.ts';
import { gallery } from '../../../../src/model/gallery.ts';
import { openWork, useSession } from '../../../../src/state/session.ts';
import { stream } from '../../../../src/state/stream.ts';
import type { TimedFrame } from '../../../../src/model/run-result.ts';
import { numberOf, scopeOf } from '../../../../src/lessons/evaluate.ts';
import { choicesFor, gatherEvidence } from '../../../../src/ui/views/lessons/evidence.ts';
import type { Lesson, LessonPage } from '../../../../src/lessons/lesson.ts';

export function example(id: string) {
  const { file } = gallery.find((entry) => entry.id === id)!;
  const bytes = readFileSync(new URL(`../../../../public/${file}`, import.meta.url));
  return readProblem(bytes, { name: file }).problem;
}

export async function solve(problem: Problem, options: RunOptions) {
  const frames: TimedFrame[] = [];
  const outcome = (await stream(problem, options, (batch) => frames.push(...batch) > 0))!;
  return { ...outcome, frames: frames.concat(outcome.frames) };
}

/** A page's scope as the workbench would find it, but solved in this thread. */
export async function rehearse(lesson: Lesson, page: LessonPage, problem = example(page.example!)) {
  openWork({ problem });
  useSession.setState((session) => choicesFor(lesson.runs.get(page.use)!, session));
  const gather = async () => {
    const analyse = async (...question: Parameters<typeof analyseTradeOffs>) =>
      analyseTradeOffs(...question);
    return scopeOf(
      page,
      (await gatherEvidence(lesson, page, useSession.getState(), { solve, analyse }))!,
    );
  };
  const scope = await gather();
  const reference = page.reference?.map((value) => numberOf(value, scope));
  if (!reference?.every(Number.isFinite)) return scope;
  useSession.setState({ reference });
  return gather();
}
