import { useEffect } from 'react';
import { whyNot } from '../../../solvers/methods.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { currentStop, pause, play, seekWhenThere, step } from '../../../state/playback.ts';
import { columnCount } from '../../../model/problem-facts.ts';
import { useRun } from '../../../state/run.ts';
import { stagingOfPage } from '../../../state/saving/snapshot.ts';
import { useSession } from '../../../state/session.ts';
import { useViewpoint } from '../../../state/viewpoint.ts';
import { resetLayers, setMu, showLayers } from '../../../state/layers.ts';
import { numberOf } from '../../../lessons/evaluate.ts';
import { choicesFor } from './evidence.ts';
import type { Lesson, LessonPage } from '../../../lessons/lesson.ts';
import { lastIterate, type Scope } from '../../../lessons/quantities/scope.ts';

/** Sets up the run, the layers and the light that the page asks for. */
export function useSetUp(lesson: Lesson, page: LessonPage): void {
  // Opening an example, even the same one again, starts from the workbench's own choices.
  const opened = useSession((session) => session.id);
  useEffect(() => {
    const session = useSession.getState();
    const run = lesson.runs.get(page.use);
    if (run && !whyNot(run.method, session.problem)) useSession.setState(choicesFor(run, session));
    const { layers, viewpoint } = stagingOfPage();
    const shown = layers?.shown ?? page.layers;
    if (shown) showLayers(shown);
    useViewpoint.setState({ stage: viewpoint?.stage ?? page.stage });
    useFocus.setState({ lit: page.light });
    return () => {
      pause();
      resetLayers();
      useViewpoint.setState({ stage: undefined });
      useFocus.setState({ lit: undefined });
    };
  }, [lesson, page, opened]);
}

/** Applies the settings that are computed from the run, again whenever an edit changes them. */
export function useDirection(page: LessonPage, scope: Scope): void {
  const { selected, problem } = scope;
  const staged = stagingOfPage();
  const [stop, mu] = [staged.step ?? scope.stop, staged.layers?.mu ?? scope.mu];
  const target = stop ?? Math.max(lastIterate(scope), 0);
  const isSolved = useRun((run) => run.status === 'done');
  const plays = Boolean(page.play) && isSolved && staged.step === undefined;
  useEffect(() => {
    const isNext = useRun.getState().status === 'done' && target === currentStop() + 1;
    if (isNext && !plays) step(1);
    else seekWhenThere(target);
    if (plays) play();
  }, [page, target, plays]);

  useEffect(() => setMu(mu !== undefined && mu > 0 ? mu : null), [page, mu]);

  const kind = problem.kind === 'lp' ? 'column' : 'arc';
  const index =
    Number.isInteger(selected) && problem.kind !== 'multicommodity' ? Number(selected) - 1 : -1;
  const exists = index >= 0 && index < columnCount(problem);
  useEffect(() => select(exists ? { kind, index } : undefined), [page, exists, kind, index]);

  const [first, second] = page.reference?.map((value) => numberOf(value, scope)) ?? [];
  const hasTwo = scope.tradeOffs?.frontier !== undefined;
  useEffect(() => {
    if (hasTwo && Number.isFinite(first + second))
      useSession.setState({ reference: [first, second] });
  }, [page, hasTwo, first, second]);
}
