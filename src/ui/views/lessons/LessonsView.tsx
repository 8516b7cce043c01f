import { useEffect, useMemo, type ReactElement } from 'react';
import { InputError } from '../../../model/input-error.ts';
import { located } from '../../../state/open.ts';
import { useSession } from '../../../state/session.ts';
import { leave, sources, turnTo, type LessonPlace } from './course.ts';
import { LessonList } from './LessonList.tsx';
import './lessons.css';
import { OpenLesson } from './OpenLesson.tsx';
import { tryLesson } from './try-lesson.ts';

export default function LessonsView(): ReactElement {
  const place = useSession((session) => session.lesson);
  return place ? <Placed key={place.id} place={place} /> : <LessonList />;
}

function Placed({ place }: { readonly place: LessonPlace }): ReactElement {
  const source = place.source ?? sources.get(place.id);
  const lesson = useMemo(
    () =>
      source === undefined ? new InputError('There is no such lesson here.') : tryLesson(source),
    [source],
  );
  const isOnPage = !(lesson instanceof InputError) && place.step in lesson.pages;
  useEffect(() => {
    if (!isOnPage && !(lesson instanceof InputError)) turnTo(lesson, place, 0);
  }, [isOnPage, lesson, place]);
  if (isOnPage) return <OpenLesson lesson={lesson} place={place} />;
  return (
    <div className="placeholder">
      <p role="status">{lesson instanceof InputError ? located(lesson) : 'Opening the lesson…'}</p>
      <button className="button" onClick={leave}>
        All lessons
      </button>
    </div>
  );
}
