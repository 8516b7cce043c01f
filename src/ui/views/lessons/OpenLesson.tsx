import { useMemo, useState, type ReactElement } from 'react';
import { whyNot } from '../../../solvers/methods.ts';
import { useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { Icon } from '../../kit/Icon.tsx';
import { useClicker } from '../../kit/clicker.ts';
import { Bench } from './Bench.tsx';
import { begin, leave, sources, turnTo, usePredictions, type LessonPlace } from './course.ts';
import { scopeOf, shownParagraphs } from '../../../lessons/evaluate.ts';
import { fitText } from './fit-text.ts';
import type { Lesson, LessonPage } from '../../../lessons/lesson.ts';
import { Prediction, Verdict } from './Prediction.tsx';
import type { Scope } from '../../../lessons/quantities/scope.ts';
import { Text } from './Text.tsx';
import { useDirection, useSetUp } from './use-direction.ts';
import { useEvidence } from './use-evidence.ts';
import { WhatIf } from './WhatIf.tsx';

interface LessonProps {
  readonly lesson: Lesson;
  readonly place: LessonPlace;
}

export function OpenLesson({ lesson, place }: LessonProps): ReactElement {
  const { step } = place;
  const page = lesson.pages[step];
  const problem = useSession((session) => session.problem);
  useSetUp(lesson, page);
  const { evidence, error } = useEvidence(lesson, page);
  const [slid, slide] = useState<{ page: LessonPage; weight: number }>();
  const scope = useMemo(
    () =>
      evidence && {
        ...scopeOf(page, evidence),
        ...(slid?.page === page && { weight: slid.weight }),
      },
    [page, evidence, slid],
  );
  const method = lesson.runs.get(page.use)?.method;
  const obstacle = method && whyNot(method, problem);
  const trouble = error ?? (obstacle && `This page runs ${method}, which ${obstacle}.`);
  return (
    <div className="lesson">
      <Card className="lesson-card">
        <div className="lesson-head">
          <button
            className="button quiet"
            aria-label="All lessons"
            title="All lessons"
            onClick={leave}
          >
            <Icon name="back" />
          </button>
          <h2>{lesson.title}</h2>
        </div>
        <div
          key={step}
          ref={fitText}
          className="lesson-text"
          role="region"
          aria-label="Lesson text"
          tabIndex={0}
        >
          <h3>{page.title}</h3>
          {trouble && <p role="alert">{trouble}</p>}
          {!trouble &&
            (scope ? (
              <PageText {...{ page, step, scope }} before={lesson.pages[step - 1]} />
            ) : (
              <p className="muted">Solving…</p>
            ))}
        </div>
        <p className="visually-hidden" role="status">
          Page {step + 1}: {page.title}
        </p>
        {problem.kind !== 'multicommodity' && <WhatIf problem={problem} />}
        <Turner lesson={lesson} place={place} />
      </Card>
      {scope ? (
        <Bench page={page} weight={scope.weight} onWeight={(weight) => slide({ page, weight })} />
      ) : (
        <Card className="lesson-picture" />
      )}
    </div>
  );
}

interface PageTextProps {
  readonly page: LessonPage;
  readonly before: LessonPage | undefined;
  readonly step: number;
  readonly scope: Scope;
}

function PageText({ page, before, step, scope }: PageTextProps): ReactElement {
  useDirection(page, scope);
  return (
    <>
      {before?.question && (
        <Verdict question={before.question} scope={scopeOf(before, scope)} step={step - 1} />
      )}
      {shownParagraphs(page, scope).map(({ spans }, k) => {
        const text = <Text key={k} spans={spans} scope={scope} />;
        return spans[0]?.kind === 'list' ? text : <p key={k}>{text}</p>;
      })}
      {page.question && <Prediction question={page.question} scope={scope} step={step} />}
    </>
  );
}

function Turner({ lesson, place }: LessonProps): ReactElement {
  const { step } = place;
  const { pages } = lesson;
  const undecided = usePredictions(
    (predictions) => Boolean(pages[step].question) && !(step in predictions),
  );
  const ids = [...sources.keys()];
  const following = place.source === undefined ? ids.at(ids.indexOf(place.id) + 1) : undefined;
  const [label, onward] =
    step + 1 < pages.length
      ? [pages[step].question ? 'Show me' : 'Next', () => turnTo(lesson, place, step + 1)]
      : following
        ? ['Next lesson', () => begin(following)]
        : ['Finish', leave];
  const back = (): void => turnTo(lesson, place, step - 1);
  useClicker((by) => (by === 1 ? onward() : back()));
  return (
    <div className="lesson-turner row">
      <button className="button" disabled={step === 0} onClick={back}>
        Back
      </button>
      <span className="muted">
        {step + 1} of {pages.length}
      </span>
      <button className={undecided ? 'button' : 'button primary'} onClick={onward}>
        {undecided ? 'Skip and show' : label}
      </button>
    </div>
  );
}
