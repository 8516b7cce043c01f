/** What was typed outlives the editor: it is found again after another view, or after a reload. */
import { create } from 'zustand';
import { useSession } from '../../../state/session.ts';
import type { TextDraft } from './text.ts';

interface Typed extends TextDraft {
  /** The session in which it was typed. */
  readonly id: string;
  /** The problem that it last stood for, in our own words. */
  readonly written: string;
  readonly hasError: boolean;
}

interface TypedText {
  readonly latest?: Typed;
  /** Text with an error that had to make way for a change made elsewhere. */
  readonly setAside?: TextDraft;
}

const STORAGE_NAME = 'central-path:typed-text:v1';

export const useTypedText = create<TypedText>(() => {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_NAME) ?? '{}') as TypedText;
  } catch {
    return {};
  }
});

/** Whether the text has an error, so that the problem on show is the last that could be read. */
export function useIsUnreadable(): boolean {
  const id = useSession((session) => session.id);
  return useTypedText(({ latest }) => latest?.id === id && latest.hasError);
}

useTypedText.subscribe((state) => {
  try {
    sessionStorage.setItem(STORAGE_NAME, JSON.stringify(state));
  } catch {
    // Storage is blocked or full. The problem itself is saved apart from this, and that is reported.
  }
});
