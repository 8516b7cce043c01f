import { create } from 'zustand';
import { openExample } from '../../../state/open.ts';
import { useSession, type Work } from '../../../state/session.ts';
import type { Lesson } from '../../../lessons/lesson.ts';

export type LessonPlace = NonNullable<Work['lesson']>;

const files = import.meta.glob<string>('../../../../lessons/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The text of each file in lessons/, in order, by its name without the number in front. */
export const sources: ReadonlyMap<string, string> = new Map(
  Object.keys(files)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((path) => [path.replace(/^.*\/(\d+-)?|\.md$/g, ''), files[path]]),
);

/** The choice made on each page of the open lesson. */
export const usePredictions = create<Readonly<Record<number, number>>>(() => ({}));

/** A step of −1 stands before the first page, whose example has yet to be opened. */
export function begin(id: string, source?: string): void {
  usePredictions.setState({}, true);
  useSession.setState({ lesson: { id, step: -1, ...(source !== undefined && { source }) } });
}

export function leave(): void {
  useSession.setState({ lesson: undefined });
}

/** Changes to the problem stay for as long as the pages share an example. */
export function turnTo({ pages }: Lesson, from: LessonPlace, step: number): void {
  if (!pages[step]) return;
  const { example } = pages[step];
  const lesson = { ...from, step };
  if (example && example !== pages[from.step]?.example)
    void openExample(example, { view: 'lessons', lesson });
  else useSession.setState({ lesson });
}
