import { create } from 'zustand';
import type { Lit } from '../model/figure-parts.ts';
import { sameShape } from '../model/problem-facts.ts';
import { useSession } from './session.ts';

/** Networks, with one commodity or several, have arcs and nodes; linear programs, the others. */
export interface Selection {
  readonly kind: 'arc' | 'node' | 'column' | 'row';
  readonly index: number;
}

export const useFocus = create<{ readonly selection?: Selection; readonly lit?: Lit }>(() => ({}));

export function select(selection: Selection | undefined): void {
  useFocus.setState({ selection });
}

useSession.subscribe((now, before) => {
  if (now.id !== before.id || !sameShape(now.problem, before.problem)) select(undefined);
});
