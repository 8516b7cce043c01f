import { InputError } from '../../../model/input-error.ts';
import { readLesson } from '../../../lessons/format/read-lesson.ts';
import type { Lesson } from '../../../lessons/lesson.ts';

/** The lesson, or its fault: one broken file must not take the others with it. */
export function tryLesson(source: string): Lesson | InputError {
  try {
    return readLesson(source);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
