import { useRef, type ChangeEvent, type ReactElement } from 'react';
import { InputError } from '../../../model/input-error.ts';
import { located } from '../../../state/open.ts';
import { notify } from '../../../state/notices.ts';
import { download } from '../../../state/saving/download.ts';
import { plural } from '../../../text/plural.ts';
import { begin, sources } from './course.ts';
import { tryLesson } from './try-lesson.ts';

/** A lesson travels in links, and is a page or two of text. */
const MOST_BYTES = 100_000;

export function LessonList(): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [sample] = sources.values();
  return (
    <div className="lesson-list">
      <div>
        <h2>Lessons</h2>
        <p className="muted">
          A few minutes each. You predict, then the solver shows: every number comes from a live
          run, so change a cost and see what follows.
        </p>
      </div>
      <ol>
        {[...sources].map(([id, source], k) => (
          <li key={id}>
            <Entry id={id} source={source} number={k + 1} />
          </li>
        ))}
      </ol>
      <div className="row">
        <span className="muted">
          Teaching? A lesson is a plain text file, and Share puts yours in a link.
        </span>
        <button className="button" onClick={() => download('lesson.md', sample, 'text/markdown')}>
          Download one to adapt
        </button>
        <button className="button" onClick={() => input.current?.click()}>
          Open your own…
        </button>
        <input
          ref={input}
          type="file"
          accept=".md,.txt"
          aria-label="Lesson file"
          hidden
          onChange={openOwn}
        />
      </div>
    </div>
  );
}

interface EntryProps {
  readonly id: string;
  readonly source: string;
  readonly number: number;
}

function Entry({ id, source, number }: EntryProps): ReactElement {
  const lesson = tryLesson(source);
  const isFaulty = lesson instanceof InputError;
  return (
    <button className="card lesson-entry" disabled={isFaulty} onClick={() => begin(id)}>
      <span className="lesson-number">{number}</span>
      <strong>{isFaulty ? id : lesson.title}</strong>
      <span>{isFaulty ? located(lesson) : lesson.summary}</span>
      {!isFaulty && (
        <span className="muted">
          {plural(lesson.pages.length, 'page')} ·{' '}
          {plural(lesson.pages.filter((page) => page.question).length, 'prediction')}
        </span>
      )}
    </button>
  );
}

async function openOwn({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
  const file = target.files?.[0];
  if (!file) return;
  const title = `${file.name} is not a lesson yet`;
  const source = await file.slice(0, MOST_BYTES).text();
  // So that the same file can be chosen again once it is mended.
  target.value = '';
  const lesson =
    file.size > MOST_BYTES
      ? new InputError('A lesson is a text file of 100 kB at most.')
      : tryLesson(source);
  if (!(lesson instanceof InputError)) return begin('own', source);
  const { line } = lesson;
  const excerpt =
    line === undefined
      ? undefined
      : { line, text: source.split(/\r\n?|\n/)[line - 1].slice(0, 200) };
  notify({ tone: 'error', title, details: [located(lesson)], excerpt });
}
